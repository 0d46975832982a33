//! How far the run has come, with the buttons that stop it and save its figures.

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::inbox::Inbox;
use super::run::{Run, Status};
use crate::experiment::Results;
use crate::formats::points::figures_csv;
use crate::ui::browser::{files, host};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

fn progress_in_words(status: &Status, results: Option<&Results>) -> String {
    let reached = results.map_or("before any result".into(), |results| {
        let counted = |count, noun| format!("{count} {noun}{}", if count == 1 { "" } else { "s" });
        let (budgets, cuts) =
            (counted(results.budgets(), "budget"), counted(results.cuts(), "cut"));
        format!("{} of {budgets}, {cuts}", results.budgets_done())
    });
    match status {
        Status::Preparing(share) => format!("Measuring distances: {:.0}%", 100.0 * share),
        Status::Cutting => format!("Running: {reached}"),
        Status::Done if results.is_some_and(|results| results.cutters.is_empty()) => {
            "Done: Mγ alone has a closed form".into()
        }
        Status::Done => format!("Done: {reached}"),
        Status::Stopped => format!("Cut short: {reached}"),
        Status::Failed(cause) => format!("Cut short, since {cause}: {reached}"),
    }
}

#[component]
pub fn ProgressLine() -> impl IntoView {
    let (run, inbox): (Run, Inbox) = (expect_context(), expect_context());
    let words = move || {
        let results = run.results.read();
        let of_run =
            || progress_in_words(&run.status.read(), results.as_ref().map(|(_, results)| results));
        inbox.loading.get().unwrap_or_else(of_run)
    };
    let share = move || match run.status.get() {
        Status::Preparing(share) => Some(share),
        _ => run.with_results(|results| results.budgets_done() as f64 / results.budgets() as f64),
    };
    let is_running = memo(move || run.status.read().is_running());
    view! {
        <div class="row run-line">
            <Button
                label=memo(move || if is_running.get() { "Stop" } else { "Run again" }.to_string())
                on_press=move || if is_running.get_untracked() { run.stop() } else { run.start() }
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
        if let Err(error) = save_figures(run) {
            page.tell_error(format!("The figures were not saved: {}.", host::describe(&error)));
        }
    };
    let has_none = memo(move || {
        run.results.read().is_none() || matches!(run.status.get(), Status::Preparing(_))
    });
    view! { <Button label="Figures as CSV" class="push aside" on_press=save disabled=has_none /> }
}

fn save_figures(run: Run) -> Result<(), JsValue> {
    let results = run.results.read_untracked();
    let (data, results) = results.as_ref().ok_or("there are none yet")?;
    files::save("experiment.csv", &files::text(&figures_csv(results, &data.name))?)
}
