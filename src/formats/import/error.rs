//! Why a text was refused, and where.

use std::fmt;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Open;
use super::source::Location;
use crate::number::NumberError;
use crate::set_function::{MAX_ELEMENTS, NameError};

/// Why an input was refused. It prints the cause, and the line where there is one to blame.
///
/// ```
/// use convex_extensions::{ReadErrorKind, read};
///
/// let error = read(b"set,value\na,1\nb,two\nab,4", None).unwrap_err();
/// assert_eq!((error.kind(), error.line()), (ReadErrorKind::Number, Some(3)));
/// assert!(error.to_string().starts_with("line 3: cannot read “two”"));
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadError {
    message: String,
    kind: ReadErrorKind,
    pub(super) place: Option<Location>,
    pub(crate) open: Option<Open>,
}

/// The kind of a [`ReadError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The input is past a limit: its size, its depth or its number of elements.
    TooLarge,
    /// The input, or a word in it, is in no form that the reader knows.
    Unrecognised,
    /// A value is empty, malformed or too long.
    Number,
    /// Some subset has no value.
    Incomplete,
    /// Two parts of the input contradict each other.
    Inconsistent,
    /// The input can be read in several ways, and needs one of the [`Choices`](super::Choices).
    Ambiguous,
}

#[derive(Debug, thiserror::Error)]
pub(super) enum Cause {
    #[error("the input is larger than the limit of 1 MB")]
    TooLarge,
    #[error("brackets are nested more than {0} deep")]
    TooDeep(usize),
    #[error("more than {MAX_ELEMENTS} elements: {0}")]
    TooManyElements(String),

    #[error("this is not a text file; save it as CSV in UTF-8, or copy and paste its cells")]
    NotText,
    #[error("this is a lesson, not a set function; drop it on the page to play it")]
    Lesson,
    #[error("no set function found: expected subsets with their values, or a list of numbers")]
    NothingFound,
    #[error("“{0}” is neither a subset nor a value, and may change what the values mean")]
    Stray(String),
    #[error("cannot evaluate “{0}”; paste the values that it gives")]
    Call(String),
    #[error("cannot read the condition “{0}”; write it like S = {{1,2}}, |S| ≥ 2 or 1 ∈ S")]
    Condition(String),
    #[error("this is not valid JSON: {0}")]
    Json(String),
    #[error("the key “{0}” stands twice, with different contents; remove one")]
    RepeatedKey(String),
    #[error("this file has format {0}, which needs a newer version of the explorer")]
    NewerFormat(String),
    #[error(
        "these are interaction values of the index “{0}”; only Möbius coefficients or a game's own values can be read"
    )]
    InteractionIndex(String),
    #[error("{0}")]
    Name(NameError),
    #[error("this is a formula, not a table of values; it belongs in the page’s formula field")]
    Formula,
    #[error("this is a matrix, as of a QUBO’s coefficients; give its polynomial as a formula")]
    Matrix,
    #[error("these are spins, ±1; write 0 for an element that is out, and 1 for in")]
    Spins,
    #[error("“{0}” looks conditional; give the joint value, and join its names by a comma")]
    Conditional(String),

    #[error("cannot read “{0}”: {1}")]
    Number(String, NumberError),
    #[error("cannot read “{0}” beside “{1}”: write all the values as percentages, or none")]
    MixedPercentages(String, String),
    #[error("amounts in {0} and in {1} stand together; convert them to one currency")]
    MixedCurrencies(&'static str, &'static str),
    #[error("“{0}” stands in a column of 0 and 1")]
    Indicator(String),
    #[error("after converting, a value has {}", NumberError::TooLong)]
    ConvertedTooLong,

    #[error(
        "{0} values, but a function on 1 to {MAX_ELEMENTS} elements has 2, 4, 8 or 16 (one fewer without ∅)"
    )]
    Count(usize),
    #[error("missing a value for {0}")]
    Missing(String),
    #[error("the elements are not named; add a line such as N = {{1,2,3}}")]
    NoElements,

    #[error("a second, different value for {subset}; the first is on line {first_line}")]
    Conflict { subset: String, first_line: usize },
    #[error("“{0}” is not among the listed elements")]
    Undeclared(String),
    #[error("the text speaks of {declared} elements, but has the values of {found}")]
    ElementCount { declared: usize, found: usize },
    #[error("“{0}” belongs to another function than “{1}”")]
    TwoFunctions(String, String),
    #[error("“{0}” does not fit the decimal mark “{1}” of the other numbers")]
    OtherMark(String, char),
    #[error("this row has {0} cells, which the other rows do not explain")]
    RowLength(usize),
    #[error("“{0}” is two cells, and the header has one; put quotes around a decimal comma")]
    CutNumber(String),

    #[error("there are no values in column {0}")]
    NoSuchColumn(usize),
    #[error("several columns could hold the values: {0}; say which does")]
    ColumnNeeded(String),
    #[error("{0}")]
    MarkNeeded(String),
    #[error(
        "“{0}” leaves open whether these are values, or Möbius coefficients that are summed to values; say which"
    )]
    NumbersNeeded(String),
    #[error(
        "this list has no labels, and size order and binary order read it differently; say which order it is in"
    )]
    OrderNeeded,
}

