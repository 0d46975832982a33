//! What the experiment asks of its workers.

use std::time::Duration;

use super::data::{Data, DataSet, Large, Origin, Upload};
use crate::analysis::proof::{Elements, Statement};
use crate::analysis::{Family, TheoremProver, Theorems};
use crate::experiment::{self, Experimenter, Progress, Results, Settings};
use crate::extension::{OperatorId, Operators};
use crate::formats::points::{PointReader, Reading, TableRequest};
use crate::state::scheduler::{Question, Request};

/// The points of a table.
#[derive(Clone, PartialEq)]
pub enum OfTable {
    Digits,
    Own(Large<Upload>),
}

#[derive(Clone)]
pub enum Read {
    Taken(Data),
    Refused(Large<Upload>),
}

impl Question for OfTable {
    type Service = PointReader;
    type Answer = Read;

    fn request(&self, _: Option<&Read>, _: Option<&Self>) -> TableRequest {
        match self {
            Self::Digits => TableRequest::Digits,
            Self::Own(upload) => TableRequest::Table(upload.bytes.to_vec(), upload.layout.clone()),
        }
    }

    fn file(&self, so_far: &mut Option<Read>, Reading { table, preview }: Reading) -> bool {
        let taken = |origin, table| Read::Taken(DataSet { origin, table }.into());
        *so_far = match self {
            Self::Digits => table.ok().map(|table| taken(Origin::Digits, table)),
            Self::Own(upload) => {
                let upload = Upload { preview, ..Upload::clone(upload) };
                Some(match table {
                    Ok(table) => taken(Origin::Table(upload.into()), table),
                    Err(error) => Read::Refused(Upload { refusal: Some(error), ..upload }.into()),
                })
            }
        };
        true
    }
}

/// Whether an operator extends every supermodular function of every size. Only then are its planes
/// valid cuts.
#[derive(Clone, PartialEq)]
pub struct OfCutter(pub Operators, pub OperatorId);

impl Question for OfCutter {
    type Service = TheoremProver;
    type Answer = bool;

    fn request(&self, _: Option<&bool>, _: Option<&Self>) -> Request<Self> {
        (self.0.clone(), vec![self.1], Elements::ALL)
    }

    fn file(&self, so_far: &mut Option<bool>, theorems: Theorems) -> bool {
        let family = theorems.family(Statement::Extension(self.1));
        *so_far = Some(matches!(family, Some(Family::All | Family::Supermodular)));
        true
    }
}

/// The experiment on some points.
#[derive(Clone, PartialEq)]
pub struct OfPoints(pub Data, pub Settings);

/// How far a run of the experiment has come.
#[derive(Default)]
pub struct Attained {
    /// The share of the distances that is known.
    pub measured: f64,
    pub results: Option<Results>,
    pub failure: Option<String>,
}

impl Question for OfPoints {
    type Service = Experimenter;
    type Answer = Attained;

    /// A new worker would have to measure all the distances again.
    const PATIENCE: Duration = Duration::from_secs(2);

    fn request(&self, so_far: Option<&Attained>, last: Option<&Self>) -> experiment::Request {
        if so_far.is_some() && last == Some(self) {
            return experiment::Request::Continue;
        }
        let has_points = last.is_some_and(|last| last.0 == self.0);
        let points = (!has_points).then(|| self.0.table.points.clone());
        experiment::Request::Start(points, self.1.clone())
    }

    fn file(&self, so_far: &mut Option<Attained>, progress: Progress) -> bool {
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
