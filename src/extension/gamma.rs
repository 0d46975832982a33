use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// 1/γ = max(0, max (h(B) − h(A)) / |B∖A| over B ⊄ A). The inverse, because γ can be infinite.
pub fn best_inverse_gamma(g: &SetFunction) -> Rational {
    let h = g.without_modular_part();
    // For a given B and |B∖A|, only the least h(A) can attain the maximum.
    let rise = |b: Subset, distance: usize| {
        let lowest = g.subsets().filter(|&a| b.minus(a).len() == distance).map(|a| &h[a]).min()?;
        Some((&h[b] - lowest) / Rational::integer(distance))
    };
    let rises =
        g.subsets().flat_map(|b| (1..=b.len()).filter_map(move |distance| rise(b, distance)));
    rises.fold(Rational::ZERO, Rational::max)
}
