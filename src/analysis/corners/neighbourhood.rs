//! The reason for the verdict near one corner: the difference there as a formula, and its zeros.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{Corner, Difference, Near, SIDES};
use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Affine, Point, Polytope, Vertex};
use crate::number::Rational;
use crate::set_function::Subset;

/// How the difference near a corner is made of its affine pieces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    /// Also for a single piece.
    Maximum,
    Minimum,
    /// Neither convex nor concave: each piece has its own directions.
    Patchwork,
}

/// A first operator less a second, close to one corner.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Neighbourhood {
    pub pair: [OperatorId; 2],
    pub corner: Subset,
    pub near: Near,
    /// The simplest of the points at the reach, beyond which the verdict fails.
    pub limit: Option<Point>,
    /// For each of the pair that is higher nearby, a point that has it higher all the way there.
    pub towards: [Option<Point>; 2],
    /// This is 0 for two extensions.
    pub at_corner: Rational,
    slopes: Vec<Point>,
    pub form: Form,
    /// The least distance at which a maximum or a minimum stops being the difference, if it does.
    pub holds_to: Option<Rational>,
    /// The largest faces of the cube on which the two are level near the corner, each by the
    /// elements that keep the corner's coordinate. The whole set stands for the corner alone.
    pub level_faces: Vec<Subset>,
    /// Whether they are also level at points nearby that are on none of those faces.
    pub is_level_elsewhere: bool,
}

type Cell = (Polytope, Affine);

impl Form {
    /// Positive where the formula takes `rival` over the cell's `own` piece.
    fn preference(self, rival: &Affine, own: &Affine) -> Affine {
        if self == Self::Minimum { own - rival } else { rival - own }
    }

    fn of(cells: &[&Cell], pieces: &[Affine]) -> Self {
        let fits = |form: &Self| {
            itertools::iproduct!(cells, pieces)
                .all(|((cell, own), rival)| !cell.reaches(&form.preference(rival, own)))
        };
        [Self::Maximum, Self::Minimum].into_iter().find(fits).unwrap_or(Self::Patchwork)
    }

    /// The parts of a cell on which the formula is not the difference.
    fn failures(self, (cell, own): &Cell, pieces: &[Affine]) -> Vec<Polytope> {
        if !pieces.contains(own) {
            return vec![cell.clone()];
        }
        pieces.iter().filter_map(|rival| cell.within(&[self.preference(rival, own)])).collect()
    }
}

/// The elements whose coordinate is the corner's at all of `vertices`.
fn kept(corner: &Point, vertices: &[&Vertex]) -> Subset {
    let is_kept = |&element: &usize| {
        vertices.iter().all(|vertex| vertex.coordinate(element) == corner[element])
    };
    (0..corner.len()).filter(is_kept).collect()
}

fn level_faces(corner: &Point, cells: &[&Cell]) -> Vec<Subset> {
    let mut faces = Vec::<Subset>::new();
    for face in Subset::in_size_order(corner.len()) {
        let is_level = cells.iter().all(|(cell, piece)| {
            let mut uneven = cell.vertices().iter().filter(|vertex| piece.sign(vertex).is_ne());
            !uneven.any(|vertex| face.is_within(kept(corner, &[vertex])))
        });
        if is_level && !faces.iter().any(|larger| larger.is_within(face)) {
            faces.push(face);
        }
    }
    faces
}

/// For a cell whose piece is 0 at the corner.
fn is_level_beyond(faces: &[Subset], corner: &Point, (cell, piece): &Cell) -> bool {
    let zeros = cell.vertices().iter().filter(|vertex| piece.sign(vertex).is_eq()).collect_vec();
    let changes_sign = cell.reaches(piece) && cell.reaches(&-piece);
    changes_sign || !faces.iter().any(|face| face.is_within(kept(corner, &zeros)))
}

impl Neighbourhood {
    pub fn new(extensions: &Extensions, pair: [OperatorId; 2], subset: Subset) -> Self {
        let size = extensions.g().size();
        let difference = Difference::new(&extensions[pair[0]], &extensions[pair[1]]);
        let (corner, point) = (Corner::new(subset, size), subset.corner(size));
        let near = difference.near(&corner);
        let limit = difference
            .failures(near.relation)
            .filter(|&vertex| corner.distance_to([vertex]) == near.reach)
            .map(|vertex| vertex.point(size))
            .min_by_key(Point::complexity);

        let cells = difference.cells_at(&corner).collect_vec();
        let slopes_of = |piece: &Affine| (0..size).map(|element| piece.slope(element)).collect();
        let pieces = cells.iter().map(|(_, piece)| piece.clone()).unique().collect_vec();
        let form = Form::of(&cells, &pieces);
        let holds_to = if form == Form::Patchwork {
            None
        } else {
            let parts = difference.cells.iter().flat_map(|cell| form.failures(cell, &pieces));
            parts.filter_map(|part| corner.distance_to(part.vertices())).min()
        };

        let at_corner = pieces[0].at(&point);
        let level_faces = level_faces(&point, &cells);
        let is_level_elsewhere = at_corner.is_zero()
            && cells.iter().any(|cell| is_level_beyond(&level_faces, &point, cell));
        Self {
            pair,
            corner: subset,
            near,
            limit,
            towards: SIDES.map(|side| difference.towards(&corner, side)),
            at_corner,
            slopes: pieces.iter().map(slopes_of).collect(),
            form,
            holds_to,
            level_faces,
            is_level_elsewhere,
        }
    }

    pub(super) fn size(&self) -> usize {
        self.slopes[0].len()
    }

    /// The different affine functions that the difference is, on the cells at the corner.
    pub fn pieces(&self) -> Vec<Affine> {
        let piece = |slopes: &Point| {
            Affine::through(&self.corner.corner(slopes.len()), &self.at_corner, slopes)
        };
        self.slopes.iter().map(piece).collect()
    }
}
