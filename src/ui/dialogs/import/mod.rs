//! The form that takes a text or a file, and the preview of how it is read.

mod marked_text;
mod preview;
mod results;

use std::sync::Arc;

use leptos::prelude::*;

pub use preview::Preview;

use crate::formats::import::{Choices, Findings, Import};
use crate::state::reading::Decoded;
use crate::state::{Dialog, ImportMessage, Message};
use crate::ui::inbox;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, LatestNotice};

/// What the parts of the preview show.
#[derive(Clone, Copy)]
pub struct Shown {
    page: Page,
    choices: Signal<Choices>,
    decoded: Signal<Option<Arc<Decoded>>>,
    findings: Signal<Findings>,
    /// What accepting would give.
    import: Signal<Option<Import>>,
}

impl Shown {
    fn new(page: Page) -> Self {
        let choices = page.watch(|state| state.jobs.importing.pending.choices.clone());
        let decoded = page.watch(|state| state.jobs.importing.shown.clone()?.ok());
        let findings = memo(move || {
            decoded.read().as_ref().map(|it| it.reading.findings.clone()).unwrap_or_default()
        });
        let import = memo(move || decoded.read().as_ref()?.reading.offered().cloned());
        Self { page, choices, decoded, findings, import }
    }

    fn send(self, message: ImportMessage) {
        self.page.send(Message::Importing(message));
    }

    fn choose(self, change: impl FnOnce(&mut Choices)) {
        let mut choices = self.choices.get_untracked();
        change(&mut choices);
        self.send(ImportMessage::Choose(choices));
    }
}

#[component]
pub fn ImportForm() -> impl IntoView {
    let page: Page = expect_context();
    let typed = page.watch(|state| state.jobs.importing.pending.text.clone());
    let has_displaced = page.watch(|state| !state.jobs.importing.displaced.is_empty());
    let send = move |message| page.send(Message::Importing(message));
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
            on:input=move |event| send(ImportMessage::Type(event_target_value(&event)))
        />
        <LatestNotice />
        <div class="row">
            <Button
                label="Import this text"
                class="primary"
                on_press=move || inbox::receive(page, "The text", typed.get_untracked().as_bytes())
            />
            <Button label="Preview" on_press=move || page.open(Dialog::Preview) />
            <Show when=move || has_displaced.get()>
                <Button label="Bring back the earlier text" on_press=move || send(ImportMessage::BringBack) />
            </Show>
            <label class="row push">"Or a file" <input type="file" on:change=on_file /></label>
        </div>
    }
}
