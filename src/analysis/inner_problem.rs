use crate::extension::{Extensions, OperatorId};
use crate::number::Rational;
use crate::set_function::SetFunction;

/// What an operator of the plane family maximises at `point`: each subset's piece there, less ∅'s.
/// Where this is supermodular, the maximum can be found in polynomial time.
pub fn inner_problem(
    extensions: &Extensions,
    operator: OperatorId,
    point: &[Rational],
) -> SetFunction {
    let pieces = extensions[operator].pieces();
    SetFunction::from_fn(point.len(), |subset| {
        pieces[subset.position()].at(point) - pieces[0].at(point)
    })
}
