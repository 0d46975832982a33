//! The sentences that say what was proved of one function.

use std::sync::Arc;

use itertools::Itertools;

use super::shares::Fractions;
use crate::analysis::{Lead, Relation, Verdict};
use crate::document::Document;
use crate::extension::{Extensions, OperatorId, Origin, built_in};
use crate::geometry::{Affine, Comparison, Point, Share};
use crate::number::{Notation, Rational};
use crate::set_function::{Names, Property, Subset};
use crate::text::{Phrase, Symbol, phrase};

/// Speaks of one function, with the user's names and in the notation of their table.
#[derive(Clone, Debug, PartialEq)]
pub struct Wording {
    pub extensions: Arc<Extensions>,
    pub names: Names,
    pub notation: Notation,
}

impl Wording {
    pub fn of(document: &Document) -> Self {
        let (extensions, table) = (Arc::new(Extensions::new(document.problem())), &document.table);
        Self { extensions, names: table.names.clone(), notation: table.notation() }
    }

    pub fn symbol(&self, operator: OperatorId) -> &str {
        self.extensions.symbol(operator)
    }

    /// An operator's symbol, with a dagger if it is not an extension.
    pub fn operator(&self, id: OperatorId) -> Phrase {
        let is_flagged = self.extensions.miss(id).is_some();
        Phrase::Operator(Symbol::new(id, self.extensions.operators(), is_flagged))
    }

