//! Which goals a sheet's answers meet. That is decided afresh, and no link says it.

use std::sync::Arc;

use super::cube::{OfCube, compare};
use super::{InForce, Sheet, State};
use crate::analysis::Answer;
use crate::content::goal::{self, Part};
use crate::document::Step;
use crate::extension::Extensions;

/// A step with a goal, in the overview of a sheet.
#[derive(Clone, Debug, PartialEq)]
pub struct Mark {
    pub index: usize,
    pub is_current: bool,
    pub is_answered: bool,
    /// Nothing while it is being worked out.
    pub is_met: Option<bool>,
}

/// The current step counts as it is on the screen, and another once it is answered.
fn attempt<'a>(
    sheet: &'a Sheet,
    step: &Step,
    in_force: &'a InForce,
) -> Option<&'a Arc<Extensions>> {
    if step.id == sheet.step { Some(&in_force.extensions) } else { sheet.left_answer(step) }
}

fn question(step: &Step, answer: &Arc<Extensions>) -> OfCube {
    OfCube(compare(step.document.view.pair), answer.clone())
}

/// What must be known to decide the goals.
pub fn questions(sheet: &Sheet, in_force: &InForce) -> Vec<OfCube> {
    let open = sheet.lesson.steps.iter().filter_map(|step| {
        let answer = attempt(sheet, step, in_force)?;
        goal::needs_relation(step, answer).then(|| question(step, answer))
    });
    open.collect()
}

impl State {
    fn parts(&self, sheet: &Sheet, step: &Step) -> Option<Vec<Part>> {
        let answer = attempt(sheet, step, &self.in_force).filter(|_| !step.goal.is_empty())?;
        let [first, second] = step.document.view.pair;
        let relation = match self.jobs.cube.scheduler.answer(&question(step, answer)) {
            Some(Answer::Verdict(verdict)) if first < second => Some(verdict.relation()),
            Some(Answer::Verdict(verdict)) => Some(verdict.clone().reversed().relation()),
            _ => None,
        };
        Some(goal::parts(step, answer, relation))
    }

    /// The parts of the current step's goal, if it has one.
    pub fn goal(&self) -> Option<Vec<Part>> {
        let sheet = self.playing.as_ref()?;
        self.parts(sheet, sheet.step())
    }

    /// Empty until a step with a goal has been answered and left.
    pub fn marks(&self) -> Vec<Mark> {
        let Some(sheet) = &self.playing else { return Vec::new() };
        let tasks = sheet.lesson.steps.iter().enumerate().filter(|(_, step)| !step.goal.is_empty());
        if tasks.clone().all(|(_, step)| sheet.left_answer(step).is_none()) {
            return Vec::new();
        }
        let mark = |(index, step): (usize, &Step)| Mark {
            index,
            is_current: step.id == sheet.step,
            is_answered: sheet.answer(step).is_some(),
            is_met: self.parts(sheet, step).map_or(Some(false), |parts| goal::is_met(&parts)),
        };
        tasks.map(mark).collect()
    }
}
