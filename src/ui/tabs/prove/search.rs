//! Runs a search in a worker of its own, so that verdicts do not wait for it.

use leptos::prelude::*;
use leptos::task::spawn_local;

use crate::analysis::{Finding, Query, Searcher};
use crate::document::Table;
use crate::ui::browser::worker::{Worker, WorkerError};
use crate::ui::state::Store;

/// Candidates between two reports of progress.
const BATCH: u64 = 200;

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Running,
    Stopped,
    Failed(String),
    Exhausted,
    Found,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    pub query: Query,
    pub tried: u64,
    pub total: u64,
    pub compared: u64,
    pub outcome: Outcome,
}

#[derive(Clone, Copy)]
pub struct Search {
    pub progress: RwSignal<Option<Progress>>,
    worker: StoredValue<Option<Worker<Searcher>>, LocalStorage>,
}

impl Search {
    pub fn new() -> Self {
        Self { progress: RwSignal::default(), worker: StoredValue::new_local(None) }
    }

    pub fn stop(self) {
        self.worker.write_value().take().inspect(Worker::stop);
    }

    pub fn start(self, store: Store, query: Query) {
        let worker = Worker::spawn();
        self.worker.set_value(Some(worker.clone()));
        let mut progress = Progress {
            tried: 0,
            total: query.candidates(),
            compared: 0,
            outcome: Outcome::Running,
            query,
        };
        self.progress.set(Some(progress.clone()));
        spawn_local(async move {
            while progress.outcome == Outcome::Running {
                let (from, to) = (progress.tried, progress.total.min(progress.tried + BATCH));
                progress.outcome = match worker.run(&(progress.query.clone(), from..to)).await {
                    Ok(finding) => {
                        (progress.tried, progress.compared) =
                            (to, progress.compared + finding.compared);
                        conclude(store, &progress, finding)
                    }
                    Err(WorkerError::Stopped) => Outcome::Stopped,
                    Err(error) => Outcome::Failed(error.to_string()),
                };
                self.progress.set(Some(progress.clone()));
            }
            worker.stop();
        });
    }
}

fn conclude(store: Store, progress: &Progress, finding: Finding) -> Outcome {
    let Some((g, witness)) = finding.found else {
        return if progress.tried < progress.total { Outcome::Running } else { Outcome::Exhausted };
    };
    store.replace_with(|document| {
        document.load(Table::new(g));
        document.view.compare(progress.query.pair);
        document.view.place.visit(witness);
    });
    Outcome::Found
}
