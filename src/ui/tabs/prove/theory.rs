//! Every claim about the Order tab's operators: first the proofs, then a search for each of the rest.

use std::collections::HashMap;

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::job::{Job, Reply, reply_to};
use crate::analysis::proof::{Claim, Class, Outcome, Prover, Statement};
use crate::analysis::{Family, Service, TheoremProver, Theorems};
use crate::document::{Tab, View};
use crate::set_function::MAX_ELEMENTS;
use crate::ui::browser::worker::WorkerError;
use crate::ui::memo::memo;
use crate::ui::state::{Derived, Store};

type Request = <TheoremProver as Service>::Request;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Proved(Class),
    Refuted,
    Open,
    /// A rule has no value for some function, or the worker failed.
    Undecided,
}

/// What the searches gave for one request.
#[derive(Default)]
struct Searched {
    request: Option<Request>,
    standings: HashMap<Statement, Standing>,
}

#[derive(Clone, Copy)]
pub struct Theory {
    request: Signal<Option<Request>>,
    pub theorems: Signal<Option<Reply<TheoremProver>>>,
    searched: RwSignal<Searched>,
}

impl Theory {
    pub fn new(store: Store, derived: Derived) -> Self {
        let listed = derived.select(|view: &View| (view.tab == Tab::Order).then(|| view.listed()));
        let request = memo(move || {
            let ids = listed.get()?;
            Some((store.operators().read().needed_for(&ids), ids, MAX_ELEMENTS))
        });
        let theorems = reply_to::<TheoremProver>(request);
        let (theory, job) = (Self { request, theorems, searched: RwSignal::default() }, Job::new());
        Effect::new(move || {
            job.stop();
            if let (Some(request), Some(Ok(theorems))) = (request.get(), theorems.get()) {
                spawn_local(theory.search(job, request, theorems));
            }
        });
        theory
    }

    /// The class in which an unproved statement is searched. An operator is set apart only if it is
    /// no extension even of the non-negative functions.
    pub fn searched_class(statement: Statement) -> Class {
        match statement {
            Statement::Extension(_) => Class::NonNegative,
            Statement::Dominance(_) => Class::Supermodular,
        }
    }

    async fn search(self, job: Job<Prover>, request: Request, theorems: Theorems) {
        if self.searched.read_untracked().request.as_ref() != Some(&request) {
            self.searched.set(Searched { request: Some(request.clone()), ..Searched::default() });
        }
        for statement in theorems.unproved() {
            if self.searched.read_untracked().standings.contains_key(&statement) {
                continue;
            }
            let class = Self::searched_class(statement);
            let standing =
                match job.run(&(Claim::new(statement, &request.0).within(class), None)).await {
                    Err(WorkerError::Stopped) => return,
                    Ok(Ok(Some(Outcome::Proved(_)))) => Standing::Proved(class),
                    Ok(Ok(Some(Outcome::Refuted(_)))) => Standing::Refuted,
                    Ok(Ok(Some(Outcome::Open(_)))) => Standing::Open,
                    Ok(Ok(None) | Err(_)) | Err(_) => Standing::Undecided,
                };
            self.searched.write().standings.insert(statement, standing);
        }
    }

    /// Nothing, while it is being worked out.
    pub fn standing(self, statement: Statement) -> Option<Standing> {
        let searched = self.searched.read();
        match self.theorems.get()?.ok()?.family(statement) {
            Some(Family::NonNegativeSupermodular) => Some(Standing::Proved(Class::NonNegative)),
            Some(_) => Some(Standing::Proved(Class::Supermodular)),
            None if searched.request != self.request.get() => None,
            None => searched.standings.get(&statement).copied(),
        }
    }
}
