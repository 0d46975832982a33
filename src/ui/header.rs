//! The bars above the pictures.

use leptos::prelude::*;

use super::browser::address;
use super::shortcuts::{step_tour, toggle_presenting};
use super::state::{Dialog, Notice, Offer, Store};
use super::widgets::{Button, Check, each, live, shown_if};
use crate::document::{Choice, Picture};
use crate::formats::link::Link;
use crate::ui::computed::Computed;

#[component]
pub fn Header() -> AnyView {
    let store: Store = expect_context();
    let opens = move |label: &'static str, dialog: Dialog| view! { <Button label on_press=move || store.dialog.set(Some(dialog.clone())) /> };
    let own_window = move || address::with_fragment(&Link { is_embedded: false, ..store.link() });
    view! {
        <header>
            <h1>"Convex Extension Explorer"</h1>
            <nav aria-label="Learn">
                <Button label="Tour" class="primary" on_press=move || store.go_to_step(0) />
                {opens("Examples", Dialog::Examples)}
                {opens("The paper", Dialog::Paper)}
                <Button
                    label="Present"
                    class="wide-only"
                    on_press=move || toggle_presenting(store)
                />
            </nav>
            <nav aria-label="Your work">
                <Button
                    label="↶"
                    name="Undo"
                    on_press=move || store.undo()
                    disabled=Computed::new(move || !store.history.read().can_undo())
                />
                <Button
                    label="↷"
                    name="Redo"
                    on_press=move || store.redo()
                    disabled=Computed::new(move || !store.history.read().can_redo())
                />
                {opens("Import", Dialog::Import)}
                {opens("Export", Dialog::Export)}
                {opens("Share", Dialog::Share)}
                <Button
                    label="?"
                    name="Keys"
                    class="wide-only"
                    on_press=move || store.dialog.set(Some(Dialog::Keys))
                />
            </nav>
            {shown_if(
                move || store.is_embedded.get(),
                move || {
                    view! {
                        <a class="open-whole" target="_blank" href=own_window>
                            "Open in the explorer"
                        </a>
                    }
                },
            )}
        </header>
    }
    .into_any()
}

#[component]
pub fn NoticeBar() -> AnyView {
    let store: Store = expect_context();
    let offer_button = move |offer: Offer| match offer {
        Offer::Resume(document) => {
            view! {
                <Button
                    label="Resume it"
                    class="primary"
                    on_press=move || store.replace(*document.clone())
                />
            }
        }
        Offer::Snap(g) => {
            view! {
                <Button
                    label="Snap to fractions"
                    class="primary"
                    on_press=move || store.edit_once(|table| table.with_function(&g))
                />
            }
        }
    };
    let bar = move |Notice { text, is_error, offer }| {
        view! {
            <div class="notice" class:error=is_error>
                <p>{text}</p>
                {offer.map(offer_button)}
                <Button
                    label="×"
                    name="Dismiss"
                    class="quiet"
                    on_press=move || store.notice.set(None)
                />
            </div>
        }
    };
    view! {
        <div role="status" data-testid="notice">
            {live(move || store.notice.get().map(bar))}
        </div>
    }
    .into_any()
}

#[component]
pub fn PresenterBar() -> AnyView {
    let store: Store = expect_context();
    let pictures = store.select(|view| view.visible_pictures(true));
    let toggle = move |&(picture, _, label): &(Picture, &str, &'static str)| {
        let is_on = Computed::new(move || pictures.read().contains(&picture));
        let change = move |on: bool| {
            let mut kept = pictures.get_untracked();
            kept.retain(|other| *other != picture);
            kept.truncate(1);
            kept.extend(on.then_some(picture));
            kept.sort();
            store.update_view(|view| view.pictures = kept);
        };
        view! {
            <Check
                value=is_on
                on_change=change
                disabled=Computed::new(move || pictures.get() == [picture])
            >
                {label}
            </Check>
        }
    };
    let bar = move || {
        view! {
            <div class="presenter" role="toolbar" aria-label="Presentation">
                {each(Picture::CHOICES, toggle)}
                {shown_if(
                    move || store.tour.read().is_none(),
                    move || {
                        view! {
                            <Button label="Start the tour" on_press=move || step_tour(store, 1) />
                        }
                    },
                )}
                <Button label="Stop presenting" on_press=move || toggle_presenting(store) />
            </div>
        }
    };
    shown_if(move || store.is_presenting.get(), bar)
}
