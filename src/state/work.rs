//! A document that is worked on, with its identity and its history.

use std::collections::HashMap;
use std::mem::{replace, swap};

use super::Draft;
use super::history::{Direction, History};
use crate::document::{Document, Id, Place};
use crate::extension::OperatorId;

/// Which piece of the recent work a document is.
#[derive(Clone, Debug)]
pub struct Identity {
    pub id: Id,
    /// The link under `id` that this tab wrote or opened, and so may replace.
    pub saved: Option<String>,
    /// Until it is, nothing is stored.
    pub is_edited: bool,
}

impl Identity {
    pub fn new(id: Id) -> Self {
        Self { id, saved: None, is_edited: false }
    }
}

#[derive(Clone, Debug)]
struct Version {
    document: Document,
    refused: Vec<Draft>,
    /// Only if the step went to another piece of work.
    identity: Option<Identity>,
}

#[derive(Clone, Debug)]
pub struct Work {
    pub document: Document,
    /// Formulas and rules that are not in force, and wait to be mended or dropped.
    pub refused: Vec<Draft>,
    pub identity: Identity,
    /// As it was before the last step.
    earlier_identity: Identity,
    history: History<Version>,
    /// Where the user last was at each number of elements.
    pub places: HashMap<usize, Place>,
    /// The operators that were drawn before one was built plane by plane.
    pub shown_before_planes: Option<Vec<OperatorId>>,
}

impl Work {
    pub fn new(id: Id, document: Document) -> Self {
        Self {
            document,
            refused: Vec::new(),
            identity: Identity::new(id),
            earlier_identity: Identity::new(id),
            history: History::default(),
            places: HashMap::new(),
            shown_before_planes: None,
        }
    }

    /// A change of the view alone is no step. One that `continues` is part of the last step.
    pub fn change(&mut self, document: Document, continues: bool) {
        let before = replace(&mut self.document, document);
        if before.has_same_work(&self.document) {
            return;
        }
        if !continues {
            self.earlier_identity = self.identity.clone();
            let refused = self.refused.clone();
            self.history.record(Version { document: before, refused, identity: None });
        }
        self.identity.is_edited = true;
    }

    /// Whether the last step has moved nothing. On its way it may have detached a formula.
    pub fn is_where_it_began(&self) -> bool {
        self.history.last().is_some_and(|Version { document: before, .. }| {
            let (old, new) = (&before.table, &self.document.table);
            before.problem() == self.document.problem()
                && old.parameters == new.parameters
                && (new.exemplars.is_none() || old.exemplars == new.exemplars)
        })
    }

    /// Takes back the step that was just made, and leaves no trace of it.
    pub fn retract(&mut self) {
        let Some(Version { document, refused, .. }) = self.history.retract() else { return };
        self.document.table = document.table;
        self.document.operators = document.operators;
        self.refused = refused;
        // If it has been stored meanwhile, so must its taking back be.
        let Identity { saved, is_edited, .. } = &self.earlier_identity;
        self.identity.is_edited = *is_edited || *saved != self.identity.saved;
    }

    /// Goes to another piece of work, in a step that can be undone.
    pub fn open(&mut self, identity: Identity, document: Document) {
        let before = Version {
            document: replace(&mut self.document, document),
            refused: std::mem::take(&mut self.refused),
            identity: Some(replace(&mut self.identity, identity)),
        };
        self.history.record(before);
        self.shown_before_planes = None;
    }

    pub fn forget_history(&mut self) {
        self.history = History::default();
    }

    pub fn can_go(&self, direction: Direction) -> bool {
        self.history.can_go(direction)
    }

    /// An edit is taken back under the present view, unless that view does not fit it.
    pub fn go(&mut self, direction: Direction) {
        let Self { document, refused, identity, history, .. } = self;
        history.go(direction, |mut other| {
            let fits = other.document.table.size() == document.table.size()
                && other.document.operators.ids() == document.operators.ids()
                && document.view.sweep.iter().all(|along| other.document.value_of(along).is_some());
            swap(&mut other.document.table, &mut document.table);
            swap(&mut other.document.operators, &mut document.operators);
            if other.identity.is_some() || !fits {
                swap(&mut other.document.view, &mut document.view);
                swap(&mut other.refused, refused);
            }
            if let Some(other_identity) = &mut other.identity {
                swap(&mut other.document.camera, &mut document.camera);
                swap(other_identity, identity);
            }
            identity.is_edited = other.identity.is_none();
            other
        });
        self.shown_before_planes.take_if(|_| self.document.view.planes.is_none());
    }
}
