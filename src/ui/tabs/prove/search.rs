//! Runs a search in a worker of its own, so that verdicts and proofs do not wait for it.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::functions::load;
use super::job::{Job, Reply, reply_to};
use crate::analysis::{Family, Goal, Query, Searcher, TheoremProver};
use crate::document::Tab;
use crate::extension::Operators;
use crate::extension::built_in::{M, S};
use crate::geometry::Point;
use crate::set_function::SetFunction;
use crate::ui::browser::worker::WorkerError;
use crate::ui::memo::memo;
use crate::ui::state::Store;

/// Candidates between two reports of progress.
const BATCH: u64 = 200;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Running,
    Stopped,
    Failed(String),
    Exhausted,
    /// Found while the user was at other work, and so not loaded.
    Waiting(SetFunction, Point),
    /// Found and loaded, as this revision of the store.
    Loaded(u64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    pub query: Query,
    pub tried: u64,
    pub total: u64,
    pub compared: u64,
    pub undefined: u64,
    pub outcome: Outcome,
}

#[derive(Clone, Copy)]
pub struct Search {
    store: Store,
    /// The choices as they were made. Its operators are not used.
    pub form: RwSignal<Query>,
    /// The form with the operators in force.
    pub query: Signal<Query>,
    latest: RwSignal<Option<Progress>>,
    /// That of the last search, for as long as it speaks of this query and this function.
    pub progress: Signal<Option<Progress>>,
    /// What is proved of the pair that is being searched.
    pub theorems: Signal<Option<Reply<TheoremProver>>>,
    job: Job<Searcher>,
}

impl Search {
    pub fn new(store: Store) -> Self {
        let form = RwSignal::new(Query {
            pair: [S, M],
            goal: Goal::Cross,
            family: Family::Supermodular,
            size: 3,
            operators: Operators::default(),
        });
        let query = memo(move || {
            let (form, operators) = (form.get(), store.operators().get());
            let exists = form.pair.iter().all(|&id| operators.get(id).is_some());
            let pair = if exists { form.pair } else { [S, M] };
            Query { pair, operators: operators.needed_for(&pair), ..form }
        });
        let latest = RwSignal::new(None::<Progress>);
        let progress = memo(move || {
            latest.get().filter(|progress| match progress.outcome {
                Outcome::Loaded(revision) if revision != store.revision.get() => false,
                _ => progress.query == *query.read(),
            })
        });
        let about = memo(move || {
            let Query { operators, pair, size, .. } = progress.get()?.query;
            Some((operators, pair.to_vec(), size))
        });
        let (theorems, job) = (reply_to::<TheoremProver>(about), Job::new());
        Effect::watch(move || query.track(), move |_, _, _| job.stop(), false);
        Self { store, form, query, latest, progress, theorems, job }
    }

    pub fn stop(self) {
        self.job.stop();
    }

    pub fn start(self) {
        let query = self.query.get_untracked();
        let total = query.candidates();
        let progress = Progress {
            query,
            tried: 0,
            total,
            compared: 0,
            undefined: 0,
            outcome: Outcome::Running,
        };
        self.latest.set(Some(progress.clone()));
        spawn_local(self.run(progress, self.store.revision.get_untracked()));
    }

    async fn run(self, mut progress: Progress, revision: u64) {
        while progress.outcome == Outcome::Running {
            let batch = progress.tried..progress.total.min(progress.tried + BATCH);
            progress.outcome = match self.job.run(&(progress.query.clone(), batch.clone())).await {
                Ok(finding) => {
                    progress.tried = batch.end;
                    progress.compared += finding.compared;
                    progress.undefined += finding.undefined;
                    match finding.found {
                        Some((g, witness)) => Outcome::Waiting(g, witness),
                        None if progress.tried < progress.total => Outcome::Running,
                        None => Outcome::Exhausted,
                    }
                }
                Err(WorkerError::Stopped) => Outcome::Stopped,
                Err(error) => Outcome::Failed(error.to_string()),
            };
            self.latest.set(Some(progress.clone()));
        }
        if matches!(progress.outcome, Outcome::Waiting(..)) {
            self.deliver(revision);
        }
    }

    /// Loads what was found only if the user is still waiting for it.
    fn deliver(self, revision: u64) {
        let store = self.store;
        let is_watching = store.view().read_untracked().tab == Tab::Prove
            && store.dialog.read_untracked().is_none();
        if is_watching && store.revision.get_untracked() == revision {
            self.load();
        } else {
            store.tell("The search has a result. You can load it in the Prove tab.");
        }
    }

    pub fn load(self) {
        let Some(mut progress) = self.latest.get_untracked() else { return };
        if let Outcome::Waiting(g, witness) = progress.outcome {
            load(self.store, g, Some((progress.query.pair, witness)));
            progress.outcome = Outcome::Loaded(self.store.revision.get_untracked());
            self.latest.set(Some(progress));
        }
    }
}
