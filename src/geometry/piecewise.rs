use std::cmp::Ordering;
use std::slice;
use std::sync::OnceLock;

use itertools::{Itertools, iproduct};

use super::{Affine, Embedding, Polytope, Share, Vertex};
use crate::number::Rational;

/// One side of the region where a piece is in force.
#[derive(Clone, Debug)]
pub struct Bound {
    pub constraint: Affine,
    /// A slice can lie wholly in a border. Then this says which of the two neighbours keeps it.
    pub keeps_border: bool,
}

impl Bound {
    /// Where the piece at `index` is the highest. The first keeps a border.
    pub fn highest(pieces: &[Affine], index: usize) -> impl Iterator<Item = Self> {
        pieces.iter().enumerate().map(move |(other, rival)| Self {
            constraint: &pieces[index] - rival,
            keeps_border: index <= other,
        })
    }
}

/// A convex part of the domain on which the function is affine.
#[derive(Clone, Debug)]
pub struct Cell {
    pub function: Affine,
    pub polytope: Polytope,
    /// Constraints that cut the polytope out of the unit cube.
    pub walls: Vec<Affine>,
}

/// A piecewise-affine function on a unit cube. Where regions meet, the highest piece is in force.
#[derive(Debug)]
pub struct Piecewise {
    dimension: usize,
    pieces: Vec<Affine>,
    /// Where each piece is in force. Without regions, the highest piece is.
    regions: Option<Vec<Vec<Bound>>>,
    /// Found on first use: slices and probes never need the cells of the whole cube.
    cells: OnceLock<Vec<Cell>>,
}

impl Piecewise {
    pub fn maximum(dimension: usize, pieces: Vec<Affine>) -> Self {
        Self { dimension, pieces, regions: None, cells: OnceLock::new() }
    }

    pub fn minimum(dimension: usize, pieces: Vec<Affine>) -> Self {
        let region = |(index, piece): (usize, &Affine)| {
            let under = |(other, rival): (usize, &Affine)| Bound {
                constraint: rival - piece,
                keeps_border: index <= other,
            };
            pieces.iter().enumerate().map(under).collect()
        };
        let regions = pieces.iter().enumerate().map(region).collect();
        Self::by_regions(dimension, pieces, regions)
    }

    /// The regions must tile the cube, face to face.
    pub fn by_regions(dimension: usize, pieces: Vec<Affine>, regions: Vec<Vec<Bound>>) -> Self {
        Self { regions: Some(regions), ..Self::maximum(dimension, pieces) }
    }

    pub fn dimension(&self) -> usize {
        self.dimension
    }

    pub fn pieces(&self) -> &[Affine] {
        &self.pieces
    }

    /// The value at `point`, and the indices of the pieces in force there.
    pub fn evaluate(&self, point: &[Rational]) -> (Rational, Vec<usize>) {
        let vertex = Vertex::at(point);
        let holds = |bound: &Bound| bound.constraint.sign(&vertex).is_ge();
        let is_in_force = |&index: &usize| {
            self.regions.as_ref().is_none_or(|regions| regions[index].iter().all(holds))
        };
        let mut winners = Vec::<usize>::new();
        for index in (0..self.pieces.len()).filter(is_in_force) {
            match winners
                .first()
                .map(|&leader| self.pieces[index].compare_at(&self.pieces[leader], &vertex))
            {
                Some(Ordering::Less) => {}
                Some(Ordering::Equal) | None => winners.push(index),
                Some(Ordering::Greater) => winners = vec![index],
            }
        }
        let winner = *winners.first().expect("the regions cover the cube");
        (self.pieces[winner].at_vertex(&vertex), winners)
    }

    pub fn at(&self, point: &[Rational]) -> Rational {
        self.evaluate(point).0
    }

    /// The function on a slice or a segment. Pieces keep their indices.
    pub fn after(&self, embedding: &Embedding) -> Self {
        let restrict =
            |bound: &Bound| Bound { constraint: bound.constraint.after(embedding), ..*bound };
        let restrict_all = |regions: &Vec<Vec<Bound>>| {
            regions.iter().map(|region| region.iter().map(restrict).collect()).collect()
        };
        let pieces = self.pieces.iter().map(|piece| piece.after(embedding)).collect();
        Self {
            regions: self.regions.as_ref().map(restrict_all),
            ..Self::maximum(embedding.parameters(), pieces)
        }
    }

