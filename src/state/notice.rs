//! What the status line says, and offers to do.

use super::{Edit, State};
use crate::document::{Id, Table};

#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Resume(Id),
    /// A sheet of answers, perhaps to an earlier version of the open lesson.
    Answers(Id),
    Snap(Box<Table>),
    /// The values of a link whose formula gives others.
    LinkedValues(Box<Table>),
    Backup,
}

impl Offer {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Resume(_) => "Resume it",
            Self::Answers(_) => "Go on with them",
            Self::Snap(_) => "Snap to fractions",
            Self::LinkedValues(_) => "Use the values of g",
            Self::Backup => "Save a backup",
        }
    }
}

/// The next change of the function or the operators ends it.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_error: bool,
    pub offer: Option<Offer>,
}

impl Notice {
    pub fn new(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_error: false, offer: None }
    }

    pub fn error(text: impl Into<String>) -> Self {
        Self { is_error: true, ..Self::new(text) }
    }
}

impl State {
    pub(super) fn accept_offer(&mut self) {
        match self.notice.take().and_then(|notice| notice.offer) {
            Some(Offer::Resume(id)) => self.open_recent(id),
            Some(Offer::Answers(id)) => self.go_on_with_sheet(id),
            Some(Offer::Snap(table) | Offer::LinkedValues(table)) => self.edit(Edit::Table(table)),
            Some(Offer::Backup) => self.back_up(),
            None => {}
        }
    }
}
