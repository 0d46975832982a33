//! The Experiment tab: the data, the settings and the chart, beside one budget's exemplars.

mod chart;
mod controls;
mod data;
mod exemplars;
mod gallery;
mod images;
mod inbox;
mod progress;
mod run;
mod source;

use leptos::prelude::*;

use super::browser::worker::{Offered, offer};
use super::state::Store;
use crate::experiment::Experimenter;
use chart::ChartFigure;
use controls::Controls;
use exemplars::Exemplars;
use inbox::Inbox;
use progress::ProgressLine;
use run::{Run, Status};
use source::DataSource;

pub fn services() -> Vec<Offered> {
    vec![offer::<Experimenter>()]
}

/// Provides the state that outlives a visit to another tab.
pub fn provide_state() {
    let store: Store = expect_context();
    let inbox = Inbox::new(store);
    provide_context(inbox);
    provide_context(Run::new(store, inbox.data));
}

#[component]
pub fn ExperimentTab() -> impl IntoView {
    let run: Run = expect_context();
    on_cleanup(move || run.hovered.set(None));
    view! {
        <div
            class="experiment"
            class:outdated=move || matches!(*run.status.read(), Status::Preparing(_))
            data-testid="experiment"
            aria-busy=move || run.status.read().is_running().to_string()
        >
            <div class="bounds-side">
                <DataSource />
                <Controls />
                <ChartFigure />
                <ProgressLine />
            </div>
            <Exemplars />
        </div>
    }
}
