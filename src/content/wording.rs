//! The sentences that say what was proved.

use crate::analysis::{Lead, Relation, Verdict};
use crate::extension::{Extensions, Operator, Origin};
use crate::geometry::{Affine, Comparison, Point};
use crate::number::Rational;
use crate::set_function::{Names, Subset};

/// A part of a sentence. The page colours operators and makes witnesses into buttons.
#[derive(Clone, Debug, PartialEq)]
pub enum Phrase {
    Text(String),
    Strong(String),
    Operator(Operator),
    Witness(Point),
}

fn text(words: impl Into<String>) -> Phrase {
    Phrase::Text(words.into())
}

pub fn plain(phrases: &[Phrase]) -> String {
    let words = |phrase: &Phrase| match phrase {
        Phrase::Text(words) | Phrase::Strong(words) => words.clone(),
        Phrase::Operator(operator) => operator.symbol().into(),
        Phrase::Witness(point) => point.brief(),
    };
    phrases.iter().map(words).collect()
}

fn lead(operator: Operator, lead: &Lead) -> Vec<Phrase> {
    let opening =
        [Phrase::Operator(operator), text(format!(" is up to {} higher, at ", lead.gap.brief()))];
    opening.into_iter().chain(lead.witness.clone().map(Phrase::Witness)).collect()
}

/// An operator's symbol, with a dagger if it is not an extension.
pub fn flagged(extensions: &Extensions, operator: Operator) -> String {
    format!("{}{}", operator.symbol(), if extensions.miss(operator).is_some() { "†" } else { "" })
}

/// The verdict on the whole cube.
pub fn verdict(
    extensions: &Extensions,
    [first, second]: [Operator; 2],
    verdict: &Verdict,
) -> Vec<Phrase> {
    let name = |operator| flagged(extensions, operator);
    let dominates = |high: Operator, low: Operator, evidence| {
        let claim = Phrase::Strong(format!("{} dominates {}. ", name(high), name(low)));
        [vec![claim], lead(high, evidence), vec![text(", and nowhere lower.")]].concat()
    };
    match verdict.relation() {
        Relation::Equal => vec![
            Phrase::Strong(format!("{} and {} are equal", name(first), name(second))),
            text(" on the whole cube."),
        ],
        Relation::Above => dominates(first, second, &verdict.above),
        Relation::Below => dominates(second, first, &verdict.below),
        Relation::Crossing => {
            let claim = vec![Phrase::Strong("Neither dominates. ".into())];
            [
                claim,
                lead(first, &verdict.above),
                vec![text("; ")],
                lead(second, &verdict.below),
                vec![text(".")],
            ]
            .concat()
        }
    }
}