    pub fn dagger(&self, operator: OperatorId) -> &'static str {
        if self.extensions.miss(operator).is_some() { "†" } else { "" }
    }

    pub fn flagged(&self, operator: OperatorId) -> String {
        self.operator(operator).to_string()
    }

    pub fn number(&self, number: &Rational) -> String {
        self.notation.brief(number)
    }

    /// Such as `{a,b}: −2/3`.
    pub fn valued(&self, subset: Subset) -> String {
        format!("{}: {}", self.names.of(subset), self.notation.given(&self.extensions.g()[subset]))
    }

    fn lead<V>(&self, operator: OperatorId, lead: &Lead<V>) -> Phrase {
        let witness = lead.witness.as_ref().map(|point| Phrase::witness(point, self.notation));
        let gap = self.notation.brief_number(&lead.gap);
        phrase!("{} is up to {} higher, at {}", self.operator(operator), gap, witness)
    }

    /// The sentence that goes before any talk of heights, if one of the pair is no extension.
    pub fn warning(&self, pair: [OperatorId; 2]) -> Option<String> {
        let missing = pair.into_iter().filter(|&operator| self.extensions.miss(operator).is_some());
        let mut symbols = missing.map(|operator| self.symbol(operator));
        let first = symbols.next()?;
        let second = symbols.next().map(|second| format!(", and nor is {second}"));
        Some(format!("{first} is not an extension of this g{}. ", second.unwrap_or_default()))
    }

    /// Whether S or M_γ is in the pair and fails g, while their plain forms would extend it.
    pub fn suggests_plain_rescalings(&self, pair: [OperatorId; 2]) -> bool {
        let fails = |id| pair.contains(&id) && self.extensions.miss(id).is_some();
        let g = self.extensions.g();
        // For supermodular g only γ can be to blame.
        (fails(built_in::S) || fails(built_in::M))
            && Property::Increasing.holds(g)
            && !Property::Supermodular.holds(g)
    }

    /// What height means for this pair.
    pub fn motto(&self, pair: [OperatorId; 2]) -> String {
        let not_convex = pair.into_iter().find(|&operator| !self.extensions.is_convex(operator));
        match not_convex {
            _ if self.warning(pair).is_some() => "Only an extension gives a bound.".into(),
            Some(operator) => format!("{} is not convex here.", self.symbol(operator)),
            None => "Higher is tighter.".into(),
        }
    }

    /// The verdict on the whole cube. Only an extension is said to dominate.
    pub fn verdict<V>(
        &self,
        pair @ [first, second]: [OperatorId; 2],
        verdict: &Verdict<V>,
    ) -> Phrase {
        let one_sided = |high, low, lead| {
            let claim = format!("{} dominates {}. ", self.symbol(high), self.symbol(low));
            (claim, phrase!("{}, and nowhere lower.", self.lead(high, lead)))
        };
        let equal = format!("{} and {} are equal", self.flagged(first), self.flagged(second));
        let (claim, heights) = match verdict.relation() {
            Relation::Equal if self.warning(pair).is_some() => {
                (String::new(), phrase!("{} on the whole cube.", equal))
            }
            Relation::Equal => (equal, phrase!(" on the whole cube.")),
            Relation::Above => one_sided(first, second, &verdict.above),
            Relation::Below => one_sided(second, first, &verdict.below),
            Relation::Crossing => {
                let (above, below) =
                    (self.lead(first, &verdict.above), self.lead(second, &verdict.below));
                ("Neither dominates. ".into(), phrase!("{}; {}.", above, below))
            }
        };
        Phrase::from(self.warning(pair).unwrap_or(claim)).strong() + heights
    }

    /// What can be said while the whole cube is still being checked.
    pub fn pending_verdict(&self, pair: [OperatorId; 2], slice: &Comparison) -> Phrase {
        let warning = self.warning(pair).map(|warning| Phrase::from(warning).strong());
        phrase!("{}Checking the whole cube… On this slice {}.", warning, self.on_slice(pair, slice))
    }

    /// What the slice alone shows, to follow "On this slice".
    fn on_slice(&self, pair: [OperatorId; 2], slice: &Comparison) -> String {
        let [first, second] = pair.map(|operator| self.flagged(operator));
        let [above, below] = [&slice.gap_above, &slice.gap_below].map(|gap| self.number(&gap.size));
        match Relation::of(slice) {
            Relation::Equal => format!("{first} and {second} are equal"),
            Relation::Above => format!("{first} is up to {above} higher, and {second} nowhere"),
            Relation::Below => format!("{second} is up to {below} higher, and {first} nowhere"),
            Relation::Crossing => {
                format!("{first} is up to {above} higher, and {second} up to {below}")
            }
        }
    }

    /// A warning, where the slice misses a largest gap.
    pub fn slice_caveat<V>(
        &self,
        pair: [OperatorId; 2],
        verdict: &Verdict<V>,
        slice: &Comparison,
    ) -> Option<String> {
        let is_whole_story =
            slice.gap_above.size == verdict.above.gap && slice.gap_below.size == verdict.below.gap;
        (!is_whole_story).then(|| {
            format!("This slice shows only part of the story: here {}.", self.on_slice(pair, slice))
        })
    }

    /// The shares of the whole cube.
    pub fn shares(&self, pair: [OperatorId; 2], verdict: &Verdict, style: Fractions) -> String {
        self.shares_of(pair, [&verdict.above.volume, &verdict.below.volume, &verdict.equal], style)
    }

    /// Such as "S higher on 1/3, equal on 2/3", from the first's share, the second's and the rest.
    pub fn shares_of(
        &self,
        pair: [OperatorId; 2],
        shares: [&Share; 3],
        style: Fractions,
    ) -> String {
        let [first, second] = pair.map(|operator| format!("{} higher", self.flagged(operator)));
        let parts = [first, second, "equal".into()].into_iter().zip(shares);
        let (names, shares): (Vec<_>, Vec<_>) = parts.filter(|(_, share)| !share.is_zero()).unzip();
        names
            .iter()
            .zip(style.write(shares.into_iter()))
            .map(|(name, share)| format!("{name} on {share}"))
            .join(", ")
    }

    /// Why an operator is not an extension, if it is not.
    pub fn miss(&self, operator: OperatorId) -> Option<String> {
        let miss = self.extensions.miss(operator)?;
        let (value, wanted) = (&miss.value, &self.extensions.g()[miss.corner]);
        let [found, given] =
            [self.notation.brief_number(value), self.notation.given_number(wanted)];
        // Rounded, the two may read alike.
        let contrast = if (found.sign, &found.magnitude) == (given.sign, &given.magnitude) {
            format!("{} away from {given}", self.number(&(value - wanted).abs()))
        } else {
            format!("{found}, not {given}")
        };
        let (symbol, corner) = (self.symbol(operator), self.names.of(miss.corner));
        Some(format!(
            "{symbol} is not an extension of this g: at the corner {corner} it is {contrast}."
        ))
    }

    /// Why a user's operator has no value for this function, if it has none.
    pub fn undefined(&self, operator: OperatorId) -> Option<String> {
        let undefined = self.extensions.undefined(operator)?;
        Some(format!(
            "{} is undefined for this g: in the slope for {}, {}.",
            self.symbol(operator),
            undefined.side(),
            undefined.explain(&self.names)
        ))
    }

    /// What a piece of `operator` is called.
    pub fn piece(&self, operator: OperatorId, piece: usize) -> String {
        let names = &self.names;
        match self.extensions.origin(operator, piece) {
            Origin::Plane(owner, subset) if owner == operator => names.of(subset),
            Origin::Plane(owner, subset) => {
                format!("{} of {}", names.of(subset), self.symbol(owner))
            }
            Origin::Facet(corners) => corners.iter().map(|&corner| names.of(corner)).join(" "),
            Origin::Ranking(elements) => {
                elements.iter().map(|&element| names.get(element)).join(" ≥ ")
            }
        }
    }

    /// What gives an operator its value at a point: a subset at the maximum, a ranking or a mixture.
    pub fn attained_by(&self, operator: OperatorId, point: &Point) -> String {
        let winners = self.extensions[operator].evaluate(point).1;
        let first = self.piece(operator, winners[0]);
        match self.extensions.origin(operator, winners[0]) {
            Origin::Facet(_) => {
                let term = |(corner, weight): (Subset, Rational)| {
                    format!("{}·{}", self.notation.given(&weight), self.names.of(corner))
                };
                self.extensions.mixture(operator, point).into_iter().map(term).join(" + ")
            }
            Origin::Ranking(_) => first,
            Origin::Plane(..) if winners.len() > 1 => format!("A = {first} (tie)"),
            Origin::Plane(..) => format!("A = {first}"),
        }
    }

    /// Such as `1 − 2·x(a) + 1/2·x(b)`.
    pub fn plane(&self, plane: &Affine) -> String {
        let size = self.extensions.g().size();
        let term = |element: usize| {
            let slope = plane.slope(element);
            let sign = if slope.is_negative() { '−' } else { '+' };
            let factor = match slope.abs() {
                one if one == Rational::ONE => String::new(),
                other => self.number(&other) + "·",
            };
            (!slope.is_zero()).then(|| format!(" {sign} {factor}x({})", self.names.get(element)))
        };
        self.number(&plane.at(&Point::origin(size)))
            + &(0..size).filter_map(term).collect::<String>()
    }

    /// A corner by its set, and any other point by its coordinates.
    pub fn place(&self, point: &Point) -> String {
        Subset::of_corner(point)
            .map_or_else(|| point.written(self.notation), |corner| self.names.of(corner))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{C, M, S, S_PLUS};
    use crate::testing::{COUNTEREXAMPLE, point, wording};

    fn say(wording: &Wording, pair: [OperatorId; 2]) -> String {
        wording.verdict(pair, &Verdict::new(&wording.extensions, pair)).to_string()
    }

    #[test]
    fn the_plain_rescalings_are_suggested_only_where_they_help() {
        let suggests = |values, pair| wording(values).suggests_plain_rescalings(pair);
        assert!(suggests("0 1 1 1", [C, M]));
        assert!(
            !suggests("0 1 1 1", [C, S_PLUS])
                && !suggests("0 1 1 0", [S, M])
                && !suggests("0 1 1 3", [S, M])
        );
    }

    #[test]
    fn sentences_state_the_figures() {
        let wording = wording(COUNTEREXAMPLE);
        assert_eq!(
            say(&wording, [S, C]),
            "C dominates S. C is up to 4/5 higher, at (4/5, 4/5, 4/5, 4/5), and nowhere lower."
        );
        assert!(say(&wording, [S, M]).starts_with("Neither dominates. S is up to 2/9 higher"));
        assert_eq!(
            wording.shares([S, M], &Verdict::new(&wording.extensions, [S, M]), Fractions::IfShort),
            "S higher on 4957/10080, Mγ higher on 3863/10080, equal on 1/8"
        );
        assert_eq!(
            wording.miss(S_PLUS).unwrap(),
            "S₊ is not an extension of this g: at the corner ∅ it is 1, not 0."
        );
        assert_eq!(wording.attained_by(C, &point("1/3 0 0 0")), "2/3·∅ + 1/3·{a}");
    }

    #[test]
    fn a_non_extension_never_dominates() {
        let wording = wording("0 1 1 1");
        assert_eq!(
            say(&wording, [C, M]),
            "Mγ is not an extension of this g. Mγ† is up to 1 higher, at (1, 1), and nowhere lower."
        );
        assert!(
            say(&wording, [S, M]).starts_with("S is not an extension of this g, and nor is Mγ. ")
        );
    }

    #[test]
    fn a_table_of_decimals_gets_decimals() {
        assert!(say(&wording("0 1 1 1.414"), [C, M]).contains("up to 0.586 higher"));
    }
}