impl Cause {
    pub fn at(self, place: Location) -> ReadError {
        ReadError { place: Some(place), ..self.into() }
    }
}

impl From<Cause> for ReadError {
    fn from(cause: Cause) -> Self {
        use Cause::*;
        let kind = match cause {
            TooLarge | TooDeep(_) | TooManyElements(_) => ReadErrorKind::TooLarge,
            NotText | Lesson | NothingFound | Stray(_) | Call(_) | Condition(_) | Json(_)
            | NewerFormat(_) | InteractionIndex(_) | Name(_) | Formula | Matrix | Spins
            | Conditional(_) => ReadErrorKind::Unrecognised,
            Number(..) | Indicator(_) | ConvertedTooLong => ReadErrorKind::Number,
            Count(_) | Missing(_) | NoElements => ReadErrorKind::Incomplete,
            NoSuchColumn(_) | ColumnNeeded(_) | MarkNeeded(_) | NumbersNeeded(_) | OrderNeeded => {
                ReadErrorKind::Ambiguous
            }
            _ => ReadErrorKind::Inconsistent,
        };
        let open = match cause {
            OrderNeeded => Some(Open::Order),
            MarkNeeded(_) => Some(Open::Mark),
            NumbersNeeded(_) => Some(Open::Numbers),
            ColumnNeeded(_) => Some(Open::Column),
            _ => None,
        };
        Self { message: cause.to_string(), kind, place: None, open }
    }
}

impl ReadError {
    pub(super) fn unknown_word(word: &str, what: &str, [first, second]: [&str; 2]) -> Self {
        let message = format!("“{}” is not {what}; use {first} or {second}", excerpt(word));
        Self { message, kind: ReadErrorKind::Unrecognised, place: None, open: None }
    }

    /// What kind of fault this is.
    pub fn kind(&self) -> ReadErrorKind {
        self.kind
    }

    /// The line to blame, counted from 1, if there is one.
    pub fn line(&self) -> Option<usize> {
        self.place.map(|place| place.line)
    }

    /// Whether the input is a bare list that can be read once its [`Order`](super::Order) is given.
    pub fn needs_order(&self) -> bool {
        self.open == Some(Open::Order)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line() {
            Some(line) => write!(f, "line {line}: {}", self.message),
            None => self.message.fmt(f),
        }
    }
}

impl std::error::Error for ReadError {}

/// The first of some things, and how many more there are.
pub fn first_few(items: &[impl fmt::Display]) -> String {
    const MOST_NAMED: usize = 4;
    let named = items.iter().take(MOST_NAMED).join(", ");
    match items.len().saturating_sub(MOST_NAMED) {
        0 => named,
        more => format!("{named} and {more} more"),
    }
}

/// Enough of a text to recognise it in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(30) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
