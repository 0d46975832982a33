//! The paper's cutting-plane method, for the budgets 1, 2, 3, … in turn.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::ExperimentError;
use super::coverage::Coverage;
use super::margin::round;
use super::planes::Plane;
use super::relaxation::{Relaxation, TOLERANCE};
use super::separation::Separation;
use crate::formula::Slopes;

/// Bounds are given to six decimals, since the digits beyond are the solver's noise.
const STEPS_PER_UNIT: f64 = 1e6;
/// A bound this close to a whole number may be that number.
const MARGIN_FOR_NOISE: f64 = 1e-3;
/// A budget has stalled once this many cuts together have lifted its value by less than `STALL_RISE`.
const STALL_CUTS: usize = 20;
const STALL_RISE: f64 = 0.1;

/// A set, and how many points it covers.
type Counted = (Vec<usize>, usize);

/// Where the method stands under one budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bound {
    pub budget: usize,
    /// No set within the budget has a lower g, whether or not the method has ended.
    pub value: f64,
    /// The LP's solution, rounded, or the greedy set if only that meets the bound.
    pub chosen: Vec<usize>,
    pub covered: usize,
    /// Those made so far, under this budget and the smaller ones.
    pub cuts: usize,
    pub has_ended: bool,
}

pub struct CuttingPlanes {
    coverage: Coverage,
    /// All points, as the greedy method takes them.
    greedy: Vec<usize>,
    separation: Separation,
    relaxation: Relaxation,
    budget: usize,
    cuts: usize,
    /// The LP's value before each cut under this budget.
    values: Vec<f64>,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Cutting,
    /// Under this budget.
    Ended,
    /// Under all larger ones too. Either a set covers everything, or the last raise of the budget
    /// did not lower the LP's value. That value is convex in the budget, so no later raise will.
    Settled,
}

impl CuttingPlanes {
    /// M_γ and the `others` give cuts.
    pub fn new(coverage: Coverage, others: &[Slopes]) -> Self {
        Self {
            greedy: coverage
                .greedy((0..coverage.size()).collect())
                .map(|(point, _)| point)
                .collect(),
            separation: Separation::new(&coverage, others),
            relaxation: Relaxation::new(&coverage, coverage.candidates()),
            coverage,
            budget: 1,
            cuts: 0,
            values: Vec::new(),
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
        let (value, (chosen, covered)) = match self.optimal_set() {
            Some((set, covered)) => (-(covered as f64), (set, covered)),
            None => {
                ((self.relaxation.value * STEPS_PER_UNIT).round() / STEPS_PER_UNIT, self.rounded())
            }
        };
        Ok(Bound {
            budget: self.budget,
            value,
            chosen,
            covered,
            cuts: self.cuts,
            has_ended: self.stage != Stage::Cutting,
        })
    }

    fn cut(&mut self, limit: usize) -> Result<Stage, microlp::Error> {
        if self.stage == Stage::Ended {
            if self.best_set().1 == self.coverage.size() {
                return Ok(Stage::Settled);
            }
            self.values.clear();
            let before = self.relaxation.value;
            self.relaxation.raise_budget(self.budget)?;
            if self.relaxation.value > before - TOLERANCE && self.next_cut().is_none() {
                return Ok(Stage::Settled);
            }
        }
        for _ in 0..limit {
            let Some(cut) = self.next_cut() else { return Ok(Stage::Ended) };
            self.values.push(self.relaxation.value);
            self.relaxation.add(cut)?;
            self.cuts += 1;
        }
        Ok(Stage::Cutting)
    }

    fn next_cut(&self) -> Option<Plane> {
        if self.optimal_set().is_some() || self.has_stalled() {
            return None;
        }
        self.separation.cut(&self.coverage, &self.relaxation)
    }

    /// On a grid the LP has so many best solutions that cutting them all off does not end in time.
    fn has_stalled(&self) -> bool {
        let earlier = self.values.iter().nth_back(STALL_CUTS - 1);
        earlier.is_some_and(|earlier| self.relaxation.value < earlier + STALL_RISE)
    }

    /// The best set, if it meets the bound: no set covers more than all, or a part of a point.
    fn optimal_set(&self) -> Option<Counted> {
        let limit =
            (MARGIN_FOR_NOISE - self.relaxation.value).floor().min(self.coverage.size() as f64);
        let (set, covered) = self.best_set();
        (covered as f64 >= limit).then_some((set, covered))
    }

    fn best_set(&self) -> Counted {
        let rounded = self.rounded();
        let greedy = self.counted(self.greedy[..self.budget].iter().copied().sorted().collect());
        if greedy.1 > rounded.1 { greedy } else { rounded }
    }

    fn rounded(&self) -> Counted {
        self.counted(round(&self.relaxation.x, self.budget))
    }

    fn counted(&self, set: Vec<usize>) -> Counted {
        let covered = self.coverage.count(&set);
        (set, covered)
    }
}
