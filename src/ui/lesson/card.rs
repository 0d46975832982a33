//! What stands above the pictures while a lesson is open or the page is presented.

use itertools::Itertools;
use leptos::prelude::*;

use super::bounds::Bounds;
use super::editor::add_this_view;
use super::{Slide, stop_presenting};
use crate::document::Control;
use crate::ui::memo::memo;
use crate::ui::state::{Dialog, Playing, Shelf, Store};
use crate::ui::widgets::Button;

/// A line that starts like this invites the reader to act, and stands out.
const INVITATION: &str = "Try it.";

#[component]
pub fn LessonBar(slide: Slide) -> impl IntoView {
    let store: Store = expect_context();
    let player = store.player;
    let is_playing = move || player.playing.read().is_some();
    let is_writing = move || {
        player.draft.read().is_some() && !store.is_presenting.get() && !store.is_embedded.get()
    };
    view! {
        <Show when=is_playing>
            <StepCard slide />
        </Show>
        <Show when=move || !is_playing() && is_writing()>
            <DraftBar />
        </Show>
        <Show when=move || !is_playing() && store.is_presenting.get()>
            <div class="row presenter" role="toolbar" aria-label="Presentation">
                <SlideButtons slide />
            </div>
        </Show>
    }
}

#[component]
fn StepCard(slide: Slide) -> impl IntoView {
    let store: Store = expect_context();
    let first = store.player.playing.get_untracked().expect("the card is shown while playing");
    // The card outlives its lesson for a moment.
    let playing = memo(move || store.player.playing.get().unwrap_or_else(|| first.clone()));
    let heading = move || {
        let playing = playing.get();
        playing.step().heading(playing.index, playing.lesson.steps.len())
    };
    let is_tour = memo(move || playing.read().is_tour());
    view! {
        <section class="lesson" aria-label=move || playing.read().lesson.title().to_string()>
            <h2 aria-live="polite">{heading}</h2>
            <div class="step" tabindex="0" aria-live="polite" data-testid=move || is_tour.get().then_some("tour-text")>
                <p data-testid="lesson-text">{move || paragraphs(&playing.read().step().text)}</p>
            </div>
            <Show when=move || slide.has(Control::Bound)>
                <Bounds />
            </Show>
            <Navigation playing slide />
        </section>
    }
}

fn paragraphs(text: &str) -> impl IntoView + use<> {
    let line = |line: &str| {
        match line.strip_prefix(INVITATION) {
        Some(rest) => {
            view! { <span class="invitation"><strong>{INVITATION}</strong>{rest.to_string()}</span> }
                .into_any()
        }
        None => line.to_string().into_any(),
    }
    };
    text.split_inclusive('\n').map(line).collect_vec()
}

#[component]
fn Navigation(playing: Signal<Playing>, slide: Slide) -> impl IntoView {
    let store: Store = expect_context();
    let can_leave = move || !store.is_presenting.get() && !store.is_embedded.get();
    let finishes = move || playing.read().is_last() && can_leave();
    let next = move || if untrack(finishes) { store.leave_lesson() } else { store.turn(1) };
    let leave_label = move || {
        String::from(if playing.read().is_tour() { "Leave the tour" } else { "Leave the lesson" })
    };
    // The step's text may then speak of other numbers than the pictures show.
    let is_changed = move || {
        let playing = playing.get();
        let step = &playing.step().document;
        step.table != *store.table().read() || step.operators != *store.operators().read()
    };
    view! {
        <nav class="row" aria-label="Steps">
            <Show when=is_changed>
                <Button label="Reset" name="Reset this step" class="link" on_press=move || store.play(playing.get_untracked()) />
            </Show>
            <SlideButtons slide />
            <Show when=can_leave>
                <Button label=memo(leave_label) class="quiet" on_press=move || store.leave_lesson() />
            </Show>
            <Button label="Back" on_press=move || store.turn(-1) disabled=memo(move || playing.read().index == 0) />
            <Button
                label=memo(move || String::from(if finishes() { "Finish" } else { "Next" }))
                class="primary"
                on_press=next
                disabled=memo(move || playing.read().is_last() && !can_leave())
            />
        </nav>
    }
}

#[component]
fn SlideButtons(slide: Slide) -> impl IntoView {
    let store: Store = expect_context();
    let label = memo(move || match store.player.shows_everything.get() {
        true => "Fewer controls".to_string(),
        false => "All controls".to_string(),
    });
    view! {
        <Show when=move || slide.is_possible.get() && !store.is_embedded.get()>
            <span class="row all-controls">
                <Button label class="quiet" on_press=move || store.player.toggle_controls() />
                <kbd class="wide-only" aria-hidden="true">"C"</kbd>
            </span>
        </Show>
        <Show when=move || store.is_presenting.get()>
            <Button label="Stop presenting" class="quiet" on_press=move || stop_presenting(store) />
        </Show>
    }
}

/// The user's own lesson, between two visits to the editor.
#[component]
fn DraftBar() -> impl IntoView {
    let (store, shelf): (Store, Shelf) = (expect_context(), expect_context());
    let own = shelf.own();
    let count = move || match own.read().steps.len() {
        1 => "1 step".to_string(),
        count => format!("{count} steps"),
    };
    let edit = move || store.dialog.set(Some(Dialog::Lesson));
    let add = move || {
        edit();
        add_this_view(store, shelf);
    };
    view! {
        <Show when=move || store.dialog.get() != Some(Dialog::Lesson)>
            <section class="row draft" aria-label="Your lesson">
                <h2>{move || own.read().title().to_string()}</h2>
                <span class="caption">{count}</span>
                <Button label="Add this view" class="primary" on_press=add />
                <Button label="Edit" on_press=edit />
                <Button label="Play" name="Play your lesson" on_press=move || store.turn(1) />
                <Button label="×" name="Put the lesson away" class="quiet push" on_press=move || store.player.draft.set(None) />
            </section>
        </Show>
    }
}
