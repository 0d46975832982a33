//! The whole experiment in one call.

use serde::Serialize;

use super::cutting_planes::CuttingPlanes;
use super::distances::Distances;
use super::{ExperimentError, Points, Results, Settings, Source};
use crate::extension::Operators;
use crate::extension::built_in::{J1, J2, S};
use crate::number::Rational;

const FORMAT: u32 = 1;
const CUTS_PER_STATUS: usize = 10;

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

/// How far a run has come.
#[cfg_attr(target_arch = "wasm32", expect(dead_code, reason = "only a terminal shows it"))]
#[derive(Clone, Copy)]
pub enum Status {
    /// The share of the distances that is known.
    Measuring(f64),
    Cutting {
        done: usize,
        budgets: usize,
        cuts: usize,
    },
}

/// Runs every budget from 1 to `budget`, by default 40% of the points. ε is the least distance
/// within which a `quantile` of the pairs lie.
pub fn run(
    points: Points,
    quantile: &Rational,
    budget: Option<usize>,
) -> Result<Summary, ExperimentError> {
    run_with_status(points, quantile, budget, |_| {})
}

pub fn run_with_status(
    points: Points,
    quantile: &Rational,
    budget: Option<usize>,
    mut show: impl FnMut(Status),
) -> Result<Summary, ExperimentError> {
    let budgets = budget.unwrap_or(points.default_budget());
    if !(1..=points.len()).contains(&budgets) {
        return Err(ExperimentError::Budget(points.len()));
    }
    if !quantile.is_positive() || !quantile.is_in_unit_interval() {
        return Err(ExperimentError::Quantile);
    }
    let mut distances = Distances::new(points);
    while !distances.is_complete() {
        show(Status::Measuring(distances.share_measured()));
        distances.measure_more();
    }
    let (eps, coverage) = distances.coverage(quantile);
    drop(distances);

    let cutters = Operators::default().valid_cuts(&[S, J1, J2]);
    let mut method = CuttingPlanes::new(coverage.clone(), &cutters);
    let mut results =
        Results::new(Settings { quantile: quantile.clone(), cutters, budgets }, eps, coverage);
    while !results.is_complete() {
        show(Status::Cutting { done: results.budgets_done(), budgets, cuts: results.cuts() });
        results.record(method.advance(CUTS_PER_STATUS)?);
    }
    Ok(Summary::of(&results))
}

impl Summary {
    fn of(results: &Results) -> Self {
        let budgets = results.figures().map(|figures| {
            let mixed = figures.mixed.expect("the run is complete");
            Budget {
                budget: figures.budget,
                margin_bound: figures.margin_bound,
                bound: mixed.bound,
                chosen: results.chosen(Source::Mixed, figures.budget),
                rounded: mixed.rounded as i64,
                greedy: figures.greedy as i64,
                cuts: mixed.cuts,
            }
        });
        Self {
            format: FORMAT,
            points: results.size(),
            eps: results.eps,
            inverse_gamma: results.inverse_gamma(),
            budgets: budgets.collect(),
        }
    }
}
