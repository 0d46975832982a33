//! The Experiment tab: the data, the settings and the chart, beside one budget's exemplars.

mod chart;
mod controls;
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
use crate::state::experiment::Status;
use chart::ChartFigure;
use controls::Controls;
use exemplars::Exemplars;
use inbox::Inbox;
use progress::ProgressLine;
use run::Run;
use source::DataSource;

/// Files go on loading during a visit to another tab.
pub fn provide_state() {
    provide_context(Inbox::new(expect_context()));
}

#[component]
pub fn ExperimentTab() -> impl IntoView {
    let (page, inbox): (Page, Inbox) = (expect_context(), expect_context());
    let run = Run::new(page);
    provide_context(run);
    view! {
        <div
            class="experiment"
            class:outdated=move || matches!(*run.status.read(), Status::Preparing(_))
            data-testid="experiment"
            aria-busy=move || (run.status.read().is_running() || inbox.loading.read().is_some()).to_string()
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
