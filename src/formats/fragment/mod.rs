//! A document as the readable keys of an address's fragment. `docs/formats.md` lists them.

pub(super) mod keys;
pub(super) mod read;
mod write;

use std::borrow::Cow;

use super::import::excerpt;
use crate::document::Document;
use crate::extension::OperatorId;
pub use keys::unit as read_coordinate;
use keys::{Keys, decode};
pub use write::{encode, write};

const VERSION: &str = "1";
/// Not counting a lesson, which has a limit of its own.
const MAX_LENGTH: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("it is longer than {MAX_LENGTH} characters")]
    TooLong,
    #[error("it has version “{0}”, which needs a newer explorer")]
    Version(String),
    #[error("it names a step of a lesson, but has no view of its own")]
    NoView,
    #[error("nothing in “{0}” is a key of the explorer")]
    NoKey(String),
    #[error("in “{key}”, {cause}")]
    Key { key: String, cause: String },
}

/// The keys for the rules and the name of one of the user's operators.
fn own_keys(id: OperatorId) -> [String; 2] {
    ["own", "name"].map(|stem| id.key().replace('U', stem))
}

/// Takes off the escaping that HTML, mail and chat programs put on a whole fragment.
pub(super) fn unescaped(fragment: &str) -> Cow<'_, str> {
    let mut text = Cow::from(fragment.trim_start_matches(['#', '/']));
    // Each program on the way may have added a layer.
    for _ in 0..4 {
        let is_encoded = !text.contains('=') || text.starts_with("v=1%2") && !text.contains('&');
        if is_encoded {
            text = decode(&text).into();
        } else if text.contains("&amp;") {
            text = text.replace("&amp;", "&").into();
        }
    }
    text
}

/// The keys of a fragment that this version can read.
pub(super) fn keys(fragment: &str) -> Result<Keys<'_>, LinkError> {
    let keys = Keys::new(fragment);
    if fragment.len() - keys.raw("zip").or(keys.raw("lesson")).map_or(0, str::len) > MAX_LENGTH {
        return Err(LinkError::TooLong);
    }
    match keys.raw("v").map(decode) {
        Some(version) if version != VERSION => Err(LinkError::Version(excerpt(&version))),
        _ => Ok(keys),
    }
}

/// The view alone of a fragment or a whole address, and the keys that could not be read.
pub fn read_view(address: &str) -> Result<(Document, Vec<LinkError>), LinkError> {
    let fragment = unescaped(address.split_once('#').map_or(address, |(_, rest)| rest).trim());
    let mut keys = keys(&fragment)?;
    if keys.raw("g").is_none()
        && ["tour", "lesson", "zip"].iter().any(|key| keys.raw(key).is_some())
    {
        return Err(LinkError::NoView);
    }
    Ok((read::document(&mut keys)?, keys.errors))
}

impl Document {
    /// Opens a link that is part of the app.
    pub fn built_in(fragment: &str) -> Self {
        let (document, errors) = read_view(fragment).expect("a built-in link opens");
        assert_eq!(errors, [], "a built-in link is sound");
        document
    }
}
