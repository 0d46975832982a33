//! The dialogs, one at a time in one native `<dialog>`.

mod export;
mod import;
mod names;
mod reading;
mod share;

use leptos::prelude::*;

use super::state::{Dialog, Store};
use super::widgets::{Button, live};
use crate::ui::effects::effect;

fn contents(dialog: Dialog) -> (&'static str, AnyView) {
    match dialog {
        Dialog::Examples => ("Examples", reading::Examples()),
        Dialog::Import => ("Import a set function", import::ImportForm()),
        Dialog::ChooseOrder(readings) => (
            "Which order is this list in?",
            view! { <import::ChooseOrder readings=*readings /> }.into_any(),
        ),
        Dialog::Export => ("Export", export::Exports()),
        Dialog::Share => ("Share", share::Share()),
        Dialog::Names => ("Names of the elements", names::NameFields()),
        Dialog::Paper => ("The paper", reading::Paper()),
        Dialog::Keys => ("Keys", reading::Keys()),
    }
}

#[component]
pub fn Dialogs() -> AnyView {
    let store: Store = expect_context();
    let element = NodeRef::<leptos::html::Dialog>::new();
    effect(move || match (element.get(), store.dialog.read().is_some()) {
        (Some(element), true) if !element.open() => _ = element.show_modal(),
        (Some(element), false) => element.close(),
        _ => {}
    });
    let close = move || store.dialog.set(None);
    let page = move |dialog| {
        let (title, body) = untrack(|| contents(dialog));
        view! {
            <div class="sheet">
                <div class="row">
                    <h2 id="dialog-title">{title}</h2>
                    <Button label="×" name="Close" class="quiet push" on_press=close />
                </div>
                {body}
            </div>
        }
    };
    // A press that misses the sheet lands on the dialog itself.
    let on_press = move |event: web_sys::PointerEvent| {
        if event.target() == event.current_target() {
            close();
        }
    };
    // This event comes late, perhaps after the next dialog has opened.
    let on_close = move |_: web_sys::Event| {
        if element.get_untracked().is_some_and(|element| !element.open()) {
            close();
        }
    };
    view! {
        <dialog
            node_ref=element
            aria-labelledby="dialog-title"
            on:close=on_close
            on:pointerdown=on_press
        >
            {live(move || store.dialog.get().map(page))}
        </dialog>
    }
    .into_any()
}

/// The page's latest complaint, which a dialog would otherwise cover.
#[component]
fn Complaint() -> AnyView {
    let store: Store = expect_context();
    let earlier = store.notice.get_untracked();
    let complaint = move || {
        store
            .notice
            .get()
            .filter(|notice| notice.is_error && Some(notice) != earlier.as_ref())
            .map(|notice| notice.text)
    };
    view! {
        <p class="field-error" role="alert">
            {complaint}
        </p>
    }
    .into_any()
}
