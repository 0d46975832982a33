//! An operator of the plane family as two rules, such as `g(A)-g(A-i);g(i)`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::evaluate::Evaluation;
use super::parse::{Cursor, Vocabulary, parse};
use super::{Expression, FormulaError};
use crate::number::Rational;
use crate::set_function::Subset;

/// A set that a rule can name, given the plane's subset A and the slope's element i.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Set {
    A,
    V,
    I,
    APlusI,
    AMinusI,
    VMinusI,
    VMinusA,
    VMinusAMinusI,
    VMinusAPlusI,
    Empty,
}

impl Set {
    /// A spelling stands before those that it starts with.
    const SPELLINGS: [(Self, &[&str]); 12] = [
        (Self::APlusI, &["A", "+", "i"]),
        (Self::AMinusI, &["A", "−", "i"]),
        (Self::VMinusI, &["V", "−", "i"]),
        (Self::VMinusAMinusI, &["V", "−", "A", "−", "i"]),
        (Self::VMinusAPlusI, &["V", "−", "A", "+", "i"]),
        (Self::VMinusA, &["V", "−", "A"]),
        (Self::A, &["A"]),
        (Self::V, &["V"]),
        (Self::I, &["i"]),
        (Self::I, &["{", "i", "}"]),
        (Self::Empty, &["∅"]),
        (Self::Empty, &["{", "}"]),
    ];

    /// The set itself, among `size` elements.
    pub fn subset(self, size: usize, a: Subset, i: usize) -> Subset {
        let v = Subset::full(size);
        match self {
            Self::A => a,
            Self::V => v,
            Self::I => Subset::single(i),
            Self::APlusI => a.with(i),
            Self::AMinusI => a.without(i),
            Self::VMinusI => v.without(i),
            Self::VMinusA => v.minus(a),
            Self::VMinusAMinusI => v.minus(a).without(i),
            Self::VMinusAPlusI => v.minus(a).with(i),
            Self::Empty => Subset::EMPTY,
        }
    }
}

impl fmt::Display for Set {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let spelling = Self::SPELLINGS.iter().find(|(set, _)| set == self);
        f.write_str(&spelling.expect("every set has a spelling").1.concat())
    }
}

/// A variable of a slope's rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Term {
    G(Set),
    /// g without its modular part.
    H(Set),
    /// The best 1/γ.
    K,
    /// The same constant, taken for g itself instead of h.
    Kg,
    /// |A|.
    SubsetSize,
    /// n = |V|.
    GroundSetSize,
}

impl Term {
    pub fn depends_on_element(self) -> bool {
        match self {
            Self::G(set) | Self::H(set) => {
                !matches!(set, Set::A | Set::V | Set::VMinusA | Set::Empty)
            }
            Self::K | Self::Kg | Self::SubsetSize | Self::GroundSetSize => false,
        }
    }
}

impl fmt::Display for Term {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::G(set) => write!(f, "g({set})"),
            Self::H(set) => write!(f, "h({set})"),
            Self::K => f.write_str("k"),
            Self::Kg => f.write_str("kg"),
            Self::SubsetSize => f.write_str("|A|"),
            Self::GroundSetSize => f.write_str("n"),
        }
    }
}

struct Terms;

/// Reads on from the opening bracket of `g(` or `h(`.
fn argument(cursor: &mut Cursor) -> Result<Set, FormulaError> {
    let is_next =
        |(_, spelling): &(Set, &[&str])| cursor.take_all(&[spelling, &[")"][..]].concat());
    let found = Set::SPELLINGS.into_iter().find(is_next).map(|(set, _)| set);
    found.ok_or_else(|| {
        cursor.expected("one of A, V, i, A+i, A-i, V-i, V-A, V-A-i, V-A+i or {} and then a closing bracket")
    })
}

impl Vocabulary for Terms {
    type Variable = Term;

    const MAY_ROUND: bool = false;

    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Term>, FormulaError> {
        Ok(if cursor.take_all(&["g", "("]) {
            Some(Term::G(argument(cursor)?))
        } else if cursor.take_all(&["h", "("]) {
            Some(Term::H(argument(cursor)?))
        } else if cursor.take("k") {
            Some(Term::K)
        } else if cursor.take("kg") {
            Some(Term::Kg)
        } else if cursor.take_all(&["|", "A", "|"]) {
            Some(Term::SubsetSize)
        } else {
            (cursor.take("n") || cursor.take_all(&["|", "V", "|"])).then_some(Term::GroundSetSize)
        })
    }

    fn known(&self) -> String {
        "g(…), h(…), k, kg, |A|, n, min, max or abs".into()
    }
}

impl Expression<Term> {
    pub fn evaluate(&self, value_of: impl Fn(&Term) -> Rational) -> Result<Rational, FormulaError> {
        Evaluation::new(value_of, false).of(self)
    }
}

/// Whether a slope's element is in the plane's subset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Inside,
    Outside,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Inside, Self::Outside];

    pub fn of(a: Subset, i: usize) -> Self {
        if a.contains(i) { Self::Inside } else { Self::Outside }
    }
}

impl fmt::Display for Side {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Inside => "i in A",
            Self::Outside => "i not in A",
        })
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SlopesError {
    #[error("an operator is two rules with a semicolon between them, such as g(A)-g(A-i);g(i)")]
    NotTwoRules,
    #[error("in the slope for {0}, {1}")]
    Rule(Side, FormulaError),
}

/// The slopes of a subset's plane. It prints and parses as `INSIDE;OUTSIDE`, as it was typed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Slopes {
    inside: (String, Expression<Term>),
    outside: (String, Expression<Term>),
}

impl Slopes {
    pub fn new(inside: &str, outside: &str) -> Result<Self, SlopesError> {
        let rule = |side, text: &str| match parse(text, &Terms) {
            Ok(expression) => Ok((text.into(), expression)),
            Err(error) => Err(SlopesError::Rule(side, error)),
        };
        Ok(Self { inside: rule(Side::Inside, inside)?, outside: rule(Side::Outside, outside)? })
    }

    fn side(&self, side: Side) -> &(String, Expression<Term>) {
        match side {
            Side::Inside => &self.inside,
            Side::Outside => &self.outside,
        }
    }

    /// A rule as it was typed.
    pub fn text(&self, side: Side) -> &str {
        &self.side(side).0
    }

    pub fn rule(&self, side: Side) -> &Expression<Term> {
        &self.side(side).1
    }

    pub fn uses(&self, term: Term) -> bool {
        Side::BOTH.iter().any(|&side| self.rule(side).variables().contains(&&term))
    }
}

impl FromStr for Slopes {
    type Err = SlopesError;
    fn from_str(text: &str) -> Result<Self, SlopesError> {
        let (inside, outside) = text.split_once(';').ok_or(SlopesError::NotTwoRules)?;
        Self::new(inside, outside)
    }
}

impl fmt::Display for Slopes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{};{}", self.inside.0, self.outside.0)
    }
}

impl TryFrom<String> for Slopes {
    type Error = SlopesError;
    fn try_from(text: String) -> Result<Self, SlopesError> {
        text.parse()
    }
}

impl From<Slopes> for String {
    fn from(slopes: Slopes) -> Self {
        slopes.to_string()
    }
}
