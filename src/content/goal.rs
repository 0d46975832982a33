//! Decides each part of a step's goal, and words it.

use crate::analysis::Relation;
use crate::document::{Choice, Goal};
use crate::extension::{Extensions, OperatorId};

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub words: String,
    /// Nothing while the pair's relation is being worked out.
    pub holds: Option<bool>,
}

/// `relation` is the pair's over the whole cube, once that is known.
pub fn part(
    goal: Goal,
    extensions: &Extensions,
    pair: [OperatorId; 2],
    relation: Option<Relation>,
) -> Part {
    let [first, second] = pair.map(|id| extensions.operators().symbol(id));
    let (fact, task) = match goal {
        Goal::Property(property) => (goal.label().into(), format!("g {}", property.name())),
        Goal::Relation(Relation::Crossing) => {
            (format!("{first} and {second} cross"), format!("{first} and {second} cross"))
        }
        Goal::Relation(Relation::Above) => {
            (format!("{first} dominates {second}"), format!("{first} dominate {second}"))
        }
        Goal::Relation(Relation::Below) => {
            (format!("{second} dominates {first}"), format!("{second} dominate {first}"))
        }
        Goal::Relation(Relation::Equal) => {
            (format!("{first} and {second} are equal"), format!("{first} and {second} equal"))
        }
        Goal::NotExtension => {
            (format!("{first} is not an extension"), format!("{first} miss a corner"))
        }
    };
    let holds = match goal {
        Goal::Property(property) => Some(property.holds(extensions.g())),
        Goal::NotExtension => {
            Some(extensions.is_defined(pair[0]) && extensions.miss(pair[0]).is_some())
        }
        Goal::Relation(_) if !pair.iter().all(|&id| extensions.is_defined(id)) => Some(false),
        Goal::Relation(wanted) => relation.map(|relation| relation == wanted),
    };
    let words = if holds == Some(true) {
        format!("✓ {fact}.")
    } else {
        format!("Still to do: make {task}.")
    };
    Part { words, holds }
}

/// Nothing while a part is unknown.
pub fn is_met(parts: &[Part]) -> Option<bool> {
    parts.iter().try_fold(true, |is_met, part| Some(is_met & part.holds?))
}
