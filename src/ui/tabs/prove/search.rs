//! Runs a search in a worker of its own, so that verdicts and proofs do not wait for it.

use leptos::prelude::*;

use crate::analysis::proof::Elements;
use crate::analysis::{Family, Goal, Query, Theorems};
use crate::document::Tab;
use crate::extension::Operators;
use crate::extension::built_in::{M, S};
use crate::state::questions::{OfOperators, Searched};
use crate::state::scheduler::{Filed, Scheduler, Status};
use crate::state::{Message, Notice};
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Page};

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Running,
    Stopped,
    Failed(String),
    Exhausted,
    /// Found while the user was at other work, and so not loaded.
    Waiting,
    Loaded,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    pub query: Query,
    pub searched: Searched,
    pub outcome: Outcome,
}

#[derive(Clone, Copy)]
pub struct Search {
    page: Page,
    /// The choices as they were made. Its pair and its operators are not used.
    pub form: RwSignal<Query>,
    /// The form with the pair and the operators in force.
    pub query: Signal<Query>,
    /// The state's revision when the search for this query began.
    begun: RwSignal<Option<u64>>,
    /// Its revision once what was found had been loaded.
    loaded: RwSignal<Option<u64>>,
    /// That of the last search, for as long as it speaks of this query and this function.
    pub progress: Signal<Option<Progress>>,
    /// What is proved of the pair that is being searched.
    pub theorems: Signal<Option<Theorems>>,
    asker: Asker<Query>,
}

fn progress(query: Query, filed: Option<(Status, Searched)>, is_loaded: bool) -> Progress {
    let (status, searched) = filed.unwrap_or((Status::Open, Searched::default()));
    let outcome = match status {
        Status::Open => Outcome::Running,
        Status::Stopped => Outcome::Stopped,
        Status::Failed(cause) => Outcome::Failed(cause),
        Status::Done if searched.found.is_none() => Outcome::Exhausted,
        Status::Done if is_loaded => Outcome::Loaded,
        Status::Done => Outcome::Waiting,
    };
    Progress { query, searched, outcome }
}

impl Search {
    pub fn new(page: Page) -> Self {
        let form = RwSignal::new(Query {
            pair: [S, M],
            goal: Goal::Cross,
            family: Family::Supermodular,
            size: 3,
            operators: Operators::default(),
        });
        let query = memo(move || {
            let pair = page.view().read().pair;
            Query { pair, operators: page.operators().read().needed_for(&pair), ..form.get() }
        });
        let (begun, loaded) = (RwSignal::new(None), RwSignal::new(None));
        let asked = RwSignal::new(None::<Query>);
        Effect::watch(move || query.track(), move |_, _, _| begun.set(None), false);
        Effect::new(move || asked.set(begun.get().map(|_| query.get_untracked())));
        let asker = Asker::new(page, move || asked.get().into_iter().collect());
        let revision = page.watch(|state| state.in_force.revision);
        let progress = memo(move || {
            if loaded.get().is_some_and(|loaded| loaded != revision.get()) {
                return None;
            }
            let query = asked.get()?;
            let read = |filed: &Filed<Query>| {
                (filed.status.clone(), filed.answer.clone().unwrap_or_default())
            };
            let filed = asker.with(&query, read);
            Some(progress(query, filed, loaded.get().is_some()))
        });
        let about = memo(move || {
            let Query { operators, pair, size, .. } = asked.get()?;
            Some(OfOperators(operators, pair.to_vec(), Elements::up_to(size)))
        });
        let prover = Asker::new(page, move || about.get().into_iter().collect());
        let theorems = memo(move || prover.reply(&about.get()?)?.ok());
        let search = Self { page, form, query, begun, loaded, progress, theorems, asker };
        let has_found =
            memo(move || progress.get().is_some_and(|now| now.outcome == Outcome::Waiting));
        Effect::new(move || {
            if has_found.get() {
                search.deliver();
            }
        });
        search
    }

    pub fn stop(self) {
        self.asker.send(Scheduler::stop);
    }

    pub fn start(self) {
        self.asker.send(Scheduler::restart);
        self.loaded.set(None);
        self.begun.set(Some(self.page.peek(|state| state.in_force.revision)));
    }

    /// Loads what was found only if the user is still waiting for it.
    fn deliver(self) {
        let is_waiting = self.page.peek(|state| {
            state.document().view.tab == Tab::Prove
                && state.dialog.is_none()
                && !state.is_typing()
                && self.begun.get_untracked() == Some(state.in_force.revision)
        });
        if is_waiting {
            self.load();
        } else {
            let notice = Notice::new("The search has a result. You can load it in the Prove tab.");
            self.page.send(Message::Notify(Some(notice)));
        }
    }

    pub fn load(self) {
        if let Some(Progress { query, searched, .. }) = self.progress.get_untracked()
            && let Some((g, witness)) = searched.found
        {
            self.page.send(Message::OpenFunction(g, Some((query.pair, witness))));
            self.loaded.set(Some(self.page.peek(|state| state.in_force.revision)));
        }
    }
}
