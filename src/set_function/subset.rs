use serde::{Deserialize, Serialize};

use crate::geometry::Point;
use crate::number::Rational;
use crate::sorting::Arrange;

/// A subset of the ground set. Bit `i` says whether element `i` is in it.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub struct Subset(u16);

impl Subset {
    pub const EMPTY: Self = Self(0);

    pub fn full(size: usize) -> Self {
        Self::at((1 << size) - 1)
    }

    pub fn single(element: usize) -> Self {
        Self(1 << element)
    }

    /// The subset at a position in binary order.
    pub fn at(position: usize) -> Self {
        Self(position as u16)
    }

    pub fn position(self) -> usize {
        self.0.into()
    }

    /// All subsets of `size` elements, in binary order.
    pub fn all(size: usize) -> impl Iterator<Item = Self> + Clone {
        (0..1 << size).map(Self::at)
    }

    /// All subsets from small to large, and lexicographically within a size.
    pub fn in_size_order(size: usize) -> Vec<Self> {
        let mut subsets: Vec<_> = Self::all(size).collect();
        subsets.arrange_by_key(|subset| (subset.len(), std::cmp::Reverse(subset.0.reverse_bits())));
        subsets
    }

    pub fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    pub fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    pub fn contains(self, element: usize) -> bool {
        self.0 >> element & 1 == 1
    }

    pub fn is_within(self, other: Self) -> bool {
        self.minus(other).is_empty()
    }

    pub fn with(self, element: usize) -> Self {
        Self(self.0 | 1 << element)
    }

    pub fn without(self, element: usize) -> Self {
        self.minus(Self::single(element))
    }

    pub fn minus(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn elements(self) -> impl Iterator<Item = usize> + Clone {
        (0..(u16::BITS - self.0.leading_zeros()) as usize)
            .filter(move |&element| self.contains(element))
    }

    /// The subset's corner of the cube.
    pub fn corner(self, size: usize) -> Point {
        (0..size).map(|element| Rational::integer(self.contains(element))).collect()
    }

    /// The subset whose corner `point` is, if it is one.
    pub fn of_corner(point: &[Rational]) -> Option<Self> {
        let ones = (0..point.len()).filter(|&element| point[element] == Rational::ONE);
        point.iter().all(|x| x.is_integer() && x.is_in_unit_interval()).then(|| ones.collect())
    }
}

impl FromIterator<usize> for Subset {
    fn from_iter<I: IntoIterator<Item = usize>>(elements: I) -> Self {
        elements.into_iter().fold(Self::EMPTY, Self::with)
    }
}
