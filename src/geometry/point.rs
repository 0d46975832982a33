use std::cmp::Reverse;
use std::ops::Deref;

use dashu_int::{IBig, UBig};
use serde::{Deserialize, Serialize};

use super::Affine;
use super::integers::{Integers, WIDTH, approximate_quotient};
use crate::number::{Notation, Rational};

/// A point by its coordinates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Point(pub Vec<Rational>);

impl Point {
    pub fn origin(dimension: usize) -> Self {
        Self(vec![Rational::ZERO; dimension])
    }

    /// The point a share `along` of the way to `end`.
    pub fn towards(&self, end: &Self, along: &Rational) -> Self {
        self.iter().zip(end.iter()).map(|(from, to)| from + (to - from) * along).collect()
    }

    /// Sorts the points that are easiest to read first: small denominators, few distinct values.
    pub fn complexity(&self) -> (UBig, usize, Reverse<Vec<Rational>>) {
        let denominators = self.iter().map(Rational::denominator).sum();
        let distinct = (0..self.len()).filter(|&axis| !self[..axis].contains(&self[axis])).count();
        (denominators, distinct, Reverse(self.0.clone()))
    }

    pub fn written(&self, notation: Notation) -> String {
        format!("({})", self.iter().map(|x| notation.given(x)).collect::<Vec<_>>().join(", "))
    }
}

impl Deref for Point {
    type Target = [Rational];
    fn deref(&self) -> &[Rational] {
        &self.0
    }
}

impl FromIterator<Rational> for Point {
    fn from_iter<I: IntoIterator<Item = Rational>>(coordinates: I) -> Self {
        Self(coordinates.into_iter().collect())
    }
}

/// A point as integers without a common factor: a weight, then the coordinates times the weight.
/// A weight of 0 makes it a direction, the far end of an unbounded edge.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Vertex(pub(super) Integers);

impl Vertex {
    pub fn at(point: &[Rational]) -> Self {
        Self(Integers::clear_denominators(&Rational::ONE, point).0)
    }

    pub(super) fn direction(steps: &[Rational]) -> Self {
        Self(Integers::clear_denominators(&Rational::ZERO, steps).0)
    }

    /// Where a function vanishes between two vertices, given its levels of opposite sign there.
    pub fn between(inside: (&Self, &IBig), outside: (&Self, &IBig)) -> Self {
        Self(Integers::cross(inside.1, &outside.0.0, outside.1, &inside.0.0).reduce(IBig::ZERO).0)
    }

    pub(super) fn weight(&self) -> IBig {
        self.0.entry(0)
    }

    pub fn is_finite(&self) -> bool {
        self.weight() != IBig::ZERO
    }

    pub fn coordinate(&self, axis: usize) -> Rational {
        Rational::new(self.0.entry(axis + 1), self.weight())
    }

    pub fn point(&self, dimension: usize) -> Point {
        (0..dimension).map(|axis| self.coordinate(axis)).collect()
    }

    /// The same point with `height` of it as the coordinate `axis`.
    pub fn lifted(&self, axis: usize, height: &Affine) -> Self {
        let entry = |index| {
            if index == axis + 1 {
                height.level(self)
            } else {
                self.0.entry(index) * &height.denominator
            }
        };
        Self(Integers::new(entry).reduce(IBig::ZERO).0)
    }

    pub fn to_f64<const N: usize>(&self) -> [f64; N] {
        const { assert!(N < WIDTH) };
        std::array::from_fn(|axis| approximate_quotient(&self.0.entry(axis + 1), &self.weight()))
    }
}
