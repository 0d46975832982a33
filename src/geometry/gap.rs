//! The most by which one piecewise-affine function exceeds another.

use super::{Affine, Piecewise, Point, Polytope, Vertex};
use crate::number::Rational;
use crate::sorting::Arrange;

#[derive(Clone, Debug, Default)]
pub struct Gap {
    pub size: Rational,
    /// The vertices that attain a positive gap.
    vertices: Vec<Vertex>,
}

impl Gap {
    /// A convex function less an affine one is greatest at a vertex. So where `higher` is convex,
    /// the vertices of `lower`'s cells are enough, and nothing is cut.
    pub fn between(higher: &Piecewise, lower: &Piecewise) -> Self {
        let mut gap = Self::default();
        for (polytope, function, pieces) in lower.cells_within_convex_parts(higher) {
            pieces.iter().for_each(|piece| gap.widen(&(piece - function), &polytope));
        }
        gap
    }

    pub(super) fn widen(&mut self, difference: &Affine, polytope: &Polytope) {
        if !polytope.reaches(difference) {
            return;
        }
        let mut beyond = difference.compared_to(&self.size);
        for vertex in polytope.vertices() {
            let order = beyond(vertex);
            if order.is_gt() {
                *self = Self { size: difference.at_vertex(vertex), vertices: vec![vertex.clone()] };
                beyond = difference.compared_to(&self.size);
            } else if order.is_eq() && self.size.is_positive() && !self.vertices.contains(vertex) {
                self.vertices.push(vertex.clone());
            }
        }
    }

    /// The points that attain the gap, simplest first. There are none for a gap of 0.
    pub fn witnesses(&self, dimension: usize) -> Vec<Point> {
        let mut points: Vec<_> =
            self.vertices.iter().map(|vertex| vertex.point(dimension)).collect();
        points.arrange_by_key(Point::complexity);
        points
    }
}
