//! Keeps a worker running the experiment on the current data and settings, and holds its results.

use kurbo::Size;
use leptos::prelude::*;

use super::data::Data;
use crate::document::Tab;
use crate::experiment::{Results, Settings};
use crate::plot::experiment::captioned;
use crate::plot::{Palette, Scene};
use crate::state::questions::OfPoints;
use crate::state::scheduler::{self, Filed, Scheduler};
use crate::ui::memo::memo;
use crate::ui::signals::{Asker, Page};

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
    pub fn is_running(&self) -> bool {
        matches!(self, Self::Preparing(_) | Self::Cutting)
    }
}

fn status(Filed { answer, status, .. }: &Filed<OfPoints>) -> Status {
    match (status, answer) {
        (scheduler::Status::Stopped, _) => Status::Stopped,
        (scheduler::Status::Failed(cause), _) => Status::Failed(cause.clone()),
        (scheduler::Status::Done, run) => {
            run.as_ref().and_then(|run| run.failure.clone()).map_or(Status::Done, Status::Failed)
        }
        (scheduler::Status::Open, Some(run)) if run.results.is_some() => Status::Cutting,
        (scheduler::Status::Open, run) => {
            Status::Preparing(run.as_ref().map_or(0.0, |run| run.measured))
        }
    }
}

#[derive(Clone, Copy)]
pub struct Run {
    pub status: Signal<Status>,
    /// With the data that they are of.
    pub results: RwSignal<Option<(Data, Results)>>,
    /// The budget under the mouse, which goes before the one in the link.
    pub hovered: RwSignal<Option<usize>>,
    pub pointed: Signal<usize>,
    pub budgets: Signal<usize>,
    asker: Asker<OfPoints>,
}

impl Run {
    pub fn new(page: Page, data: Signal<Data>) -> Self {
        let budgets = memo(move || data.read().table.points.default_budget());
        let (ticked, quantile) = (
            page.select(|view| view.minimisation.cutters.clone()),
            page.select(|view| view.experiment.quantile.clone()),
        );
        let cutters = memo(move || page.operators().read().valid_cuts(&ticked.read()));
        let task = memo(move || {
            let settings = Settings {
                quantile: quantile.get(),
                cutters: cutters.get(),
                budgets: budgets.get(),
            };
            (data.get(), settings)
        });
        let (hovered, chosen) = (RwSignal::new(None), page.select(|view| view.experiment.budget));
        // A run goes on while another tab is open.
        let (is_open, latest) =
            (page.select(|view| view.tab == Tab::Experiment), StoredValue::new(None));
        let asked = memo(move || {
            if is_open.get() {
                latest.set_value(Some(task.get()));
            }
            latest.get_value().map(|(data, settings)| (data.question(settings), data))
        });
        let asker = Asker::new(page, move || {
            asked.get().into_iter().map(|(question, _)| question).collect()
        });
        let status = memo(move || {
            let status = asked.get().and_then(|(question, _)| asker.with(&question, status));
            status.unwrap_or(Status::Preparing(0.0))
        });
        let results = RwSignal::new(None);
        Effect::new(move || {
            let Some((question, data)) = asked.get() else { return };
            match asker.with(&question, |filed| filed.answer.as_ref()?.results.clone()).flatten() {
                Some(latest) => results.set(Some((data, latest))),
                None if status.read().is_running() => {}
                None => results.set(None),
            }
        });
        let pointed = memo(move || hovered.get().unwrap_or(chosen.get()).min(budgets.get()));
        Self { status, results, hovered, pointed, budgets, asker }
    }

    pub fn start(self) {
        self.asker.send(Scheduler::restart);
    }

    pub fn stop(self) {
        self.asker.send(Scheduler::stop);
    }

    /// A picture of the results as it is saved, with the name of their data and ε.
    pub fn saved(
        self,
        size: Size,
        palette: Palette,
        picture: impl Fn(Size, Palette) -> Option<Scene>,
    ) -> Option<Scene> {
        let results = self.results.read();
        let (data, results) = results.as_ref()?;
        let picture = |size| picture(size, palette).unwrap_or(Scene::panel(size));
        Some(captioned((&data.name, results), size, &palette, picture))
    }

    pub fn with_results<T>(self, read: impl FnOnce(&Results) -> T) -> Option<T> {
        self.results.read().as_ref().map(|(_, results)| read(results))
    }
}
