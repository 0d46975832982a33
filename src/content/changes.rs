//! The sentences under the chart of gaps.

use itertools::Itertools;

use crate::analysis::Relation;
use crate::document::Along;
use crate::document::sweep::{Change, Fact, Measured, Sample, Sweep};
use crate::number::Rational;

/// For samples of which any is rounded.
pub const ROUNDING: &str = "g is rounded, which alone can cause a tiny gap or a change.";

/// What changes at one place, or at places too close to tell apart in a chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
    /// The simplest of the samples there.
    pub at: Rational,
    pub sentences: String,
}

fn verdict(sweep: &Sweep, relation: Relation) -> String {
    let [first, second] = sweep.document.view.pair.map(|id| sweep.document.operators.symbol(id));
    match relation {
        Relation::Equal => format!("{first} and {second} are equal"),
        Relation::Above => format!("only {first} is ever higher"),
        Relation::Below => format!("only {second} is ever higher"),
        Relation::Crossing => format!("{first} and {second} cross"),
    }
}

/// The verdict, and whatever fails.
fn standing(sweep: &Sweep, measured: &Measured) -> String {
    let properties = sweep.properties().into_iter().zip(&measured.properties);
    let lacks =
        properties.filter(|(_, holds)| !**holds).map(|(it, _)| format!("g is not {}", it.name()));
    let pair = sweep.document.view.pair.into_iter().zip(measured.are_extensions);
    let misses: Vec<_> = pair
        .filter(|(_, is_one)| !is_one)
        .map(|(id, _)| sweep.document.operators.symbol(id))
        .collect();
    let extensions = match misses[..] {
        [] => "both are extensions".into(),
        [only] => format!("{only} is no extension"),
        _ => "neither is an extension".into(),
    };
    [verdict(sweep, measured.relation()), extensions].into_iter().chain(lacks).join("; ")
}

fn clause(sweep: &Sweep, Change { between: [low, high], fact }: &Change) -> String {
    let turns = |subject: &str, what: &str, holds: bool| match (holds, low == high) {
        (true, _) => format!("{subject} becomes {what}"),
        (false, false) => format!("{subject} stops being {what}"),
        (false, true) => format!("{subject} is still {what}, and just beyond it is not"),
    };
    match fact {
        Fact::Verdict(relation) => format!("the verdict turns to “{}”", verdict(sweep, *relation)),
        Fact::Property(property, holds) => turns("g", property.name(), *holds),
        Fact::Extension(id, holds) => {
            turns(sweep.document.operators.symbol(*id), "an extension", *holds)
        }
        Fact::Hole(cause) => format!("the values stop, as {cause}"),
        Fact::HoleEnds(measured) => {
            format!("there are values again: {}", standing(sweep, measured))
        }
    }
}

/// Its numbers are never rounded.
fn sentence(sweep: &Sweep, [low, high]: [&Rational; 2], clauses: &str) -> String {
    let (name, notation) = (&sweep.along, sweep.document.table.notation());
    if low == high {
        format!("At {name} = {}, {clauses}.", notation.exact(low))
    } else {
        format!("Between {name} = {} and {}, {clauses}.", notation.exact(low), notation.exact(high))
    }
}

pub fn idle(along: &Along) -> String {
    format!("Neither g nor the pair depends on {along}.")
}

/// How things stand at a sample.
pub fn state(sweep: &Sweep, Sample { value, outcome }: &Sample) -> String {
    let clauses = outcome.as_ref().map_or_else(String::clone, |measured| standing(sweep, measured));
    sentence(sweep, [value, value], &clauses)
}

pub fn turns(sweep: &Sweep, samples: &[Sample]) -> Vec<Turn> {
    let changes = sweep.changes(samples);
    let turn = |close: &[Change]| {
        let sentences = close.chunk_by(|a, b| a.between == b.between).map(|same| {
            let clauses = same.iter().map(|change| clause(sweep, change)).join("; ");
            sentence(sweep, same[0].between.each_ref(), &clauses)
        });
        let ends = close.iter().flat_map(|change| &change.between);
        let at = ends.min_by_key(|end| end.denominator()).expect("a chunk is not empty").clone();
        Turn { at, sentences: sentences.collect_vec().join(" ") }
    };
    changes.chunk_by(|a, b| &b.between[0] - &a.between[1] <= sweep.grain()).map(turn).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;

    #[test]
    fn a_place_is_given_exactly_or_between_two_samples() {
        let link = "g=0,0,0,0&compare=C,L&params=p:0:-1:1&formula=p*a*b&sweep=p";
        let sweep = Sweep::of(&Document::built_in(link)).unwrap();
        let samples = sweep.run();
        assert_eq!(
            state(&sweep, &samples[0]),
            "At p = −1, C and L are equal; both are extensions; g is not supermodular."
        );
        let [Turn { sentences, .. }] = &turns(&sweep, &samples)[..] else { panic!() };
        assert_eq!(
            sentences,
            "At p = 0, g becomes supermodular; g is still submodular, and just beyond it is not. \
             Between p = 0 and 0.0001, the verdict turns to “only L is ever higher”."
        );
    }
}
