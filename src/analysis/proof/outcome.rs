//! The three answers to a claim.

use serde::{Deserialize, Serialize};

use super::refutation::Position;
use super::{Claim, Step};
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::SetFunction;

/// What [`Claim::decide`] found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    /// The claim holds for every function of its class, on every size from 1 to its limit.
    Proved(Proof),
    /// A function of the class breaks it.
    Refuted(Counterexample),
    /// The method gives no proof, and the search no counterexample.
    Open(Coverage),
}

/// Why a claim holds. It prints as sentences; [`Proof::to_latex`] lists the generators too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub(crate) claim: Claim,
    pub(crate) steps: Vec<Step>,
}

/// A function and a point at which a claim fails.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counterexample {
    pub(crate) function: SetFunction,
    pub(crate) point: Point,
    /// The lower first: g and the operator at a corner, or the claim's two operators.
    pub(crate) values: [Rational; 2],
    pub(super) position: Position,
}

impl Counterexample {
    /// A function of the claim's class.
    pub fn function(&self) -> &SetFunction {
        &self.function
    }

    /// A corner where the operator is not g, or the point where the first is furthest below the second.
    pub fn point(&self) -> &[Rational] {
        &self.point
    }
}

/// What was searched for a claim that stays open.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coverage {
    pub(crate) searched: Vec<(usize, usize)>,
    pub(crate) not_linear: Vec<OperatorId>,
}

impl Coverage {
    /// Each number of elements that was searched, with how many functions were tried on it.
    /// For fewer elements than the first, the claim is proved.
    pub fn searched(&self) -> &[(usize, usize)] {
        &self.searched
    }
}

#[derive(Serialize)]
struct OutcomeJson<'a> {
    format: u32,
    result: &'static str,
    counterexample: Option<CounterexampleJson<'a>>,
}

#[derive(Serialize)]
struct CounterexampleJson<'a> {
    values: &'a [Rational],
    point: &'a [Rational],
}

impl Outcome {
    /// The JSON that `examples/prove.rs` prints.
    pub fn to_json(&self) -> String {
        let (result, found) = match self {
            Self::Proved(_) => ("proved", None),
            Self::Refuted(found) => ("refuted", Some(found)),
            Self::Open(_) => ("open", None),
        };
        let counterexample = found.map(|found| CounterexampleJson {
            values: found.function.values(),
            point: &found.point,
        });
        serde_json::to_string(&OutcomeJson { format: 1, result, counterexample })
            .expect("strings and lists are JSON")
    }
}
