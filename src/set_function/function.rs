use std::ops::Index;

use serde::{Deserialize, Serialize};

use super::Subset;
use crate::number::Rational;

/// The largest ground set.
pub const MAX_ELEMENTS: usize = 4;

/// A function g from the subsets of 1 to 4 elements to exact numbers, with g(∅) = 0.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(try_from = "Vec<Rational>", into = "Vec<Rational>")]
pub struct SetFunction {
    values: Vec<Rational>,
}

/// Why a list of values is not a set function.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SetFunctionError {
    /// The list has this length, which no ground set of 1 to 4 elements gives.
    #[error("a function on 1 to 4 elements has 2, 4, 8 or 16 values, not {0}")]
    Length(usize),
    /// The first value is this, and not 0.
    #[error("the first value is g(∅) and must be 0, not {0}")]
    NotNormalised(Rational),
}

impl SetFunction {
    /// Takes the values in binary order: g(∅), g({a}), g({b}), g({a,b}), g({c}), …
    pub fn new(values: Vec<Rational>) -> Result<Self, SetFunctionError> {
        if !(1..=MAX_ELEMENTS).any(|size| values.len() == 1 << size) {
            return Err(SetFunctionError::Length(values.len()));
        }
        if !values[0].is_zero() {
            return Err(SetFunctionError::NotNormalised(values[0].clone()));
        }
        Ok(Self { values })
    }

    /// The number of elements.
    pub fn size(&self) -> usize {
        self.values.len().trailing_zeros() as usize
    }

    /// The values in binary order.
    pub fn values(&self) -> &[Rational] {
        &self.values
    }

    /// Asks `value` for every subset but the empty one. The prover goes beyond `MAX_ELEMENTS` here.
    pub(crate) fn from_fn(size: usize, mut value: impl FnMut(Subset) -> Rational) -> Self {
        let mut values = vec![Rational::ZERO];
        for subset in Subset::all(size).skip(1) {
            values.push(value(subset));
        }
        Self { values }
    }

    pub(crate) fn subsets(&self) -> impl Iterator<Item = Subset> + Clone + use<> {
        Subset::all(self.size())
    }

    pub(crate) fn ground_set(&self) -> Subset {
        Subset::full(self.size())
    }

    /// g(A + i) − g(A − i), whether or not i is in A.
    pub(crate) fn marginal(&self, subset: Subset, element: usize) -> Rational {
        &self[subset.with(element)] - &self[subset.without(element)]
    }

    pub(crate) fn negated(&self) -> Self {
        Self::from_fn(self.size(), |subset| -&self[subset])
    }

    /// h(A) = g(A) − Σ g({i}) over the elements of A.
    pub(crate) fn without_modular_part(&self) -> Self {
        Self::from_fn(self.size(), |subset| {
            subset
                .elements()
                .fold(self[subset].clone(), |rest, element| rest - &self[Subset::single(element)])
        })
    }

    /// Whether every value can be written down and read again.
    pub(crate) fn is_within_limit(&self) -> bool {
        self.values.iter().all(|value| value.clone().within_limit().is_ok())
    }
}

#[doc(hidden)]
impl Index<Subset> for SetFunction {
    type Output = Rational;
    fn index(&self, subset: Subset) -> &Rational {
        &self.values[subset.position()]
    }
}

impl TryFrom<Vec<Rational>> for SetFunction {
    type Error = SetFunctionError;
    fn try_from(values: Vec<Rational>) -> Result<Self, SetFunctionError> {
        Self::new(values)
    }
}

impl From<SetFunction> for Vec<Rational> {
    fn from(function: SetFunction) -> Self {
        function.values
    }
}
