//! What a text can leave open: the user's answers, and what the reader settled on.

use std::collections::BTreeMap;
use std::str::FromStr;

use super::error::Cause;
use super::{DecimalMark, ReadError, excerpt};
use crate::number::{Notation, Rational};
use crate::set_function::{Names, Subset};

/// The order of a list that has no labels. It parses from `size` or `binary`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// ∅, {a}, {b}, {c}, {a,b}, …
    Size,
    /// ∅, {a}, {b}, {a,b}, {c}, …
    Binary,
}

impl FromStr for Order {
    type Err = ReadError;
    fn from_str(name: &str) -> Result<Self, ReadError> {
        match name {
            "size" => Ok(Self::Size),
            "binary" => Ok(Self::Binary),
            _ => Err(Cause::UnknownOrder(excerpt(name)).into()),
        }
    }
}

/// How the user wants a text read. `None` leaves the matter to the reader.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Choices {
    pub order: Option<Order>,
    pub mark: Option<DecimalMark>,
    /// An index into [`Findings::columns`].
    pub column: Option<usize>,
    pub is_mobius: Option<bool>,
    pub is_negated: bool,
    /// What was typed into the gaps of a [`PartialTable`].
    pub filled: BTreeMap<Subset, String>,
}

/// The choices that a text offers, and those in force.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Findings {
    /// Whether another reading was about as likely, so that the user should look.
    pub is_doubtful: bool,
    /// `None` if none was chosen, and no number has a point or a comma.
    pub mark: Option<DecimalMark>,
    /// The names of the columns that could hold the values.
    pub columns: Vec<String>,
    pub column: Option<usize>,
    pub is_mobius: bool,
    pub table: Option<PartialTable>,
}

impl Findings {
    /// Reads a number for a gap with the text's own decimal mark.
    pub fn number(&self, typed: &str) -> Option<Rational> {
        self.mark.or(DecimalMark::detect([typed])).unwrap_or(DecimalMark::Point).parse(typed).ok()
    }
}

/// The numbers that the text itself gives, in binary order, with gaps where it has none to read.
#[derive(Clone, Debug, PartialEq)]
pub struct PartialTable {
    pub names: Names,
    pub numbers: Vec<Option<Rational>>,
    pub notation: Notation,
}

impl PartialTable {
    pub fn size(&self) -> usize {
        self.numbers.len().ilog2() as usize
    }
}
