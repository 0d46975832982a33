//! The Lovász extension L: one piece for each order of the coordinates.

use itertools::Itertools;

use crate::geometry::{Affine, Bound, Piecewise};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// Every ranking of the elements. L's pieces follow this list.
pub fn rankings(size: usize) -> Vec<Vec<usize>> {
    (0..size).permutations(size).collect()
}

/// Where x falls along an order, each element's slope is what it adds to those before it.
pub fn lovasz(g: &SetFunction) -> Piecewise {
    let piece = |order: &Vec<usize>| {
        let before = |element| {
            order.iter().copied().take_while(|&other| other != element).collect::<Subset>()
        };
        let slopes: Vec<_> =
            (0..g.size()).map(|element| g.marginal(before(element), element)).collect();
        Affine::new(&Rational::ZERO, &slopes)
    };
    let falls = |pair: &[usize]| Bound {
        constraint: &Affine::coordinate(pair[0]) - &Affine::coordinate(pair[1]),
        keeps_border: pair[0] < pair[1],
    };
    let orders = rankings(g.size());
    let regions = orders.iter().map(|order| order.windows(2).map(falls).collect()).collect();
    Piecewise::by_regions(g.size(), orders.iter().map(piece).collect(), regions)
}
