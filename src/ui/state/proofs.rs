//! Puts questions about the whole cube to the worker, one at a time and the most wanted first.

use std::time::Duration;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::{Derived, Store};
use crate::analysis::{Answer, Minimum, Question, Task, Verdict};
use crate::document::Tab;
use crate::extension::built_in;
use crate::extension::{OperatorId, Problem};
use crate::ui::browser::worker::{Worker, WorkerError};
use crate::ui::computed::Computed;
use crate::ui::effects::effect;

/// How long work for an old function may hold up the new one. Most ends well before, which spares
/// starting another worker.
const PATIENCE: Duration = Duration::from_millis(150);
/// After so many failures in a row, only the next change tries again.
const ATTEMPTS: u32 = 3;

/// What is known of one problem. It is shown only while that is the current one.
#[derive(Default)]
struct Answers {
    problem: Option<Problem>,
    list: Vec<(Question, Answer)>,
}

impl Answers {
    fn get(&self, problem: &Problem, question: Question) -> Option<&Answer> {
        let (_, answer) = self.list.iter().find(|(asked, _)| *asked == question)?;
        (self.problem.as_ref() == Some(problem)).then_some(answer)
    }

    fn file(&mut self, problem: Problem, question: Question, answer: Answer) {
        if self.problem.as_ref() != Some(&problem) {
            *self = Self { problem: Some(problem), list: Vec::new() };
        }
        self.list.push((question, answer));
    }
}

pub type Proofs = &'static ProofsParts;

pub struct ProofsParts {
    store: Store,
    derived: Derived,
    wanted: Computed<Vec<Question>>,
    answers: RwSignal<Answers>,
    worker: StoredValue<Option<Worker>, LocalStorage>,
    /// The problem that the worker is busy with.
    running: StoredValue<Option<Problem>>,
}

fn compare([first, second]: [OperatorId; 2]) -> Question {
    Question::Compare([first.min(second), first.max(second)])
}

impl ProofsParts {
    pub fn new(store: Store, derived: Derived) -> Proofs {
        let wanted = store.select(|view| {
            let mut wanted = vec![compare(view.pair)];
            match view.tab {
                Tab::Order => {
                    wanted.extend(OperatorId::pairs().map(compare));
                    wanted.extend(built_in::SIX.map(Question::MeanBelowClosure));
                }
                Tab::Minimise => wanted.extend(view.relaxed().into_iter().map(Question::Minima)),
                Tab::Probe | Tab::Search => {}
            }
            wanted
        });
        let proofs: Proofs = Box::leak(Box::new(Self {
            store,
            derived,
            wanted,
            answers: RwSignal::default(),
            worker: StoredValue::new_local(None),
            running: StoredValue::default(),
        }));
        effect(move || {
            wanted.track();
            derived.extensions.track();
            untrack(|| proofs.wake());
        });
        proofs
    }

    fn answer(&'static self, question: Question) -> Option<Answer> {
        let extensions = self.derived.extensions.read();
        self.answers.read().get(&extensions.problem, question).cloned()
    }

    pub fn verdict(&'static self, pair: [OperatorId; 2]) -> Option<Verdict> {
        let Answer::Verdict(verdict) = self.answer(compare(pair))? else { return None };
        Some(if pair[0] < pair[1] { *verdict } else { verdict.reversed() })
    }

    /// The verdict on the chosen pair, with witnesses on the slice where it has any.
    pub fn chosen_verdict(&'static self) -> Option<Verdict> {
        let derived = self.derived;
        Some(
            self.verdict(derived.pair.get())?
                .preferring(&derived.slice.get(), &derived.comparison.read()),
        )
    }

    pub fn mean_below_closure(&'static self, operator: OperatorId) -> Option<String> {
        if let Answer::Mean(mean) = self.answer(Question::MeanBelowClosure(operator))? {
            Some(mean)
        } else {
            None
        }
    }

    pub fn minimum(&'static self, operator: OperatorId, budget: usize) -> Option<Minimum> {
        let Answer::Minima(minima) = self.answer(Question::Minima(operator))? else { return None };
        minima.into_iter().nth(budget - 1)
    }

    /// How many of the wanted answers are in, and how many are wanted.
    pub fn progress(&'static self) -> (usize, usize) {
        let wanted = self.wanted.get();
        (wanted.iter().filter(|&&question| self.answer(question).is_some()).count(), wanted.len())
    }

    fn problem(&'static self) -> Problem {
        self.derived.extensions.read_untracked().problem.clone()
    }

    fn wake(&'static self) {
        let Some(running) = self.running.get_value() else {
            self.running.set_value(Some(self.problem()));
            return spawn_local(self.work());
        };
        let drop_if_stale = move || {
            if self.running.get_value().as_ref() == Some(&running) && running != self.problem() {
                self.worker.write_value().take().inspect(Worker::stop);
            }
        };
        set_timeout(drop_if_stale, PATIENCE);
    }

    async fn work(&'static self) {
        let mut failures = 0;
        while let Some(question) = untrack(|| {
            self.wanted.get().into_iter().find(|&question| self.answer(question).is_none())
        }) {
            let problem = self.problem();
            self.running.set_value(Some(problem.clone()));
            let worker = self.worker.write_value().get_or_insert_with(Worker::spawn).clone();
            match worker.run(&Task::Ask(problem.clone(), question)).await {
                Ok(answer) => self.answers.write().file(problem, question, answer),
                Err(WorkerError::Stopped) => {}
                Err(error) => {
                    self.worker.write_value().take().inspect(Worker::stop);
                    failures += 1;
                    let next = if failures < ATTEMPTS {
                        "It has been started again"
                    } else {
                        "Your next change will try again"
                    };
                    self.store.complain(format!(
                        "The background computation failed: {error}. {next}; your work is safe."
                    ));
                    if failures == ATTEMPTS {
                        break;
                    }
                }
            }
        }
        self.running.set_value(None);
    }
}
