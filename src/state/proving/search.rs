//! The search for a function on which the pair stands in a given way. It has a worker of its own,
//! so that verdicts and proofs do not wait for it.

use super::OfOperators;
use crate::analysis::proof::Elements;
use crate::analysis::{Aim, Family, Search, Searched, Searcher};
use crate::content::proof::theorem;
use crate::document::Tab;
use crate::geometry::Point;
use crate::set_function::SetFunction;
use crate::state::scheduler::{Job, Question, Request, Scheduler, Status};
use crate::state::{InForce, State};

impl Question for Search {
    type Service = Searcher;
    type Answer = Searched;

    fn request(&self, so_far: Option<&Searched>, _: Option<&Self>) -> Request<Self> {
        (self.clone(), so_far.cloned().unwrap_or_default())
    }

    fn file(&self, so_far: &mut Option<Searched>, searched: Searched) -> bool {
        so_far.insert(searched).is_over()
    }
}

/// What a search needs beside the pair.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SearchForm {
    pub aim: Aim,
    pub family: Family,
    pub size: usize,
}

impl Default for SearchForm {
    fn default() -> Self {
        Self { aim: Aim::Cross, family: Family::Supermodular, size: 3 }
    }
}

/// What becomes of the function that is found.
#[derive(Default, PartialEq)]
enum Delivery {
    /// There is no search, or the last no longer speaks of what is on the screen.
    #[default]
    Nothing,
    /// Find has just been pressed.
    Ordered,
    /// But a rule of the pair has this error.
    Refused(String),
    /// It is loaded if the function is still of this revision.
    Expected(u64),
    /// It was found while the user was at other work.
    Offered,
    Loaded,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SearchReport {
    /// Nothing before a search.
    pub sentence: Option<String>,
    /// The share that is done, while it runs.
    pub progress: Option<f64>,
    pub can_load: bool,
}

#[derive(Default)]
pub struct Finder {
    pub form: SearchForm,
    delivery: Delivery,
    searcher: Scheduler<Search>,
    /// For a theorem by which the search can find nothing.
    prover: Scheduler<OfOperators>,
}

impl Finder {
    pub(super) fn schedulers(&mut self) -> [&mut dyn Job; 2] {
        [&mut self.searcher, &mut self.prover]
    }

    pub(super) fn start(&mut self) {
        self.searcher.restart();
        self.delivery = Delivery::Ordered;
    }

    pub(super) fn stop(&mut self) {
        self.searcher.stop();
    }

    pub(super) fn ask(&mut self, in_force: &InForce) {
        if self.delivery == Delivery::Nothing {
            return;
        }
        let (SearchForm { aim, family, size }, pair) = (self.form, in_force.document.view.pair);
        let operators = in_force.document.operators.needed_for(&pair);
        let search = Search { pair, aim, family, size, operators };
        let is_shown = self.found().is_some_and(|(g, _)| g == in_force.extensions.g());
        let is_same = self.searcher.wanted().first() == Some(&search);
        self.delivery = match (std::mem::take(&mut self.delivery), in_force.broken_rule(&pair)) {
            (Delivery::Ordered | Delivery::Refused(_), Some(cause)) => {
                Delivery::Refused(cause.into())
            }
            (Delivery::Ordered, None) => Delivery::Expected(in_force.revision),
            (Delivery::Loaded, None) if !is_shown => Delivery::Nothing,
            (delivery, None) if is_same => delivery,
            _ => Delivery::Nothing,
        };
        let is_wanted = !matches!(self.delivery, Delivery::Nothing | Delivery::Refused(_));
        let wanted = Vec::from_iter(is_wanted.then_some(search));
        let about = |search: &Search| {
            OfOperators(search.operators.clone(), pair.into(), Elements::up_to(size))
        };
        self.prover.want(wanted.iter().map(about).collect());
        self.searcher.want(wanted);
    }

    fn found(&self) -> Option<&(SetFunction, Point)> {
        self.searcher.answer(self.searcher.wanted().first()?)?.found.as_ref()
    }

    pub fn report(&self) -> SearchReport {
        if let Delivery::Refused(cause) = &self.delivery {
            return SearchReport { sentence: Some(cause.clone()), ..SearchReport::default() };
        }
        let search = self.searcher.wanted().first();
        let Some((search, filed)) = search.and_then(|it| Some((it, self.searcher.get(it)?))) else {
            return SearchReport::default();
        };
        let searched = filed.answer.clone().unwrap_or_default();
        let mut sentences = vec![self.outcome(search, &filed.status, &searched)];
        if searched.undefined > 0 {
            sentences.push(format!("On {} others a rule has no value.", searched.undefined));
        }
        let theorems = self.prover.wanted().first().and_then(|about| self.prover.answer(about));
        if let Some((statement, family)) = theorems.and_then(|theorems| search.obstacle(theorems)) {
            let theorem =
                theorem(statement, family, Elements::up_to(search.size), &search.operators);
            sentences.push(format!("A theorem rules it out: {theorem}."));
        }
        SearchReport {
            sentence: Some(sentences.join(" ")),
            progress: (filed.status == Status::Open).then(|| searched.share()),
            can_load: self.delivery == Delivery::Offered,
        }
    }

    fn outcome(&self, search: &Search, status: &Status, searched: &Searched) -> String {
        let Searched { compared, coverage, .. } = searched;
        let [first, second] = search.pair.map(|id| search.operators.symbol(id));
        match (status, &self.delivery) {
            (Status::Open, _) => format!("Searching: {compared} functions compared."),
            (Status::Stopped, _) => format!(
                "Stopped after {compared} functions, none of which qualified. That is not a proof."
            ),
            (Status::Failed(cause), _) => {
                format!(
                    "The search failed after {compared} functions: {cause}. You can start it again."
                )
            }
            (Status::Done, Delivery::Offered) => format!(
                "A function qualified after {compared} comparisons. You had moved on, so it is not loaded yet."
            ),
            (Status::Done, Delivery::Loaded) => format!(
                "Found one after {compared} functions, and loaded it with the probe where {first} is furthest above {second}."
            ),
            (Status::Done, _) => format!(
                "None found in {compared} comparisons. Of {} functions with |V| = {}, the search covered {coverage}. That is not a proof.",
                search.family.name(),
                search.size,
            ),
        }
    }
}

impl State {
    /// Loads what has just been found only if the user is still waiting for it.
    pub(in crate::state) fn deliver_found(&mut self) {
        let finder = &self.jobs.proving.finder;
        let (&Delivery::Expected(begun), Some(_)) = (&finder.delivery, finder.found()) else {
            return;
        };
        let is_waiting = self.document().view.tab == Tab::Prove
            && self.dialog.is_none()
            && !self.is_typing()
            && begun == self.in_force.revision;
        if is_waiting {
            self.load_found();
        } else {
            self.jobs.proving.finder.delivery = Delivery::Offered;
            self.outbox.tell("The search has a result. You can load it in the Prove tab.");
        }
    }

    pub(super) fn load_found(&mut self) {
        let finder = &mut self.jobs.proving.finder;
        let Some((g, witness)) = finder.found().cloned() else { return };
        finder.delivery = Delivery::Loaded;
        self.open_function(g, Some((self.document().view.pair, witness)));
    }
}
