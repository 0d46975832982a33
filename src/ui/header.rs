use leptos::prelude::*;

use super::browser::address;
use super::lesson::present;
use super::memo::memo;
use super::state::{Dialog, Display, Store};
use super::widgets::Button;
use crate::formats::link::Link;

#[component]
pub fn Header() -> impl IntoView {
    let (store, display): (Store, Display) = (expect_context(), expect_context());
    let opens = move |label: &'static str, dialog: Dialog| {
        view! { <Button label on_press=move || store.dialog.set(Some(dialog.clone())) /> }
    };
    let own_window = move || address::with_fragment(&Link { is_embedded: false, ..store.link() });
    view! {
        <header>
            <h1>"Convex Extension Explorer"</h1>
            <nav aria-label="Learn">
                <Button label="Tour" class="primary" on_press=move || store.open_tour() />
                {opens("Examples", Dialog::Examples)}
                {opens("The paper", Dialog::Paper)}
                {opens("Lesson", Dialog::Lesson)}
                <Button label="Present" class="wide-only" on_press=move || present(store) />
            </nav>
            <nav aria-label="Your work">
                <Button
                    label="↶"
                    name="Undo"
                    on_press=move || store.undo()
                    disabled=memo(move || !store.history.read().can_undo())
                />
                <Button
                    label="↷"
                    name="Redo"
                    on_press=move || store.redo()
                    disabled=memo(move || !store.history.read().can_redo())
                />
                {opens("Import", Dialog::Import)}
                {opens("Export", Dialog::Export)}
                {opens("Share", Dialog::Share)}
                <Button label="◐" name="Switch between light and dark" on_press=move || display.switch_theme() />
                <Button
                    label="?"
                    name="Keys"
                    class="wide-only"
                    on_press=move || store.dialog.set(Some(Dialog::Keys))
                />
            </nav>
            <Show when=move || store.is_embedded.get()>
                <a class="open-whole" target="_blank" href=own_window>
                    "Open in the explorer"
                </a>
            </Show>
        </header>
    }
}
