//! The Prove tab's claim about the compared pair. Its answer follows every change.

use std::sync::Arc;

use crate::analysis::Segment;
use crate::analysis::proof::{Claim, Statement};
use crate::content::proof::{Explanation, OfClaim, Prover, Ruling};
use crate::document::Tab;
use crate::state::scheduler::{Question, Scheduler};
use crate::state::{InForce, State, ViewChange};
use crate::text::phrase;

impl Question for OfClaim {
    type Service = Prover;
    type Answer = Arc<Explanation>;

    fn request(&self, _: Option<&Self::Answer>, _: Option<&Self>) -> Self {
        self.clone()
    }

    fn file(&self, so_far: &mut Option<Self::Answer>, explanation: Explanation) -> bool {
        *so_far = Some(explanation.into());
        true
    }
}

#[derive(Default)]
pub struct ShownClaim {
    pub(super) scheduler: Scheduler<OfClaim>,
    /// There is one while the tab is open.
    pub explanation: Option<Arc<Explanation>>,
    pub is_busy: bool,
    /// Whether the user came from another tab for the answer, and has not yet been shown it.
    pub is_awaited: bool,
    /// A claim, and its counterexample after which another was asked for. That stays meanwhile.
    passed: Option<(Claim, Arc<Explanation>)>,
}

impl ShownClaim {
    pub(super) fn ask(&mut self, in_force: &InForce) {
        let document = &in_force.document;
        let broken_rule = in_force.broken_rule(document.view.statement().operators());
        let is_open = document.view.tab == Tab::Prove;
        if !is_open || broken_rule.is_some() {
            let refusal = |cause: &str| Explanation::brief(Ruling::Refused, cause.into()).into();
            self.explanation = broken_rule.filter(|_| is_open).map(refusal);
            self.is_busy = false;
            return self.scheduler.want(Vec::new());
        }
        let claim = document.claim();
        self.passed.take_if(|(passed, _)| *passed != claim);
        let last = self.passed.as_ref().map(|(_, last)| last.clone());
        let after = last.as_ref().and_then(|last| last.counterexample.clone());
        let question = OfClaim { claim, after, notation: document.table.notation() };
        self.scheduler.want(vec![question.clone()]);

        let failed = self.scheduler.failure(&question).map(|cause| {
            let sentence = phrase!(
                "The background computation failed: {}. Your next change will try again.",
                cause
            );
            Explanation::brief(Ruling::Failed, sentence).into()
        });
        let working = || {
            let sentence = phrase!("Looking for a proof, then for a counterexample…");
            Explanation::brief(Ruling::Working, sentence).into()
        };
        let answer = self.scheduler.answer(&question).cloned().or(failed);
        self.is_busy = answer.is_none();
        self.explanation = Some(answer.or(last).unwrap_or_else(working));
    }

    /// That the operator which is proved to be the higher is an extension.
    pub(super) fn about_winner(&self, in_force: &InForce) -> Option<Claim> {
        let claim = in_force.document.claim();
        match (self.explanation.as_ref()?.ruling, claim.statement) {
            (Ruling::Proved, Statement::Dominance([higher, _])) => {
                Some(Claim { statement: Statement::Extension(higher), ..claim })
            }
            _ => None,
        }
    }

    pub(super) fn pass(&mut self) {
        let claim = self.scheduler.wanted().first().map(|question| question.claim.clone());
        self.passed = claim.zip(self.explanation.clone().filter(|it| it.counterexample.is_some()));
    }

    pub(super) fn await_first_answer(&mut self) {
        self.passed = None;
        self.is_awaited = true;
    }
}

impl State {
    /// Loads the function with the probe where it fails. A plane that passes above that corner is
    /// drawn, and the profile runs along it to the corner that it belongs to.
    pub(super) fn show_counterexample(&mut self) {
        let explanation = self.jobs.proving.claim.explanation.clone();
        let Some(found) = explanation.as_ref().and_then(|it| it.counterexample.as_ref()) else {
            return;
        };
        let Some(g) = found.function() else { return };
        let (pair, point) = (self.document().view.pair, found.violation.point.clone());
        self.open_function(g, Some((pair, point.clone())));
        if let Some((operator, subset)) = found.violation.plane {
            let line = Segment { to: subset.corner(point.len()), from: point };
            self.change_view(ViewChange::Join(pair, line));
            // A new function ends all pointing, so that comes first.
            self.put_in_force();
            self.screen.pointed = Some((operator, subset.position()));
        }
    }
}
