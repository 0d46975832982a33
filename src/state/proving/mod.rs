//! What is asked and known of whole classes of functions: the Prove tab's claim and its search, the
//! workbench's claims, and the proved order.

mod claim;
mod order;
mod search;
mod survey;

use super::scheduler::{Job, Question, Request, Scheduler};
use super::{InForce, State, ViewChange};
use crate::analysis::proof::{Claim, Class, Elements, Statement};
use crate::analysis::{TheoremProver, Theorems};
use crate::content::proof::Finding;
use crate::document::Tab;
use crate::extension::built_in::{J1, J2, M, MAX, S};
use crate::extension::{OperatorId, Operators};
pub use claim::ShownClaim;
pub use order::Theory;
use search::Finder;
pub use search::SearchForm;
use survey::Survey;
pub use survey::{Findings, Surveyed};

/// What the workbench sets a user's operator against.
pub const RIVALS: [OperatorId; 5] = [S, M, MAX, J1, J2];

#[derive(Clone, Debug)]
pub enum Inquiry {
    /// Goes to the Prove tab, with this claim for every number of elements.
    Open(Statement, Class),
    /// The answer that was asked for in that way has been brought into sight.
    Seen,
    Another,
    ShowCounterexample,
    Describe(SearchForm),
    Find,
    StopSearch,
    LoadFound,
}

/// All that can be proved of some operators, on these ground sets.
#[derive(Clone, PartialEq)]
struct OfOperators(Operators, Vec<OperatorId>, Elements);

impl Question for OfOperators {
    type Service = TheoremProver;
    type Answer = Theorems;

    fn request(&self, _: Option<&Theorems>, _: Option<&Self>) -> Request<Self> {
        (self.0.clone(), self.1.clone(), self.2)
    }

    fn file(&self, so_far: &mut Option<Theorems>, theorems: Theorems) -> bool {
        *so_far = Some(theorems);
        true
    }
}

#[derive(Default)]
pub struct Proving {
    pub claim: ShownClaim,
    /// An operator that is proved to be the higher, and is no extension of some function of the class.
    pub false_winner: Option<OperatorId>,
    pub findings: Findings,
    pub theory: Theory,
    pub finder: Finder,
    theorems: Scheduler<OfOperators>,
    /// It serves whichever tab is open.
    survey: Survey,
}

impl Proving {
    pub(super) fn schedulers(&mut self) -> [&mut dyn Job; 6] {
        let ([first, second], [searcher, prover]) =
            (self.survey.schedulers(), self.finder.schedulers());
        [&mut self.claim.scheduler, &mut self.theorems, first, second, searcher, prover]
    }

    pub(super) fn ask(&mut self, in_force: &InForce) {
        self.claim.ask(in_force);
        self.finder.ask(in_force);
        let about_winner = self.claim.about_winner(in_force);
        let unproved = self.theory.ask(&mut self.theorems, in_force);
        let claims = about_winner.iter().cloned().chain(unproved).chain(workbench(in_force));
        self.findings = self.survey.ask(claims.collect(), in_force);

        let is_refuted =
            |it: &Claim| self.findings.of(it.statement, it.class).finding == Finding::Refuted;
        self.false_winner = about_winner.filter(is_refuted).map(|it| it.statement.operators()[0]);
        if self.theory.theorems.is_some() {
            self.theory.searched = self.findings.clone();
        }
    }
}

/// That the explained operator is an extension, above each of `RIVALS`, and below each.
fn workbench(in_force: &InForce) -> Vec<Claim> {
    let document = &in_force.document;
    let explained = document.view.explained.filter(|_| document.view.tab == Tab::Explore);
    let Some(own) = explained.filter(|id| id.is_own()) else { return Vec::new() };
    let orders = [RIVALS.map(|rival| [own, rival]), RIVALS.map(|rival| [rival, own])];
    let orders = orders.into_iter().flatten().map(Statement::Dominance);
    let claim =
        |statement| Claim::new(statement, &document.operators).within(document.view.claim.class);
    [Statement::Extension(own)].into_iter().chain(orders).map(claim).collect()
}

impl State {
    pub(super) fn inquire(&mut self, inquiry: Inquiry) {
        let Proving { claim, finder, .. } = &mut self.jobs.proving;
        match inquiry {
            Inquiry::Open(statement, class) => {
                claim.await_first_answer();
                self.change_view(ViewChange::Prove(statement, class));
            }
            Inquiry::Seen => claim.is_awaited = false,
            Inquiry::Another => claim.pass(),
            Inquiry::ShowCounterexample => self.show_counterexample(),
            Inquiry::Describe(form) => finder.form = form,
            Inquiry::Find => finder.start(),
            Inquiry::StopSearch => finder.stop(),
            Inquiry::LoadFound => self.load_found(),
        }
    }
}
