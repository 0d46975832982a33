use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlInputElement, KeyboardEvent};

use super::ancestor;
use super::draft::Binding;
use crate::number::Rational;
use crate::state::{Field, Message, State};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};

/// The most characters that fit beside a field's name, and on a line of their own. A longer number
/// is shown rounded until the field has the focus.
const LONGEST_BESIDE: usize = 10;
const LONGEST: usize = 21;

/// An exact number to type or nudge.
#[component]
pub fn NumberField(
    field: Field,
    #[prop(into)] name: Signal<String>,
    value: Signal<Option<Rational>>,
    test_id: String,
    #[prop(optional)] is_fixed: bool,
) -> impl IntoView {
    let (page, error_id) = (expect_context::<Page>(), format!("{test_id}-error"));
    let notation = expect_context::<Derived>().notation;
    let in_force = move || value.get().map(|value| notation.get().exact(&value));
    let binding = Binding::new(field, Signal::derive(move || in_force().unwrap_or_default()));
    let on_key = move |event: KeyboardEvent| {
        let was_refused = page.peek(State::is_typing_refused);
        binding.on_key(&event);
        let steps = if event.shift_key() { 10 } else { 1 };
        match event.key().as_str() {
            "ArrowUp" => page.send(Message::Nudge(field, steps)),
            "ArrowDown" => page.send(Message::Nudge(field, -steps)),
            "Enter" if was_refused => {
                // After the text in force has come back, so that the next key replaces it.
                let input: HtmlInputElement = event_target(&event);
                request_animation_frame(move || input.select());
            }
            "Enter" => _ = focus_neighbour(&event, if event.shift_key() { -1 } else { 1 }),
            _ => return,
        }
        event.prevent_default();
    };
    let length = memo(move || binding.text.read().chars().count().max(6));
    let shortened =
        memo(move || if length.get() > LONGEST { Some(value.get()?.decimal()) } else { None });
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
                aria-invalid=move || binding.invalid()
                aria-describedby=error_id.clone()
                prop:value=binding.text
                on:input=move |event| binding.on_input(&event)
                on:keydown=on_key
                on:blur=move |_| binding.on_blur()
            />
        </span>
        <span class="field-error number-error" id=error_id aria-live="polite">
            {move || binding.objection.get().map(|objection| objection.cause)}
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
