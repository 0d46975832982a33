//! A point at which one operator is higher than another, with as little arithmetic as can be found.

use itertools::{Itertools, repeat_n};

use super::Symmetry;
use crate::extension::{Extensions, OperatorId};
use crate::geometry::Point;
use crate::number::{Notation, Rational};

/// The denominators of the grids that are searched whole.
const FRACTIONS: &[usize] = &[1, 2, 3, 4, 5, 6, 7, 8];
const DECIMALS: &[usize] = &[1, 2, 4, 5, 10];
/// Where those miss, `known` is rounded, to one denominator after another up to this.
const FINEST: usize = 1000;

/// `known` is some witness.
pub fn simplest_witness(
    extensions: &Extensions,
    [high, low]: [OperatorId; 2],
    known: &Point,
    notation: Notation,
) -> Point {
    let (g, size) = (extensions.g(), known.len());
    let is_witness = |x: &Point| extensions[high].at(x) > extensions[low].at(x);
    // A shorter table saves a reader more than a smaller denominator does.
    let effort =
        |symmetry: Symmetry, denominator: usize| symmetry.kinds().len().pow(2) * denominator;
    let mut best = None::<(usize, Point)>;
    for &denominator in if notation == Notation::Decimals { DECIMALS } else { FRACTIONS } {
        if best.as_ref().is_some_and(|(least, _)| *least <= effort(Symmetry::of(g), denominator)) {
            break;
        }
        let stops = (0..=denominator).map(|step| Rational::new(step, denominator));
        let witnesses =
            repeat_n(stops, size).multi_cartesian_product().map(Point).filter(is_witness);
        let rated = witnesses.map(|x| (effort(Symmetry::at(g, &x), denominator), x));
        best = best.into_iter().chain(rated).min_by_key(|(effort, x)| (*effort, x.complexity()));
    }
    let rounded = |denominator: usize| -> Point {
        let scale = Rational::integer(denominator);
        known.iter().map(|x| (x * &scale).rounded_to(0) / &scale).collect()
    };
    let nearby = || (2..=FINEST).map(rounded).find(is_witness);
    best.map(|(_, x)| x).or_else(nearby).unwrap_or_else(|| known.clone())
}
