//! The two operators made from Jegelka and Bilmes's modular bounds.

use super::maximum_of_planes;
use crate::geometry::Piecewise;
use crate::set_function::{SetFunction, Subset};

/// J₁: adding i to A gains its marginal value at A; dropping it loses its marginal value at V.
pub fn first(g: &SetFunction) -> Piecewise {
    maximum_of_planes(g, |a, i| g.marginal(if a.contains(i) { g.ground_set() } else { a }, i))
}

/// J₂: adding i to A gains its marginal value at ∅; dropping it loses its marginal value at A.
pub fn second(g: &SetFunction) -> Piecewise {
    maximum_of_planes(g, |a, i| g.marginal(if a.contains(i) { a } else { Subset::EMPTY }, i))
}
