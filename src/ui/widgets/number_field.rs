use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement, KeyboardEvent};

use super::ancestor;
use crate::number::{Notation, Rational};
use crate::ui::memo::memo;
use crate::ui::state::{Checkpoint, Store};

/// Milliseconds without typing, after which the next key begins another step of the history.
const PAUSE: f64 = 1500.0;

/// The most characters that fit beside a field's name, and on a line of their own. A longer number
/// is shown rounded until the field has the focus.
const LONGEST_BESIDE: usize = 10;
const LONGEST: usize = 21;

/// Why a number was not taken as it is.
#[derive(Clone, PartialEq)]
pub enum Objection {
    /// Nothing has changed.
    Refused(String),
    /// Another number was taken in its place.
    Adjusted(String),
}

/// What was last typed into a field. It counts until the function changes by other means.
#[derive(Clone)]
struct Typed {
    /// Nothing once the field is left, so that it shows the value in force.
    text: Option<String>,
    objection: Option<Objection>,
    revision: u64,
    value: Option<Rational>,
}

/// An exact number to type or nudge. Each key takes effect at once; if the finished text is refused,
/// so are the numbers that it passed through.
#[component]
pub fn NumberField(
    #[prop(into)] name: Signal<String>,
    value: Signal<Option<Rational>>,
    /// Takes the number, and the notation that it was typed in.
    on_change: Callback<(Rational, Option<Notation>), Result<(), Objection>>,
    /// What the arrow keys add.
    #[prop(into)]
    step: Signal<Rational>,
    #[prop(optional, into)] notation: Signal<Notation>,
    test_id: String,
    #[prop(optional)] is_fixed: bool,
) -> impl IntoView {
    static FIELDS: AtomicU32 = AtomicU32::new(0);
    let error_id = format!("number-error-{}", FIELDS.fetch_add(1, Ordering::Relaxed));
    let store: Store = expect_context();
    let typed = RwSignal::new(None::<Typed>);
    let (before_typing, last_key) = (StoredValue::new(None::<Checkpoint>), StoredValue::new(0.0));
    let current = move || {
        typed
            .get()
            .filter(|typed| typed.revision == store.revision.get() && typed.value == value.get())
    };
    let note = move |text, objection| {
        let (revision, value) = (store.revision.get_untracked(), value.get_untracked());
        typed.set(Some(Typed { text, objection, revision, value }));
    };

    let on_input = move |event: Event| {
        let text = event_target_value(&event);
        if event.time_stamp() - std::mem::replace(&mut *last_key.write_value(), event.time_stamp())
            > PAUSE
        {
            store.begin_gesture();
        }
        let earlier = untrack(current).and_then(|typed| typed.text);
        if !earlier.is_some_and(|earlier| text.starts_with(&earlier) || earlier.starts_with(&text))
        {
            before_typing.set_value(Some(store.checkpoint()));
        }
        let outcome = match text.parse::<Rational>() {
            Ok(number) => on_change.run((number, Notation::of_text(&text))),
            Err(error) => Err(Objection::Refused(error.to_string())),
        };
        note(Some(text), outcome.err());
    };
    // Ends the typing, and returns the objection to it.
    let finish = move || {
        let (checkpoint, objection) =
            (before_typing.write_value().take(), untrack(current)?.objection);
        if let (Some(checkpoint), Some(Objection::Refused(_))) = (checkpoint, &objection) {
            store.restore(checkpoint);
        }
        objection
    };
    let nudge = move |steps: i64| {
        finish();
        let number = value.get_untracked().unwrap_or_default()
            + step.get_untracked() * Rational::from(steps);
        note(None, on_change.run((number, None)).err());
    };
    // Removing a field that has the focus blurs it too, after its signals are gone.
    let on_blur = move |_| {
        if !typed.is_disposed() {
            note(None, finish());
        }
    };
    let on_key = move |event: KeyboardEvent| {
        let steps = if event.shift_key() { 10 } else { 1 };
        match event.key().as_str() {
            "ArrowUp" if !is_fixed => nudge(steps),
            "ArrowDown" if !is_fixed => nudge(-steps),
            "Escape" => {
                finish();
                typed.set(None);
            }
            "Enter" => _ = focus_neighbour(&event, if event.shift_key() { -1 } else { 1 }),
            _ => return,
        }
        event.prevent_default();
    };

    let shown = memo(move || {
        let in_force = || value.get().map(|value| notation.get().exact(&value));
        current().and_then(|typed| typed.text).or_else(in_force).unwrap_or_default()
    });
    let message = memo(move || {
        let (Objection::Refused(message) | Objection::Adjusted(message)) = current()?.objection?;
        Some(message)
    });
    let length = memo(move || shown.read().chars().count().max(6));
    let shortened =
        memo(move || value.get().filter(|_| length.get() > LONGEST).map(|value| value.decimal()));
    view! {
        // A numeric keypad would lack the minus sign and the slash.
        <span class="number-field" class:long=move || { length.get() > LONGEST_BESIDE } data-shortened=shortened style=move || format!("--length: {}", length.get())>
            <input
                class="number"
                type="text"
                inputmode="text"
                enterkeyhint="next"
                autocomplete="off"
                autocapitalize="off"
                spellcheck="false"
                placeholder="mixed"
                aria-label=name
                data-testid=test_id
                readonly=is_fixed
                tabindex=is_fixed.then_some("-1")
                aria-invalid=move || message.get().map(|_| "true")
                aria-describedby=error_id.clone()
                prop:value=shown
                on:input=on_input
                on:keydown=on_key
                on:blur=on_blur
            />
            <span class="field-error" id=error_id aria-live="polite">
                {message}
            </span>
        </span>
    }
}

/// Moves to the next or the previous number of the same group, round and round.
fn focus_neighbour(event: &KeyboardEvent, offset: i32) -> Option<()> {
    let field: HtmlInputElement = event_target(event);
    let fields = ancestor(event, ".fields")?.query_selector_all(".number:not([readonly])").ok()?;
    let count = fields.length() as i32;
    let position =
        (0..count).find(|&index| field.is_same_node(fields.get(index as u32).as_ref()))?;
    let next: HtmlInputElement =
        fields.get((position + offset).rem_euclid(count) as u32)?.unchecked_into();
    // A field that is alone in its group must be left too.
    field.blur().ok()?;
    next.focus().ok()?;
    next.select();
    Some(())
}
