use leptos::prelude::*;

use super::browser::address;
use super::signals::{Display, Page};
use super::widgets::{Button, Menu};
use crate::content::tour::BuiltIn;
use crate::formats::link::Link;
use crate::state::{Dialog, Message, Source};

#[component]
pub fn Header() -> impl IntoView {
    let (page, display): (Page, Display) = (expect_context(), expect_context());
    let opens = move |label: &'static str, dialog: Dialog| {
        view! { <Button label on_press=move || page.open(dialog) /> }
    };
    let embedded = page.watch(|state| state.screen.is_embedded.then(|| state.link()));
    let own_window =
        move || Some(address::with_fragment(&Link { is_embedded: false, ..embedded.get()? }));
    view! {
        <header>
            <h1>"Convex Extension Explorer"</h1>
            <nav aria-label="Learn">
                <Button label="Tour" class="primary" on_press=move || page.send(Message::Play(Source::BuiltIn(BuiltIn::Tour), None)) />
                {opens("Examples", Dialog::Examples)}
                <Button label="Present" on_press=move || page.send(Message::Present(true)) />
            </nav>
            <nav aria-label="Your work">
                <Button label="↶" name="Undo" on_press=move || page.send(Message::Undo) disabled=page.watch(|state| !state.can_undo()) />
                <Button label="↷" name="Redo" on_press=move || page.send(Message::Redo) disabled=page.watch(|state| !state.can_redo()) />
                {opens("Share", Dialog::Share)}
                <Menu label="⋯" name="More" class="commands">
                    {opens("Recent work", Dialog::Recent)}
                    {opens("Import", Dialog::Import)}
                    {opens("Export", Dialog::Export)}
                    {opens("Lesson", Dialog::Lesson)}
                    {opens("The paper", Dialog::Paper)}
                    <Button label="Switch between light and dark" on_press=move || display.switch_theme() />
                    <Button label="Keys" class="wide-only" on_press=move || page.open(Dialog::Keys) />
                </Menu>
            </nav>
            <Show when=move || embedded.read().is_some()>
                <a class="open-whole" target="_blank" href=own_window>
                    "Open in the explorer"
                </a>
            </Show>
        </header>
    }
}
