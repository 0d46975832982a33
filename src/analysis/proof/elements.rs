use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::ClaimError;
use crate::set_function::MAX_ELEMENTS;

/// The ground sets that a claim is about: all, or those of up to so many elements. It parses from
/// `all` or from a number from 1 to 4, and prints the same way.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Elements(usize);

impl Elements {
    /// Every number of elements.
    pub const ALL: Self = Self(usize::MAX);

    /// As many as a table of values has.
    pub(crate) const TABLE: Self = Self(MAX_ELEMENTS);

    pub(crate) const fn up_to(limit: usize) -> Self {
        Self(limit)
    }

    pub(crate) fn limit(self) -> Option<usize> {
        if self == Self::ALL { None } else { Some(self.0) }
    }

    /// The most elements, or `cap` if that is fewer.
    pub(crate) fn capped(self, cap: usize) -> usize {
        self.0.min(cap)
    }
}

impl fmt::Display for Elements {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.limit() {
            Some(limit) => limit.fmt(f),
            None => f.pad("all"),
        }
    }
}

impl FromStr for Elements {
    type Err = ClaimError;
    fn from_str(text: &str) -> Result<Self, ClaimError> {
        match text.parse() {
            Ok(limit @ 1..=MAX_ELEMENTS) => Ok(Self(limit)),
            _ if text == "all" => Ok(Self::ALL),
            _ => Err(ClaimError::UnknownElements(text.chars().take(20).collect())),
        }
    }
}
