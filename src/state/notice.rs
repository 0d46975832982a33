//! What the status line says, and offers to do.

use super::{Edit, State};
use crate::document::{Id, Table};
use crate::formats::stored::Piece;

#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Resume(Id),
    /// The last function that was changed in a lesson.
    Answer(Id),
    Snap(Box<Table>),
    /// The values of a link whose formula gives others.
    LinkedValues(Box<Table>),
    /// A piece that was removed from the recent work.
    PutBack(Box<Piece>),
}

impl Offer {
    pub fn label(&self) -> &'static str {
        match self {
            Self::Resume(_) => "Resume it",
            Self::Answer(_) => "Open your last answer",
            Self::Snap(_) => "Snap to fractions",
            Self::LinkedValues(_) => "Use the values of g",
            Self::PutBack(_) => "Put it back",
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
            Some(Offer::Resume(id) | Offer::Answer(id)) => self.open_recent(id),
            Some(Offer::Snap(table) | Offer::LinkedValues(table)) => self.edit(Edit::Table(table)),
            Some(Offer::PutBack(piece)) => self.store(*piece),
            None => {}
        }
    }
}
