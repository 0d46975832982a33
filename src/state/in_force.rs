//! What is on the screen once a message has been handled. Every question is about this.

use std::sync::Arc;

use super::{Dialog, Draft, Field};
use crate::document::{Document, View};
use crate::extension::built_in::MAX;
use crate::extension::{Extensions, OperatorId};
use crate::sorting::Arrange;

pub struct InForce {
    pub document: Document,
    /// The document's view without any operator that is undefined for this function.
    pub view: View,
    /// The document's operators on its function, each applied on first use.
    pub extensions: Arc<Extensions>,
    /// Counts the changes of the function and the operators.
    pub revision: u64,
    pub dialog: Option<Dialog>,
    /// Whether a slider or a corner is held.
    pub is_dragging_value: bool,
    /// The operators whose rules are being mended, with what is wrong.
    broken: Vec<(OperatorId, String)>,
}

impl InForce {
    pub(super) fn new(document: Document) -> Self {
        let (mut view, extensions) = (document.view.clone(), Extensions::new(document.problem()));
        view.restrict_to(&extensions);
        Self {
            view,
            extensions: extensions.into(),
            document,
            revision: 0,
            dialog: None,
            is_dragging_value: false,
            broken: Vec::new(),
        }
    }

    /// Takes up another document.
    pub(super) fn show(&mut self, document: Document) {
        if !document.has_same_work(&self.document) {
            self.revision += 1;
            let problem = document.problem();
            if problem != self.extensions.problem {
                self.extensions = Extensions::new(problem).into();
            }
        }
        self.view = document.view.clone();
        self.view.restrict_to(&self.extensions);
        self.document = document;
    }

    pub(super) fn withhold(&mut self, refused: Vec<Draft>) {
        let operators = &self.document.operators;
        let broken = |Draft { field, objection, .. }| {
            let Field::Rule(id, side) = field else { return None };
            let (name, cause) = (operators.symbol(id), objection?.cause);
            Some((id, format!("In the slope of {name} for {side}, {cause}.")))
        };
        self.broken = refused.into_iter().filter_map(broken).collect();
    }

    /// What is wrong with the rule that is shown for one of `operators`, or for a member of `Max`.
    /// Nothing may be claimed of that operator meanwhile: its last sound rule is not the one that
    /// its author means.
    pub fn broken_rule(&self, operators: &[OperatorId]) -> Option<&str> {
        let members = &self.document.operators.members;
        let is_named =
            |id| operators.contains(id) || operators.contains(&MAX) && members.contains(id);
        self.broken.iter().find(|(id, _)| is_named(id)).map(|(_, cause)| &**cause)
    }

    /// The operators that Order and Minimise list: the paper's six, those in use, and the user's own.
    pub fn listed(&self) -> Vec<OperatorId> {
        let mut listed = self.view.listed();
        listed.extend(self.document.operators.own().iter().map(|own| own.id));
        listed.retain(|&id| self.extensions.is_defined(id) && self.broken_rule(&[id]).is_none());
        listed.arrange();
        listed.dedup();
        listed
    }
}
