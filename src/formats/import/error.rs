use std::fmt;

use super::Import;
use crate::number::NumberError;
use crate::set_function::{MAX_ELEMENTS, NameError};

/// Why an input was refused. It prints the cause, and the line where there is one to blame.
#[derive(Clone, Debug, PartialEq)]
pub struct ReadError {
    line: Option<usize>,
    cause: Cause,
}

/// The kind of a [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ReadErrorKind {}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub(super) enum Cause {
    #[error("the input is larger than the limit of 1 MB")]
    TooLarge,
    #[error("this is not a text file; save a spreadsheet as CSV, or copy and paste its cells")]
    NotText,
    #[error("brackets are nested more than {0} deep")]
    TooDeep(usize),
    #[error("no set function found: expected subsets with their values, or a list of numbers")]
    NothingFound,
    #[error("this JSON holds no set function: {0}")]
    Json(String),
    #[error("this file has format {0}, which needs a newer version of the explorer")]
    NewerFormat(String),
    #[error("cannot read “{0}”: {1}")]
    Number(String, NumberError),
    #[error("{0}")]
    Name(NameError),
    #[error("“{0}” is not among the listed elements")]
    Undeclared(String),
    #[error("{0} columns, where a subset and one value were expected")]
    Columns(usize),
    #[error("“{0}” stands in a column of 0 and 1")]
    Indicator(String),
    #[error("more than {MAX_ELEMENTS} elements: {0}")]
    TooManyElements(String),
    #[error(
        "{0} values, but a function on 1 to {MAX_ELEMENTS} elements has 2, 4, 8 or 16 (one fewer without ∅)"
    )]
    Count(usize),
    #[error("a second, different value for {subset}; the first is on line {first_line}")]
    Conflict { subset: String, first_line: usize },
    #[error("missing a value for {0}")]
    Missing(String),
    #[error("after converting, a value has {}", NumberError::TooLong)]
    ConvertedTooLong,
    #[error(
        "this list has no labels, and size order and binary order read it differently; say which order it is in"
    )]
    OrderNeeded(Box<[Import; 2]>),
    #[error("“{0}” is not an order; use size or binary")]
    UnknownOrder(String),
}

impl Cause {
    pub fn at(self, line: usize) -> ReadError {
        ReadError { line: Some(line), cause: self }
    }
}

impl From<Cause> for ReadError {
    fn from(cause: Cause) -> Self {
        Self { line: None, cause }
    }
}

impl ReadError {
    /// Whether the input is a bare list that can be read once its [`Order`](super::Order) is given.
    pub fn needs_order(&self) -> bool {
        self.readings().is_some()
    }

    /// Such a list, read in size order and in binary order.
    pub(crate) fn readings(&self) -> Option<&[Import; 2]> {
        match &self.cause {
            Cause::OrderNeeded(readings) => Some(readings),
            _ => None,
        }
    }

    pub(super) fn is_incomplete(&self) -> bool {
        matches!(self.cause, Cause::Missing(_) | Cause::Count(_))
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "line {line}: {}", self.cause),
            None => self.cause.fmt(f),
        }
    }
}

impl std::error::Error for ReadError {}

/// Enough of a text to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(30) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
