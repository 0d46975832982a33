//! Every claim about the Order tab's operators: first the proofs, then a search for each of the rest.

use leptos::prelude::*;

use super::survey::{Entry, Survey};
use crate::analysis::proof::{Class, Elements, Statement};
use crate::analysis::{Family, Finding, Theorems};
use crate::document::{Tab, View};
use crate::state::questions::OfOperators;
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Derived, Page};

#[derive(Clone, Copy)]
pub struct Theory {
    pub theorems: Signal<Option<Result<Theorems, String>>>,
    survey: Survey,
}

/// An operator is set apart only if it is no extension even of the non-negative functions.
fn searched(statement: Statement) -> Entry {
    match statement {
        Statement::Extension(_) => (statement, Class::NonNegative),
        Statement::Dominance(_) => (statement, Class::Supermodular),
    }
}

impl Theory {
    pub fn new(page: Page, derived: Derived) -> Self {
        let listed = derived.select(|view: &View| (view.tab == Tab::Order).then(|| view.listed()));
        let question = memo(move || {
            let ids = listed.get()?;
            Some(OfOperators(page.operators().read().needed_for(&ids), ids, Elements::ALL))
        });
        let prover = Asker::new(page, move || question.get().into_iter().collect());
        let theorems = memo(move || prover.reply(&question.get()?));
        let unproved = memo(move || match &*theorems.read() {
            Some(Ok(theorems)) => theorems.unproved().map(searched).collect(),
            _ => Vec::new(),
        });
        Self { theorems, survey: Survey::new(page, unproved) }
    }

    fn family(self, statement: Statement) -> Option<Family> {
        self.theorems.read().as_ref()?.as_ref().ok()?.family(statement)
    }

    /// The statement with the widest class for which it is proved, or else the one that is searched.
    pub fn entry(self, statement: Statement) -> Entry {
        match self.family(statement) {
            Some(Family::NonNegativeSupermodular) => (statement, Class::NonNegative),
            Some(_) => (statement, Class::Supermodular),
            None => searched(statement),
        }
    }

    /// Nothing, while it is being worked out.
    pub fn finding(self, statement: Statement) -> Option<Finding> {
        if self.family(statement).is_some() && !self.survey.has_broken_rule(statement) {
            return Some(Finding::Proved);
        }
        self.survey.finding(searched(statement))
    }
}
