//! The functions of a class that are tried as counterexamples.

use std::iter::{once, repeat_with};

use fastrand::Rng;
use itertools::{Itertools, iproduct};

use super::Class;
use super::class::{Relabellings, function, simplicity};
use crate::geometry::Vector;
use crate::number::Rational;
use crate::set_function::SetFunction;

const RANDOM_SUMS: usize = 400;
/// A rule that is not linear can fail only for large values, or only for small ones.
const SCALES: [(i64, i64); 6] = [(1, 2), (10, 1), (1, 10), (1000, 1), (1, 1000), (1_000_000, 1)];
const SCALED_FUNCTIONS: usize = 30;

/// Zero, the generators, their sums in twos, and random sums: each group from small to large.
///
/// No rule can name an element, so one function stands for all its relabellings.
pub fn candidates(
    class: Class,
    size: usize,
    with_scales: bool,
) -> impl Iterator<Item = SetFunction> {
    let generators = class.generators(size, true);
    let relabellings = Relabellings::new(size);
    let distinct = |group: Vec<Vector>| {
        let standard = group.iter().map(|values| relabellings.standard(values));
        standard.unique().sorted_by_cached_key(simplicity).collect_vec()
    };
    let kinds = distinct(generators.clone());
    let pairs = iproduct!(&kinds, &generators).map(|(a, b)| sum([(1, a), (1, b)])).collect();
    let mut random = Rng::with_seed(0);
    let sums = repeat_with(|| random_sum(&generators, &mut random)).take(RANDOM_SUMS).collect();
    let zero = vec![0; 1 << size];
    let listed = once(zero).chain(kinds.clone()).chain(distinct(pairs)).chain(distinct(sums));
    let listed = listed.unique().collect_vec();

    let scales = SCALES.into_iter().filter(move |_| with_scales);
    let smallest =
        listed.iter().take(SCALED_FUNCTIONS).map(|values| function(values)).collect_vec();
    let scaled = iproduct!(scales, smallest).map(move |((above, below), g)| {
        SetFunction::from_fn(size, |subset| &g[subset] * Rational::new(above, below))
    });
    listed.into_iter().map(|values| function(&values)).chain(scaled).unique()
}

fn sum<'a>(terms: impl IntoIterator<Item = (i64, &'a Vector)>) -> Vector {
    let scaled = |(weight, values): (i64, &Vector)| values.iter().map(|v| weight * v).collect_vec();
    let add = |a: Vector, b: Vector| a.iter().zip(b).map(|(a, b)| a + b).collect();
    terms.into_iter().map(scaled).reduce(add).expect("a sum has a term")
}

/// Of a few generators, since claims mostly fail near the cone's boundary.
fn random_sum(generators: &[Vector], random: &mut Rng) -> Vector {
    let (terms, heaviest) = (random.u32(2..=6), 1 << random.u32(..5));
    let mut term = || {
        // A 32-bit draw gives the same functions natively and in the browser.
        let index = random.u32(..generators.len() as u32);
        (random.i64(1..=heaviest), &generators[index as usize])
    };
    sum((0..terms).map(|_| term()))
}
