//! The whole experiment in one call.

use serde::Serialize;

use super::cutting_planes::CuttingPlanes;
use super::distances::Distances;
use super::{Cutter, ExperimentError, Points, Results, Settings, Source};
use crate::extension::Operators;
use crate::number::Rational;

const FORMAT: u32 = 1;
const CUTS_PER_STEP: usize = 10;

/// The figures of a run. It serialises as the JSON that `docs/experiment.md` specifies.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Summary {
    format: u32,
    /// How many there are.
    pub points: usize,
    /// The distance within which one point covers another.
    pub eps: f64,
    /// The best 1/γ.
    pub inverse_gamma: usize,
    /// The keys of the operators whose cuts gave each `bound`.
    pub cuts_from: Vec<String>,
    /// For the budgets 1, 2, 3 and so on.
    pub budgets: Vec<Budget>,
}

/// Values of g(A) = −(the points that A covers), and lower bounds on it, under one budget.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Budget {
    /// The most points that may be chosen.
    pub budget: usize,
    /// The minimum of M_γ.
    pub margin_bound: f64,
    /// The bound from the cuts of M_γ, S, J₁ and J₂.
    pub bound: f64,
    /// The points, counted from 0, with the largest coordinates where those cuts are lowest, or
    /// the greedy choice if only that meets the bound.
    pub chosen: Vec<usize>,
    /// The value of `chosen`.
    pub rounded: i64,
    /// The value of the greedy choice.
    pub greedy: i64,
    /// The cuts made under this budget and the smaller ones.
    pub cuts: usize,
}

/// Runs every budget from 1 to `budget`, by default 40% of the points. ε is the least distance
/// within which a `quantile` of the pairs lie.
pub fn run(
    points: Points,
    quantile: &Rational,
    budget: Option<usize>,
) -> Result<Summary, ExperimentError> {
    let mut runner = Runner::new(points, quantile, budget, &mut |_| {})?;
    while !runner.results.is_complete() {
        runner.advance()?;
    }
    Ok(runner.summary())
}

/// The same in short steps, so that a terminal can show each budget as it ends.
pub struct Runner {
    method: CuttingPlanes,
    pub results: Results,
}

impl Runner {
    /// `show` is told the share of the distances that is known.
    pub fn new(
        points: Points,
        quantile: &Rational,
        budget: Option<usize>,
        show: &mut dyn FnMut(f64),
    ) -> Result<Self, ExperimentError> {
        let budgets = budget.unwrap_or(points.default_budget());
        if !(1..=points.len()).contains(&budgets) {
            return Err(ExperimentError::Budget(points.len()));
        }
        if !quantile.is_positive() || !quantile.is_in_unit_interval() {
            return Err(ExperimentError::Quantile);
        }
        let mut distances = Distances::new(points);
        while !distances.is_complete() {
            show(distances.share_measured());
            distances.measure_more();
        }
        let (eps, coverage) = distances.coverage(quantile);
        drop(distances);

        let operators = Operators::default();
        let cutters = Cutter::each(&operators.cutters(), &operators);
        let method = CuttingPlanes::new(coverage.clone(), &cutters);
        let settings = Settings { quantile: quantile.clone(), cutters, budgets };
        Ok(Self { method, results: Results::new(settings, eps, coverage) })
    }

    /// Makes a few cuts, and gives their budget's figures if that has ended.
    pub fn advance(&mut self) -> Result<Option<Budget>, ExperimentError> {
        let bound = self.method.advance(CUTS_PER_STEP)?;
        let ended = bound.has_ended.then_some(bound.budget);
        self.results.record(bound);
        Ok(ended.map(|budget| self.budget(budget)))
    }

    /// Of the budgets that have ended.
    pub fn summary(&self) -> Summary {
        Summary {
            format: FORMAT,
            points: self.results.size(),
            eps: self.results.eps,
            inverse_gamma: self.results.inverse_gamma(),
            cuts_from: self.results.cuts_from(),
            budgets: (1..=self.results.budgets_done()).map(|budget| self.budget(budget)).collect(),
        }
    }

    fn budget(&self, budget: usize) -> Budget {
        let figures = self.results.at(budget);
        let mixed = figures.mixed.expect("the budget has ended");
        Budget {
            budget,
            margin_bound: figures.margin_bound,
            bound: mixed.bound,
            chosen: self.results.chosen(Source::Mixed, budget),
            rounded: mixed.rounded as i64,
            greedy: figures.greedy as i64,
            cuts: mixed.cuts,
        }
    }
}
