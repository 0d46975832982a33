//! The dialogs, one at a time in one native `<dialog>`.

mod export;
mod import;
mod names;
mod reading;
mod share;

use leptos::prelude::*;

use super::lesson::LessonEditor;
use super::state::{Dialog, Store};
use super::widgets::Button;

pub use import::Pending;

fn contents(dialog: Dialog) -> (&'static str, AnyView) {
    match dialog {
        Dialog::Examples => ("Examples", view! { <reading::Examples /> }.into_any()),
        Dialog::Import => ("Import a set function", view! { <import::ImportForm /> }.into_any()),
        Dialog::Preview(pending) => {
            ("How should this be read?", view! { <import::Preview pending=*pending /> }.into_any())
        }
        Dialog::Export => ("Export", view! { <export::Exports /> }.into_any()),
        Dialog::Share => ("Share", view! { <share::Share /> }.into_any()),
        Dialog::Lesson => ("Your lesson", view! { <LessonEditor /> }.into_any()),
        Dialog::Names => ("Names of the elements", view! { <names::NameFields /> }.into_any()),
        Dialog::Paper => ("The paper", view! { <reading::Paper /> }.into_any()),
        Dialog::Keys => ("Keys", view! { <reading::Keys /> }.into_any()),
    }
}

#[component]
pub fn Dialogs() -> impl IntoView {
    let store: Store = expect_context();
    let element = NodeRef::<leptos::html::Dialog>::new();
    Effect::new(move || match (element.get(), store.dialog.read().is_some()) {
        (Some(element), true) if !element.open() => _ = element.show_modal(),
        (Some(element), false) => element.close(),
        _ => {}
    });
    let close = move || store.dialog.set(None);
    let page = move |dialog| {
        let (title, body) = contents(dialog);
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
    // A press on the backdrop lands on the dialog itself, but so does one on its scrollbar.
    let on_press = move |event: web_sys::PointerEvent| {
        let bounds = event_target::<web_sys::Element>(&event).get_bounding_client_rect();
        let is_inside = (bounds.left()..=bounds.right()).contains(&event.client_x().into())
            && (bounds.top()..=bounds.bottom()).contains(&event.client_y().into());
        if event.target() == event.current_target() && !is_inside {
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
            {move || store.dialog.get().map(page)}
        </dialog>
    }
}

/// The page's latest error, which a dialog would otherwise cover.
#[component]
pub fn LatestError() -> impl IntoView {
    let store: Store = expect_context();
    let earlier = store.notice.get_untracked();
    let error = move || {
        store
            .notice
            .get()
            .filter(|notice| notice.is_error && Some(notice) != earlier.as_ref())
            .map(|notice| notice.text)
    };
    view! {
        <p class="field-error" role="alert">
            {error}
        </p>
    }
}
