use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// 1/γ is the steepest rise of h. The inverse, because γ can be infinite.
pub fn best_inverse_gamma(g: &SetFunction) -> Rational {
    steepest_rise(&g.without_modular_part())
}

/// max(0, max (g(B) − g(A)) / |B∖A| over B ⊄ A).
pub fn steepest_rise(g: &SetFunction) -> Rational {
    // For a given B and |B∖A|, only the least g(A) can attain the maximum.
    let rise = |b: Subset, distance: usize| {
        let lowest = g.subsets().filter(|&a| b.minus(a).len() == distance).map(|a| &g[a]).min()?;
        Some((&g[b] - lowest) / Rational::integer(distance))
    };
    let rises =
        g.subsets().flat_map(|b| (1..=b.len()).filter_map(move |distance| rise(b, distance)));
    rises.fold(Rational::ZERO, Rational::max)
}
