//! One step in the editor.

use leptos::prelude::*;
use web_sys::Event;

use crate::document::lesson::{MAX_TEXT, MAX_TITLE};
use crate::document::{Choice, Control, Lesson};
use crate::ui::memo::memo;
use crate::ui::state::{Playing, Shelf, Store};
use crate::ui::widgets::{Button, Check};

#[component]
pub fn StepFields(index: usize) -> impl IntoView {
    let (store, shelf): (Store, Shelf) = (expect_context(), expect_context());
    let own = shelf.own();
    // A row can outlive its step for a moment.
    let step = memo(move || own.read().steps.get(index).cloned());
    let swap_with = move |other: usize| shelf.edit(|lesson| lesson.steps.swap(index, other));
    let show = move || {
        store.dialog.set(None);
        store.play(Playing { lesson: own.get_untracked(), index });
    };
    let take_view = move || {
        shelf.edit(|lesson| lesson.steps[index].document = untrack(|| store.document()));
    };
    let has_this_view =
        memo(move || step.get().is_none_or(|step| step.document == store.document()));
    view! {
        <li>
            <div class="stack" role="group" aria-label=format!("Step {}", index + 1)>
                <TextField
                    name=format!("Title of step {}", index + 1)
                    limit=MAX_TITLE
                    value=memo(move || step.get().map_or_else(String::new, |step| step.title))
                    write=move |lesson, title| lesson.steps[index].title = title
                />
                <TextField
                    name=format!("Text of step {}", index + 1)
                    limit=MAX_TEXT
                    value=memo(move || step.get().map_or_else(String::new, |step| step.text))
                    write=move |lesson, text| lesson.steps[index].text = text
                    has_lines=true
                />
                <div class="row">
                    <Button label="Show" on_press=show />
                    <Button label="Use the page’s view" on_press=take_view disabled=has_this_view />
                    <Button label="↑" name="Move up" class="push" on_press=move || swap_with(index - 1) disabled=index == 0 />
                    <Button
                        label="↓"
                        name="Move down"
                        on_press=move || swap_with(index + 1)
                        disabled=memo(move || index + 1 >= own.read().steps.len())
                    />
                    <Button label="Delete" on_press=move || shelf.edit(|lesson| _ = lesson.steps.remove(index)) />
                </div>
                <ControlChecks index />
            </div>
        </li>
    }
}

/// Which controls the step keeps beside its pictures.
#[component]
fn ControlChecks(index: usize) -> impl IntoView {
    let shelf: Shelf = expect_context();
    let controls = memo(move || {
        let step = shelf.own().read().steps.get(index)?.clone();
        Some(step.controls.unwrap_or_else(|| Control::implied(&step.document, &step.text)))
    });
    let has = move |control| controls.read().iter().flatten().any(|&other| other == control);
    let check = move |control: Control| {
        let set = move |is_on| {
            let is_kept = |&other: &Control| if other == control { is_on } else { has(other) };
            let chosen = untrack(|| Control::all().filter(is_kept).collect());
            shelf.edit(|lesson| lesson.steps[index].controls = Some(chosen));
        };
        view! { <Check value=memo(move || has(control)) on_change=set>{control.label()}</Check> }
    };
    view! {
        <details>
            <summary>"Controls beside the pictures"</summary>
            <div class="checks">{Control::all().map(check).collect_view()}</div>
        </details>
    }
}

/// A text of the lesson, stored as it is typed. One visit to the field is one change to undo.
#[component]
pub fn TextField(
    name: String,
    limit: usize,
    value: Signal<String>,
    write: impl Fn(&mut Lesson, String) + Copy + 'static,
    #[prop(optional)] has_lines: bool,
) -> impl IntoView {
    let shelf: Shelf = expect_context();
    let has_typed = StoredValue::new(false);
    // Counts what stands in the field, which may be more than the lesson takes.
    let excess = RwSignal::new(0);
    Effect::watch(move || value.track(), move |_, _, _| excess.set(0), false);
    let on_input = move |event: Event| {
        let text = event_target_value(&event);
        excess.set(text.chars().count().saturating_sub(limit));
        if excess.get_untracked() > 0 {
            return;
        }
        if std::mem::replace(&mut *has_typed.write_value(), true) {
            shelf.amend(|lesson| write(lesson, text));
        } else {
            shelf.edit(|lesson| write(lesson, text));
        }
    };
    let on_focus = move |_| has_typed.set_value(false);
    let field = match has_lines {
        true => view! {
            <textarea rows="3" aria-label=name.clone() placeholder=name prop:value=value on:input=on_input on:focus=on_focus />
        }
        .into_any(),
        false => view! {
            <input type="text" aria-label=name.clone() placeholder=name prop:value=value on:input=on_input on:focus=on_focus />
        }
        .into_any(),
    };
    let objection = move |excess: usize| {
        format!("Not kept: this is {excess} over the limit of {limit} characters.")
    };
    view! {
        {field}
        <Show when=move || { excess.get() > 0 }>
            <p class="field-error" role="alert">{move || objection(excess.get())}</p>
        </Show>
    }
}
