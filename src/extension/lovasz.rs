//! The Lovász extension L: one piece for each order of the coordinates.

use itertools::Itertools;

use crate::geometry::{Affine, Bound, Piecewise};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// Every ranking of the elements. L's pieces follow this list.
pub fn rankings(size: usize) -> Vec<Vec<usize>> {
    (0..size).permutations(size).collect()
}

/// Where x falls along an order, each element's slope is what it adds to those before it. Gives that
/// plane and that region. An element that is not in the order has no slope.
pub fn ranked(g: &SetFunction, order: &[usize]) -> (Affine, Vec<Bound>) {
    let mut slopes = vec![Rational::ZERO; g.size()];
    for (rank, &element) in order.iter().enumerate() {
        slopes[element] = g.marginal(order[..rank].iter().copied().collect::<Subset>(), element);
    }
    let falls = |pair: &[usize]| Bound {
        constraint: &Affine::coordinate(pair[0]) - &Affine::coordinate(pair[1]),
        keeps_border: pair[0] < pair[1],
    };
    (Affine::new(&Rational::ZERO, &slopes), order.windows(2).map(falls).collect())
}

pub fn lovasz(g: &SetFunction) -> Piecewise {
    let (pieces, regions) = rankings(g.size()).iter().map(|order| ranked(g, order)).unzip();
    Piecewise::by_regions(g.size(), pieces, regions)
}
