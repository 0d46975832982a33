//! The state's experiment, as signals.

use std::sync::Arc;

use kurbo::Size;
use leptos::prelude::*;

use crate::experiment::Results;
use crate::plot::experiment::{Raster, captioned};
use crate::plot::{Palette, Scene};
use crate::state::experiment::{Data, ExperimentMessage, Status};
use crate::state::{Message, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

#[derive(Clone, Copy)]
pub struct Run {
    page: Page,
    pub status: Signal<Status>,
    results: Signal<Arc<Option<(Data, Results)>>>,
    /// What the results are of, and how its points are drawn.
    pub data: Signal<Option<Data>>,
    pub raster: Signal<Option<Raster>>,
    /// The budget under the mouse, which goes before the one in the link.
    pub hovered: RwSignal<Option<usize>>,
    pub pointed: Signal<usize>,
    pub budgets: Signal<usize>,
}

impl Run {
    pub fn new(page: Page) -> Self {
        let status = page.watch(|state| state.jobs.experiment.status());
        let results = page.follow(
            |state| state.jobs.experiment.revision(),
            |state| {
                state.jobs.experiment.results().map(|(data, found)| (data.clone(), found.clone()))
            },
        );
        let data = page.watch(|state| Some(state.jobs.experiment.results()?.0.clone()));
        let raster = memo(move || Raster::of(&*data.get()?));
        let (hovered, chosen) = (RwSignal::new(None), page.select(|view| view.experiment.budget));
        let budgets = memo(move || {
            data.get().map_or(chosen.get(), |data| data.table.points.default_budget())
        });
        let pointed = memo(move || hovered.get().unwrap_or(chosen.get()).min(budgets.get()));
        Self { page, status, results, data, raster, hovered, pointed, budgets }
    }

    pub fn send(self, message: ExperimentMessage) {
        self.page.send(Message::Experiment(message));
    }

    /// Chooses the budget that the link holds.
    pub fn choose_budget(self, budget: usize) {
        self.hovered.set(None);
        self.page.change_view(ViewChange::ExperimentBudget(
            budget.clamp(1, self.budgets.get_untracked()),
        ));
    }

    /// A picture of the results as it is saved, with their data, ε and cuts.
    pub fn saved(
        self,
        size: Size,
        palette: Palette,
        picture: impl Fn(Size, Palette) -> Option<Scene>,
    ) -> Option<Scene> {
        let name = self.data.get()?.name();
        let picture = |size| picture(size, palette).unwrap_or(Scene::panel(size));
        self.with_results(|results| captioned((&name, results), size, &palette, picture))
    }

    pub fn with_results<T>(self, read: impl FnOnce(&Results) -> T) -> Option<T> {
        (*self.results.get()).as_ref().map(|(_, results)| read(results))
    }
}
