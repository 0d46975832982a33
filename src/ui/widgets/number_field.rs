use std::sync::atomic::{AtomicU32, Ordering};

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use crate::number::Rational;
use crate::ui::computed::Computed;
use crate::ui::effects::after_change;
use crate::ui::state::Store;

/// Milliseconds without typing, after which the next key begins another step of the history.
const PAUSE: f64 = 1500.0;

/// An exact number to type or nudge. The text being typed is kept apart from the value in force.
#[component]
pub fn NumberField(
    #[prop(into)] name: Signal<String>,
    value: Computed<Option<Rational>>,
    /// Takes the number, or says why not.
    on_change: Callback<Rational, Result<(), String>>,
    /// What the arrow keys add.
    #[prop(into)]
    step: Computed<Rational>,
    #[prop(optional)] test_id: Option<String>,
    #[prop(optional)] is_fixed: bool,
) -> AnyView {
    static FIELDS: AtomicU32 = AtomicU32::new(0);
    let error_id = format!("number-error-{}", FIELDS.fetch_add(1, Ordering::Relaxed));
    let store: Store = expect_context();
    let (draft, error) = (RwSignal::new(None::<String>), RwSignal::new(None::<String>));
    let (own_value, last_typed) = (StoredValue::new(None), StoredValue::new(0.0));

    let discard = move || {
        draft.set(None);
        error.set(None);
    };
    let discard_unless_own = move || {
        if own_value.get_value() != value.get_untracked() {
            own_value.set_value(None);
            discard();
        }
    };
    after_change(move || value.get(), discard_unless_own);
    after_change(move || store.replaced.track(), discard);

    let on_input = move |event: web_sys::Event| {
        if event.time_stamp()
            - std::mem::replace(&mut *last_typed.write_value(), event.time_stamp())
            > PAUSE
        {
            store.begin_gesture();
        }
        let text = event_target_value(&event);
        error.set(
            text.parse::<Rational>()
                .map_err(|error| error.to_string())
                .and_then(|number| on_change.run(number))
                .err(),
        );
        own_value.set_value(value.get_untracked());
        draft.set(Some(text));
    };
    let on_key = move |event: KeyboardEvent| {
        let nudge = |sign: i64| {
            let steps = Rational::from(if event.shift_key() { 10 * sign } else { sign });
            discard();
            let _ = on_change
                .run(value.get_untracked().unwrap_or_default() + step.get_untracked() * steps);
        };
        match event.key().as_str() {
            "ArrowUp" if !is_fixed => nudge(1),
            "ArrowDown" if !is_fixed => nudge(-1),
            "Escape" => discard(),
            "Enter" => focus_neighbour(&event, if event.shift_key() { -1 } else { 1 }),
            _ => return,
        }
        event.prevent_default();
    };
    let shown = move || {
        draft.get().or_else(|| value.get().map(|value| value.as_typed())).unwrap_or_default()
    };
    view! {
        // A numeric keypad would lack the minus sign and the slash.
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
            aria-invalid=move || error.read().is_some().then_some("true")
            aria-describedby=error_id.clone()
            prop:value=shown
            on:input=on_input
            on:keydown=on_key
            on:blur=move |_| {
                if error.read_untracked().is_none() {
                    discard()
                }
            }
        />
        <span class="field-error" id=error_id aria-live="polite">
            {error}
        </span>
    }
    .into_any()
}

/// Moves to the next or the previous number of the same group, round and round.
fn focus_neighbour(event: &KeyboardEvent, offset: i32) {
    let field: HtmlElement = event_target(event);
    let Some(Ok(fields)) = field
        .closest(".fields")
        .ok()
        .flatten()
        .map(|group| group.query_selector_all(".number:not([readonly])"))
    else {
        return;
    };
    let count = fields.length() as i32;
    let position = (0..count).find(|&index| field.is_same_node(fields.get(index as u32).as_ref()));
    if let Some(next) =
        position.and_then(|index| fields.get((index + offset).rem_euclid(count) as u32))
    {
        let next: web_sys::HtmlInputElement = next.unchecked_into();
        let _ = next.focus();
        next.select();
    }
}
