//! The experiment in short steps, so that a page can show its progress and stop it.

use serde::{Deserialize, Serialize};

use super::cutting_planes::{Bound, CuttingPlanes};
use super::distances::Distances;
use super::{ExperimentError, Points, Results, Settings};
use crate::analysis::Service;

/// Cuts in one step, times the number of points.
const WORK_PER_STEP: usize = 8_000;
const BUDGETS_PER_STEP: usize = 16;

#[derive(Debug, Serialize, Deserialize)]
pub enum Request {
    /// Starts a run on these points, or on those of the last run.
    Start(Option<Points>, Settings),
    Continue,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Progress {
    /// The share of the distances that is known.
    Measuring(f64),
    /// All that needs no cuts.
    Started(Results),
    /// For `Results::record`.
    Bounds(Vec<Bound>),
    Failed(String),
}

#[derive(Default)]
pub struct Experimenter {
    run: Option<Run>,
}

struct Run {
    distances: Distances,
    settings: Settings,
    method: Option<CuttingPlanes>,
}

impl Service for Experimenter {
    const NAME: &str = "experiment";
    const IS_APART: bool = true;
    type Request = Request;
    type Response = Progress;

    fn respond(&mut self, request: Request) -> Progress {
        if let Request::Start(points, settings) = request {
            let earlier = self.run.take().map(|run| run.distances);
            let distances = points.map(Distances::new).or(earlier);
            self.run = distances.map(|distances| Run { distances, settings, method: None });
        }
        self.run.as_mut().expect("the first request brings points").step()
    }
}

impl Run {
    fn step(&mut self) -> Progress {
        if let Some(method) = &mut self.method {
            let bounds =
                advance(method, WORK_PER_STEP / self.distances.size(), self.settings.budgets);
            return bounds
                .map_or_else(|error| Progress::Failed(error.to_string()), Progress::Bounds);
        }
        self.distances.measure_more();
        if !self.distances.is_complete() {
            return Progress::Measuring(self.distances.share_measured());
        }
        let Settings { quantile, cutters, .. } = &self.settings;
        let (eps, coverage) = self.distances.coverage(quantile);
        self.method = Some(CuttingPlanes::new(coverage.clone(), cutters));
        Progress::Started(Results::new(self.settings.clone(), eps, coverage))
    }
}

/// Adds up to `cuts` cuts, under budgets up to `last`.
fn advance(
    method: &mut CuttingPlanes,
    cuts: usize,
    last: usize,
) -> Result<Vec<Bound>, ExperimentError> {
    let (goal, mut bounds) = (method.cuts() + cuts, Vec::new());
    loop {
        let bound = method.advance(goal - method.cuts())?;
        let is_done = bound.cuts == goal || bound.budget == last;
        bounds.push(bound);
        if is_done || bounds.len() == BUDGETS_PER_STEP {
            return Ok(bounds);
        }
    }
}
