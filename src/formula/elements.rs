//! The variables of a formula for g.

use std::cmp::Reverse;

use itertools::Itertools;

use super::FormulaError;
use super::cursor::Cursor;
use super::error::MAX_LENGTH;
use super::parse::Vocabulary;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Variable {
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

pub(super) struct Elements<'a> {
    names: &'a [String],
    pub head: Head,
}

impl<'a> Elements<'a> {
    pub fn new(names: &'a [String], text: &str) -> Self {
        Self { names, head: Head::of(text) }
    }

    /// Takes the first letter of a product such as `abc`. Three letters before a bracket are
    /// likelier a slip for a function's name.
    fn take_letter(&self, cursor: &mut Cursor) -> Option<usize> {
        let mut later = *cursor;
        let word = later.take_token();
        let element = |letter: char| self.names.iter().position(|name| name.chars().eq([letter]));
        let elements: Vec<usize> = word.chars().map(element).collect::<Option<_>>()?;
        let holds_longer_name =
            self.names.iter().any(|name| name.chars().count() > 1 && word.contains(name));
        let is_call = elements.len() > 2 && later.take("(");
        if !word.chars().all(char::is_alphabetic)
            || !elements.iter().all_unique()
            || holds_longer_name
            || is_call
        {
            return None;
        }
        let first = *elements.first()?;
        cursor.advance(1);
        Some(first)
    }
}

impl Vocabulary for Elements<'_> {
    type Variable = Variable;

    const MAY_ROUND: bool = true;

    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Variable>, FormulaError> {
        if cursor.take_size(&["A", "S", &self.head.subset]) {
            return Ok(Some(Variable::SubsetSize));
        }
        // Longest first, so that "high wind" is not taken for "high".
        let names = self.names.iter().enumerate().sorted_by_key(|(_, name)| Reverse(name.len()));
        for (element, name) in names {
            if cursor.take_all(&["\"", name, "\""]) || cursor.take(name) {
                return Ok(Some(Variable::Element(element)));
            }
        }
        if cursor.take("n") || cursor.take_size(&["V", "N"]) {
            return Ok(Some(Variable::GroundSetSize));
        }
        Ok(self.take_letter(cursor).map(Variable::Element))
    }

    fn known(&self) -> String {
        format!("{}, |A|, n, min, max, abs, sqrt, log or exp", self.names.join(", "))
    }
}
