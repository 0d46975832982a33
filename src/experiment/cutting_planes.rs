//! The paper's cutting-plane method, for the budgets 1, 2, 3, … in turn.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::coverage::Coverage;
use super::margin::round;
use super::planes::Plane;
use super::relaxation::{Relaxation, TOLERANCE};
use super::separation::Separation;
use super::{Cutter, ExperimentError};

/// Bounds are given to six decimals, since the digits beyond are the solver's noise.
const STEPS_PER_UNIT: f64 = 1e6;
/// A bound this close to a whole number may be that number.
const MARGIN_FOR_NOISE: f64 = 1e-3;
/// A rise of the value counts if it is at least this share of the points, and a tenth of one.
const RISE_PER_POINT: f64 = 1e-3;
const LEAST_RISE: f64 = 0.1;
/// The most and the fewest cuts that a budget makes without such a rise.
const MOST_PATIENCE: usize = 20;
const LEAST_PATIENCE: usize = 2;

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
    /// How many cuts without a rise end this budget. Where cuts did not help one budget they seldom
    /// help the next, and they are the costliest, so each such budget halves it.
    patience: usize,
    stage: Stage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Cutting,
    /// Under this budget.
    Ended,
    /// Under all larger ones too. Either the bound allows all points to be covered, or the last raise
    /// of the budget did not lower the LP's value. That is convex in the budget, so no later raise will.
    Settled,
}

impl CuttingPlanes {
    /// M_γ and the `others` give cuts.
    pub fn new(coverage: Coverage, others: &[Cutter]) -> Self {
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
            patience: MOST_PATIENCE,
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
                let value = (self.relaxation.value * STEPS_PER_UNIT).round() / STEPS_PER_UNIT;
                (value.max(-(self.coverage.size() as f64)), self.rounded())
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
            if self.limit() == self.coverage.size() as f64 {
                return Ok(Stage::Settled);
            }
            self.patience = match self.values.first() {
                Some(&first) if self.has_risen_from(first) => MOST_PATIENCE,
                Some(_) => LEAST_PATIENCE.max(self.patience / 2),
                None => self.patience,
            };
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
        let earlier = self.values.iter().nth_back(self.patience - 1);
        earlier.is_some_and(|&earlier| !self.has_risen_from(earlier))
    }

    fn has_risen_from(&self, earlier: f64) -> bool {
        let rise = LEAST_RISE.max(RISE_PER_POINT * self.coverage.size() as f64);
        self.relaxation.value >= earlier + rise
    }

    /// The most that the bound lets a set cover: no more than all, and no part of a point.
    fn limit(&self) -> f64 {
        (MARGIN_FOR_NOISE - self.relaxation.value).floor().min(self.coverage.size() as f64)
    }

    /// The best set, if it meets the bound.
    fn optimal_set(&self) -> Option<Counted> {
        Some(self.best_set()).filter(|&(_, covered)| covered as f64 >= self.limit())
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
