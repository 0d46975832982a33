//! Says what the data is and how it was read, and offers to load other data.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::inbox::Inbox;
use super::preview::TableReading;
use super::run::Run;
use crate::content::sharing::MISSING_DATA;
use crate::state::experiment::{ExperimentMessage, Origin};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

const OFFER: &str = "A CSV with a point in each row, or several images. Drop or paste them anywhere \
                     on this tab. Up to 4,000 points of 4,096 coordinates. Nothing leaves the page.";

#[component]
pub fn DataSource() -> impl IntoView {
    let (page, inbox, run): (Page, Inbox, Run) =
        (expect_context(), expect_context(), expect_context());
    let data = page.watch(|state| state.jobs.experiment.data().cloned());
    let is_own =
        memo(move || data.get().is_some_and(|data| !matches!(data.origin, Origin::Digits)));
    let wants_own = page.select(|view| view.experiment.has_own_data);
    // Its table is also out of sight while another, which was refused, has the preview.
    let has_hidden_own = page.watch(|state| {
        let loading = &state.jobs.experiment.loading;
        let is_shown = state.document().view.experiment.has_own_data && loading.refused.is_none();
        loading.own.is_some() && !is_shown
    });
    let use_own = move |is_own| {
        inbox.arrive();
        run.send(ExperimentMessage::UseOwn(is_own));
    };
    let notes = move || {
        let data = data.get()?;
        let raster = run.raster.get().filter(|_| matches!(data.origin, Origin::Table(_)));
        let drawn =
            raster.map(|raster| format!(" Each point is drawn as {0}×{0} pixels.", raster.side()));
        Some(data.table.notes.join(" ") + &drawn.unwrap_or_default())
    };
    let on_files = move |event| {
        let input: HtmlInputElement = event_target(&event);
        input.files().inspect(|files| inbox.receive_files(files));
        // So that the same file, once mended, counts as a change.
        input.set_value("");
    };
    view! {
        <div class="stack">
            <div class="row">
                <h2>{move || data.get().map_or("Handwritten digits".into(), |data| data.title())}</h2>
                <span class="caption">"Which few cover the most?"</span>
                <span class="row push aside">
                    <Show when=move || is_own.get()>
                        <Button label="Back to the digits" on_press=move || use_own(false) />
                    </Show>
                    <Show when=move || has_hidden_own.get()>
                        <Button label="Back to your data" on_press=move || use_own(true) />
                    </Show>
                    <label class="file-button">
                        "Your own CSV or images…"
                        <input type="file" multiple data-testid="points-file" data-hint=OFFER on:change=on_files />
                    </label>
                </span>
            </div>
            <p class="caption credit" data-testid="points-notes">
                <Show when=move || is_own.get() fallback=Credit>
                    {notes}
                </Show>
            </p>
            <Show when=move || wants_own.get() && !is_own.get()>
                <p class="remark" role="status">{MISSING_DATA}</p>
            </Show>
            <Show when=move || inbox.upload.read().is_some()>
                <TableReading />
            </Show>
        </div>
    }
}

#[component]
fn Credit() -> impl IntoView {
    view! {
        "The paper used photographs. These are the first 400 test images of "
        <cite>"Optical Recognition of Handwritten Digits"</cite>
        " (E. Alpaydin and C. Kaynak, 1998, UCI Machine Learning Repository, CC BY 4.0)."
    }
}
