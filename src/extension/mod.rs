//! The operators, one file each: from a set function to a piecewise-affine function on the cube.

mod closure;
mod jegelka_bilmes;
mod lovasz;
mod margin;
mod operator;
mod problem;
mod slack;

pub use margin::best_inverse_gamma;
pub use operator::{DimensionError, Operator, UnknownOperator};
pub use problem::{Extension, Extensions, Origin, Problem};

use crate::geometry::{Affine, Piecewise};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// The maximum of one plane for each subset A, in binary order. A's plane passes through its corner
/// at height g(A), so an operator of this family is no more than its `slope(A, element)`.
fn maximum_of_planes(g: &SetFunction, slope: impl Fn(Subset, usize) -> Rational) -> Piecewise {
    let plane = |subset: Subset| {
        let slopes: Vec<_> = (0..g.size()).map(|element| slope(subset, element)).collect();
        Affine::through(&subset.corner(g.size()), &g[subset], &slopes)
    };
    Piecewise::maximum(g.size(), g.subsets().map(plane).collect())
}
