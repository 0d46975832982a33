//! The library's names for the built-in operators.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Extensions, OperatorId, built_in};
use crate::number::Rational;
use crate::set_function::SetFunction;

/// A way to extend a set function from the corners of the cube to its inside.
///
/// It prints, parses and serialises as `C`, `S`, `S+`, `M`, `J1`, `J2`, `L`, `Max` or `M+`.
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
    /// Plain margin rescaling.
    #[serde(rename = "M+")]
    MPlus,
}

/// A name that is no operator's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("“{0}” is not an operator; use C, S, S+, M, M+, J1, J2, L or Max")]
pub struct UnknownOperator(String);

/// A point that is not in the function's cube.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the point needs {0} coordinates, each from 0 to 1")]
pub struct DimensionError(usize);

impl Operator {
    const ALL: [Self; 9] = [
        Self::C,
        Self::S,
        Self::SPlus,
        Self::M,
        Self::J1,
        Self::J2,
        Self::L,
        Self::Max,
        Self::MPlus,
    ];

    /// The exact value of this operator, applied to `g`, at a point of the cube.
    pub fn evaluate(self, g: &SetFunction, point: &[Rational]) -> Result<Rational, DimensionError> {
        if point.len() != g.size() || !point.iter().all(Rational::is_in_unit_interval) {
            return Err(DimensionError(g.size()));
        }
        Ok(Extensions::of(g)[self.id()].at(point))
    }

    pub(crate) fn id(self) -> OperatorId {
        match self {
            Self::C => built_in::C,
            Self::S => built_in::S,
            Self::SPlus => built_in::S_PLUS,
            Self::M => built_in::M,
            Self::J1 => built_in::J1,
            Self::J2 => built_in::J2,
            Self::L => built_in::L,
            Self::Max => built_in::MAX,
            Self::MPlus => built_in::M_PLUS,
        }
    }
}

impl fmt::Display for Operator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id().key())
    }
}

impl FromStr for Operator {
    type Err = UnknownOperator;
    fn from_str(key: &str) -> Result<Self, UnknownOperator> {
        let found = Self::ALL.into_iter().find(|operator| operator.id().key() == key);
        found.ok_or_else(|| UnknownOperator(key.chars().take(20).collect()))
    }
}
