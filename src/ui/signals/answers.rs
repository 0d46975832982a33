//! What is known of the current function's whole cube.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;

use super::{Asker, Derived, Page};
use crate::analysis::{Answer, Minimum, Question, Verdict};
use crate::extension::{OperatorId, Problem};
use crate::number::Rational;
use crate::state::Dialog;
use crate::state::questions::{self, OfCube, compare};
use crate::ui::memo::{memo, shared};

/// How long a dragged value must stay put. Before that, its answers would be outdated unseen.
const REST: Duration = Duration::from_millis(60);

#[derive(Clone, Copy)]
pub struct Answers {
    derived: Derived,
    problem: Signal<Arc<Problem>>,
    wanted: Signal<Vec<Question>>,
    asker: Asker<OfCube>,
}

impl Answers {
    pub fn new(page: Page, derived: Derived) -> Self {
        let problem = shared(move || derived.extensions.read().problem.clone());
        let is_exporting = page.watch(|state| state.dialog == Some(Dialog::Export));
        let wanted = derived
            .select(move |view| questions::of_view(view, &derived.g.read(), is_exporting.get()));
        let (is_dragging, rested) =
            (page.watch(|state| state.is_dragging_value), RwSignal::new(problem.get_untracked()));
        let mut rest = debounce(REST, move |problem| rested.set(problem));
        Effect::watch(move || problem.get(), move |problem, _, _| rest(problem.clone()), false);
        let is_moving = memo(move || is_dragging.get() && rested.get() != problem.get());
        let asker = Asker::new(page, move || {
            if is_moving.get() {
                return Vec::new();
            }
            wanted.get().into_iter().map(|question| OfCube(question, problem.get())).collect()
        });
        Self { derived, problem, wanted, asker }
    }

    fn answer(self, question: Question) -> Option<Answer> {
        self.asker.reply(&OfCube(question, self.problem.get()))?.ok()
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
        let wanted = self.wanted.get();
        (wanted.iter().filter(|&&question| self.answer(question).is_some()).count(), wanted.len())
    }
}
