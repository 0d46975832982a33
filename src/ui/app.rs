use leptos::prelude::*;

use super::browser::{address, handle, inbox};
use super::dialogs::Dialogs;
use super::figures::Stage;
use super::header::Header;
use super::hints::Tooltip;
use super::memo::memo;
use super::notice::StatusLine;
use super::shortcuts;
use super::sidebar::Sidebar;
use super::state::{Answers, Derived, Display, Exportables, Pictures, Store};
use super::tabs::Tabs;
use super::tour::{PresenterBar, TourCard};
use crate::document::{Choice, Tab};

#[component]
pub fn App() -> impl IntoView {
    let store = Store::new();
    address::connect(store);
    let derived = Derived::new(store);
    let answers = Answers::new(store, derived);
    provide_context(store);
    provide_context(derived);
    provide_context(answers);
    provide_context(Pictures::new(store, derived, answers));
    provide_context(Display::new(store));
    provide_context(Exportables::default());
    handle::connect(store);
    inbox::connect(store);
    shortcuts::connect(store);

    let tab = store.select(|view| view.tab);
    view! {
        <div
            class="app"
            class:presenting=store.is_presenting
            class:embedded=store.is_embedded
            class:touring=memo(move || store.tour.read().is_some())
            data-tab=move || tab.get().key()
        >
            <Header />
            <main>
                <div class="banners">
                    <StatusLine />
                    <PresenterBar />
                    <TourCard />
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
