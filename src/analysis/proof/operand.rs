use std::str::FromStr;

use super::ClaimError;
use crate::analysis::{Minimum, Piece, Verdict};
use crate::extension::{Definition, Extensions, Operator, OperatorId, Operators, Problem};
use crate::formula::Slopes;
use crate::number::Rational;
use crate::set_function::SetFunction;

/// What rules are called in a claim's first and second place.
const NAMES: [&str; 2] = ["F", "G"];

/// Any operator, built in or your own. It parses from a key such as `J2`, or from two slope rules
/// such as `g(A)-g(A-i);g(i)`, and converts from an [`Operator`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Operand(Box<Definition>);

impl Operand {
    /// The exact value of this operator, applied to `g`, at a point of the cube.
    pub fn evaluate(&self, g: &SetFunction, point: &[Rational]) -> Result<Rational, ClaimError> {
        if point.len() != g.size() || !point.iter().all(Rational::is_in_unit_interval) {
            return Err(ClaimError::Point(g.size()));
        }
        let (extensions, [id]) = Self::apply([self], g)?;
        Ok(extensions[id].at(point))
    }

    /// Compares this operator with another over the whole cube, as [`SetFunction::compare`] does.
    ///
    /// ```
    /// use convex_extensions::proof::Operand;
    /// use convex_extensions::{Operator, Relation, SetFunction};
    ///
    /// let g = SetFunction::new([0, 0, 0, 0, 0, 0, 1, 2].map(Into::into).into())?;
    /// let priced: Operand = "g(V)-g(V-i);g(i)".parse()?;
    /// assert_eq!(priced.compare(&Operator::M.into(), &g)?.relation(), Relation::Above);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn compare(&self, other: &Self, g: &SetFunction) -> Result<Verdict, ClaimError> {
        let (extensions, pair) = Self::apply([self, other], g)?;
        Ok(Verdict::new(&extensions, pair))
    }

    /// The least value on the cube within a budget, as [`SetFunction::minimum`] finds it.
    ///
    /// ```
    /// use convex_extensions::SetFunction;
    /// use convex_extensions::proof::Operand;
    ///
    /// let g = SetFunction::new([0, -2, -1, -2].map(Into::into).into())?;
    /// let priced: Operand = "g(V)-g(V-i);g(i)".parse()?;
    /// assert_eq!(priced.minimum(&g, Some(1))?.value(), &(-2).into());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn minimum(&self, g: &SetFunction, budget: Option<usize>) -> Result<Minimum, ClaimError> {
        let (extensions, [id]) = Self::apply([self], g)?;
        Ok(Minimum::new(&extensions[id], budget.unwrap_or(g.size())))
    }

    /// The affine pieces of this operator, applied to `g`. Their cells tile the cube.
    ///
    /// ```
    /// use convex_extensions::proof::Operand;
    /// use convex_extensions::{Operator, SetFunction};
    ///
    /// // The closure of x·y is max(0, x + y − 1).
    /// let g = SetFunction::new([0, 0, 0, 1].map(Into::into).into())?;
    /// let pieces = Operand::from(Operator::C).pieces(&g)?;
    /// let rising = pieces.iter().find(|piece| piece.constant() == &(-1).into()).ok_or("none")?;
    /// assert_eq!(rising.slopes(), [1.into(), 1.into()]);
    /// assert_eq!((pieces.len(), rising.vertices().len()), (2, 3));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pieces(&self, g: &SetFunction) -> Result<Vec<Piece>, ClaimError> {
        let (extensions, [id]) = Self::apply([self], g)?;
        Ok(Piece::all(&extensions[id]))
    }

    fn apply<const N: usize>(
        operands: [&Self; N],
        g: &SetFunction,
    ) -> Result<(Extensions, [OperatorId; N]), ClaimError> {
        let (operators, ids) = Self::gather(operands);
        let extensions = Extensions::new(Problem { g: g.clone(), operators });
        ClaimError::check_defined(&extensions, ids)?;
        Ok((extensions, ids))
    }

    /// The built-in operators with these one or two among them, and the ids that these have there.
    pub(super) fn gather<const N: usize>(operands: [&Self; N]) -> (Operators, [OperatorId; N]) {
        let mut operators = Operators::default();
        let ids = std::array::from_fn(|place| match &*operands[place].0 {
            own if own.id.is_own() => {
                let id = operators.free_slot().expect("there are more slots than places");
                let slopes = own.slopes().expect("a user's operator is two rules").clone();
                operators.define(id, NAMES[place], slopes).expect("the name is free");
                id
            }
            built_in => built_in.id,
        });
        (operators, ids)
    }
}

impl From<Operator> for Operand {
    fn from(operator: Operator) -> Self {
        Self(Operators::default()[operator.id()].clone().into())
    }
}

impl FromStr for Operand {
    type Err = ClaimError;
    fn from_str(text: &str) -> Result<Self, ClaimError> {
        let operators = Operators::default();
        if text.contains(';') {
            let slopes =
                text.parse::<Slopes>().map_err(|error| ClaimError::Rule(error.to_string()))?;
            let slot = operators.free_slot().expect("no slot is filled");
            return Ok(Self(Definition::own(slot, NAMES[0], slopes).into()));
        }
        match operators.all().find(|definition| definition.id.key() == text.trim()) {
            Some(definition) => Ok(Self(definition.clone().into())),
            None => Err(ClaimError::UnknownOperator(text.chars().take(40).collect())),
        }
    }
}
