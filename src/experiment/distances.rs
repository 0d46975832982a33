//! The distances between all points. Large images take a while, so the work comes in portions.

use super::Points;
use super::coverage::Coverage;
use crate::number::Rational;

/// Coordinates to compare in one portion.
const PORTION: usize = 100_000_000;

pub struct Distances {
    points: Points,
    unit: f64,
    /// Squared, from each point measured so far to those before it.
    squares: Vec<f64>,
    measured: usize,
}

fn pairs(points: usize) -> usize {
    points * (points - 1) / 2
}

impl Distances {
    pub fn new(mut points: Points) -> Self {
        let (unit, squares) = (points.normalise(), Vec::with_capacity(pairs(points.len())));
        Self { points, unit, squares, measured: 0 }
    }

    pub fn size(&self) -> usize {
        self.points.len()
    }

    pub fn is_complete(&self) -> bool {
        self.measured == self.points.len()
    }

    pub fn share_measured(&self) -> f64 {
        self.squares.len() as f64 / pairs(self.points.len()) as f64
    }

    pub fn measure_more(&mut self) {
        let goal = self.squares.len() + PORTION / self.points.dimension();
        while !self.is_complete() && self.squares.len() < goal {
            let point = self.points.get(self.measured);
            let earlier = self.points.iter().take(self.measured);
            self.squares.extend(earlier.map(|other| squared_distance(point, other)));
            self.measured += 1;
        }
    }

    /// ε, the least distance within which a `quantile` of the pairs lie, and who covers whom with it.
    pub fn coverage(&self, quantile: &Rational) -> (f64, Coverage) {
        assert!(self.is_complete());
        let rank = (quantile * &Rational::integer(self.squares.len())).ceil().to_f64() as usize;
        let limit = *self.squares.clone().select_nth_unstable_by(rank - 1, f64::total_cmp).1;
        let pairs =
            (0..self.measured).flat_map(|point| (0..point).map(move |other| (point, other)));
        let close = pairs.zip(&self.squares).filter(|&(_, &square)| square <= limit);
        (limit.sqrt() * self.unit, Coverage::new(self.measured, close.map(|(pair, _)| pair)))
    }
}

/// Four sums side by side, since each addition to a single one would wait for the last.
fn squared_distance(first: &[f64], second: &[f64]) -> f64 {
    let square = |a: f64, b: f64| (a - b) * (a - b);
    let ((first, first_rest), (second, second_rest)) = (first.as_chunks(), second.as_chunks());
    let mut sums = [0.0; 4];
    for ([a0, a1, a2, a3], [b0, b1, b2, b3]) in first.iter().zip(second) {
        sums[0] += square(*a0, *b0);
        sums[1] += square(*a1, *b1);
        sums[2] += square(*a2, *b2);
        sums[3] += square(*a3, *b3);
    }
    let rest = first_rest.iter().zip(second_rest).map(|(&a, &b)| square(a, b));
    rest.chain(sums).sum()
}
