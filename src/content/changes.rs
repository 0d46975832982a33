//! The sentences under the chart of gaps.

use itertools::Itertools;

use crate::analysis::Relation;
use crate::document::sweep::{Change, Fact, Sample, Sweep};
use crate::number::Rational;

/// What changes at one place, or at places too close to tell apart in a chart.
#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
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

fn clause(sweep: &Sweep, fact: &Fact) -> String {
    let turns = |holds: &bool| if *holds { "becomes" } else { "stops being" };
    match fact {
        Fact::Verdict(relation) => format!("the verdict turns to “{}”", verdict(sweep, *relation)),
        Fact::Property(property, holds) => format!("g {} {}", turns(holds), property.name()),
        Fact::Extension(id, holds) => {
            format!("{} {} an extension", sweep.document.operators.symbol(*id), turns(holds))
        }
        Fact::Hole(cause) => format!("a hole begins, where {cause}"),
        Fact::HoleEnds => "the hole ends".into(),
    }
}

/// A fraction where that is simple, and otherwise a decimal. Never rounded.
fn exact(value: &Rational) -> String {
    value.as_typed()
}

fn sentence(sweep: &Sweep, [low, high]: &[Rational; 2], clauses: &str) -> String {
    let name = &sweep.along;
    if low == high {
        format!("At {name} = {}, {clauses}.", exact(low))
    } else {
        format!("Between {name} = {} and {}, {clauses}.", exact(low), exact(high))
    }
}

/// How things stand at the first sample that is no hole.
pub fn start(sweep: &Sweep, samples: &[Sample]) -> Option<String> {
    let (value, measured) =
        samples.iter().find_map(|sample| Some((&sample.value, sample.outcome.as_ref().ok()?)))?;
    let pair = sweep.document.view.pair.into_iter().zip(measured.are_extensions);
    let misses = pair.filter(|(_, is_one)| !is_one);
    let misses =
        misses.map(|(id, _)| format!("; {} is no extension", sweep.document.operators.symbol(id)));
    let clauses = verdict(sweep, measured.relation()) + &misses.collect::<String>();
    Some(sentence(sweep, &[value.clone(), value.clone()], &clauses))
}

pub fn turns(sweep: &Sweep, samples: &[Sample]) -> Vec<Turn> {
    let (changes, mut turns) = (sweep.changes(samples), Vec::<Turn>::new());
    for same in changes.chunk_by(|a, b| a.between == b.between) {
        let clauses = same.iter().map(|Change { fact, .. }| clause(sweep, fact)).join("; ");
        let (between, close) = (&same[0].between, sweep.grain() * Rational::from(2));
        let sentences = sentence(sweep, between, &clauses);
        match turns.last_mut() {
            Some(last) if &between[0] - &last.at <= close => {
                last.sentences += &format!(" {sentences}")
            }
            _ => turns.push(Turn { at: between[0].clone(), sentences }),
        }
    }
    turns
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
        assert_eq!(start(&sweep, &samples).unwrap(), "At p = −1, C and L are equal.");
        let [Turn { sentences, .. }] = &turns(&sweep, &samples)[..] else { panic!() };
        assert_eq!(
            sentences,
            "At p = 0, g becomes supermodular; g stops being submodular. \
             Between p = 0 and 0.0001, the verdict turns to “only L is ever higher”."
        );
    }
}
