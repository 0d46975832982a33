//! The distances between all points. Large images take a while, so the work comes in portions.
//!
//! They are measured in floats. Those that rounding could put on the wrong side of ε are measured
//! again exactly, so that who covers whom depends on neither the unit nor the origin.

use std::collections::BTreeMap;

use dashu_int::IBig;
use itertools::Itertools;

use super::Points;
use super::coverage::Coverage;
use crate::number::Rational;

/// Coordinates to compare in one portion.
const PORTION: usize = 100_000_000;
/// Below this, floats hold every whole number.
const EXACT_BELOW: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;

type Pair = (usize, usize);

pub struct Distances {
    points: Points,
    /// If the points have been made whole, the places by which their decimal mark was moved.
    places: Option<i32>,
    /// A power of two that brings the largest coordinate near 1, so that no square overflows.
    scale: f64,
    /// Scaled and squared, from each point measured so far to those before it.
    squares: Vec<f64>,
    measured: usize,
}

fn pair_count(points: usize) -> usize {
    points * (points - 1) / 2
}

impl Distances {
    pub fn new(mut points: Points) -> Self {
        let places = points.make_whole();
        let largest = points.iter().flatten().map(|value| value.abs()).fold(1e-300, f64::max);
        let scale = 0.5f64.powi(largest.log2().ceil() as i32);
        let squares = Vec::with_capacity(pair_count(points.len()));
        Self { points, places, scale, squares, measured: 0 }
    }

    pub fn size(&self) -> usize {
        self.points.len()
    }

    pub fn is_complete(&self) -> bool {
        self.measured == self.points.len()
    }

    pub fn share_measured(&self) -> f64 {
        self.squares.len() as f64 / pair_count(self.points.len()) as f64
    }

    pub fn measure_more(&mut self) {
        let goal = self.squares.len() + PORTION / self.points.dimension();
        while !self.is_complete() && self.squares.len() < goal {
            let point = self.points.get(self.measured);
            let earlier = self.points.iter().take(self.measured);
            self.squares.extend(earlier.map(|other| squared_distance(point, other, self.scale)));
            self.measured += 1;
        }
    }

    /// ε, the least distance within which a `quantile` of the pairs lie, and who covers whom with it.
    pub fn coverage(&self, quantile: &Rational) -> (f64, Coverage) {
        assert!(self.is_complete());
        let rank = (quantile * &Rational::integer(self.squares.len())).ceil().to_f64() as usize;
        let limit = *self.squares.clone().select_nth_unstable_by(rank - 1, f64::total_cmp).1;
        let unscaled = limit / self.scale / self.scale;
        if self.places.is_some() && unscaled < EXACT_BELOW {
            let close = self.pairs_where(|square| square <= limit);
            let eps = self.length(Rational::integer(unscaled as u64));
            return (eps, Coverage::new(self.size(), close));
        }

        let (low, high) = self.doubtful_around(limit);
        let surely_close = || self.pairs_where(|square| square < low);
        let doubtful = self.pairs_where(|square| (low..=high).contains(&square)).collect_vec();
        let (squares, denominator) = exact_squares(&self.points, &doubtful);
        let rank = rank - surely_close().count();
        let limit = *squares.iter().collect_vec().select_nth_unstable(rank - 1).1;
        let close = doubtful.iter().zip(&squares).filter(|&(_, square)| square <= limit);
        let close = surely_close().chain(close.map(|(&pair, _)| pair));
        (self.length(Rational::new(limit.clone(), denominator)), Coverage::new(self.size(), close))
    }

    fn pairs_where(&self, test: impl Fn(f64) -> bool) -> impl Iterator<Item = Pair> {
        let pairs = (0..self.size()).flat_map(|point| (0..point).map(move |other| (point, other)));
        pairs.zip(&self.squares).filter(move |&(_, &square)| test(square)).map(|(pair, _)| pair)
    }

    /// The squares that rounding could have moved past this one.
    fn doubtful_around(&self, square: f64) -> (f64, f64) {
        let (distance, dimension) = (square.sqrt(), self.points.dimension() as f64);
        // From rounding the coordinates, which are at most 1 once scaled, and from the arithmetic.
        let error = f64::EPSILON * (2.0 * dimension.sqrt() + (dimension + 4.0) * distance);
        ((distance - 2.0 * error).max(0.0).powi(2), (distance + 2.0 * error).powi(2))
    }

    /// The root of an exact square, in the unit that the points came in.
    fn length(&self, square: Rational) -> f64 {
        let square = square * Rational::power_of_ten(-2 * self.places.unwrap_or(0));
        if let Some(root) = square.exact_power(&Rational::new(1, 2)) {
            return root.to_f64();
        }
        // The square itself may be beyond a float's range.
        let unit = 2f64.powi(3 * square.exponent().unwrap_or(0) / 2);
        let exact_unit = Rational::from_f64(unit).expect("the unit is finite");
        (square / &exact_unit / &exact_unit).to_f64().sqrt() * unit
    }
}

/// The squared distances of these pairs, over one denominator.
fn exact_squares(points: &Points, pairs: &[Pair]) -> (Vec<IBig>, IBig) {
    let mut exact = BTreeMap::new();
    for point in pairs.iter().flat_map(|&(first, second)| [first, second]) {
        exact.entry(point).or_insert_with(|| points.exact(point));
    }
    let mut common = Rational::ONE;
    for value in exact.values().flatten() {
        common = Rational::integer((value * &common).denominator().clone()) * common;
    }
    let mut whole = vec![Vec::new(); points.len()];
    for (point, values) in exact {
        whole[point].extend(values.iter().map(|value| (value * &common).numerator().clone()));
    }
    let square = |&(first, second): &Pair| {
        let differing = whole[first].iter().zip(&whole[second]).filter(|(a, b)| a != b);
        differing.map(|(a, b)| (a - b).pow(2)).sum()
    };
    (pairs.iter().map(square).collect(), common.numerator().pow(2))
}

/// Four sums side by side, since each addition to a single one would wait for the last.
fn squared_distance(first: &[f64], second: &[f64], scale: f64) -> f64 {
    let square = |a: f64, b: f64| {
        let difference = (a - b) * scale;
        difference * difference
    };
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
