//! An operator of the plane family as two rules, such as `g(A)-g(A-i);g(i)`.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::cursor::Cursor;
use super::evaluate::evaluate;
use super::parse::{Formula, ParameterUse, Vocabulary, parse};
use super::{Expression, FormulaError, Parameter, Set};
use crate::number::Rational;
use crate::set_function::Subset;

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
    /// Whether it is |A| or n, and so does not depend on g.
    pub fn is_size(self) -> bool {
        matches!(self, Self::SubsetSize | Self::GroundSetSize)
    }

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

impl Vocabulary for Terms {
    type Variable = Term;

    const MAY_ROUND: bool = false;

    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Term>, FormulaError> {
        Ok(if cursor.take_all(&["g", "("]) {
            Some(Term::G(Set::take_argument(cursor)?))
        } else if cursor.take_all(&["h", "("]) {
            Some(Term::H(Set::take_argument(cursor)?))
        } else if cursor.take("k") {
            Some(Term::K)
        } else if cursor.take("kg") {
            Some(Term::Kg)
        } else if cursor.take_size(&["A", "S"]) {
            Some(Term::SubsetSize)
        } else {
            (cursor.take("n") || cursor.take_size(&["V", "N"])).then_some(Term::GroundSetSize)
        })
    }

    fn known(&self) -> String {
        "g(…), h(…), k, kg, |A|, n, min, max or abs".into()
    }
}

impl Expression<Term> {
    pub fn evaluate(&self, value_of: impl Fn(&Term) -> Rational) -> Result<Rational, FormulaError> {
        evaluate(self, &value_of)
    }

    /// With the sums and products of numbers worked out, such as a parameter leaves in 1 − p.
    pub fn folded(&self) -> Self {
        let is_constant = self.variables().is_empty();
        match is_constant.then(|| self.evaluate(|_| Rational::ZERO)) {
            Some(Ok(value)) if value.is_negative() => Self::Negated(Self::Number(-value).into()),
            Some(Ok(value)) => Self::Number(value),
            _ => self.with_parts(Self::folded),
        }
    }
}

/// Whether a slope's element is in the plane's subset.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

/// The slopes of a subset's plane. It prints and parses as `INSIDE;OUTSIDE`, as it was typed but
/// with each parameter's value in its place, so that the text stands by itself.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Slopes {
    inside: Box<TypedRule>,
    outside: Box<TypedRule>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct TypedRule {
    text: String,
    formula: Formula<Term>,
}

impl TypedRule {
    fn new(text: &str, parameters: &[Parameter]) -> Result<Self, FormulaError> {
        let rule = Self { text: text.into(), formula: parse(text, 0, &Terms, parameters)? };
        // The values are longer than the names, and must keep to the limits too.
        if !rule.formula.parameters.is_empty() {
            parse(&rule.respelt(&spelt_value), 0, &Terms, &[])?;
        }
        Ok(rule)
    }

    /// The text with each parameter as `spell` has it.
    fn respelt(&self, spell: &dyn Fn(&ParameterUse) -> String) -> String {
        let mut characters: Vec<char> = self.text.chars().collect();
        for used in self.formula.parameters.iter().rev() {
            characters.splice(used.span.clone(), spell(used).chars());
        }
        String::from_iter(characters)
    }
}

fn spelt_value(used: &ParameterUse) -> String {
    format!("({})", used.value)
}

impl Slopes {
    pub fn new(inside: &str, outside: &str) -> Result<Self, SlopesError> {
        Self::with_parameters([inside, outside], &[])
    }

    pub fn with_parameters(
        [inside, outside]: [&str; 2],
        parameters: &[Parameter],
    ) -> Result<Self, SlopesError> {
        let rule = |side, text| {
            TypedRule::new(text, parameters)
                .map(Box::new)
                .map_err(|error| SlopesError::Rule(side, error))
        };
        Ok(Self { inside: rule(Side::Inside, inside)?, outside: rule(Side::Outside, outside)? })
    }

    /// Reads `INSIDE;OUTSIDE`.
    pub fn read(text: &str, parameters: &[Parameter]) -> Result<Self, SlopesError> {
        let (inside, outside) = text.split_once(';').ok_or(SlopesError::NotTwoRules)?;
        Self::with_parameters([inside, outside], parameters)
    }

    /// `INSIDE;OUTSIDE` with the parameters' names.
    pub fn typed(&self) -> String {
        format!("{};{}", self.inside.text, self.outside.text)
    }

    /// The same with each parameter under its `new_name`, or as its value if it gets none.
    pub fn renamed(&self, new_name: impl Fn(&str) -> Option<String>) -> String {
        let spell = |used: &ParameterUse| new_name(&used.name).unwrap_or_else(|| spelt_value(used));
        format!("{};{}", self.inside.respelt(&spell), self.outside.respelt(&spell))
    }

    pub fn uses_parameter(&self, name: &str) -> bool {
        Side::BOTH
            .iter()
            .any(|&side| self.side(side).formula.parameters.iter().any(|used| used.name == name))
    }

    fn side(&self, side: Side) -> &TypedRule {
        match side {
            Side::Inside => &self.inside,
            Side::Outside => &self.outside,
        }
    }

    /// A rule as it was typed.
    pub fn text(&self, side: Side) -> &str {
        &self.side(side).text
    }

    pub fn rule(&self, side: Side) -> &Expression<Term> {
        &self.side(side).formula.expression
    }

    /// How a rule was read, where that could be doubted.
    pub fn note(&self, side: Side) -> Option<&str> {
        self.side(side).formula.note.as_deref()
    }

    pub fn uses(&self, term: Term) -> bool {
        Side::BOTH.iter().any(|&side| self.rule(side).variables().contains(&&term))
    }
}

impl FromStr for Slopes {
    type Err = SlopesError;
    fn from_str(text: &str) -> Result<Self, SlopesError> {
        Self::read(text, &[])
    }
}

impl fmt::Display for Slopes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.renamed(|_| None))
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
