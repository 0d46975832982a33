//! The dialog in which the user's own lesson is written.

use itertools::Itertools;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::sharing::Sharing;
use super::step_fields::StepFields;
use crate::content::sharing::ONLY_HERE;
use crate::content::tour::BuiltIn;
use crate::document::lesson::{MAX_STEPS, MAX_TEXT};
use crate::formats::link::LinkedLesson;
use crate::state::{Field, LessonEdit, Message, Source};
use crate::ui::browser::find;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, LatestNotice, TextField};

/// Adds a step, and puts the cursor in its title.
pub fn add_this_view(page: Page) {
    page.send(Message::Lesson(LessonEdit::AddView));
    request_animation_frame(|| {
        if let Some(title) = find(".lesson-steps li:last-child input") {
            let _ = title.unchecked_into::<HtmlElement>().focus();
        }
    });
}

#[component]
pub fn LessonEditor() -> impl IntoView {
    let page: Page = expect_context();
    let own = page.watch(|state| state.writing.lesson.clone());
    let opened = page.watch(|state| state.writing.opened.clone());
    // The failure's own notice says the same.
    let has_failed = page.watch(|state| state.recent.has_failed() && state.notice.is_none());
    let is_only_here = page.watch(|state| {
        state.recent.lesson(state.writing.id).is_some_and(|stored| !stored.is_copied)
    });
    let is_empty = memo(move || own.read().steps.is_empty());
    let play = move || page.send(Message::Play(Source::Own, None));
    let present = move || {
        play();
        page.send(Message::Present(true));
    };
    let other = move || {
        let lesson = opened.get().filter(|lesson| !lesson.reads_as(&own.read()))?;
        Some(view! { <OtherLesson source=Source::Other(lesson.clone()) lesson /> })
    };
    view! {
        <p class="caption">
            "A lesson is a list of views, each with a title and a few sentences. Set the page up, add its view, and write; a text takes **bold**, *italics* and $x^2$. "
            {format!("It may have {MAX_STEPS} steps of {MAX_TEXT} characters, and is kept under Recent work.")}
        </p>
        <Show when=move || !is_empty.get()>
            <TextField field=Field::LessonTitle name="Title of the lesson" />
            <ol class="lesson-steps">
                <For each=move || own.read().ids().collect_vec() key=|&id| id let:id>
                    <StepFields id />
                </For>
            </ol>
        </Show>
        <div class="row">
            <Button label="Add this view" class="primary" on_press=move || add_this_view(page) />
            <Button label="↶" name="Undo in the lesson" on_press=move || page.send(Message::Undo) disabled=page.watch(|state| !state.can_undo()) />
            <Button label="↷" name="Redo in the lesson" on_press=move || page.send(Message::Redo) disabled=page.watch(|state| !state.can_redo()) />
            <Button label="New lesson" on_press=move || page.send(Message::Lesson(LessonEdit::New)) disabled=is_empty />
            <Button label="Play" name="Play your lesson" class="push" on_press=play disabled=is_empty />
            <Button label="Present" name="Present your lesson" on_press=present disabled=is_empty />
        </div>
        <LatestNotice />
        <Show when=move || has_failed.get()>
            <p class="remark">"This browser will not store the lesson. Keep its link or its file."</p>
        </Show>
        <Show when=move || !is_empty.get()>
            <Sharing lesson=own />
        </Show>
        <Show when=move || is_only_here.get()>
            <p class="caption">{ONLY_HERE}</p>
        </Show>
        {other}
        {BuiltIn::ALL.map(|which| view! { <OtherLesson source=Source::BuiltIn(which) lesson=which.lesson().clone() /> })}
    }
}

/// A lesson that is not the user's own. Copying it adds to their steps, and so loses none.
#[component]
fn OtherLesson(source: Source, lesson: LinkedLesson) -> impl IntoView {
    let (page, title) = (expect_context::<Page>(), lesson.title().to_string());
    let source = StoredValue::new(source);
    let copy = move || page.send(Message::Lesson(LessonEdit::Copy(source.get_value())));
    view! {
        <div class="stack other-lesson" role="group" aria-label=title.clone()>
            <div class="row">
                <h3>{title.clone()}</h3>
                <Button label="Open" class="push" on_press=move || page.send(Message::Play(source.get_value(), None)) />
                <Button label="Copy into your lesson" on_press=copy />
            </div>
            <Sharing lesson=Signal::stored(lesson) />
        </div>
    }
}
