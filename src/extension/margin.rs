//! Margin rescaling: every subset pays the same price for d_A(x) = Σ_{i∈A} (1 − x_i).

use super::maximum_of_planes;
use crate::geometry::Piecewise;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// M_γ(x) = ⟨m,x⟩ + max h(A) − d_A(x)/γ.
pub fn rescaling(g: &SetFunction, inverse_gamma: &Rational) -> Piecewise {
    maximum_of_planes(g, |a, i| {
        &g[Subset::single(i)] + if a.contains(i) { inverse_gamma.clone() } else { Rational::ZERO }
    })
}

/// 1/γ = max(0, max (h(B) − h(A)) / |B∖A| over B ⊄ A). The inverse, because γ can be infinite.
pub fn best_inverse_gamma(g: &SetFunction) -> Rational {
    let h = g.without_modular_part();
    let pairs = g.subsets().flat_map(|a| g.subsets().map(move |b| (a, b)));
    let rises = pairs
        .filter(|&(a, b)| !b.is_within(a))
        .map(|(a, b)| (&h[b] - &h[a]) / Rational::integer(b.minus(a).len()));
    rises.fold(Rational::ZERO, Rational::max)
}