    /// The cells that have volume. They tile the cube, face to face.
    pub fn cells(&self) -> &[Cell] {
        self.cells.get_or_init(|| {
            let cube = Polytope::unit_cube(self.dimension);
            (0..self.pieces.len()).filter_map(|index| self.cell(index, cube.clone())).collect()
        })
    }

    /// One piece's cell, if it has volume.
    pub fn cell_of(&self, piece: usize) -> Option<Cell> {
        self.cell(piece, Polytope::unit_cube(self.dimension))
    }

    fn bounds(&self, index: usize) -> Box<dyn Iterator<Item = Bound> + '_> {
        match &self.regions {
            Some(regions) => Box::new(regions[index].iter().cloned()),
            None => Box::new(Bound::highest(&self.pieces, index)),
        }
    }

    fn cell(&self, index: usize, mut polytope: Polytope) -> Option<Cell> {
        let mut walls = Vec::new();
        for Bound { constraint, keeps_border } in self.bounds(index) {
            if constraint.is_zero() && !keeps_border {
                return None;
            }
            if !polytope.satisfies(&constraint) {
                polytope = polytope.clip(&constraint)?;
                walls.push(constraint);
            }
        }
        // Later cuts make most walls redundant, and every overlay would pay for them again.
        walls.retain(|wall| {
            polytope.vertices().iter().filter(|vertex| wall.sign(vertex).is_eq()).count()
                >= self.dimension
        });
        Some(Cell { function: self.pieces[index].clone(), polytope, walls })
    }

    /// The cells, divided so that `other` is convex on each part. Yields the part, this
    /// function's piece on it, and the pieces whose maximum is `other` on it.
    pub(super) fn cells_within_convex_parts<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (Polytope, &'a Affine, &'a [Affine])> {
        let own_piece = |cell: &'a Cell| (&cell.walls[..], slice::from_ref(&cell.function));
        let convex_parts = match other.regions {
            Some(_) => other.cells().iter().map(own_piece).collect(),
            None => vec![(&[][..], other.pieces())],
        };
        iproduct!(self.cells(), convex_parts).filter_map(|(cell, (walls, pieces))| {
            Some((cell.polytope.within(walls)?, &cell.function, pieces))
        })
    }

    /// The share of the cube on which this function is higher than `other`.
    pub fn share_above(&self, other: &Self) -> Share {
        let parts = self.cells_within_convex_parts(other);
        Share::of(parts.filter_map(|(polytope, function, pieces)| {
            polytope.within(&pieces.iter().map(|piece| function - piece).collect_vec())
        }))
    }

    /// The share of the cube on which the two are equal.
    pub fn share_equal(&self, other: &Self) -> Share {
        let twins = iproduct!(self.cells(), other.cells())
            .filter(|(own, twin)| own.function == twin.function);
        Share::of(twins.filter_map(|(own, twin)| own.polytope.within(&twin.walls)))
    }

    /// The function's value at every vertex of its cells. Its extremes are among them.
    pub fn vertex_values(&self) -> impl Iterator<Item = (&Vertex, Rational)> {
        self.cells().iter().flat_map(|cell| {
            cell.polytope.vertices().iter().map(|vertex| (vertex, cell.function.at_vertex(vertex)))
        })
    }

    /// Whether no cell's plane rises above the function anywhere.
    pub fn is_convex(&self) -> bool {
        let is_under = |(own, other): (&Cell, &Cell)| {
            other.polytope.satisfies(&(&other.function - &own.function))
        };
        self.regions.is_none() || iproduct!(self.cells(), self.cells()).all(is_under)
    }

    /// The mean value over the cube.
    pub fn mean(&self) -> Rational {
        self.cells().iter().map(|cell| cell.polytope.integral(&cell.function)).sum()
    }
}
