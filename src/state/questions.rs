//! What the page asks of its workers.

use std::sync::Arc;
use std::time::Duration;

use super::scheduler::Question;
use crate::experiment::{self, Experimenter, Points, Progress, Results, Settings};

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
