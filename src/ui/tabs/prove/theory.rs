//! Every claim about the Order tab's operators: first the proofs, then a search for each of the rest.

use leptos::prelude::*;

use crate::analysis::proof::{Claim, Class, Outcome, Statement};
use crate::analysis::{Family, Theorems};
use crate::document::{Tab, View};
use crate::extension::Operators;
use crate::set_function::MAX_ELEMENTS;
use crate::state::questions::{OfClaim, OfOperators};
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Derived, Page};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Finding {
    Proved(Class),
    Refuted,
    Open,
    /// A rule has an error or no value for some function, or the worker failed.
    Undecided,
}

#[derive(Clone, Copy)]
pub struct Theory {
    question: Signal<Option<OfOperators>>,
    pub theorems: Signal<Option<Result<Theorems, String>>>,
    searches: Asker<OfClaim>,
    /// The user's operators whose rule is being mended.
    broken: Signal<Vec<crate::extension::OperatorId>>,
}

fn search(statement: Statement, operators: &Operators) -> OfClaim {
    OfClaim(Claim::new(statement, operators).within(Theory::searched_class(statement)), None)
}

impl Theory {
    pub fn new(page: Page, derived: Derived) -> Self {
        let listed = derived.select(|view: &View| (view.tab == Tab::Order).then(|| view.listed()));
        let question = memo(move || {
            let ids = listed.get()?;
            Some(OfOperators(page.operators().read().needed_for(&ids), ids, MAX_ELEMENTS))
        });
        let prover = Asker::new(page, move || question.get().into_iter().collect());
        let theorems = memo(move || prover.reply(&question.get()?));
        let searches = Asker::new(page, move || match (question.get(), theorems.get()) {
            (Some(OfOperators(operators, ..)), Some(Ok(theorems))) => {
                theorems.unproved().map(|statement| search(statement, &operators)).collect()
            }
            _ => Vec::new(),
        });
        let broken = page.watch(|state| {
            let own = state.document().operators.own().iter().map(|own| own.id);
            own.filter(|&id| state.broken_rule(&[id]).is_some()).collect()
        });
        Self { question, theorems, searches, broken }
    }

    /// The class in which an unproved statement is searched. An operator is set apart only if it is
    /// no extension even of the non-negative functions.
    pub fn searched_class(statement: Statement) -> Class {
        match statement {
            Statement::Extension(_) => Class::NonNegative,
            Statement::Dominance(_) => Class::Supermodular,
        }
    }

    /// Nothing, while it is being worked out.
    pub fn finding(self, statement: Statement) -> Option<Finding> {
        let is_broken = |id| self.broken.read().contains(&id);
        let has_broken_rule = match statement {
            Statement::Extension(id) => is_broken(id),
            Statement::Dominance(pair) => pair.into_iter().any(is_broken),
        };
        Some(match self.theorems.get()?.ok()?.family(statement) {
            _ if has_broken_rule => Finding::Undecided,
            Some(Family::NonNegativeSupermodular) => Finding::Proved(Class::NonNegative),
            Some(_) => Finding::Proved(Class::Supermodular),
            None => match self.searches.reply(&search(statement, &self.question.get()?.0))? {
                Ok(Ok(Some(Outcome::Proved(_)))) => {
                    Finding::Proved(Self::searched_class(statement))
                }
                Ok(Ok(Some(Outcome::Refuted(_)))) => Finding::Refuted,
                Ok(Ok(Some(Outcome::Open(_)))) => Finding::Open,
                Ok(Ok(None) | Err(_)) | Err(_) => Finding::Undecided,
            },
        })
    }
}
