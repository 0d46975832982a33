//! What is known of the current function's whole cube.

use leptos::prelude::*;

use super::{Derived, Page};
use crate::analysis::{Answer, Minimum, Near, Question, Verdict};
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::state::cube::compare;

#[derive(Clone, Copy)]
pub struct Answers {
    page: Page,
    derived: Derived,
    /// Changes with the function, with what is asked of it, and with each answer.
    revision: Signal<[u64; 2]>,
}

impl Answers {
    pub fn new(page: Page, derived: Derived) -> Self {
        let revision = page.watch(|state| [state.in_force.revision, state.jobs.cube.revision()]);
        Self { page, derived, revision }
    }

    pub fn answer(self, question: Question) -> Option<Answer> {
        self.revision.track();
        self.page.peek(|state| state.jobs.cube.answer(question, &state.in_force).cloned())
    }

    pub fn verdict(self, pair: [OperatorId; 2]) -> Option<Verdict> {
        let Answer::Verdict(verdict) = self.answer(compare(pair))? else { return None };
        Some(if pair[0] < pair[1] { *verdict } else { verdict.reversed() })
    }

    /// The verdict on the chosen pair, with witnesses on the slice where it has any.
    pub fn chosen_verdict(self) -> Option<Verdict> {
        let Derived { pair, slice, comparison, .. } = self.derived;
        Some(self.verdict(pair.get())?.preferring(&slice.get(), &comparison.get()))
    }

    /// The same without volumes, which may come sooner.
    pub fn chosen_gaps(self) -> Option<Verdict<()>> {
        let Derived { pair, slice, comparison, .. } = self.derived;
        match self.answer(Question::Gaps(pair.get())) {
            Some(Answer::Gaps(gaps)) => Some(gaps.preferring(&slice.get(), &comparison.get())),
            _ => self.chosen_verdict().map(Verdict::gaps),
        }
    }

    /// Of the chosen pair, in binary order.
    pub fn corners(self) -> Option<Vec<Near>> {
        let question = Question::Corners(self.derived.pair.get());
        let Answer::Corners(corners) = self.answer(question)? else { return None };
        Some(corners)
    }

    pub fn mean_below_closure(self, operator: OperatorId) -> Option<Rational> {
        let Answer::Mean(mean) = self.answer(Question::MeanBelowClosure(operator))? else {
            return None;
        };
        Some(mean)
    }

    pub fn minimum(self, operator: OperatorId, budget: usize) -> Option<Minimum> {
        let Answer::Minima(minima) = self.answer(Question::Minima(operator))? else { return None };
        minima.into_iter().nth(budget - 1)
    }

    /// How many of the wanted answers are in, and how many are wanted.
    pub fn progress(self) -> (usize, usize) {
        self.revision.track();
        let wanted = self.page.peek(|state| state.jobs.cube.shown.clone());
        (wanted.iter().filter(|&&question| self.answer(question).is_some()).count(), wanted.len())
    }
}
