use std::iter::successors;

use serde::{Deserialize, Serialize};

const WORD: usize = u64::BITS as usize;

/// A set of points, as one bit for each.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct PointSet(Vec<u64>);

impl PointSet {
    pub fn empty(size: usize) -> Self {
        Self(vec![0; size.div_ceil(WORD)])
    }

    pub fn insert(&mut self, point: usize) {
        self.0[point / WORD] |= 1 << (point % WORD);
    }

    pub fn contains(&self, point: usize) -> bool {
        self.0[point / WORD] >> (point % WORD) & 1 == 1
    }

    pub fn len(&self) -> usize {
        self.0.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(&other.0).for_each(|(word, other)| *word |= other);
    }

    /// Adds the points that are in both sets.
    pub fn add_common(&mut self, first: &Self, second: &Self) {
        for (word, (first, second)) in self.0.iter_mut().zip(first.0.iter().zip(&second.0)) {
            *word |= first & second;
        }
    }

    /// How many of the points are not in `other`.
    pub fn count_outside(&self, other: &Self) -> usize {
        self.0.iter().zip(&other.0).map(|(word, other)| (word & !other).count_ones() as usize).sum()
    }

    /// The points that are not in `other`, in rising order.
    pub fn outside<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = usize> + 'a {
        let words = self.0.iter().zip(&other.0).map(|(word, other)| word & !other);
        words.enumerate().flat_map(|(index, word)| {
            let without_lowest = |word: &u64| Some(word & word.wrapping_sub(1));
            let remainders = successors(Some(word), without_lowest).take_while(|&word| word != 0);
            remainders.map(move |word| index * WORD + word.trailing_zeros() as usize)
        })
    }
}
