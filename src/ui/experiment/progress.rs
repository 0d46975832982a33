//! How far the run has come, with the buttons that stop it and save its figures.

use leptos::prelude::*;

use super::inbox::Inbox;
use super::run::Run;
use crate::formats::experiment::figures_csv;
use crate::state::experiment::{ExperimentMessage, Status};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

#[component]
pub fn ProgressLine() -> impl IntoView {
    let (run, inbox): (Run, Inbox) = (expect_context(), expect_context());
    let of_run = expect_context::<Page>().watch(|state| {
        let experiment = &state.jobs.experiment;
        experiment.status().in_words(experiment.results().map(|(_, results)| results))
    });
    let words = move || inbox.loading.get().unwrap_or_else(|| of_run.get());
    let share = move || match run.status.get() {
        Status::Preparing(share) => Some(share),
        _ => run.with_results(|results| results.budgets_done() as f64 / results.budgets() as f64),
    };
    let is_running = memo(move || run.status.read().is_running());
    view! {
        <div class="row run-line">
            <Button
                label=memo(move || if is_running.get() { "Stop" } else { "Run again" }.to_string())
                on_press=move || run.send(if is_running.get_untracked() { ExperimentMessage::Stop } else { ExperimentMessage::Restart })
            />
            <progress aria-label="Progress" value=move || share().unwrap_or(0.0) />
            <span class="caption" data-testid="experiment-progress">{words}</span>
            <SaveFigures />
        </div>
    }
}

#[component]
fn SaveFigures() -> impl IntoView {
    let (page, run): (Page, Run) = (expect_context(), expect_context());
    let save = move || {
        let csv = page.peek(|state| {
            let (data, results) = state.jobs.experiment.results()?;
            Some(figures_csv(results, &data.name()))
        });
        csv.inspect(|csv| page.save("experiment.csv", csv));
    };
    let has_none =
        memo(move || run.data.read().is_none() || matches!(run.status.get(), Status::Preparing(_)));
    view! { <Button label="Figures as CSV" class="push aside" on_press=save disabled=has_none /> }
}
