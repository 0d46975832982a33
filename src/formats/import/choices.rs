//! What a text can leave open: the user's answers, and what the reader settled on.

use std::collections::BTreeMap;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Import, ReadError};
use crate::number::{DecimalMark, Notation, Rational};
use crate::set_function::{Names, Subset};

/// The order of a list that has no labels. It parses from `size` or `binary`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    /// ∅, {a}, {b}, {c}, {a,b}, …
    Size,
    /// ∅, {a}, {b}, {a,b}, {c}, …
    Binary,
}

/// What a text's numbers are. It parses from `values` or `mobius`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Numbers {
    /// Each is g of its subset.
    Values,
    /// Möbius coefficients, or a QUBO's: g(A) is their sum over the subsets of A.
    Mobius,
}

fn one_of<T>(name: &str, what: &str, options: [(&str, T); 2]) -> Result<T, ReadError> {
    let error = ReadError::unknown_word(name, what, [options[0].0, options[1].0]);
    options.into_iter().find(|(key, _)| *key == name).map(|(_, option)| option).ok_or(error)
}

impl FromStr for Order {
    type Err = ReadError;
    fn from_str(name: &str) -> Result<Self, ReadError> {
        one_of(name, "an order", [("size", Self::Size), ("binary", Self::Binary)])
    }
}

impl FromStr for Numbers {
    type Err = ReadError;
    fn from_str(name: &str) -> Result<Self, ReadError> {
        one_of(name, "a kind of numbers", [("values", Self::Values), ("mobius", Self::Mobius)])
    }
}

impl FromStr for DecimalMark {
    type Err = ReadError;
    fn from_str(name: &str) -> Result<Self, ReadError> {
        one_of(name, "a decimal mark", [("point", Self::Point), ("comma", Self::Comma)])
    }
}

/// How a text is to be [read](Choices::read). Where it does not say itself, `None` is a refusal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// The order of a list without labels.
    pub order: Option<Order>,
    /// Whether `1,200` is 1200 or 1.2.
    pub mark: Option<DecimalMark>,
    /// Whether the numbers are summed.
    pub numbers: Option<Numbers>,
    /// The column that holds the values, from 1 and without the empty ones.
    pub column: Option<usize>,
    /// Whether floats that a program spelled out are taken digit for digit.
    pub is_exact: bool,
    pub(crate) is_negated: bool,
    /// What was typed into the gaps of a [`PartialTable`].
    pub(crate) filled: BTreeMap<Subset, String>,
}

/// The one of the [`Choices`] that a text needs before it can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Open {
    Order,
    Mark,
    Numbers,
    Column,
}

impl Choices {
    /// These with each answer to what is open, if it has just two.
    pub(crate) fn answers(&self, open: Open) -> Option<[Self; 2]> {
        let [mut first, mut second] = [self.clone(), self.clone()];
        match open {
            Open::Order => [first.order, second.order] = [Order::Size, Order::Binary].map(Some),
            Open::Mark => [first.mark, second.mark] = DecimalMark::BOTH.map(Some),
            Open::Numbers => {
                [first.numbers, second.numbers] = [Numbers::Values, Numbers::Mobius].map(Some);
            }
            Open::Column => return None,
        }
        Some([first, second])
    }
}

/// The choices that a text offers, and those in force.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Findings {
    /// Whether any number has a point or a comma.
    pub has_marks: bool,
    pub mark: Option<DecimalMark>,
    pub numbers: Option<Numbers>,
    /// The columns that could hold the values, by number and name.
    pub columns: Vec<(usize, String)>,
    pub column: Option<usize>,
    /// Whether it matters if the digits are taken exactly.
    pub has_noise: bool,
    pub table: Option<PartialTable>,
    /// The function that the text gives as a formula, which is for the user to accept.
    pub polynomial: Option<Import>,
}

/// The numbers that the text itself gives, in binary order, with gaps where it has none to read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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
