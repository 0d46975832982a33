//! The experiment's data and its run. Both outlast a visit to another tab.

mod data;
mod loading;
mod questions;
mod status;

use std::fmt::Display;

use super::scheduler::{self, Job, Scheduler};
use super::{InForce, Notice, State, ViewChange};
use crate::document::Tab;
use crate::experiment::{Cutter, Points, Results, Settings};
use crate::extension::OperatorId;
use crate::formats::points::Layout;
use crate::number::Rational;
pub use data::{Data, DataSet, Large, Origin, Upload};
use loading::Loading;
use questions::{OfCutter, OfPoints};
pub use status::Status;

#[derive(Clone, Debug)]
pub enum ExperimentMessage {
    /// A file or a text, with what to call it.
    Table(String, Vec<u8>),
    /// Reads the table whose first rows are shown in another way.
    ReadAs(Layout),
    /// With their files' names.
    Images(Points, Vec<String>),
    /// Goes to the user's own data, or to the digits, and drops a table that is not loaded.
    UseOwn(bool),
    Stop,
    Restart,
}

/// What the user has set.
#[derive(PartialEq)]
struct Choices {
    own: Option<Data>,
    quantile: Rational,
    ticked: Vec<Cutter>,
}

#[derive(Default)]
pub struct Experiment {
    pub loading: Loading,
    proofs: Scheduler<OfCutter>,
    runs: Scheduler<OfPoints>,
    /// As of the last message that found the tab open.
    choices: Option<Choices>,
    is_open: bool,
    is_stopped: bool,
    /// Whether the choices wait for the digits or for a proof.
    is_waiting: bool,
    /// They stay on the screen until the next run has results.
    earlier: Option<(Data, Results)>,
}

/// Says that data was not taken.
pub fn refusal(source: &str, cause: impl Display) -> Notice {
    Notice::error(format!("{source} could not be loaded: {cause}. The data is unchanged."))
}

impl Experiment {
    /// The user's own, or else the digits.
    pub fn data(&self) -> Option<&Data> {
        self.choices.as_ref()?.own.as_ref().or(self.loading.digits())
    }

    pub fn status(&self) -> Status {
        let filed = self.runs.wanted().first().and_then(|question| self.runs.get(question));
        match (filed, self.loading.failure()) {
            (Some(filed), _) if !self.is_waiting => Status::of(filed),
            _ if self.is_stopped => Status::Stopped,
            (_, Some(cause)) => Status::Failed(cause.into()),
            _ => Status::Preparing(0.0),
        }
    }

    /// With the data that they are of.
    pub fn results(&self) -> Option<(&Data, &Results)> {
        let question = self.runs.wanted().first()?;
        let filed = self.runs.get(question)?;
        match filed.answer.as_ref().and_then(|run| run.results.as_ref()) {
            Some(results) => Some((&question.0, results)),
            None if filed.status != scheduler::Status::Open => None,
            None => self.earlier.as_ref().map(|(data, results)| (data, results)),
        }
    }

    /// Changes whenever the results do.
    pub fn revision(&self) -> u64 {
        self.runs.revision()
    }

    /// Whether an operator may give cuts, once that is known.
    pub fn may_cut(&self, id: OperatorId) -> Option<bool> {
        let Some(question) = self.proofs.wanted().iter().find(|question| question.1 == id) else {
            return Some(!OperatorId::own().any(|own| own == id));
        };
        let filed = self.proofs.get(question)?;
        (filed.status != scheduler::Status::Open).then_some(filed.answer == Some(true))
    }

    pub(super) fn schedulers(&mut self) -> [&mut dyn Job; 3] {
        [&mut self.loading.scheduler, &mut self.proofs, &mut self.runs]
    }

    pub(super) fn ask(&mut self, in_force: &InForce) {
        let (operators, view) = (&in_force.document.operators, &in_force.document.view);
        let was_open = std::mem::replace(&mut self.is_open, view.tab == Tab::Experiment);
        if self.is_open || self.loading.reading.is_some() {
            self.loading.ask();
        }
        if !self.is_open {
            return;
        }
        let own = operators.own().iter().map(|own| own.id);
        let sound = own.filter(|&id| in_force.broken_rule(&[id]).is_none());
        self.proofs.want(sound.map(|id| OfCutter(operators.clone(), id)).collect());

        let choices = Choices {
            own: self.loading.own.clone().filter(|_| view.experiment.has_own_data),
            quantile: view.experiment.quantile.clone(),
            ticked: Cutter::each(&view.minimisation.cutters, operators),
        };
        // Minimise has the same ticks, and a change made there is no order to run again.
        self.is_stopped &= self.choices.as_ref().is_none_or(|last| {
            (&last.own, &last.quantile) == (&choices.own, &choices.quantile)
                && (last.ticked == choices.ticked || !was_open)
        });
        self.choices = Some(choices);
        if !self.is_stopped {
            let question = self.question(in_force);
            self.is_waiting = question.is_none();
            if let Some(question) = question.filter(|new| self.runs.wanted().first() != Some(new)) {
                self.keep_results();
                self.runs.want(vec![question]);
            }
        }
    }

    fn question(&self, in_force: &InForce) -> Option<OfPoints> {
        let (data, view) = (self.data()?, &in_force.document.view);
        let mut allowed = Vec::new();
        for &id in &view.minimisation.cutters {
            allowed.extend(self.may_cut(id)?.then_some(id));
        }
        let settings = Settings {
            quantile: view.experiment.quantile.clone(),
            cutters: Cutter::each(&allowed, &in_force.document.operators),
            budgets: data.table.points.default_budget(),
        };
        Some(OfPoints(data.clone(), settings))
    }

    fn keep_results(&mut self) {
        self.earlier = self.results().map(|(data, results)| (data.clone(), results.clone()));
    }

    fn stop(&mut self) {
        self.is_stopped = true;
        self.runs.stop();
    }

    fn restart(&mut self) {
        self.is_stopped = false;
        self.keep_results();
        self.runs.restart();
        if self.loading.failure().is_some() {
            self.loading.scheduler.restart();
        }
    }
}

impl State {
    pub(super) fn experiment(&mut self, trial: ExperimentMessage) {
        let experiment = &mut self.jobs.experiment;
        match trial {
            ExperimentMessage::Table(name, bytes) => {
                experiment.loading.read(name, bytes.into(), Layout::default())
            }
            ExperimentMessage::ReadAs(layout) => {
                if let Some(upload) = experiment.loading.upload(experiment.data()).cloned() {
                    experiment.loading.read(upload.name.clone(), upload.bytes.clone(), layout);
                }
            }
            ExperimentMessage::Images(points, names) => {
                self.take_points(DataSet::of_images(points, names).into())
            }
            ExperimentMessage::UseOwn(is_own) => self.use_own_points(is_own),
            ExperimentMessage::Stop => experiment.stop(),
            ExperimentMessage::Restart => experiment.restart(),
        }
    }

    /// Takes up a table that a worker has read.
    pub(super) fn deliver_points(&mut self) {
        match self.jobs.experiment.loading.take_read() {
            Some(Ok(data)) => self.take_points(data),
            Some(Err([name, cause])) => self.outbox.notify(refusal(&name, cause)),
            None => {}
        }
    }

    fn take_points(&mut self, data: Data) {
        self.jobs.experiment.loading.own = Some(data);
        self.use_own_points(true);
    }

    fn use_own_points(&mut self, is_own: bool) {
        let loading = &mut self.jobs.experiment.loading;
        loading.reading = None;
        loading.refused = None;
        self.notice = None;
        self.change_view(ViewChange::OwnData(is_own));
    }
}
