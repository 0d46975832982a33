//! One step in the editor.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use crate::content::sharing::DATA_STAYS;
use crate::document::{Choice, Control, Goal, Id, Step};
use crate::state::{Field, LessonEdit, Message, Source};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Check, TextField};

#[component]
pub fn StepFields(id: Id) -> impl IntoView {
    let page: Page = expect_context();
    let edit = move |edit| page.send(Message::Lesson(edit));
    // A row can outlive its step for a moment.
    let number = page.watch(move |state| state.writing.lesson.position(id).unwrap_or(0) + 1);
    let is_last = page.watch(move |state| state.writing.lesson.ids().last() == Some(id));
    let has_this_view = page.watch(move |state| {
        state
            .writing
            .lesson
            .step(id)
            .is_none_or(|step| step.document == state.document().as_shown())
    });
    let has_own_data = page.watch(move |state| {
        state.writing.lesson.step(id).is_some_and(|step| step.document.view.shows_own_data())
    });
    // A row that is moved loses the focus.
    let shift = move |offset| {
        let pressed = document().active_element();
        edit(LessonEdit::Move(id, offset));
        request_animation_frame(move || {
            _ = pressed.map(|button| button.unchecked_into::<HtmlElement>().focus())
        });
    };
    let named =
        move |what: &'static str| Signal::derive(move || format!("{what} {}", number.get()));
    view! {
        <li>
            <div class="stack" role="group" aria-label=named("Step")>
                <TextField field=Field::StepTitle(id) name=named("Title of step") />
                <TextField field=Field::StepText(id) name=named("Text of step") />
                <Show when=move || has_own_data.get()>
                    <p class="remark">{DATA_STAYS}</p>
                </Show>
                <div class="row">
                    <Button label="Show" on_press=move || page.send(Message::Play(Source::Own, Some(id))) />
                    <Button label="Use the page’s view" on_press=move || edit(LessonEdit::TakeView(id)) disabled=has_this_view />
                    <Button label="↑" name="Move up" class="push" on_press=move || shift(-1) disabled=memo(move || number.get() == 1) />
                    <Button label="↓" name="Move down" on_press=move || shift(1) disabled=is_last />
                    <Button label="Delete" on_press=move || edit(LessonEdit::Delete(id)) ignores_repeats=true />
                </div>
                <details>
                    <summary>"Goal and hint"</summary>
                    <div class="stack">
                        <GoalChecks id />
                        <TextField field=Field::StepHint(id) name=named("Hint of step") />
                    </div>
                </details>
                <ControlChecks id />
            </div>
        </li>
    }
}

/// What must hold for the step's goal to be met.
#[component]
fn GoalChecks(id: Id) -> impl IntoView {
    let page: Page = expect_context();
    let goal = page.watch(move |state| {
        state.writing.lesson.step(id).map(|step| step.goal.clone()).unwrap_or_default()
    });
    let check = move |part: Goal| {
        let set = move |is_on| page.send(Message::Lesson(LessonEdit::Goal(id, part, is_on)));
        let label = page.watch(move |state| {
            state.writing.lesson.step(id).map(|step| part.words(step.pair())[0].clone())
        });
        view! { <Check value=memo(move || goal.read().contains(&part)) on_change=set>{label}</Check> }
    };
    view! { <div class="checks">{Goal::all().map(check).collect_view()}</div> }
}

/// Which controls the step keeps beside its pictures.
#[component]
fn ControlChecks(id: Id) -> impl IntoView {
    let page: Page = expect_context();
    let controls = page
        .watch(move |state| state.writing.lesson.step(id).map(Step::controls).unwrap_or_default());
    let check = move |control: Control| {
        let set = move |is_on| page.send(Message::Lesson(LessonEdit::Control(id, control, is_on)));
        view! { <Check value=memo(move || controls.read().contains(&control)) on_change=set>{control.label()}</Check> }
    };
    view! {
        <details>
            <summary>"Controls beside the pictures"</summary>
            <div class="checks">{Control::all().map(check).collect_view()}</div>
        </details>
    }
}
