use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Extension, Problem};
use crate::number::Rational;
use crate::set_function::SetFunction;

/// A way to extend a set function from the corners of the cube to its inside.
///
/// It prints, parses and serialises as `C`, `S`, `S+`, `M`, `J1`, `J2`, `L` or `Max`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Operator {
    /// The convex closure.
    C,
    /// Slack rescaling, with the modular part taken out.
    S,
    /// Plain slack rescaling.
    #[serde(rename = "S+")]
    SPlus,
    /// Margin rescaling, with the best γ unless the page scales it.
    M,
    /// The first operator from Jegelka and Bilmes's bounds.
    J1,
    /// The second operator from Jegelka and Bilmes's bounds.
    J2,
    /// The Lovász extension.
    L,
    /// The pointwise maximum of S and M, or of the operators chosen on the page.
    Max,
}

/// A name that is no operator's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not an operator; use C, S, S+, M, J1, J2, L or Max")]
pub struct UnknownOperator(String);

/// A point that is not in the function's cube.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the point needs {0} coordinates, each from 0 to 1")]
pub struct DimensionError(usize);

impl Operator {
    pub(crate) const ALL: [Self; 8] =
        [Self::C, Self::S, Self::SPlus, Self::M, Self::J1, Self::J2, Self::L, Self::Max];
    /// The paper's operators.
    pub(crate) const SIX: [Self; 6] = [Self::C, Self::S, Self::SPlus, Self::M, Self::J1, Self::J2];
    /// Those that are a maximum of one plane for each subset.
    pub(crate) const BY_SUBSET: [Self; 5] = [Self::S, Self::SPlus, Self::M, Self::J1, Self::J2];

    /// The exact value of this operator, applied to `g`, at a point of the cube.
    pub fn evaluate(self, g: &SetFunction, point: &[Rational]) -> Result<Rational, DimensionError> {
        if point.len() != g.size() || !point.iter().all(Rational::is_in_unit_interval) {
            return Err(DimensionError(g.size()));
        }
        Ok(Extension::new(self, &Problem::new(g.clone())).function.at(point))
    }

    /// The 15 pairs of the six, in the report's order.
    pub(crate) fn pairs() -> impl Iterator<Item = [Self; 2]> {
        let later = |first: Self| Self::SIX.into_iter().filter(move |&second| first < second);
        Self::SIX.into_iter().flat_map(move |first| later(first).map(move |second| [first, second]))
    }

    /// The key in links and reports, the symbol on the page, and the name in words.
    fn names(self) -> [&'static str; 3] {
        match self {
            Self::C => ["C", "C", "convex closure"],
            Self::S => ["S", "S", "slack rescaling"],
            Self::SPlus => ["S+", "S₊", "plain slack rescaling"],
            Self::M => ["M", "Mγ", "margin rescaling"],
            Self::J1 => ["J1", "J₁", "first modular bound"],
            Self::J2 => ["J2", "J₂", "second modular bound"],
            Self::L => ["L", "L", "Lovász extension"],
            Self::Max => ["Max", "Max", "pointwise maximum"],
        }
    }

    pub(crate) fn key(self) -> &'static str {
        self.names()[0]
    }

    pub(crate) fn symbol(self) -> &'static str {
        self.names()[1]
    }

    pub(crate) fn title(self) -> &'static str {
        self.names()[2]
    }

    pub(crate) fn symbols(operators: &[Self], separator: &str) -> String {
        operators.iter().map(|operator| operator.symbol()).collect::<Vec<_>>().join(separator)
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.key())
    }
}

impl FromStr for Operator {
    type Err = UnknownOperator;
    fn from_str(key: &str) -> Result<Self, UnknownOperator> {
        let found = Self::ALL.into_iter().find(|operator| operator.key() == key);
        found.ok_or_else(|| UnknownOperator(key.chars().take(20).collect()))
    }
}
