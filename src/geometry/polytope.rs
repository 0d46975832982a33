//! Convex polytopes: their vertices, and the constraints that are tight at each.

use std::cmp::Ordering;

use super::double_description::{Generators, Tight};
use super::{Affine, Point, Vertex};
use crate::number::Rational;

/// A convex polytope of full dimension. It may be unbounded along directions that it starts with.
#[derive(Clone, Debug)]
pub struct Polytope {
    dimension: usize,
    pub(super) vertices: Vec<Vertex>,
    /// For each vertex. A constraint that no longer touches the polytope gives up its bit.
    pub(super) tight: Vec<Tight>,
}

impl Polytope {
    pub fn unit_cube(dimension: usize) -> Self {
        let corner = |bits: usize| {
            let is_high = |axis: usize| bits >> axis & 1;
            let point: Point =
                (0..dimension).map(|axis| Rational::integer(is_high(axis))).collect();
            let tight: Tight = (0..dimension).map(|axis| 1 << (2 * axis + is_high(axis))).sum();
            (Vertex::at(&point), tight)
        };
        let (vertices, tight) = (0..1 << dimension).map(corner).unzip();
        Self { dimension, vertices, tight }
    }

    /// Everything reached from `apex` along linearly independent `directions`, one a dimension.
    pub fn cone(apex: &Point, directions: &[Point]) -> Self {
        let rays = directions.iter().map(|steps| Vertex::direction(steps));
        let vertices: Vec<_> = rays.chain([Vertex::at(apex)]).collect();
        let all: Tight = (1 << vertices.len()) - 1;
        let tight = (0..vertices.len()).map(|opposite| all ^ 1 << opposite).collect();
        Self { dimension: apex.len(), vertices, tight }
    }

    /// The points on and above `floor`, over this bounded polytope. Height is the new last axis.
    pub fn epigraph(&self, floor: &Affine) -> Self {
        let (walls, on_floor) = (self.constraints(), self.free_constraint());
        let mut up = Point::origin(self.dimension + 1);
        up.0[self.dimension] = Rational::ONE;
        let lifted = self.vertices.iter().map(|vertex| vertex.lifted(self.dimension, floor));
        Self {
            dimension: self.dimension + 1,
            vertices: lifted.chain([Vertex::direction(&up)]).collect(),
            tight: self.tight.iter().map(|tight| tight | on_floor).chain([walls]).collect(),
        }
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The finite vertices.
    pub fn points(&self) -> impl Iterator<Item = Point> {
        self.vertices
            .iter()
            .filter(|vertex| vertex.is_finite())
            .map(|vertex| vertex.point(self.dimension))
    }

    fn constraints(&self) -> Tight {
        self.tight.iter().fold(0, |all, tight| all | tight)
    }

    fn free_constraint(&self) -> Tight {
        let free = Tight::checked_shl(1, self.constraints().trailing_ones());
        free.expect("fewer constraints touch a polytope than there are bits")
    }

    /// Whether `function` is positive somewhere in the polytope.
    pub fn reaches(&self, function: &Affine) -> bool {
        self.vertices.iter().any(|vertex| function.sign(vertex).is_gt())
    }

    pub fn satisfies(&self, constraint: &Affine) -> bool {
        self.vertices.iter().all(|vertex| constraint.sign(vertex).is_ge())
    }

    /// The part where `constraint` is at least 0, if that has volume.
    pub fn clip(self, constraint: &Affine) -> Option<Self> {
        let signs: Vec<_> = self.vertices.iter().map(|vertex| constraint.sign(vertex)).collect();
        if !signs.contains(&Ordering::Less) {
            return Some(self);
        }
        if !signs.contains(&Ordering::Greater) {
            return None;
        }
        let crossing = |inside: &Vertex, outside: &Vertex| {
            let levels = [inside, outside].map(|vertex| constraint.level(vertex));
            Vertex::between((inside, &levels[0]), (outside, &levels[1]))
        };
        let (vertices, tight) = self.generators().cut(self.free_constraint(), &signs, crossing);
        Some(Self { dimension: self.dimension, vertices, tight })
    }

    pub fn clip_all<'a>(self, constraints: impl IntoIterator<Item = &'a Affine>) -> Option<Self> {
        constraints.into_iter().try_fold(self, Self::clip)
    }

    /// The part inside all `walls`, if that has volume. A wall that is 0 everywhere has no inside.
    pub fn within(&self, walls: &[Affine]) -> Option<Self> {
        // Most often one wall excludes it all, and a test of signs says so for less than a clip.
        if !walls.iter().all(|wall| self.reaches(wall)) {
            return None;
        }
        self.clone().clip_all(walls)
    }

    /// The part that meets all `constraints`, and convex parts that make up the rest.
    pub fn divide(self, constraints: &[Affine]) -> (Option<Self>, Vec<Self>) {
        if self.clone().clip_all(constraints).is_none() {
            return (None, vec![self]);
        }
        let mut rest = Vec::new();
        let inside = constraints.iter().try_fold(self, |inside, constraint| {
            rest.extend(inside.clone().clip(&-constraint));
            inside.clip(constraint)
        });
        (inside, rest)
    }

    pub(super) fn generators(&self) -> Generators<'_, Vertex> {
        Generators { vectors: &self.vertices, tight: &self.tight, dimension: self.dimension }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn affine(constant: i64, slopes: &[i64]) -> Affine {
        Affine::new(&constant.into(), &slopes.iter().map(|&slope| slope.into()).collect::<Vec<_>>())
    }

    #[test]
    fn a_cut_through_corners_adds_no_vertex() {
        let simplex = Polytope::unit_cube(4).clip(&affine(1, &[-1, -1, -1, -1])).unwrap();
        assert_eq!(simplex.vertices().len(), 5);
        assert_eq!(simplex.volume(), Rational::new(1, 24));
    }

    #[test]
    fn a_face_alone_has_no_volume() {
        assert!(Polytope::unit_cube(3).clip(&affine(0, &[-1, 0, 0])).is_none());
    }

    #[test]
    fn the_parts_of_a_division_add_up() {
        let mut random = fastrand::Rng::with_seed(2);
        for dimension in (1..=4).cycle().take(200) {
            let mut constraint = || {
                let slopes: Vec<_> =
                    (0..dimension).map(|axis| random.i64(-2..=2) | i64::from(axis == 0)).collect();
                affine(random.i64(0..=2), &slopes)
            };
            let (inside, rest) =
                Polytope::unit_cube(dimension).divide(&[(); 4].map(|()| constraint()));
            assert_eq!(
                inside.iter().chain(&rest).map(Polytope::volume).sum::<Rational>(),
                Rational::ONE
            );
        }
    }
}
