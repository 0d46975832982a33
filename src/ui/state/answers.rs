//! Puts questions about the whole cube to a worker, one at a time and the most wanted first.

use std::collections::HashMap;
use std::time::Duration;

use itertools::Itertools;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{Derived, Store};
use crate::analysis::{Answer, Minimum, Question, Solver, Verdict};
use crate::document::{Tab, View};
use crate::extension::{OperatorId, Problem};
use crate::number::Rational;
use crate::ui::browser::worker::{Worker, WorkerError};
use crate::ui::memo::memo;

/// How long work for an old function may hold up the new one. Most ends well before, which spares
/// starting another worker.
const PATIENCE: Duration = Duration::from_millis(150);
/// How long a dragged value must stay put. Before that, its answers would be outdated unseen.
const REST: Duration = Duration::from_millis(60);
/// With more digits than this, volumes take long enough that the gaps are asked for first.
const LONG_NUMBER: usize = 12;
/// After this many failures in a row, only the next change tries again.
const ATTEMPTS: u32 = 3;

/// What is known of one problem. It is shown only while that is the current one.
#[derive(Default)]
struct Known {
    problem: Option<Problem>,
    answers: HashMap<Question, Answer>,
}

impl Known {
    fn get(&self, problem: &Problem, question: Question) -> Option<&Answer> {
        self.answers.get(&question).filter(|_| self.problem.as_ref() == Some(problem))
    }

    fn file(&mut self, problem: Problem, question: Question, answer: Answer) {
        if self.problem.as_ref() != Some(&problem) {
            *self = Self { problem: Some(problem), answers: HashMap::new() };
        }
        self.answers.insert(question, answer);
    }
}

#[derive(Clone, Copy)]
pub struct Answers {
    store: Store,
    derived: Derived,
    wanted: Signal<Vec<Question>>,
    known: RwSignal<Known>,
    worker: StoredValue<Option<Worker<Solver>>, LocalStorage>,
    /// The problem that the worker is busy with.
    running: StoredValue<Option<Problem>>,
    /// Whether a dragged value has yet to rest.
    is_moving: StoredValue<bool>,
}

fn compare([first, second]: [OperatorId; 2]) -> Question {
    Question::Compare([first.min(second), first.max(second)])
}

/// The questions whose answers the view shows.
fn questions(view: &View) -> Vec<Question> {
    let (mut wanted, listed) = (vec![compare(view.pair)], view.listed().into_iter());
    match view.tab {
        Tab::Order => {
            wanted.extend(listed.clone().tuple_combinations().map(|(a, b)| compare([a, b])));
            wanted.extend(listed.map(Question::MeanBelowClosure));
        }
        Tab::Minimise => wanted.extend(listed.map(Question::Minima)),
        Tab::Explore | Tab::Prove => {}
        Tab::Experiment => wanted.clear(),
    }
    wanted
}

impl Answers {
    pub fn new(store: Store, derived: Derived) -> Self {
        let has_long_numbers = memo(move || {
            derived.g.read().values().iter().any(|value| value.digits() > LONG_NUMBER)
        });
        let answers = Self {
            store,
            derived,
            wanted: derived.select(move |view| {
                let gaps_first = has_long_numbers.get() && view.tab != Tab::Experiment;
                gaps_first
                    .then_some(Question::Gaps(view.pair))
                    .into_iter()
                    .chain(questions(view))
                    .collect()
            }),
            known: RwSignal::default(),
            worker: StoredValue::new_local(None),
            running: StoredValue::default(),
            is_moving: StoredValue::default(),
        };
        let settle = move |()| {
            answers.is_moving.set_value(false);
            answers.wake();
        };
        let mut settle_at_rest = debounce(REST, settle);
        Effect::watch(
            move || (answers.wanted.track(), derived.extensions.track()),
            move |_, _, _| match store.is_dragging_value.get_untracked() {
                true => {
                    answers.is_moving.set_value(true);
                    settle_at_rest(());
                }
                false => settle(()),
            },
            true,
        );
        answers
    }

    fn answer(self, question: Question) -> Option<Answer> {
        let extensions = self.derived.extensions.get();
        self.known.read().get(&extensions.problem, question).cloned()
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

    fn problem(self) -> Problem {
        self.derived.extensions.get_untracked().problem.clone()
    }

    fn next_question(self) -> Option<Question> {
        untrack(|| self.wanted.get().into_iter().find(|&question| self.answer(question).is_none()))
    }

    fn wake(self) {
        let Some(running) = self.running.get_value() else { return self.ask(0) };
        let drop_if_stale = move || {
            if self.running.get_value().as_ref() == Some(&running) && running != self.problem() {
                self.stop_worker();
            }
        };
        set_timeout(drop_if_stale, PATIENCE);
    }

    fn stop_worker(self) {
        if let Some(worker) = self.worker.write_value().take() {
            worker.stop();
        }
    }

    /// Sends the next question, and goes on to the one after it when it is answered.
    fn ask(self, failures: u32) {
        let may_ask = failures < ATTEMPTS && !self.is_moving.get_value();
        let Some(question) = self.next_question().filter(|_| may_ask) else {
            return self.running.set_value(None);
        };
        let problem = self.problem();
        self.running.set_value(Some(problem.clone()));
        let worker = self.worker.write_value().get_or_insert_with(Worker::spawn).clone();
        let response = worker.run(&(problem.clone(), question));
        spawn_local(async move {
            match response.await {
                Ok(answer) => self.known.write().file(problem, question, answer),
                Err(WorkerError::Stopped) => {}
                Err(error) => return self.recover(&error, failures + 1),
            }
            self.ask(failures);
        });
    }

    fn recover(self, error: &WorkerError, failures: u32) {
        self.stop_worker();
        let next = match failures {
            ATTEMPTS => "Your next change will try again",
            _ => "It has been started again",
        };
        self.store.tell_error(format!(
            "The background computation failed: {error}. {next}; your work is safe."
        ));
        self.ask(failures);
    }
}
