//! The form that takes a text or a file, and the preview of how it is read.

mod marked_text;
mod preview;
mod results;

use leptos::prelude::*;

pub use preview::Preview;

use crate::state::{Dialog, Message};
use crate::ui::inbox;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, LatestNotice};

#[component]
pub fn ImportForm() -> impl IntoView {
    let page: Page = expect_context();
    let typed = page.watch(|state| state.pending.text.clone());
    let on_file = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| inbox::receive_file(page, file));
        // So that the same file can be chosen again once it is mended.
        input.set_value("");
    };
    view! {
        <p>
            "Subsets with their values, or a bare list: from a spreadsheet, R, MATLAB, NumPy, LaTeX, kappalab or shapiq. "
            "You can also paste or drop one anywhere on the page. It never leaves your browser."
        </p>
        <textarea
            rows="8"
            spellcheck="false"
            aria-label="The function as text"
            placeholder="{a}    1/2\n{b}    3/2\n{a,b}  4"
            prop:value=typed
            on:input=move |event| page.send(Message::TypeImport(event_target_value(&event)))
        />
        <LatestNotice />
        <div class="row">
            <Button
                label="Import this text"
                class="primary"
                on_press=move || inbox::receive(page, "The text", typed.get_untracked().as_bytes())
            />
            <Button label="Preview" on_press=move || page.open(Dialog::Preview) />
            <label class="row push">"Or a file" <input type="file" on:change=on_file /></label>
        </div>
    }
}
