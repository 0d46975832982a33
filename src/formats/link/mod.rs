//! The address's fragment: the whole state as readable keys. `docs/formats.md` lists them.

mod bookmark;
mod keys;
mod read;
mod write;

#[cfg(test)]
mod tests;

use std::fmt;
use std::str::FromStr;

use super::import::excerpt;
use crate::document::Document;
use crate::extension::OperatorId;
pub use bookmark::{Bookmark, LinkedLesson, MAX_LESSON_LENGTH};
use keys::{Keys, flag};

const VERSION: &str = "1";
/// Not counting a lesson, which has a limit of its own.
const MAX_LENGTH: usize = 200_000;

/// A document, and the way that the page opens it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub document: Document,
    pub bookmark: Option<Bookmark>,
    pub is_embedded: bool,
    pub is_presenting: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("it is longer than {MAX_LENGTH} characters")]
    TooLong,
    #[error("it has version “{0}”, which needs a newer explorer")]
    Version(String),
    #[error("it names a step of a lesson, but has no view of its own")]
    NoView,
    #[error("in “{key}”, {cause}")]
    Key { key: String, cause: String },
}

/// The keys for the rules and the name of one of the user's operators.
fn own_keys(id: OperatorId) -> [String; 2] {
    ["own", "name"].map(|stem| id.key().replace('U', stem))
}

/// The keys of a fragment that this version can read.
fn keys(fragment: &str) -> Result<Keys<'_>, LinkError> {
    let keys = Keys::new(fragment);
    if fragment.len() - keys.raw("lesson").map_or(0, str::len) > MAX_LENGTH {
        return Err(LinkError::TooLong);
    }
    match keys.raw("v").map(keys::decode) {
        Some(version) if version != VERSION => Err(LinkError::Version(excerpt(&version))),
        _ => Ok(keys),
    }
}

/// Whether a fragment has a function. One that has none leaves the view to its lesson's step.
pub fn has_function(fragment: &str) -> bool {
    Keys::new(fragment).raw("g").is_some()
}

/// The view alone of a fragment or a whole address, and the keys that could not be read.
pub fn read_view(address: &str) -> Result<(Document, Vec<LinkError>), LinkError> {
    let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment).trim();
    let mut keys = keys(fragment)?;
    if !has_function(fragment) && keys.raw("tour").or(keys.raw("lesson")).is_some() {
        return Err(LinkError::NoView);
    }
    Ok((read::document(&mut keys)?, keys.errors))
}

impl Link {
    /// Reads a fragment. A bad key other than `v` and `g` costs only itself, and is returned too.
    ///
    /// The tour is not known here: `content::tour::open` finds its steps.
    pub fn open(fragment: &str) -> Result<(Self, Vec<LinkError>), LinkError> {
        let mut keys = keys(fragment)?;
        let bookmark = Bookmark::read(&mut keys);
        let document = match &bookmark {
            Some(Bookmark::Step(lesson, index)) if !has_function(fragment) => {
                lesson.steps[*index].document.clone()
            }
            _ => read::document(&mut keys)?,
        };
        let [is_embedded, is_presenting] =
            ["embed", "present"].map(|key| keys.one(key, flag).unwrap_or(false));
        Ok((Self { document, bookmark, is_embedded, is_presenting }, keys.errors))
    }

    /// Whether the view belongs to a lesson's step, and so is not the user's own work.
    pub fn is_at_step(&self) -> bool {
        matches!(self.bookmark, Some(Bookmark::Tour(_) | Bookmark::Step(..)))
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
        if self.is_embedded {
            f.write_str("&embed=1")?;
        }
        if self.is_presenting {
            f.write_str("&present=1")?;
        }
        self.bookmark.iter().try_for_each(|bookmark| write!(f, "&{bookmark}"))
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
