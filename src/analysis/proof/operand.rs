use std::str::FromStr;

use super::ClaimError;
use crate::extension::{Extensions, Operator, OperatorId, Operators, Problem};
use crate::formula::Slopes;
use crate::number::Rational;
use crate::set_function::SetFunction;

/// An operator in a claim. It parses from a key such as `J2`, or from two slope rules such as
/// `g(A)-g(A-i);g(i)`, and converts from an [`Operator`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operand(Kind);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    BuiltIn(OperatorId),
    Own(Box<Slopes>),
}

impl Operand {
    /// The exact value of this operator, applied to `g`, at a point of the cube.
    pub fn evaluate(&self, g: &SetFunction, point: &[Rational]) -> Result<Rational, ClaimError> {
        if point.len() != g.size() || !point.iter().all(Rational::is_in_unit_interval) {
            return Err(ClaimError::Point(g.size()));
        }
        let mut operators = Operators::default();
        let id = self.clone().add_to(&mut operators, "F");
        let extensions = Extensions::new(Problem { g: g.clone(), operators });
        match extensions.undefined(id) {
            Some(undefined) => Err(ClaimError::undefined("F", g, undefined)),
            None => Ok(extensions[id].at(point)),
        }
    }

    /// Its id among `operators`, where rules go by `name`.
    pub(super) fn add_to(self, operators: &mut Operators, name: &str) -> OperatorId {
        match self.0 {
            Kind::BuiltIn(id) => id,
            Kind::Own(slopes) => {
                let id = operators.free_slot().expect("a claim has fewer operators than slots");
                operators.define(id, name, *slopes).expect("no built-in operator has this name");
                id
            }
        }
    }
}

impl From<Operator> for Operand {
    fn from(operator: Operator) -> Self {
        Self(Kind::BuiltIn(operator.id()))
    }
}

impl FromStr for Operand {
    type Err = ClaimError;
    fn from_str(text: &str) -> Result<Self, ClaimError> {
        if text.contains(';') {
            let slopes =
                text.parse::<Slopes>().map_err(|error| ClaimError::Rule(error.to_string()))?;
            return Ok(Self(Kind::Own(slopes.into())));
        }
        let id = text.trim().parse().ok().filter(|id: &OperatorId| !id.is_own());
        id.map(|id| Self(Kind::BuiltIn(id)))
            .ok_or_else(|| ClaimError::UnknownOperator(text.chars().take(40).collect()))
    }
}
