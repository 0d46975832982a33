//! The address's fragment: the whole state as readable keys. `docs/formats.md` lists them.

mod keys;
mod read;
mod write;

#[cfg(test)]
mod tests;

use std::fmt;
use std::str::FromStr;

use super::import::excerpt;
use crate::content::TOUR;
use crate::document::Document;
use crate::extension::OperatorId;
use keys::{Keys, flag, whole};

const VERSION: &str = "1";
const MAX_LENGTH: usize = 200_000;

/// A document, and the way that the page opens it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub document: Document,
    /// The step of the tour, counted from 0.
    pub tour: Option<usize>,
    pub is_embedded: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("it is longer than {MAX_LENGTH} characters")]
    TooLong,
    #[error("it has version “{0}”, which needs a newer explorer")]
    Version(String),
    #[error("in “{key}”, {cause}")]
    Key { key: String, cause: String },
}

/// The keys for the rules and the name of one of the user's operators.
fn own_keys(id: OperatorId) -> [String; 2] {
    ["own", "name"].map(|stem| id.key().replace('U', stem))
}

impl Link {
    /// Reads a fragment. A bad key other than `v` and `g` costs only itself, and is returned too.
    pub fn open(fragment: &str) -> Result<(Self, Vec<LinkError>), LinkError> {
        if fragment.len() > MAX_LENGTH {
            return Err(LinkError::TooLong);
        }
        let mut keys = Keys::new(fragment);
        if let Some(version) = keys.raw("v").map(keys::decode).filter(|version| version != VERSION)
        {
            return Err(LinkError::Version(excerpt(&version)));
        }
        let tour = keys.one("tour", |text| Ok(whole(text, 1, TOUR.len())? - 1));
        let document = match tour {
            Some(step) if keys.raw("g").is_none() => TOUR[step].document(),
            _ => read::document(&mut keys)?,
        };
        let is_embedded = keys.one("embed", flag).unwrap_or(false);
        Ok((Self { document, tour, is_embedded }, keys.errors))
    }
}

/// Accepts only a link whose every key is sound.
impl FromStr for Link {
    type Err = LinkError;

    fn from_str(fragment: &str) -> Result<Self, LinkError> {
        let (link, errors) = Self::open(fragment)?;
        errors.into_iter().next().map_or(Ok(link), Err)
    }
}

/// The fragment, without its `#`.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "v={VERSION}&{}", write::document(&self.document))?;
        if let Some(step) = self.tour {
            write!(f, "&tour={}", step + 1)?;
        }
        if self.is_embedded {
            f.write_str("&embed=1")?;
        }
        Ok(())
    }
}

impl From<Document> for Link {
    fn from(document: Document) -> Self {
        Self { document, ..Self::default() }
    }
}

impl Document {
    /// Opens a link that is part of the app.
    pub fn built_in(fragment: &str) -> Self {
        fragment.parse::<Link>().expect("a built-in link is sound").document
    }
}
