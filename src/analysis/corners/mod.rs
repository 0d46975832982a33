//! Who is higher near each corner of the cube. The difference of two operators is affine on each
//! cell of their overlay, so the cells that have the corner as a vertex decide it.

mod formula;
mod neighbourhood;
mod sight;

#[cfg(test)]
mod tests;

use std::cmp::Ordering;
use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::Relation;
use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Affine, Piecewise, Point, Polytope, Vertex};
use crate::number::Rational;
use crate::set_function::Subset;
pub use formula::LocalFormula;
pub use neighbourhood::{Form, Neighbourhood};
pub use sight::Sight;

/// How a first operator stands to a second on every small enough neighbourhood of a corner.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Near {
    pub relation: Relation,
    /// The least 1-norm distance from the corner at which the relation begins to fail, if it ever
    /// does. It is 0 for a crossing.
    pub reach: Option<Rational>,
}

impl Near {
    /// In binary order.
    pub fn every_corner(extensions: &Extensions, [first, second]: [OperatorId; 2]) -> Vec<Self> {
        let difference = Difference::new(&extensions[first], &extensions[second]);
        let size = extensions.g().size();
        Subset::all(size).map(|subset| difference.near(&Corner::new(subset, size))).collect()
    }
}

/// A corner of the cube, or of a slice.
struct Corner {
    vertex: Vertex,
    /// The 1-norm distance from it in the cube, which is affine there.
    distance: Affine,
}

impl Corner {
    fn new(subset: Subset, size: usize) -> Self {
        let point = subset.corner(size);
        let away = |element| Rational::integer(if subset.contains(element) { -1 } else { 1 });
        let slopes: Point = (0..size).map(away).collect();
        let distance = Affine::through(&point, &Rational::ZERO, &slopes);
        Self { vertex: Vertex::at(&point), distance }
    }

    fn distance_to<'a>(&self, vertices: impl IntoIterator<Item = &'a Vertex>) -> Option<Rational> {
        vertices.into_iter().map(|vertex| self.distance.at_vertex(vertex)).min()
    }
}

/// The sign of the difference where the first is higher, and where the second is.
const SIDES: [Ordering; 2] = [Ordering::Greater, Ordering::Less];

/// A first function less a second.
struct Difference {
    dimension: usize,
    cells: Vec<(Polytope, Affine)>,
    /// For each of the two, the vertices of the parts on which it is higher.
    leads: [BTreeSet<Vertex>; 2],
}

impl Difference {
    fn new(first: &Piecewise, second: &Piecewise) -> Self {
        let cells = first.less(second);
        let mut leads = [BTreeSet::new(), BTreeSet::new()];
        for (cell, piece) in &cells {
            for (vertices, lead) in leads.iter_mut().zip([piece.clone(), -piece]) {
                if let Some(part) = cell.within(&[lead]) {
                    vertices.extend(part.vertices().iter().cloned());
                }
            }
        }
        Self { dimension: first.dimension(), cells, leads }
    }

    fn cells_at(&self, corner: &Corner) -> impl Iterator<Item = &(Polytope, Affine)> {
        self.cells.iter().filter(|(cell, _)| cell.vertices().contains(&corner.vertex))
    }

    /// The simplest vertex that has this `side` higher all the way from the corner.
    fn towards(&self, corner: &Corner, side: Ordering) -> Option<Point> {
        let cells =
            self.cells_at(corner).filter(|(_, piece)| piece.sign(&corner.vertex) != side.reverse());
        let ends = cells.flat_map(|(cell, piece)| {
            cell.vertices().iter().filter(move |vertex| piece.sign(vertex) == side)
        });
        ends.map(|vertex| vertex.point(self.dimension)).min_by_key(Point::complexity)
    }

    /// The vertices of the parts on which `relation` fails.
    fn failures(&self, relation: Relation) -> impl Iterator<Item = &Vertex> {
        let sides = match relation {
            Relation::Above => &self.leads[1..],
            Relation::Below => &self.leads[..1],
            Relation::Equal | Relation::Crossing => &self.leads,
        };
        sides.iter().flatten()
    }

    fn near(&self, corner: &Corner) -> Near {
        // A side is higher arbitrarily near to the corner just if one of its parts ends there.
        let relation =
            Relation::of_sides(self.leads.each_ref().map(|lead| lead.contains(&corner.vertex)));
        Near { relation, reach: corner.distance_to(self.failures(relation)) }
    }
}
