//! An operator's affine pieces, written out in numbers.

use itertools::Itertools;
use serde::Serialize;

use crate::geometry::{Piecewise, Point};
use crate::number::Rational;

/// An affine function, and the cell of the cube on which an operator equals it. See
/// [`Operand::pieces`](crate::proof::Operand::pieces).
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Piece {
    /// Its place among the operator's planes, some of which may have no cell.
    #[serde(skip)]
    pub(crate) index: usize,
    constant: Rational,
    slopes: Vec<Rational>,
    vertices: Vec<Vec<Rational>>,
}

impl Piece {
    /// Those whose cell has volume.
    pub(crate) fn all(function: &Piecewise) -> Vec<Self> {
        let size = function.dimension();
        let piece = |index| {
            let cell = function.cell_of(index)?;
            Some(Self {
                index,
                constant: cell.function.at(&Point::origin(size)),
                slopes: (0..size).map(|element| cell.function.slope(element)).collect(),
                vertices: cell.polytope.points().map(|point| point.0).sorted().collect(),
            })
        };
        (0..function.pieces().len()).filter_map(piece).collect()
    }

    /// The function's value at the origin.
    pub fn constant(&self) -> &Rational {
        &self.constant
    }

    /// Its slope for each element.
    pub fn slopes(&self) -> &[Rational] {
        &self.slopes
    }

    /// The cell's vertices, in lexicographic order.
    pub fn vertices(&self) -> &[Vec<Rational>] {
        &self.vertices
    }
}
