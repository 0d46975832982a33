//! The claim about the compared pair, and its answer, which follows every change.

use leptos::prelude::*;

use crate::analysis::proof::{Answer, Claim, ClaimError, Class, Refutation, Statement};
use crate::document::Tab;
use crate::extension::OperatorId;
use crate::state::ViewChange;
use crate::state::questions::OfClaim;
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Page};

/// The prover's answer, or why its worker failed.
type Reply = Result<Result<Option<Answer>, ClaimError>, String>;

/// The reply to the current question, once it is in.
fn reply_to(page: Page, question: Signal<Option<OfClaim>>) -> Signal<Option<Reply>> {
    let asker = Asker::new(page, move || question.get().into_iter().collect());
    memo(move || asker.reply(&question.get()?))
}

#[derive(Clone, Copy)]
pub struct Claims {
    page: Page,
    pub(super) claim: Signal<Claim>,
    /// The counterexample after which another was asked for.
    pub(super) passed: RwSignal<Option<Refutation>>,
    /// The same, while it is of this claim.
    last: Signal<Option<Refutation>>,
    pub(super) reply: Signal<Option<Reply>>,
    /// The error in a rule of the claim, which is then not asked.
    pub(super) broken_rule: Signal<Option<String>>,
    /// An operator that is proved to be the higher, and is no extension of some function of the class.
    pub(super) false_winner: Signal<Option<OperatorId>>,
    /// Whether the user came for the answer, and has not yet been shown it.
    pub(super) is_awaited: RwSignal<bool>,
}

impl Claims {
    pub fn new(page: Page) -> Self {
        let claim = page.watch(|state| state.document().claim());
        let passed = RwSignal::new(None::<Refutation>);
        let last = memo(move || passed.get().filter(|last| last.claim == *claim.read()));
        let is_open = page.select(|view| view.tab == Tab::Prove);
        let broken_rule = page.watch(|state| {
            state
                .in_force
                .broken_rule(state.document().view.statement().operators())
                .map(String::from)
        });
        let is_asked = move || is_open.get() && broken_rule.read().is_none();
        let reply =
            reply_to(page, memo(move || is_asked().then(|| OfClaim(claim.get(), last.get()))));
        let winner = memo(move || match (reply.get()?, claim.read().statement) {
            (Ok(Ok(Some(Answer::Proved(_)))), Statement::Dominance([higher, _])) => Some(higher),
            _ => None,
        });
        let about_winner = memo(move || {
            Some(OfClaim(
                Claim { statement: Statement::Extension(winner.get()?), ..claim.get() },
                None,
            ))
        });
        let is_extension = reply_to(page, about_winner);
        let false_winner = memo(move || {
            let is_refuted = matches!(is_extension.get(), Some(Ok(Ok(Some(Answer::Refuted(_))))));
            if is_refuted { winner.get() } else { None }
        });
        let is_awaited = RwSignal::new(false);
        Self { page, claim, passed, last, reply, broken_rule, false_winner, is_awaited }
    }

    /// Goes to the Prove tab, with this claim for every number of elements.
    pub fn open(self, (statement, class): (Statement, Class)) {
        self.passed.set(None);
        self.is_awaited.set(true);
        self.page.change_view(ViewChange::Prove(statement, class));
    }

    /// The last one stays while the next is sought, and if there is none.
    pub(super) fn refutation(self) -> Option<Refutation> {
        match self.reply.get() {
            Some(Ok(Ok(Some(Answer::Refuted(found))))) => Some(found),
            _ if self.broken_rule.read().is_some() => None,
            _ => self.last.get(),
        }
    }
}
