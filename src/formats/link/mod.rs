//! A link: a document, the lesson that is open, and the way that the page shows them.

mod answers;
mod bookmark;
mod zip;

#[cfg(test)]
mod tests;

use std::fmt;
use std::str::FromStr;

pub use super::fragment::LinkError;
use super::fragment::keys::{Keys, flag};
use super::fragment::{self, read, unescaped};
use super::import::excerpt;
use crate::document::{Document, Table};
use crate::number::Rational;
pub use answers::StepAnswer;
pub use bookmark::{Bookmark, LinkedLesson};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub document: Document,
    pub bookmark: Option<Bookmark>,
    /// Those to the steps other than the bookmark's, whose answer is `document`.
    pub answers: Vec<StepAnswer>,
    pub is_embedded: bool,
    pub is_presenting: bool,
}

/// A link, and what its fragment had besides.
#[derive(Debug)]
pub struct Opened {
    pub link: Link,
    pub errors: Vec<LinkError>,
    /// The keys that have no effect, as a misspelt one has none.
    #[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only the command notes them"))]
    pub ignored_keys: Vec<String>,
}

/// Whether a fragment has a function. One that has none leaves the view to its lesson's step.
pub fn has_function(fragment: &str) -> bool {
    Keys::new(&unescaped(fragment)).raw("g").is_some()
}

/// The table that a fragment's `g` gives, if its formula or its points gave `table` other values.
pub fn overruled_values(fragment: &str, table: &Table) -> Option<Table> {
    if table.formula.is_none() && table.exemplars.is_none() || !has_function(fragment) {
        return None;
    }
    let values = read::values(&mut Keys::new(&unescaped(fragment))).ok()?;
    let (linked, g) = (values.function(), table.function());
    // A link that is written by hand has zeros there, to give the number of elements.
    if linked.values().iter().all(Rational::is_zero) {
        return None;
    }
    // Version 0.2 rounded a formula's values in another way, which shows in their last place.
    let largest = g.values().iter().map(Rational::abs).max()?;
    let reach = largest.min(Rational::ONE) * Rational::new(3, 1_000_000);
    g.subsets().any(|subset| (&linked[subset] - &g[subset]).abs() > reach).then_some(values)
}

impl Link {
    /// Reads a fragment. A bad key other than `v` and `g` costs only itself, and is returned too.
    ///
    /// The tour is not known here: `content::tour::open` finds its steps.
    pub fn open(fragment: &str) -> Result<Opened, LinkError> {
        let fragment = unescaped(fragment);
        let mut keys = fragment::keys(&fragment)?;
        let bookmark = Bookmark::read(&mut keys);
        let answers = bookmark.as_ref().map_or_else(Vec::new, |_| answers::read(&mut keys));
        let document = match &bookmark {
            Some(Bookmark::Step(lesson, index)) if keys.raw("g").is_none() => {
                lesson.steps[*index].document.clone()
            }
            _ => read::document(&mut keys)?,
        };
        let [is_embedded, is_presenting] =
            ["embed", "present"].map(|key| keys.one(key, flag).unwrap_or(false));
        let is_bare = ["", "v=1"].contains(&fragment.trim_end_matches('&'));
        if !keys.is_understood() && !is_bare {
            return Err(LinkError::NoKey(excerpt(&fragment)));
        }
        let link = Self { document, bookmark, answers, is_embedded, is_presenting };
        Ok(Opened {
            link,
            ignored_keys: keys.ignored().map(excerpt).collect(),
            errors: keys.errors,
        })
    }
}

impl Bookmark {
    /// The shortest fragment that opens a lesson at this place, with the step's own view.
    pub fn fragment(&self) -> String {
        match self {
            Self::Beside(_, lesson) | Self::Whole(lesson) => {
                Self::Step(lesson.clone(), 0).fragment()
            }
            step => format!("v=1&{step}"),
        }
    }
}

/// Accepts only a link whose every key is sound.
impl FromStr for Link {
    type Err = LinkError;

    fn from_str(fragment: &str) -> Result<Self, LinkError> {
        let Opened { link, errors, .. } = Self::open(fragment)?;
        errors.into_iter().next().map_or(Ok(link), Err)
    }
}

/// The fragment, without its `#`.
impl fmt::Display for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&fragment::write(&self.document))?;
        if self.is_embedded {
            f.write_str("&embed=1")?;
        }
        if self.is_presenting {
            f.write_str("&present=1")?;
        }
        if !self.answers.is_empty() {
            write!(f, "&answers={}", answers::write(&self.answers))?;
        }
        self.bookmark.iter().try_for_each(|bookmark| write!(f, "&{bookmark}"))
    }
}

impl From<Document> for Link {
    fn from(document: Document) -> Self {
        Self { document, ..Self::default() }
    }
}
