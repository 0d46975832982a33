//! The functions of a class that are tried as counterexamples.

use std::iter::{once, once_with, repeat_with};

use fastrand::Rng;
use itertools::{Itertools, iproduct};

use super::Class;
use super::class::{Relabellings, Split, function, simplicity};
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
    split: Split,
    with_scales: bool,
) -> impl Iterator<Item = SetFunction> {
    let summands = class.generators(size, Split { k: true, kg: false });
    let relabellings = Relabellings::new(size);
    let distinct = move |group: &[Vector]| {
        let standard = group.iter().map(|values| relabellings.standard(values));
        standard.unique().sorted_by_cached_key(simplicity).collect_vec()
    };
    let kinds = distinct(&summands);
    let generators = if split.kg {
        distinct(&class.generators(size, Split { k: true, ..split }))
    } else {
        kinds.clone()
    };
    let singles = once(vec![0; 1 << size]).chain(generators);
    // Most false claims fail at a generator, so the sums are made only when they are reached.
    let sums = once_with(move || {
        let pairs = iproduct!(&kinds, &summands).map(|(a, b)| sum([(1, a), (1, b)])).collect_vec();
        let mut random = Rng::with_seed(0);
        let sums =
            repeat_with(|| random_sum(&summands, &mut random)).take(RANDOM_SUMS).collect_vec();
        [distinct(&pairs), distinct(&sums)].concat()
    });
    let (listed, again) =
        singles.chain(sums.flatten()).unique().map(|values| function(&values)).tee();

    let smallest = again.take(if with_scales { SCALED_FUNCTIONS } else { 0 }).collect_vec();
    let scaled = iproduct!(SCALES, smallest).map(move |((above, below), g)| {
        SetFunction::from_fn(size, |subset| &g[subset] * Rational::new(above, below))
    });
    listed.chain(scaled).unique()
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
