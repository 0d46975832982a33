//! The Experiment tab: the data, the settings and the chart, beside one budget's exemplars.

mod chart;
mod controls;
mod data;
mod exemplars;
mod gallery;
mod images;
mod inbox;
mod preview;
mod progress;
mod run;
mod source;

use leptos::prelude::*;

use super::signals::Page;
use chart::ChartFigure;
use controls::Controls;
use exemplars::Exemplars;
use inbox::Inbox;
use progress::ProgressLine;
use run::{Run, Status};
use source::DataSource;

/// Provides the state that outlives a visit to another tab.
pub fn provide_state() {
    let page: Page = expect_context();
    let inbox = Inbox::new(page);
    provide_context(inbox);
    provide_context(Run::new(page, inbox.data));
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
