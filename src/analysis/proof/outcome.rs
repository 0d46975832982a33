//! An answer on up to four elements, where a counterexample is a `SetFunction`.

use serde::{Deserialize, Serialize};

use super::{Answer, Claim, ClaimError, Coverage, Elements, Proof, Refutation};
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

/// A function and a point at which a claim fails.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counterexample {
    function: SetFunction,
    refutation: Box<Refutation>,
}

impl Counterexample {
    fn new(refutation: Refutation) -> Self {
        let function = refutation.function().expect("only the sizes of a table were searched");
        Self { function, refutation: refutation.into() }
    }

    /// A function of the claim's class.
    pub fn function(&self) -> &SetFunction {
        &self.function
    }

    /// A corner where the operator is not g, or the point where the first is furthest below the second.
    pub fn point(&self) -> &[Rational] {
        self.refutation.point()
    }
}

impl Claim {
    fn within_table(&self) -> Self {
        self.clone().on(self.elements.min(Elements::TABLE))
    }

    /// Looks for a proof, and failing that for a counterexample on as few elements as it can. This
    /// goes no further than four elements; [`Claim::answer`] does.
    pub fn decide(&self) -> Result<Outcome, ClaimError> {
        Ok(match self.within_table().answer()? {
            Answer::Proved(proof) => Outcome::Proved(proof),
            Answer::Refuted(found) => Outcome::Refuted(Counterexample::new(found)),
            Answer::Open(coverage) => Outcome::Open(coverage),
        })
    }

    /// The next counterexample that the search finds. None is a relabelling of an earlier one.
    pub fn another(&self, last: &Counterexample) -> Result<Option<Counterexample>, ClaimError> {
        Ok(self.within_table().next_refutation(&last.refutation)?.map(Counterexample::new))
    }
}

impl Outcome {
    /// The JSON that `examples/prove.rs` prints.
    pub fn to_json(&self) -> String {
        let answer = match self.clone() {
            Self::Proved(proof) => Answer::Proved(proof),
            Self::Refuted(found) => Answer::Refuted(*found.refutation),
            Self::Open(coverage) => Answer::Open(coverage),
        };
        answer.to_json()
    }
}
