//! The dialog in which the user's own lesson is written.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::present;
use super::sharing::Sharing;
use super::step_fields::{StepFields, TextField};
use crate::content::tour;
use crate::document::Step;
use crate::document::lesson::{MAX_STEPS, MAX_TEXT, MAX_TITLE};
use crate::formats::link::LinkedLesson;
use crate::ui::dialogs::LatestError;
use crate::ui::memo::memo;
use crate::ui::state::{Playing, Shelf, Store};
use crate::ui::widgets::Button;

/// Adds a step, and puts the cursor in its title.
pub fn add_this_view(store: Store, shelf: Shelf) {
    shelf.edit(|lesson| lesson.steps.push(Step::new(untrack(|| store.document()))));
    request_animation_frame(|| {
        if let Ok(Some(title)) = document().query_selector(".lesson-steps li:last-child input") {
            let _ = title.unchecked_into::<HtmlElement>().focus();
        }
    });
}

fn play(store: Store, lesson: LinkedLesson) {
    store.dialog.set(None);
    store.play(Playing { lesson, index: 0 });
}

#[component]
pub fn LessonEditor() -> impl IntoView {
    let (store, shelf): (Store, Shelf) = (expect_context(), expect_context());
    let own = shelf.own();
    let count = memo(move || own.read().steps.len());
    let is_empty = memo(move || count.get() == 0);
    let present_own = move || {
        play(store, own.get_untracked());
        present(store);
    };
    view! {
        <p class="caption">
            "A lesson is a list of views, each with a title and a few sentences. Set the page up, add its view, and write. "
            {format!("It may have {MAX_STEPS} steps of {MAX_TEXT} characters, and this browser keeps it.")}
        </p>
        <Show when=move || !is_empty.get()>
            <TextField
                name="Title of the lesson".to_string()
                limit=MAX_TITLE
                value=memo(move || own.read().title.clone())
                write=|lesson, title| lesson.title = title
            />
            <ol class="lesson-steps">
                <For each=move || 0..count.get() key=|&index| index let:index>
                    <StepFields index />
                </For>
            </ol>
        </Show>
        <div class="row">
            <Button label="Add this view" class="primary" on_press=move || add_this_view(store, shelf) />
            <Button label="Undo" name="Undo in the lesson" on_press=move || shelf.undo() disabled=memo(move || !shelf.can_undo()) />
            <Button label="Delete all" on_press=move || shelf.clear() disabled=is_empty />
            <Button label="Play" name="Play your lesson" class="push" on_press=move || play(store, own.get_untracked()) disabled=is_empty />
            <Button label="Present" name="Present your lesson" on_press=present_own disabled=is_empty />
        </div>
        <LatestError />
        <Show when=move || !shelf.is_stored.get()>
            <p class="remark">"This browser will not store the lesson. Keep its link or its file."</p>
        </Show>
        <Show when=move || !is_empty.get()>
            <Sharing lesson=own />
        </Show>
        {move || shelf.opened.get().filter(|lesson| *lesson != *own.read()).map(|lesson| view! { <OtherLesson lesson /> })}
        <OtherLesson lesson=tour::lesson().clone() />
    }
}

/// A lesson that is not the user's own. Copying it adds to their steps, and so loses none.
#[component]
fn OtherLesson(lesson: LinkedLesson) -> impl IntoView {
    let (store, shelf): (Store, Shelf) = (expect_context(), expect_context());
    let title = lesson.title().to_string();
    let lesson = Signal::stored(lesson);
    let copy = move || {
        let other = lesson.get_untracked();
        shelf.edit(|own| {
            if own.steps.is_empty() {
                own.title =
                    format!("A copy of {}", other.title()).chars().take(MAX_TITLE).collect();
            }
            own.steps.extend(other.steps.iter().cloned());
        });
    };
    view! {
        <div class="stack other-lesson" role="group" aria-label=title.clone()>
            <div class="row">
                <h3>{title.clone()}</h3>
                <Button label="Open" class="push" on_press=move || play(store, lesson.get_untracked()) />
                <Button label="Copy into your lesson" on_press=copy />
            </div>
            <Sharing lesson />
        </div>
    }
}
