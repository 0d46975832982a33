//! Says what the data is and how it was read, and offers to load other data.

use leptos::prelude::*;
use web_sys::HtmlInputElement;

use super::data::DIGITS;
use super::inbox::Inbox;
use crate::content::sharing::MISSING_DATA;
use crate::formats::points::Layout;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Select};

const OFFER: &str = "A CSV with a point in each row, or several images. Drop or paste them anywhere \
                     on this tab. Up to 4,000 points of 4,096 coordinates. Nothing leaves the page.";

#[component]
pub fn DataSource() -> impl IntoView {
    let inbox: Inbox = expect_context();
    let is_own = memo(move || inbox.data.get() != *DIGITS);
    let wants_own = expect_context::<Page>().select(|view| view.experiment.has_own_data);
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
            <Show when=move || inbox.upload.read().is_some()>
                <LayoutControls />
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

/// Lets the user overrule the reader, where a header or a label column is made of numbers.
#[component]
fn LayoutControls() -> impl IntoView {
    let inbox: Inbox = expect_context();
    let layout = memo(move || inbox.upload.get().map_or(Layout::default(), |upload| upload.layout));
    let read_as = move |change: &dyn Fn(&mut Layout)| {
        if let Some(mut upload) = inbox.upload.get_untracked() {
            change(&mut upload.layout);
            inbox.read(upload);
        }
    };
    let headers = [(None, "automatic"), (Some(true), "a header"), (Some(false), "a point")];
    let on_column = move |event| {
        let column: Option<usize> = event_target_value(&event).parse().ok();
        read_as(&|layout| {
            layout.labels = column.map(|column| if column == 0 { vec![] } else { vec![column] })
        });
    };
    view! {
        <div class="row aside">
            <span class="caption">{move || inbox.upload.get().map(|upload| format!("Reading of {}", upload.name))}</span>
            <label class="row">
                "First row"
                <Select
                    name="First row"
                    options=headers.map(|(option, label)| (option, label.into())).to_vec()
                    value=memo(move || layout.get().has_header)
                    on_change=move |has_header| read_as(&|layout| layout.has_header = has_header)
                />
            </label>
            <label class="row">
                "Label column (0 for none)"
                <input
                    type="number"
                    min="0"
                    placeholder="automatic"
                    prop:value=move || layout.get().labels.map_or(String::new(), |columns| columns.first().unwrap_or(&0).to_string())
                    on:change=on_column
                />
            </label>
        </div>
    }
}
