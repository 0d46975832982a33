//! Text with a type: one tree of words, operators, sets, numbers and formulas, and a writer each for
//! plain text, the page and LaTeX.

mod definitions;
mod escape;
mod html;
mod label;
mod latex;
mod plain;
mod rule;
mod template;
#[cfg(test)]
mod tests;

use std::ops::Add;

pub use definitions::{Rescaling, formula, meanings, own_letters};
pub use escape::{escape_latex, is_settable, unescape_latex, with_note_on_code_points};
use serde::{Deserialize, Serialize};
pub(crate) use template::phrase;

use crate::extension::{OperatorId, Operators};
use crate::geometry::Point;
use crate::number::{Notation, Rational, Written};
use crate::set_function::{Names, Subset};

/// Such as "1 step" or "2 steps".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A formula of this many characters or more does not sit well in a line of prose.
const LONG_FORMULA: usize = 49;
/// A display cannot break, so a formula of more characters than this stays in the prose.
const FULL_LINE: usize = 90;

/// A sentence, or any part of one. Make it with [`phrase!`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Phrase {
    /// Prose, or a user's text. No writer reads any markup into it.
    Words(String),
    /// In a formula: a variable's letter, or a word such as `max`.
    Name(String),
    /// In a formula: brackets, relations, digits and the like.
    Signs(String),
    Number(Written),
    /// An element, by the name that the user gave it.
    Element(String),
    /// That element's coordinate: x(a), as beside the fields and the axes, and x_a in a paper.
    Coordinate(String),
    Operator(Symbol),
    /// A point that the page can go to, and how it is written.
    Witness(Point, Box<Phrase>),
    Fraction(Box<[Phrase; 2]>),
    /// A sum or an extreme, and what it runs over.
    Over(Box<[Phrase; 2]>),
    Styled(Style, Box<Phrase>),
    Row(Vec<Phrase>),
    /// One displayed formula, broken into lines.
    Lines(Vec<Phrase>),
    /// Rows of cells. The first is the head.
    Table(Vec<Vec<Phrase>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Style {
    Strong,
    /// Within another formula, this and `Displayed` change nothing.
    Formula,
    Displayed,
    Subscript,
    Superscript,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Symbol {
    pub id: OperatorId,
    plain: String,
    latex: String,
    /// Whether it has the dagger of an operator that is no extension.
    is_flagged: bool,
}

impl Symbol {
    pub fn new(id: OperatorId, operators: &Operators, is_flagged: bool) -> Self {
        let plain = operators.symbol(id).to_string();
        let built_in = operators.get(id).and_then(|definition| definition.latex.clone());
        let latex = built_in.unwrap_or_else(|| latex::name(&plain));
        Self { id, plain, latex, is_flagged }
    }
}

impl Phrase {
    pub const EMPTY: Self = Self::Row(Vec::new());

    pub fn operator(id: OperatorId, operators: &Operators) -> Self {
        Self::Operator(Symbol::new(id, operators, false))
    }

    pub fn element(element: usize, names: &Names) -> Self {
        Self::Element(names.get(element).into())
    }

    pub fn coordinate(element: usize, names: &Names) -> Self {
        Self::Coordinate(names.get(element).into()).styled(Style::Formula)
    }

    pub fn set(subset: Subset, names: &Names) -> Self {
        Self::set_of(subset.elements().map(|element| Self::element(element, names)).collect())
    }

    pub fn set_of(elements: Vec<Self>) -> Self {
        if elements.is_empty() {
            return phrase!("$∅$");
        }
        phrase!("${{}}$", Self::join(elements, phrase!("$,$")))
    }

    /// Each coordinate is exact, unless that is long.
    pub fn point(point: &[Rational], notation: Notation) -> Self {
        let coordinates = point.iter().map(|x| notation.given_number(x).into());
        phrase!("$({})$", Self::join(coordinates, phrase!("$, $")))
    }

    pub fn witness(point: &Point, notation: Notation) -> Self {
        Self::Witness(point.clone(), Self::point(point, notation).into())
    }

    pub fn fraction(above: Self, below: Self) -> Self {
        Self::Fraction([above, below].into()).styled(Style::Formula)
    }

    pub fn join(items: impl IntoIterator<Item = Self>, separator: impl Into<Self>) -> Self {
        itertools::intersperse(items, separator.into()).collect()
    }

    /// `a, b and c`.
    pub fn list(items: impl IntoIterator<Item = Self>) -> Self {
        let mut items = Vec::from_iter(items);
        match items.pop() {
            Some(last) if !items.is_empty() => phrase!("{} and {}", Self::join(items, ", "), last),
            only => only.into(),
        }
    }

    /// Terms with their signs, each of which is true for a minus. No terms make 0.
    pub fn sum(terms: impl IntoIterator<Item = (bool, Self)>) -> Self {
        let mut terms = terms.into_iter();
        let first = match terms.next() {
            None => phrase!("$0$"),
            Some((true, term)) => phrase!("$−{}$", term),
            Some((false, term)) => term,
        };
        let signed = |(is_negative, term): (bool, Self)| {
            if is_negative { phrase!("$ − {}$", term) } else { phrase!("$ + {}$", term) }
        };
        phrase!("${}{}$", first, terms.map(signed).collect::<Self>())
    }

    fn styled(self, style: Style) -> Self {
        Self::Styled(style, self.into())
    }

    pub fn strong(self) -> Self {
        self.styled(Style::Strong)
    }

    /// For a formula, with the comma or the full stop that follows it.
    pub fn displayed_if_long(self) -> Self {
        let fits = (LONG_FORMULA..=FULL_LINE).contains(&self.to_string().chars().count());
        self.styled(if fits { Style::Displayed } else { Style::Formula })
    }

    /// The phrase itself and all its parts, in the order of reading.
    pub fn parts(&self) -> Vec<&Self> {
        let children: Vec<&Self> = match self {
            Self::Witness(_, inner) | Self::Styled(_, inner) => vec![inner],
            Self::Fraction(both) | Self::Over(both) => both.iter().collect(),
            Self::Row(items) | Self::Lines(items) => items.iter().collect(),
            Self::Table(rows) => rows.iter().flatten().collect(),
            _ => Vec::new(),
        };
        [self].into_iter().chain(children.into_iter().flat_map(Self::parts)).collect()
    }

    /// Whether one of its formulas has this letter or word.
    pub fn uses(&self, name: &str) -> bool {
        self.parts().into_iter().any(|part| matches!(part, Self::Name(own) if own == name))
    }

    pub fn operators(&self) -> impl Iterator<Item = OperatorId> {
        self.parts().into_iter().filter_map(|part| match part {
            Self::Operator(symbol) => Some(symbol.id),
            _ => None,
        })
    }
}

impl From<&str> for Phrase {
    fn from(words: &str) -> Self {
        Self::Words(words.into())
    }
}

impl From<String> for Phrase {
    fn from(words: String) -> Self {
        Self::Words(words)
    }
}

impl From<&String> for Phrase {
    fn from(words: &String) -> Self {
        Self::Words(words.clone())
    }
}

impl From<usize> for Phrase {
    fn from(count: usize) -> Self {
        Notation::Fractions.full_number(&Rational::integer(count)).into()
    }
}

impl From<Written> for Phrase {
    fn from(number: Written) -> Self {
        Self::Number(number)
    }
}

impl From<&Self> for Phrase {
    fn from(phrase: &Self) -> Self {
        phrase.clone()
    }
}

impl From<Option<Self>> for Phrase {
    fn from(phrase: Option<Self>) -> Self {
        phrase.unwrap_or(Self::EMPTY)
    }
}

impl FromIterator<Self> for Phrase {
    fn from_iter<I: IntoIterator<Item = Self>>(items: I) -> Self {
        Self::Row(items.into_iter().collect())
    }
}

impl Add for Phrase {
    type Output = Self;
    fn add(self, next: Self) -> Self {
        Self::Row(vec![self, next])
    }
}
