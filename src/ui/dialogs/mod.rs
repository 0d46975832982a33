//! The dialogs, one at a time in one native `<dialog>`.

mod code;
mod export;
mod figures;
mod import;
mod names;
mod reading;
mod recent;
mod share;

use leptos::prelude::*;

use super::lesson::LessonEditor;
use super::signals::Page;
use super::widgets::Button;
use crate::state::{Dialog, Message, State};

fn contents(page: Page, dialog: Dialog) -> (&'static str, AnyView) {
    let code = |fragment| ("Scan to open", view! { <code::LinkCode fragment /> }.into_any());
    match dialog {
        Dialog::Examples => ("Examples", view! { <reading::Examples /> }.into_any()),
        Dialog::Import => ("Import a set function", view! { <import::ImportForm /> }.into_any()),
        Dialog::Recent => ("Recent work", view! { <recent::RecentWork /> }.into_any()),
        Dialog::Preview => ("How should this be read?", view! { <import::Preview /> }.into_any()),
        Dialog::Export => ("Export", view! { <export::Exports /> }.into_any()),
        Dialog::Share => ("Share", view! { <share::Share /> }.into_any()),
        Dialog::Code => code(page.peek(State::shared_link).to_string()),
        Dialog::CodeForAudience => code(page.peek(State::link_for_audience)),
        Dialog::Lesson => ("Your lesson", view! { <LessonEditor /> }.into_any()),
        Dialog::Names => ("Names of the elements", view! { <names::NameFields /> }.into_any()),
        Dialog::Paper => ("The paper", view! { <reading::Paper /> }.into_any()),
        Dialog::Keys => ("Keys", view! { <reading::Keys /> }.into_any()),
    }
}

#[component]
pub fn Dialogs() -> impl IntoView {
    let page: Page = expect_context();
    let element = NodeRef::<leptos::html::Dialog>::new();
    let dialog = page.watch(|state| state.dialog);
    Effect::new(move || {
        let Some(element) = element.get() else { return };
        if dialog.get().is_none() {
            element.close();
        } else if !element.open() {
            let _ = element.show_modal();
        }
    });
    let close = move || page.send(Message::Dialog(None));
    let sheet = move |dialog| {
        let (title, body) = contents(page, dialog);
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
            {move || dialog.get().map(sheet)}
        </dialog>
    }
}
