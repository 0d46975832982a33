//! The sentences that say why one of a pair is higher at a point.

use itertools::Itertools;

use super::Wording;
use crate::analysis::Contrast;
use crate::extension::Origin;
use crate::number::Rational;

impl Wording {
    fn winning_planes(&self, contrast: &Contrast) -> String {
        let [high, low] = contrast.winners.each_ref().map(|winner| {
            let name = self.piece(winner.operator, winner.piece);
            match self.extensions.origin(winner.operator, winner.piece) {
                Origin::Plane(..) => format!("the plane of {name}"),
                Origin::Facet(_) => format!("the facet through {name}"),
                Origin::Ranking(_) => format!("the plane of the order {name}"),
            }
        });
        let [first, second] =
            contrast.winners.each_ref().map(|winner| self.symbol(winner.operator));
        if high == low {
            format!("Both use {high}.")
        } else {
            format!("{first} uses {high}, and {second} {low}.")
        }
    }

    fn start(&self, contrast: &Contrast) -> String {
        let ([high, low], corner) = (contrast.heights(), self.names.of(contrast.corner));
        let symbol = self.symbol(contrast.winners[0].operator);
        if high == low {
            return format!("At the corner {corner} they are level.");
        }
        let side = if high > low { "higher" } else { "lower" };
        format!(
            "At the corner {corner}, that of {symbol} starts {} {side}.",
            self.number(&(high - low).abs())
        )
    }

    fn slopes(&self, contrast: &Contrast) -> Option<String> {
        let decisive = contrast.decisive();
        let &element = decisive.first()?;
        let [first, second] =
            contrast.winners.each_ref().map(|winner| self.symbol(winner.operator));
        let [high, low] = contrast.slopes(element).map(|slope| self.number(&slope));
        let names = decisive.iter().map(|&i| self.names.get(i)).join(", ");
        let way = if contrast.corner.contains(element) { "Down" } else { "Up" };
        let gain: Rational = decisive.iter().map(|&i| contrast.gain(i)).sum();
        let rest = (0..contrast.point.len()).map(|i| contrast.gain(i)).sum::<Rational>() - &gain;
        let others = (!rest.is_zero()).then(|| {
            let verb = if rest.is_positive() { "add" } else { "take back" };
            format!(" The other slopes {verb} {}.", self.number(&rest.abs()))
        });
        Some(format!(
            "{way} along {names}, {first} has the slope {high} where {second} has {low}, and so gains {}.{}",
            self.number(&gain),
            others.unwrap_or_default()
        ))
    }

    /// The first sentence gives the gap, and the others its reason.
    pub fn contrast(&self, contrast: &Contrast) -> [String; 2] {
        let [first, second] =
            contrast.winners.each_ref().map(|winner| self.flagged(winner.operator));
        let ([high, low], place) = (contrast.values(), self.place(&contrast.point));
        if high == low {
            let finding = format!("At {place}, {first} and {second} are equal.");
            return [finding, self.winning_planes(contrast)];
        }
        let gap = self.number(&(high - low));
        let reason = [self.winning_planes(contrast), self.start(contrast)];
        [
            format!("At {place}, {first} is {gap} higher than {second}."),
            reason.into_iter().chain(self.slopes(contrast)).join(" "),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{C, M, S};
    use crate::testing::{COUNTEREXAMPLE, point, wording};

    #[test]
    fn the_sentence_names_the_slope_that_makes_the_difference() {
        let wording = wording(COUNTEREXAMPLE);
        let say = |pair, at| {
            wording.contrast(&Contrast::new(&wording.extensions, pair, &point(at))).join(" ")
        };
        assert_eq!(
            say([M, S], "2/3 2/3 0 0"),
            "At (2/3, 2/3, 0, 0), S is 1/9 higher than Mγ. S uses the plane of {a,b}, and Mγ the plane of ∅. \
             At the corner ∅, that of S starts 1/3 lower. \
             Up along a, b, S has the slope −1/6 where Mγ has −1/2, and so gains 4/9."
        );
        assert!(say([S, C], "4/5 4/5 4/5 4/5").contains("C uses the facet through"));
    }
}
