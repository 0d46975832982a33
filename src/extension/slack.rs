//! Slack rescaling: a subset's value shrinks in proportion to d_A(x) = Σ_{i∈A} (1 − x_i).

use super::maximum_of_planes;
use crate::geometry::Piecewise;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// S₊(x) = max g(A)·(1 − d_A(x)).
pub fn plain(g: &SetFunction) -> Piecewise {
    maximum_of_planes(g, |a, i| if a.contains(i) { g[a].clone() } else { Rational::ZERO })
}

/// S(x) = ⟨m,x⟩ + max h(A)·(1 − d_A(x)).
pub fn with_modular_part(g: &SetFunction) -> Piecewise {
    let h = g.without_modular_part();
    maximum_of_planes(g, |a, i| {
        &g[Subset::single(i)] + if a.contains(i) { h[a].clone() } else { Rational::ZERO }
    })
}
