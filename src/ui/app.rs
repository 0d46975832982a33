use leptos::prelude::*;

use super::browser::{address, handle, inbox};
use super::dialogs::Dialogs;
use super::header::{Header, NoticeBar, PresenterBar};
use super::shortcuts;
use super::sidebar::Sidebar;
use super::stage::Stage;
use super::state::{DerivedParts, Display, PicturesParts, ProofsParts, StoreParts};
use super::tabs::Tabs;
use super::tour::TourCard;
use super::widgets::text;
use crate::content::TOUR;
use crate::document::Choice;

#[component]
pub fn App() -> impl IntoView {
    let store = StoreParts::new();
    address::connect(store);
    let derived = DerivedParts::new(store);
    let proofs = ProofsParts::new(store, derived);
    provide_context(store);
    provide_context(derived);
    provide_context(proofs);
    provide_context(PicturesParts::new(store, derived, proofs));
    provide_context(Display::new(store));
    handle::connect(store);
    inbox::connect(store);
    shortcuts::connect(store);

    let tab = text(move || store.view.read().tab.key().into());
    let is_basic = move || store.tour.get().is_some_and(|step| !TOUR[step].compares);
    view! {
        <div
            class="app"
            class:presenting=store.is_presenting
            class:embedded=store.is_embedded
            class:basic=is_basic
            class:touring=move || store.tour.read().is_some()
            data-size=text(move || derived.size.get().to_string())
            data-tab=tab
        >
            <Header />
            <main>
                <div class="banners">
                    <PresenterBar />
                    <NoticeBar />
                    <TourCard />
                </div>
                <Stage />
                <Sidebar />
                <Tabs />
            </main>
            <Dialogs />
        </div>
    }
}
