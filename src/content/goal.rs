//! Decides each part of a step's goal, and words it.

use crate::analysis::Relation;
use crate::document::{Goal, Step};
use crate::extension::Extensions;

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub words: String,
    /// Nothing while the pair's relation is being worked out.
    pub holds: Option<bool>,
}

/// Whether the goal turns on how the step's pair compare on this answer.
pub fn needs_relation(step: &Step, answer: &Extensions) -> bool {
    step.goal.iter().any(|part| matches!(part, Goal::Relation(_)))
        && step.document.view.pair.iter().all(|&id| answer.is_defined(id))
}

/// The goal is about the step's own pair and number of elements, whatever is on the screen.
/// `relation` is that pair's over the whole cube, once it is known.
pub fn parts(step: &Step, answer: &Extensions, relation: Option<Relation>) -> Vec<Part> {
    let (first, size) = (step.document.view.pair[0], step.document.table.size());
    if answer.g().size() != size {
        let elements = if size == 1 { "one element".into() } else { format!("{size} elements") };
        let words = format!("Still to do: go back to {elements}, which this step is about.");
        return vec![Part { words, holds: Some(false) }];
    }
    let part = |&goal: &Goal| {
        let holds = match goal {
            Goal::Property(property) => Some(property.holds(answer.g())),
            Goal::NotExtension => Some(answer.is_defined(first) && answer.miss(first).is_some()),
            Goal::Relation(_) if !needs_relation(step, answer) => Some(false),
            Goal::Relation(wanted) => relation.map(|relation| relation == wanted),
        };
        let [fact, task] = goal.words(step.pair());
        let words = if holds == Some(true) {
            format!("✓ {fact}.")
        } else {
            format!("Still to do: {task}.")
        };
        Part { words, holds }
    };
    step.goal.iter().map(part).collect()
}

/// Nothing while a part is unknown.
pub fn is_met(parts: &[Part]) -> Option<bool> {
    parts.iter().try_fold(true, |is_met, part| Some(is_met & part.holds?))
}
