//! The paper's cutting-plane method, for the budgets 1, 2, 3, … in turn.

use serde::{Deserialize, Serialize};

use super::ExperimentError;
use super::coverage::Coverage;
use super::margin::round;
use super::minimum_cut::margin_subset;
use super::planes::{Plane, Terms};
use super::relaxation::{Relaxation, TOLERANCE};
use crate::extension::built_in::M;
use crate::extension::{OperatorId, Operators};
use crate::formula::Slopes;

/// Bounds are given to six decimals, since the digits beyond are the solver's noise.
const STEPS_PER_UNIT: f64 = 1e6;

/// Where the method stands under one budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bound {
    pub budget: usize,
    /// No set within the budget has a lower g, whether or not the method has ended.
    pub value: f64,
    /// The LP's solution, rounded.
    pub chosen: Vec<usize>,
    pub covered: usize,
    /// Those made so far, under this budget and the smaller ones.
    pub cuts: usize,
    pub has_ended: bool,
}

pub struct CuttingPlanes {
    coverage: Coverage,
    terms: Terms,
    operators: Vec<Slopes>,
    relaxation: Relaxation,
    budget: usize,
    cuts: usize,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Cutting,
    /// Under this budget.
    Ended,
    /// The last raise of the budget did not lower the LP's value. That value is convex in the
    /// budget, so no later raise will.
    Settled,
}

impl CuttingPlanes {
    /// M_γ may always give cuts, and `others` beside it. Their planes must lie below every
    /// supermodular function.
    pub fn new(coverage: Coverage, others: &[OperatorId]) -> Self {
        let definitions = Operators::default();
        let slopes = |&id| definitions[id].slopes().expect("a cutter has planes").clone();
        Self {
            terms: Terms::new(&coverage),
            operators: [M].iter().chain(others).map(slopes).collect(),
            relaxation: Relaxation::new(coverage.degrees()),
            coverage,
            budget: 1,
            cuts: 0,
            stage: Stage::Cutting,
        }
    }

    pub fn cuts(&self) -> usize {
        self.cuts
    }

    /// Adds up to `limit` cuts. Once a budget has ended, the next call goes on to the next budget.
    pub fn advance(&mut self, limit: usize) -> Result<Bound, ExperimentError> {
        if self.stage != Stage::Cutting {
            self.budget += 1;
        }
        if self.stage != Stage::Settled {
            self.stage =
                self.cut(limit).map_err(|error| ExperimentError::Solver(error.to_string()))?;
        }
        let chosen = round(&self.relaxation.x, self.budget);
        Ok(Bound {
            budget: self.budget,
            value: (self.relaxation.value * STEPS_PER_UNIT).round() / STEPS_PER_UNIT,
            covered: self.coverage.count(&chosen),
            chosen,
            cuts: self.cuts,
            has_ended: self.stage != Stage::Cutting,
        })
    }

    fn cut(&mut self, limit: usize) -> Result<Stage, microlp::Error> {
        if self.stage == Stage::Ended {
            let before = self.relaxation.value;
            self.relaxation.raise_budget(self.budget)?;
            if self.relaxation.value > before - TOLERANCE && self.next_cut().is_none() {
                return Ok(Stage::Settled);
            }
        }
        for _ in 0..limit {
            let Some(cut) = self.next_cut() else { return Ok(Stage::Ended) };
            self.relaxation.add(cut)?;
            self.cuts += 1;
        }
        Ok(Stage::Cutting)
    }

    /// The highest plane of M_γ's subset at the LP's solution, if it lifts the value there.
    fn next_cut(&self) -> Option<Plane> {
        let x = &self.relaxation.x;
        let subset = margin_subset(&self.coverage, x);
        let planes = self.terms.planes(&self.coverage, &subset, &self.operators);
        let heights = planes.into_iter().map(|plane| (plane.at(x), plane));
        let (height, highest) = heights.max_by(|first, second| first.0.total_cmp(&second.0))?;
        (height > self.relaxation.value + TOLERANCE).then_some(highest)
    }
}
