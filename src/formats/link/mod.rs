//! The address's fragment: the whole state as readable keys. `docs/formats.md` lists them.

mod read;
mod write;

#[cfg(test)]
mod tests;

pub use read::LinkError;

use crate::document::Document;

const VERSION: &str = "1";

/// A document, and the way that the page opens it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub document: Document,
    /// The step of the tour, counted from 0.
    pub tour: Option<usize>,
    pub is_embedded: bool,
}

impl From<Document> for Link {
    fn from(document: Document) -> Self {
        Self { document, ..Self::default() }
    }
}

impl Document {
    /// Opens a link that is part of the app. Tests hold that each of them is sound.
    pub fn built_in(fragment: &str) -> Self {
        fragment.parse::<Link>().unwrap_or_default().document
    }
}
