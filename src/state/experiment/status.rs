//! How far a run has come.

use super::questions::OfPoints;
use crate::experiment::Results;
use crate::state::scheduler::{self, Filed};
use crate::text::counted;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    /// With this share of the distances known. The results, if any, are of earlier settings.
    Preparing(f64),
    Cutting,
    Done,
    Stopped,
    Failed(String),
}

impl Status {
    pub(super) fn of(Filed { answer, status, .. }: &Filed<OfPoints>) -> Self {
        match (status, answer) {
            (scheduler::Status::Stopped, _) => Self::Stopped,
            (scheduler::Status::Failed(cause), _) => Self::Failed(cause.clone()),
            (scheduler::Status::Done, run) => {
                run.as_ref().and_then(|run| run.failure.clone()).map_or(Self::Done, Self::Failed)
            }
            (scheduler::Status::Open, Some(run)) if run.results.is_some() => Self::Cutting,
            (scheduler::Status::Open, run) => {
                Self::Preparing(run.as_ref().map_or(0.0, |run| run.measured))
            }
        }
    }

    pub fn is_running(&self) -> bool {
        matches!(self, Self::Preparing(_) | Self::Cutting)
    }

    pub fn in_words(&self, results: Option<&Results>) -> String {
        let reached = results.map_or("before any result".into(), |results| {
            let (budgets, cuts) =
                (counted(results.budgets(), "budget"), counted(results.cuts(), "cut"));
            format!("{} of {budgets}, {cuts}", results.budgets_done())
        });
        match (self, results) {
            (Self::Preparing(share), _) => format!("Measuring distances: {:.0}%", 100.0 * share),
            (Self::Cutting, _) => format!("Running: {reached}"),
            (Self::Done, Some(results)) if results.cutters.is_empty() => {
                "Done: Mγ alone has a closed form".into()
            }
            (Self::Done, _) => format!("Done: {reached}"),
            // Others may have been ticked since, on another tab.
            (Self::Stopped, Some(results)) => {
                format!("Cut short: {reached} from {}", results.cutter_symbols())
            }
            (Self::Stopped, None) => format!("Cut short: {reached}"),
            (Self::Failed(cause), _) => format!("Cut short, since {cause}: {reached}"),
        }
    }
}
