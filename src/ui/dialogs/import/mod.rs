//! The form that takes a text or a file, and the preview of how it is read.

mod marked_text;
mod preview;
mod results;

use leptos::prelude::*;

pub use preview::{Pending, Preview};

use super::LatestError;
use crate::ui::browser::inbox;
use crate::ui::state::{Dialog, Store};
use crate::ui::widgets::Button;

#[component]
pub fn ImportForm() -> impl IntoView {
    let store: Store = expect_context();
    let typed = RwSignal::new(String::new());
    let on_file = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| inbox::receive_file(store, file));
        // So that the same file can be chosen again once it is mended.
        input.set_value("");
    };
    let preview = move || {
        let pending = Pending { source: "The text".into(), text: typed.get_untracked() };
        store.dialog.set(Some(Dialog::Preview(pending.into())));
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
            on:input=move |event| typed.set(event_target_value(&event))
        />
        <LatestError />
        <div class="row">
            <Button
                label="Import this text"
                class="primary"
                on_press=move || inbox::receive(store, "The text", typed.get_untracked().as_bytes())
            />
            <Button label="Preview" on_press=preview />
            <label class="row push">"Or a file" <input type="file" on:change=on_file /></label>
        </div>
    }
}
