//! Says what the data is and how it was read, and offers to load other data.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::data::DIGITS;
use super::inbox::Inbox;
use super::preview::TableReading;
use crate::content::sharing::MISSING_DATA;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

const OFFER: &str = "A CSV with a point in each row, or several images. Drop or paste them anywhere \
                     on this tab. Up to 4,000 points of 4,096 coordinates. Nothing leaves the page.";

#[component]
pub fn DataSource() -> impl IntoView {
    let inbox: Inbox = expect_context();
    let is_own = memo(move || inbox.data.get() != *DIGITS);
    let wants_own = expect_context::<Page>().select(|view| view.experiment.has_own_data);
    let has_reading = memo(move || {
        inbox.upload.read().as_ref().is_some_and(|upload| match &upload.refusal {
            Some(refusal) => refusal.remedy().is_some() || upload.preview.is_some(),
            None => is_own.get(),
        })
    });
    let on_files = move |event| {
        let input: HtmlInputElement = event_target(&event);
        input.files().inspect(|files| inbox.receive_files(files));
        // So that the same file, once mended, counts as a change.
        input.set_value("");
    };
    view! {
        <div class="stack">
            <div class="row">
                <h2>{move || inbox.data.read().title.clone()}</h2>
                <span class="caption">"Which few cover the most?"</span>
                <span class="row push aside">
                    <Show when=move || is_own.get()>
                        <Button label="Back to the digits" on_press=move || inbox.use_own(false) />
                    </Show>
                    <Show when=move || !is_own.get() && inbox.own.read().is_some()>
                        <Button label="Back to your data" on_press=move || inbox.use_own(true) />
                    </Show>
                    <label class="file-button">
                        "Your own CSV or images…"
                        <input type="file" multiple data-testid="points-file" data-hint=OFFER on:change=on_files />
                    </label>
                </span>
            </div>
            <p class="caption credit" data-testid="points-notes">
                <Show when=move || is_own.get() fallback=Credit>
                    {move || inbox.data.read().table.notes.join(" ")}
                </Show>
            </p>
            <Show when=move || wants_own.get() && !is_own.get()>
                <p class="remark" role="status">{MISSING_DATA}</p>
            </Show>
            <Show when=move || has_reading.get()>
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
