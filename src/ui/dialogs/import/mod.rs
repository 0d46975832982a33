//! The form that takes a text or a file, and the preview of how it is read.

mod marked_text;
mod preview;
mod results;

use leptos::prelude::*;

pub use preview::Preview;

use crate::analysis::Service;
use crate::formats::import::{Choices, Decoded, Findings, Import, Reader};
use crate::state::{Dialog, Message};
use crate::ui::inbox;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, LatestNotice};

/// What the parts of the preview show.
#[derive(Clone, Copy)]
pub struct Shown {
    page: Page,
    choices: RwSignal<Choices>,
    decoded: Signal<Option<Decoded>>,
    findings: Signal<Findings>,
    /// What accepting would give.
    import: Signal<Option<Import>>,
}

impl Shown {
    fn new(page: Page) -> Self {
        let text = page.watch(|state| state.pending.text.clone());
        let choices = RwSignal::new(Choices::default());
        let decoded = memo(move || Reader.respond((text.get().into(), choices.get())).ok());
        let findings = memo(move || {
            decoded.read().as_ref().map(|it| it.reading.findings.clone()).unwrap_or_default()
        });
        let import = memo(move || decoded.read().as_ref()?.reading.offered().cloned());
        Self { page, choices, decoded, findings, import }
    }

    fn choose(self, change: impl FnOnce(&mut Choices)) {
        self.choices.update(change);
    }

    fn edit(self, text: String) {
        self.choose(|choices| (choices.column, choices.filled) = Default::default());
        self.page.send(Message::TypeImport(text));
    }

    fn accept(self, choices: Choices) {
        self.choices.set(choices);
        if let Some(import) = self.import.get_untracked() {
            self.page.send(Message::Import(import.into()));
        }
    }
}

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
