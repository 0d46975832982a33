//! What every field does: it shows its draft or else the text in force, and reports its events.

use leptos::prelude::*;
use web_sys::{Event, KeyboardEvent};

use crate::state::{Field, Message, Objection};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

#[derive(Clone, Copy)]
pub struct Binding {
    page: Page,
    field: Field,
    pub text: Signal<String>,
    pub objection: Signal<Option<Objection>>,
}

impl Binding {
    pub fn new(field: Field, in_force: Signal<String>) -> Self {
        let page: Page = expect_context();
        let draft = page.isolate(move || {
            page.drafts().read().iter().find(|draft| draft.field == field).cloned()
        });
        Self {
            page,
            field,
            text: memo(move || {
                draft.get().and_then(|draft| draft.text).unwrap_or_else(|| in_force.get())
            }),
            objection: memo(move || draft.get()?.objection),
        }
    }

    pub fn invalid(self) -> Option<&'static str> {
        self.objection.read().is_some().then_some("true")
    }

    pub fn on_input(self, event: &Event) {
        self.page.send(Message::Type(self.field, event_target_value(event)));
    }

    /// A look at another window does not end the typing.
    pub fn on_blur(self) {
        if document().has_focus().unwrap_or(true) {
            self.page.send(Message::Leave(self.field));
        }
    }

    /// Esc in a lesson's text closes the dialog, and must not cost a paragraph.
    pub fn on_key(self, event: &KeyboardEvent) {
        let Self { page, field, .. } = self;
        let has_draft = page.drafts().read_untracked().iter().any(|draft| draft.field == field);
        match event.key().as_str() {
            _ if event.is_composing() => {}
            "Enter" if !matches!(field, Field::StepText(_)) => page.send(Message::Enter(field)),
            "Escape" if has_draft && !field.is_of_lesson() => {
                event.prevent_default();
                page.send(Message::Escape(field));
            }
            _ => {}
        }
    }
}