/// What the slice alone shows, to follow "On this slice".
pub fn on_slice(pair: [Operator; 2], slice: &Comparison) -> String {
    let [first, second] = pair.map(Operator::symbol);
    let (above, below) = (slice.gap_above.size.brief(), slice.gap_below.size.brief());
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
pub fn slice_caveat(pair: [Operator; 2], verdict: &Verdict, slice: &Comparison) -> Option<String> {
    let is_whole_story =
        slice.gap_above.size == verdict.above.gap && slice.gap_below.size == verdict.below.gap;
    (!is_whole_story).then(|| {
        format!("This slice shows only part of the story: here {}.", on_slice(pair, slice))
    })
}

/// Such as "S higher on 1/3, equal on 2/3".
pub fn shares(pair: [Operator; 2], verdict: &Verdict) -> String {
    let [first, second] = pair.map(|operator| format!("{} higher", operator.symbol()));
    let parts = [
        (first, &verdict.above.volume),
        (second, &verdict.below.volume),
        ("equal".into(), &verdict.equal),
    ];
    let parts = parts
        .iter()
        .filter(|(_, share)| !share.is_zero())
        .map(|(name, share)| format!("{name} on {}", share.brief()));
    parts.collect::<Vec<_>>().join(", ")
}

/// Why an operator is not an extension, if it is not.
pub fn miss(extensions: &Extensions, names: &Names, operator: Operator) -> Option<String> {
    let miss = extensions.miss(operator)?;
    let (corner, value, wanted) =
        (names.of(miss.corner), miss.value.brief(), extensions.g()[miss.corner].brief());
    Some(format!(
        "{} is not an extension of this g: at the corner {corner} it is {value}, not {wanted}.",
        operator.symbol()
    ))
}

/// What a piece of `operator` is called.
pub fn origin(operator: Operator, origin: &Origin, names: &Names) -> String {
    match origin {
        Origin::Plane(owner, subset) if *owner == operator => names.of(*subset),
        Origin::Plane(owner, subset) => format!("{} of {}", names.of(*subset), owner.symbol()),
        Origin::Facet(corners) => {
            corners.iter().map(|&corner| names.of(corner)).collect::<Vec<_>>().join(" ")
        }
        Origin::Order(order) => {
            order.iter().map(|&element| names.get(element)).collect::<Vec<_>>().join(" ≥ ")
        }
    }
}

/// What gives an operator its value at a point: a subset at the maximum, or C's mixture.
pub fn attained_by(
    extensions: &Extensions,
    names: &Names,
    operator: Operator,
    point: &Point,
) -> String {
    if operator == Operator::C {
        let terms = extensions
            .mixture(point)
            .into_iter()
            .map(|(corner, weight)| format!("{}·{}", weight.brief(), names.of(corner)));
        return terms.collect::<Vec<_>>().join(" + ");
    }
    let winners = extensions[operator].evaluate(point).1;
    let first = origin(operator, &extensions.origin(operator, winners[0]), names);
    match winners.len() {
        _ if operator == Operator::L => first,
        1 => format!("A = {first}"),
        _ => format!("A = {first} (tie)"),
    }
}

/// Such as `1 − 2·x(a) + 1/2·x(b)`.
pub fn plane(plane: &Affine, names: &Names, size: usize) -> String {
    let term = |element: usize| {
        let slope = plane.slope(element);
        let factor =
            if slope.abs() == Rational::ONE { String::new() } else { slope.abs().brief() + "·" };
        (!slope.is_zero()).then(|| {
            format!(
                " {} {factor}x({})",
                if slope.is_negative() { '−' } else { '+' },
                names.get(element)
            )
        })
    };
    plane.at(&Point::origin(size)).brief() + &(0..size).filter_map(term).collect::<String>()
}

/// A corner by its set, and any other point by its coordinates.
pub fn place(point: &Point, names: &Names) -> String {
    Subset::of_corner(point).map_or_else(|| point.brief(), |corner| names.of(corner))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::Operator::{C, M, S, SPlus};
    use crate::testing::{COUNTEREXAMPLE, function, point};

    #[test]
    fn sentences_state_the_figures() {
        let (extensions, names) = (Extensions::of(&function(COUNTEREXAMPLE)), Names::default());
        let say = |pair| plain(&verdict(&extensions, pair, &Verdict::new(&extensions, pair)));
        assert_eq!(
            say([S, C]),
            "C dominates S. C is up to 4/5 higher, at (4/5, 4/5, 4/5, 4/5), and nowhere lower."
        );
        assert!(say([S, M]).starts_with("Neither dominates. S is up to 2/9 higher"));
        assert_eq!(
            shares([S, M], &Verdict::new(&extensions, [S, M])),
            "S higher on 4957/10080, Mγ higher on 3863/10080, equal on 1/8"
        );
        assert_eq!(
            miss(&extensions, &names, SPlus).unwrap(),
            "S₊ is not an extension of this g: at the corner ∅ it is 1, not 0."
        );
        assert_eq!(attained_by(&extensions, &names, C, &point("1/3 0 0 0")), "2/3·∅ + 1/3·{a}");
    }
}
