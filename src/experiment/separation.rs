//! Finds a cut that lifts the LP's value at its solution.

use std::iter::once;

use super::Cutter;
use super::coverage::Coverage;
use super::margin::by_falling_coordinate;
use super::minimum_cut::margin_subset;
use super::planes::{Plane, Terms};
use super::relaxation::{Relaxation, TOLERANCE};
use crate::extension::Operators;
use crate::extension::built_in::M;
use crate::formula::Slopes;

pub struct Separation {
    terms: Terms,
    operators: Vec<Slopes>,
}

impl Separation {
    /// M_γ may always give cuts, and `others` beside it.
    pub fn new(coverage: &Coverage, others: &[Cutter]) -> Self {
        let margin = Operators::default()[M].slopes().cloned();
        Self {
            terms: Terms::new(coverage),
            operators: margin
                .into_iter()
                .chain(others.iter().map(|other| other.slopes.clone()))
                .collect(),
        }
    }

    /// The highest plane of M_γ's subset, or else of a single point that the solution uses.
    ///
    /// Where the solution is spread thin, M_γ's subset is empty, and its planes are the first cut
    /// again. Without the single points the method would end there, however weak its bound.
    pub fn cut(
        &self,
        coverage: &Coverage,
        Relaxation { x, value, .. }: &Relaxation,
    ) -> Option<Plane> {
        let used = by_falling_coordinate(x).into_iter().take_while(|&point| x[point] > TOLERANCE);
        let mut subsets = once(margin_subset(coverage, x)).chain(used.map(|point| vec![point]));
        subsets.find_map(|subset| {
            let planes = self.terms.planes(coverage, &subset, &self.operators);
            let heights = planes.into_iter().map(|plane| (plane.at(x), plane));
            let (height, highest) = heights.max_by(|first, second| first.0.total_cmp(&second.0))?;
            (height > value + TOLERANCE).then_some(highest)
        })
    }
}
