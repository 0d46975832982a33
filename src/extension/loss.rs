//! The operators as losses: how each goes on beyond the cube.
//!
//! A classifier gives output i a margin, and x_i is 1 less that margin. The output is wrong where
//! x_i ≥ 1, so the cube holds the margins from 0 to 1.

use itertools::Itertools;

use super::lovasz::ranked;
use crate::geometry::{Affine, Bound, Embedding, Piecewise, Point};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// A maximum of more planes could give a cell more walls than a polytope holds.
const MOST_PLANES: usize = 100;

/// Where the operators are looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Cube,
    /// The box of margins from −1 to 2, where they are losses. The cube is its middle.
    Margins,
}

impl Domain {
    /// The x at a share of the way along a side. In the box the margin rises, so x falls.
    pub fn coordinate(self, along: &Rational) -> Rational {
        match self {
            Self::Cube => along.clone(),
            Self::Margins => Rational::from(2) - along * Rational::from(3),
        }
    }

    /// The inverse of `coordinate`.
    pub fn along(self, coordinate: &Rational) -> Rational {
        match self {
            Self::Cube => coordinate.clone(),
            Self::Margins => (Rational::from(2) - coordinate) / Rational::from(3),
        }
    }

    /// The least and the greatest x.
    pub fn ends(self) -> [Rational; 2] {
        match self {
            Self::Cube => [0, 1],
            Self::Margins => [-1, 2],
        }
        .map(Rational::from)
    }

    pub fn nearest(self, coordinate: &Rational) -> Rational {
        let [least, most] = self.ends();
        coordinate.clone().clamp(least, most)
    }

    pub fn holds(self, coordinate: &Rational) -> bool {
        self.nearest(coordinate) == *coordinate
    }

    /// Such as "between 0 and 1".
    pub fn range(self) -> String {
        let [least, most] = self.ends();
        format!("between {} and {}", least.pretty(), most.pretty())
    }

    /// Its point for a point of the unit cube.
    pub fn point(self, along: &[Rational]) -> Point {
        along.iter().map(|along| self.coordinate(along)).collect()
    }

    pub fn embedding(self, size: usize) -> Embedding {
        let corner = |subset: Subset| self.point(&subset.corner(size));
        Embedding::new(
            &corner(Subset::EMPTY),
            &(0..size).map(Subset::single).map(corner).collect_vec(),
        )
    }
}

pub fn margins(point: &[Rational]) -> Point {
    point.iter().map(|x| Rational::ONE - x).collect()
}

/// g of the outputs that are wrong.
pub fn true_loss<'a>(g: &'a SetFunction, point: &[Rational]) -> &'a Rational {
    &g[point.iter().positions(|x| *x >= Rational::ONE).collect::<Subset>()]
}

/// The true loss as a staircase, with a piece for each subset.
pub fn staircase(g: &SetFunction) -> Piecewise {
    let steps = g.values().iter().map(Affine::constant).collect();
    let regions = g.subsets().map(|wrong| orthant(g.size(), wrong, &Rational::ONE));
    Piecewise::by_regions(g.size(), steps, regions.collect())
}

/// Where the coordinates of `high` are at least `level`, and the others are below it.
fn orthant(size: usize, high: Subset, level: &Rational) -> Vec<Bound> {
    let bound = |element| {
        let excess = &Affine::coordinate(element) - &Affine::constant(level);
        let keeps_border = high.contains(element);
        Bound { constraint: if keeps_border { excess } else { -&excess }, keeps_border }
    };
    (0..size).map(bound).collect()
}

/// A maximum of `planes`, which pass through the corners in binary order, once or several times.
/// Outside its set, each plane rises along an element only while x is positive.
pub(super) fn of_planes(g: &SetFunction, planes: &[Affine]) -> Piecewise {
    let size = g.size();
    let planes = || planes.iter().zip(g.subsets().cycle());
    let in_orthant = |positive: Subset| {
        let levelled = |(plane, set): (&Affine, Subset)| {
            let counts = |i| set.contains(i) || positive.contains(i);
            let slope = |i| if counts(i) { plane.slope(i) } else { Rational::ZERO };
            Affine::through(&set.corner(size), &g[set], &(0..size).map(slope).collect_vec())
        };
        planes().map(levelled).unique().collect_vec()
    };
    let orthants = g.subsets().map(in_orthant).collect_vec();
    // With a slope that is not negative, max(x, 0) times it is a maximum of two planes.
    let falls_outside = planes()
        .any(|(plane, set)| (0..size).any(|i| !set.contains(i) && plane.slope(i).is_negative()));
    let distinct = orthants.iter().flatten().unique().cloned().collect_vec();
    if !falls_outside && distinct.len() <= MOST_PLANES {
        return Piecewise::maximum(size, distinct);
    }
    let mut regions = Vec::new();
    for (positive, rivals) in g.subsets().zip(&orthants) {
        for index in 0..rivals.len() {
            let bounds = orthant(size, positive, &Rational::ZERO).into_iter();
            regions.push(bounds.chain(Bound::highest(rivals, index)).collect());
        }
    }
    Piecewise::by_regions(size, orthants.concat(), regions)
}

/// A piece for each ranking of the elements whose x is positive.
pub(super) fn lovasz_hinge(g: &SetFunction) -> Piecewise {
    let size = g.size();
    let piece = |order: Vec<usize>| {
        let (plane, falls) = ranked(g, &order);
        let signs = orthant(size, order.into_iter().collect(), &Rational::ZERO);
        (plane, [signs, falls].concat())
    };
    let orders = (0..=size).flat_map(|count| (0..size).permutations(count));
    let (pieces, regions) = orders.map(piece).unzip();
    Piecewise::by_regions(size, pieces, regions)
}
