use leptos::prelude::*;

use super::canvas::observe_size;
use super::dialogs::Dialogs;
use super::figures::Stage;
use super::header::Header;
use super::lesson::{LessonBar, Slide};
use super::notice::StatusLine;
use super::shortcuts;
use super::sidebar::Sidebar;
use super::signals::{Answers, Derived, Display, Exportables, NearCorners, Page, Pictures};
use super::tabs::Tabs;
use super::widgets::Tooltip;
use super::{drags, focus, handle, inbox};
use crate::document::{Choice, Control, Tab};

#[component]
pub fn App() -> impl IntoView {
    let page = Page::start();
    let derived = Derived::new(page);
    let answers = Answers::new(page, derived);
    provide_context(page);
    provide_context(derived);
    provide_context(answers);
    provide_context(Pictures::new(page, derived, answers));
    provide_context(NearCorners::new(page, derived, answers));
    provide_context(Display::new(page));
    provide_context(Exportables::default());
    handle::connect(page);
    inbox::connect(page);
    focus::connect(page);
    drags::connect(page);
    shortcuts::connect(page);

    let slide = Slide::new(page);
    let tab = page.select(|view| view.tab);
    // On a phone, the verdict and the picture come to rest under the lesson's card.
    let banners = NodeRef::<leptos::html::Div>::new();
    let banners_size = observe_size(move || banners.get().map(Into::into));
    let has_task = page.watch(|state| {
        let has_values =
            state.slide_controls().is_none_or(|shown| shown.contains(&Control::Values));
        state.playing.as_ref().is_some_and(|playing| {
            has_values || state.screen.shows_everything || !playing.step().goal.is_empty()
        })
    });
    view! {
        <div
            class="app"
            class:slide=move || slide.controls.read().is_some()
            class:playing=page.watch(|state| state.shown_step().is_some())
            class:presenting=page.watch(|state| state.screen.is_presenting)
            class:embedded=page.watch(|state| state.screen.is_embedded)
            class:has-task=has_task
            data-controls=move || slide.keys()
            data-details=slide.has_details
            data-tab=move || tab.get().key()
        >
            <Header />
            <main style=move || has_task.get().then(|| format!("--card: {}px", banners_size.get()[1]))>
                <div class="banners" node_ref=banners>
                    <StatusLine />
                    <LessonBar slide />
                </div>
                <Show when=move || tab.get() != Tab::Experiment>
                    <Sidebar />
                    <Stage />
                </Show>
                <Tabs />
                <Tooltip />
            </main>
            <Dialogs />
        </div>
    }
}
