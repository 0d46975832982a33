use leptos::prelude::*;

use super::dialogs::Dialogs;
use super::figures::Stage;
use super::header::Header;
use super::lesson::{LessonBar, Slide};
use super::notice::StatusLine;
use super::shortcuts;
use super::sidebar::Sidebar;
use super::signals::{Answers, Derived, Display, Exportables, Page, Pictures};
use super::tabs::Tabs;
use super::widgets::Tooltip;
use super::{handle, inbox};
use crate::document::{Choice, Tab};

#[component]
pub fn App() -> impl IntoView {
    let page = Page::start();
    let derived = Derived::new(page);
    let answers = Answers::new(page, derived);
    provide_context(page);
    provide_context(derived);
    provide_context(answers);
    provide_context(Pictures::new(page, derived, answers));
    provide_context(Display::new(page));
    provide_context(Exportables::default());
    handle::connect(page);
    inbox::connect(page);
    shortcuts::connect(page);

    let slide = Slide::new(page);
    let tab = page.select(|view| view.tab);
    view! {
        <div
            class="app"
            class:slide=move || slide.controls.read().is_some()
            class:playing=page.watch(|state| state.shown_step().is_some())
            class:presenting=page.watch(|state| state.is_presenting)
            class:embedded=page.watch(|state| state.is_embedded)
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
