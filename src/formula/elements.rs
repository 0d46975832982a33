//! The variables of a formula for g.

use std::cmp::Reverse;

use itertools::Itertools;

use super::cursor::Cursor;
use super::error::MAX_LENGTH;
use super::parse::{Combination, Formula, Vocabulary, parse};
use super::{FormulaError, Parameter};
use crate::sorting::Arranged;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variable {
    /// 1 if the element is in A, and otherwise 0.
    Element(usize),
    SubsetSize,
    GroundSetSize,
}

/// A leading `g(A) =`, which says what the subset is called.
pub(super) struct Head {
    /// In characters, and 0 if there is none.
    pub length: usize,
    subset: String,
}

impl Head {
    pub fn of(text: &str) -> Self {
        let characters = text.chars().take(MAX_LENGTH).collect_vec();
        Self::take(Cursor::new(&characters, 0)).unwrap_or(Self { length: 0, subset: "A".into() })
    }

    fn take(mut cursor: Cursor) -> Option<Self> {
        let name = cursor.take_token();
        let subset = match cursor.take_bracket() {
            Some(closer) => {
                let letter = cursor.take_token();
                cursor.take(closer).then_some(letter)?
            }
            None if name == "g" => "A".into(),
            None => return None,
        };
        let is_subset =
            matches!(subset.as_bytes(), [b'A'..=b'Z']) && !["V", "N"].contains(&&*subset);
        let is_head = name.starts_with(char::is_alphabetic)
            && is_subset
            && (cursor.take("=") || cursor.take(":="));
        is_head.then_some(Self { length: cursor.position, subset })
    }
}

pub(super) struct ElementNames<'a> {
    pub names: &'a [String],
    head: Head,
}

/// Reads a formula for g on the elements that have these `names`.
pub(super) fn parse_for_g(
    text: &str,
    names: &[String],
    parameters: &[Parameter],
) -> Result<Formula<Variable>, FormulaError> {
    let elements = ElementNames { names, head: Head::of(text) };
    parse(text, elements.head.length, &elements, parameters)
}

impl ElementNames<'_> {
    /// What the subset may be called.
    pub fn subsets(&self) -> [&str; 3] {
        ["A", "S", &self.head.subset]
    }

    pub fn take_name(&self, cursor: &mut Cursor) -> Option<usize> {
        // Longest first, so that "high wind" is not taken for "high".
        let names = self.names.iter().enumerate().arranged_by_key(|(_, name)| Reverse(name.len()));
        for (element, name) in names {
            if cursor.take_all(&["\"", name, "\""]) || cursor.take(name) {
                return Some(element);
            }
        }
        None
    }

    /// Takes the first name of a product such as `abc` or `x1x2`, if that has only one reading.
    /// Three letters before a bracket are likelier a slip for a function's name.
    fn take_factor(&self, cursor: &mut Cursor) -> Option<usize> {
        let mut later = *cursor;
        let word = later.take_token();
        let factors = self.readings(&word, &[]).into_iter().exactly_one().ok()?;
        if factors.len() > 2 && factors.len() == word.chars().count() && later.take("(") {
            return None;
        }
        let first = *factors.first()?;
        cursor.advance(self.names[first].chars().count());
        Some(first)
    }

    /// Each way to go on from the elements `before` with others, whose names make up `word`.
    fn readings(&self, word: &str, before: &[usize]) -> Vec<Vec<usize>> {
        if word.is_empty() {
            return vec![before.into()];
        }
        let unused = (0..self.names.len()).filter(|element| !before.contains(element));
        let going_on = |element: usize| match word.strip_prefix(&self.names[element]) {
            Some(rest) if word.starts_with(char::is_alphabetic) => {
                self.readings(rest, &[before, &[element]].concat())
            }
            _ => Vec::new(),
        };
        unused.flat_map(going_on).collect()
    }
}

impl Vocabulary for ElementNames<'_> {
    type Variable = Variable;

    const MAY_ROUND: bool = true;

    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Variable>, FormulaError> {
        Ok(if cursor.take_size(&self.subsets()) {
            Some(Variable::SubsetSize)
        } else if let Some(element) = self.take_name(cursor) {
            Some(Variable::Element(element))
        } else if cursor.take("n") || cursor.take_size(&["V", "N"]) {
            Some(Variable::GroundSetSize)
        } else {
            self.take_factor(cursor).map(Variable::Element)
        })
    }

    fn combination(
        &self,
        cursor: &mut Cursor,
    ) -> Result<Option<Combination<Variable>>, FormulaError> {
        self.take_combination(cursor)
    }

    fn known(&self) -> String {
        format!("{}, |A|, n, min, max, abs, sqrt, log or exp", self.names.join(", "))
    }
}
