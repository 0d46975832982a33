//! What the page asks of its workers.

use std::sync::Arc;
use std::time::Duration;

use super::scheduler::{Question, Request, Response};
use crate::analysis::proof::{Claim, Elements, Prover, Refutation};
use crate::analysis::{Query, Searcher, Service, TheoremProver, Theorems};
use crate::experiment::{self, Experimenter, Points, Progress, Results, Settings};
use crate::extension::{OperatorId, Operators};
use crate::geometry::Point;
use crate::set_function::SetFunction;

/// Candidates between two reports of a search's progress.
const BATCH: u64 = 200;

/// Decides a claim, or looks for the counterexample after the given one.
#[derive(Clone, PartialEq)]
pub struct OfClaim(pub Claim, pub Option<Refutation>);

impl Question for OfClaim {
    type Service = Prover;
    type Answer = <Prover as Service>::Response;

    fn request(&self, _: Option<&Self::Answer>, _: Option<&Self>) -> Request<Self> {
        (self.0.clone(), self.1.clone())
    }

    fn file(&self, so_far: &mut Option<Self::Answer>, answer: Self::Answer) -> bool {
        *so_far = Some(answer);
        true
    }
}

/// All that can be proved of some operators, on these ground sets.
#[derive(Clone, PartialEq)]
pub struct OfOperators(pub Operators, pub Vec<OperatorId>, pub Elements);

impl Question for OfOperators {
    type Service = TheoremProver;
    type Answer = Theorems;

    fn request(&self, _: Option<&Theorems>, _: Option<&Self>) -> Request<Self> {
        (self.0.clone(), self.1.clone(), self.2)
    }

    fn file(&self, so_far: &mut Option<Theorems>, theorems: Theorems) -> bool {
        *so_far = Some(theorems);
        true
    }
}

/// How far a search has come.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Searched {
    pub tried: u64,
    pub compared: u64,
    pub undefined: u64,
    pub found: Option<(SetFunction, Point)>,
}

impl Question for Query {
    type Service = Searcher;
    type Answer = Searched;

    fn request(&self, so_far: Option<&Searched>, _: Option<&Self>) -> Request<Self> {
        let tried = so_far.map_or(0, |searched| searched.tried);
        (self.clone(), tried..self.candidates().min(tried + BATCH))
    }

    fn file(&self, so_far: &mut Option<Searched>, batch: Response<Self>) -> bool {
        let (searched, total) = (so_far.get_or_insert_default(), self.candidates());
        searched.tried = total.min(searched.tried + BATCH);
        searched.compared += batch.compared;
        searched.undefined += batch.undefined;
        searched.found = batch.found;
        searched.found.is_some() || searched.tried == total
    }
}

/// The experiment on some points. They are large, so they are known by their address.
#[derive(Clone)]
pub struct OfPoints(pub Arc<dyn AsRef<Points> + Send + Sync>, pub Settings);

impl PartialEq for OfPoints {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) && self.1 == other.1
    }
}

/// How far a run of the experiment has come.
#[derive(Default)]
pub struct Run {
    /// The share of the distances that is known.
    pub measured: f64,
    pub results: Option<Results>,
    pub failure: Option<String>,
}

impl Question for OfPoints {
    type Service = Experimenter;
    type Answer = Run;

    /// A new worker would have to measure all the distances again.
    const PATIENCE: Duration = Duration::from_secs(2);

    fn request(&self, so_far: Option<&Run>, last: Option<&Self>) -> experiment::Request {
        if so_far.is_some() && last == Some(self) {
            return experiment::Request::Continue;
        }
        let has_points = last.is_some_and(|last| Arc::ptr_eq(&last.0, &self.0));
        let points = (!has_points).then(|| (*self.0).as_ref().clone());
        experiment::Request::Start(points, self.1.clone())
    }

    fn file(&self, so_far: &mut Option<Run>, progress: Progress) -> bool {
        let run = so_far.get_or_insert_default();
        match progress {
            Progress::Measuring(share) => run.measured = share,
            Progress::Started(results) => run.results = Some(results),
            Progress::Bounds(bounds) => match &mut run.results {
                Some(results) => bounds.into_iter().for_each(|bound| results.record(bound)),
                None => *so_far = None,
            },
            Progress::Failed(cause) => run.failure = Some(cause),
        }
        so_far.as_ref().is_some_and(|run| {
            run.failure.is_some() || run.results.as_ref().is_some_and(Results::is_complete)
        })
    }
}
