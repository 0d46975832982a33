//! The Möbius transform: the coefficients μ with g(A) = Σ μ(B) over the subsets B of A.

use super::{SetFunction, Subset};
use crate::number::Rational;

impl SetFunction {
    pub(crate) fn mobius(&self) -> Self {
        self.sum_over_subsets(
            |value, missing| if missing % 2 == 0 { value.clone() } else { -value },
        )
    }

    /// The function whose Möbius coefficients these are.
    pub(crate) fn inverse_mobius(&self) -> Self {
        self.sum_over_subsets(|value, _| value.clone())
    }

    /// `term` takes a subset's value and how many elements it lacks.
    fn sum_over_subsets(&self, term: fn(&Rational, usize) -> Rational) -> Self {
        Self::from_fn(self.size(), |whole| {
            let parts = Subset::all(self.size()).filter(|part| part.is_within(whole));
            parts.map(|part| term(&self[part], whole.len() - part.len())).sum()
        })
    }
}
