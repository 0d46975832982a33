//! The oracle for g(A) = −(the number of points that A covers).

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::point_set::PointSet;

/// Who covers whom. It is mutual, and every point covers itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coverage {
    balls: Vec<PointSet>,
    degrees: Vec<usize>,
}

/// The points that a subset covers at least once, and at least twice.
pub struct Covered {
    pub once: PointSet,
    pub twice: PointSet,
}

impl Coverage {
    pub fn new(size: usize, close_pairs: impl IntoIterator<Item = (usize, usize)>) -> Self {
        let mut balls = vec![PointSet::empty(size); size];
        for (first, second) in (0..size).zip(0..size).chain(close_pairs) {
            balls[first].insert(second);
            balls[second].insert(first);
        }
        Self { degrees: balls.iter().map(PointSet::len).collect(), balls }
    }

    pub fn size(&self) -> usize {
        self.balls.len()
    }

    /// The points that one point covers.
    pub fn ball(&self, point: usize) -> &PointSet {
        &self.balls[point]
    }

    pub fn degrees(&self) -> &[usize] {
        &self.degrees
    }

    /// Of the points with the same cover, the first. No set gains from any other.
    pub fn candidates(&self) -> Vec<usize> {
        (0..self.size()).unique_by(|&point| self.ball(point)).collect()
    }

    pub fn covered(&self, subset: impl IntoIterator<Item = usize>) -> Covered {
        let (mut once, mut twice) = (PointSet::empty(self.size()), PointSet::empty(self.size()));
        for point in subset {
            twice.add_common(&once, self.ball(point));
            once.add(self.ball(point));
        }
        Covered { once, twice }
    }

    /// How many points a subset covers.
    pub fn count(&self, subset: &[usize]) -> usize {
        self.covered(subset.iter().copied()).once.len()
    }

    /// The best 1/γ: the most points that one point covers along with others.
    pub fn inverse_gamma(&self) -> usize {
        // Covering is mutual, so whatever has a neighbour shares all that it covers.
        self.degrees.iter().copied().filter(|&degree| degree > 1).max().unwrap_or(0)
    }

    /// The greedy method among `candidates`: each time the one that covers the most new points, the
    /// first among equals. It yields that one, and those points.
    pub fn greedy(&self, mut candidates: Vec<usize>) -> impl Iterator<Item = (usize, Vec<usize>)> {
        let mut covered = PointSet::empty(self.size());
        let mut gains = self.degrees.clone();
        let nothing = covered.clone();
        std::iter::from_fn(move || {
            let best = (0..candidates.len()).rev().max_by_key(|&place| gains[candidates[place]])?;
            let point = candidates.remove(best);
            let new: Vec<usize> = self.ball(point).outside(&covered).collect();
            covered.add(self.ball(point));
            for neighbour in new.iter().flat_map(|&new| self.ball(new).outside(&nothing)) {
                gains[neighbour] -= 1;
            }
            Some((point, new))
        })
    }
}
