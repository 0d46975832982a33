//! Compares piecewise-affine functions by laying their cells over each other, in any dimension.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Affine, Cell, Piecewise, Point, Polytope, Share, Vertex};
use crate::number::Rational;

/// The most by which one function exceeds another.
#[derive(Clone, Debug, Default)]
pub struct Gap {
    pub size: Rational,
    /// The vertices that attain a positive gap.
    vertices: Vec<Vertex>,
}

impl Gap {
    fn widen(&mut self, difference: &Affine, polytope: &Polytope) {
        for vertex in polytope.vertices().iter().filter(|vertex| difference.sign(vertex).is_gt()) {
            match difference.compare_to(&self.size, vertex) {
                Ordering::Greater => {
                    *self =
                        Self { size: difference.at_vertex(vertex), vertices: vec![vertex.clone()] }
                }
                Ordering::Equal if !self.vertices.contains(vertex) => {
                    self.vertices.push(vertex.clone())
                }
                Ordering::Equal | Ordering::Less => {}
            }
        }
    }

    /// The points that attain the gap, simplest first. There are none for a gap of 0.
    pub fn witnesses(&self, dimension: usize) -> Vec<Point> {
        let mut points: Vec<_> =
            self.vertices.iter().map(|vertex| vertex.point(dimension)).collect();
        points.sort_by_key(Point::complexity);
        points
    }
}

/// A union of convex parts that do not overlap.
#[derive(Clone, Debug, Default)]
pub struct Region {
    pub parts: Vec<Polytope>,
    /// For each part, the cell of the higher function that holds it. In ascending order.
    cells: Vec<usize>,
}

impl Region {
    fn add(&mut self, cell: usize, part: Polytope) {
        let position = self.cells.partition_point(|&other| other <= cell);
        self.cells.insert(position, cell);
        self.parts.insert(position, part);
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    pub fn share(&self) -> Share {
        let mut start = 0;
        Share::of(self.cells.chunk_by(PartialEq::eq).map(|group| {
            start += group.len();
            &self.parts[start - group.len()..start]
        }))
    }
}

/// Where a first function is above, equal to and below a second. The regions tile the domain.
#[derive(Clone, Debug, Default)]
pub struct Comparison {
    pub above: Region,
    pub equal: Region,
    pub below: Region,
    pub gap_above: Gap,
    pub gap_below: Gap,
}

fn intersection(polytope: &Polytope, cell: &Cell) -> Option<Polytope> {
    // Most pairs are apart, and a test of signs says so for less than a clip.
    let may_meet = cell.walls.iter().all(|wall| polytope.reaches(wall));
    may_meet.then(|| polytope.clone().clip_all(&cell.walls)).flatten()
}

/// Each common cell of two functions, with their difference on it and the indices of their own cells.
fn overlay<'a>(
    first: &'a Piecewise,
    second: &'a Piecewise,
) -> impl Iterator<Item = (Polytope, Affine, [usize; 2])> {
    let pairs =
        first.cells().iter().enumerate().cartesian_product(second.cells().iter().enumerate());
    pairs.filter_map(|((first_index, first), (second_index, second))| {
        let may_meet = first.walls.iter().all(|wall| second.polytope.reaches(wall));
        let common = may_meet.then(|| intersection(&first.polytope, second))??;
        Some((common, &first.function - &second.function, [first_index, second_index]))
    })
}

impl Gap {
    /// The gaps above and below alone, which cost less than a whole `Comparison`.
    pub fn both(first: &Piecewise, second: &Piecewise) -> [Gap; 2] {
        let [mut above, mut below] = [Gap::default(), Gap::default()];
        for (common, difference, _) in overlay(first, second) {
            above.widen(&difference, &common);
            below.widen(&-&difference, &common);
        }
        [above, below]
    }
}

impl Comparison {
    pub fn new(first: &Piecewise, second: &Piecewise) -> Self {
        let mut comparison = Self::default();
        for (common, difference, cells) in overlay(first, second) {
            comparison.classify(common, difference, cells);
        }
        comparison
    }

    fn classify(&mut self, common: Polytope, difference: Affine, [first, second]: [usize; 2]) {
        if difference.is_zero() {
            return self.equal.add(first, common);
        }
        let opposite = -&difference;
        self.gap_above.widen(&difference, &common);
        self.gap_below.widen(&opposite, &common);
        if let Some(part) = common.clone().clip(&difference) {
            self.above.add(first, part);
        }
        if let Some(part) = common.clip(&opposite) {
            self.below.add(second, part);
        }
    }

    /// The shares above, equal and below. The region with most parts is what the other two leave.
    pub fn shares(&self) -> [Share; 3] {
        let regions = [&self.above, &self.equal, &self.below];
        let largest =
            (0..3).max_by_key(|&index| regions[index].parts.len()).expect("there are three");
        let [next, last] = [1, 2].map(|offset| regions[(largest + offset) % 3].share());
        let mut shares = [next.rest(&last), next, last];
        shares.rotate_right(largest);
        shares
    }
}

/// Tiles the domain by which functions are highest: their indices, and the parts where they are.
pub fn highest(functions: &[&Piecewise]) -> BTreeMap<Vec<usize>, Vec<Polytope>> {
    let Some(first) = functions.first() else { return BTreeMap::new() };
    let mut tiles: Vec<_> =
        first.cells().iter().map(|cell| (vec![0], &cell.function, cell.polytope.clone())).collect();
    for (index, challenger) in functions.iter().enumerate().skip(1) {
        for (leaders, top, tile) in std::mem::take(&mut tiles) {
            for cell in challenger.cells() {
                let Some(common) = intersection(&tile, cell) else { continue };
                let lead = top - &cell.function;
                if lead.is_zero() {
                    tiles.push(([&leaders[..], &[index]].concat(), top, common));
                } else {
                    tiles.extend(
                        common.clone().clip(&lead).map(|part| (leaders.clone(), top, part)),
                    );
                    tiles.extend(
                        common.clip(&-&lead).map(|part| (vec![index], &cell.function, part)),
                    );
                }
            }
        }
    }
    let mut regions = BTreeMap::<_, Vec<_>>::new();
    for (leaders, _, tile) in tiles {
        regions.entry(leaders).or_default().push(tile);
    }
    regions
}
