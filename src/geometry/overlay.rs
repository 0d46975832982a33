//! Compares piecewise-affine functions by laying their cells over each other. The pictures need
//! these regions; a verdict needs only gaps and volumes, which `Gap` and `Piecewise` find for less.

use std::collections::BTreeMap;

use itertools::iproduct;

use super::{Affine, Gap, Piecewise, Polytope};

impl Piecewise {
    /// This function less `other`: the cells on which both are affine, with the difference on each.
    pub fn less(&self, other: &Self) -> Vec<(Polytope, Affine)> {
        let common = iproduct!(self.cells(), other.cells()).filter_map(|(own, theirs)| {
            Some((own.polytope.within(&theirs.walls)?, &own.function - &theirs.function))
        });
        common.collect()
    }
}

/// Where a first function is above, equal to and below a second. The parts tile the domain face to
/// face, and both functions are affine on each.
#[derive(Clone, Debug, Default)]
pub struct Comparison {
    pub above: Vec<Polytope>,
    pub equal: Vec<Polytope>,
    pub below: Vec<Polytope>,
    pub gap_above: Gap,
    pub gap_below: Gap,
}

impl Comparison {
    pub fn new(first: &Piecewise, second: &Piecewise) -> Self {
        let mut comparison = Self::default();
        for (common, difference) in first.less(second) {
            comparison.classify(common, difference);
        }
        comparison
    }

    fn classify(&mut self, common: Polytope, difference: Affine) {
        if difference.is_zero() {
            return self.equal.push(common);
        }
        let opposite = -&difference;
        self.gap_above.widen(&difference, &common);
        self.gap_below.widen(&opposite, &common);
        self.above.extend(common.clone().clip(&difference));
        self.below.extend(common.clip(&opposite));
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
                let Some(common) = tile.within(&cell.walls) else { continue };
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
