use leptos::prelude::*;

use super::browser::{address, handle, inbox};
use super::dialogs::Dialogs;
use super::figures::Stage;
use super::header::Header;
use super::hints::Tooltip;
use super::lesson::{LessonBar, Slide};
use super::notice::StatusLine;
use super::shortcuts;
use super::sidebar::Sidebar;
use super::state::{Answers, Derived, Display, Exportables, Pictures, Shelf, Store};
use super::tabs::Tabs;
use crate::document::{Choice, Tab};

#[component]
pub fn App() -> impl IntoView {
    let store = Store::new();
    let shelf = Shelf::new(store);
    address::connect(store, shelf);
    let derived = Derived::new(store);
    let answers = Answers::new(store, derived);
    provide_context(store);
    provide_context(shelf);
    provide_context(derived);
    provide_context(answers);
    provide_context(Pictures::new(store, derived, answers));
    provide_context(Display::new(store));
    provide_context(Exportables::default());
    handle::connect(store);
    inbox::connect(store);
    shortcuts::connect(store, shelf);

    let slide = Slide::new(store);
    let tab = store.select(|view| view.tab);
    view! {
        <div
            class="app"
            class:slide=move || slide.controls.read().is_some()
            class:playing=move || store.player.playing.read().is_some()
            class:presenting=store.is_presenting
            class:embedded=store.is_embedded
            data-controls=move || slide.keys()
            data-details=slide.has_details
            data-tab=move || tab.get().key()
        >
            <Header />
            <main>
                <div class="banners">
                    <StatusLine />
                    <LessonBar slide />
                </div>
                <Show when=move || tab.get() != Tab::Experiment>
                    <Stage />
                    <Sidebar />
                </Show>
                <Tabs />
                <Tooltip />
            </main>
            <Dialogs />
        </div>
    }
}
