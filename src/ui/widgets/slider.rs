use leptos::prelude::*;

use crate::number::Rational;
use crate::state::Message;
use crate::ui::signals::{Derived, Page};

/// A slider over the exact multiples of `step`.
#[component]
pub fn Slider(
    #[prop(into)] name: Signal<String>,
    #[prop(into)] value: Signal<Rational>,
    #[prop(into)] step: Signal<Rational>,
    #[prop(into)] range: Signal<[Rational; 2]>,
    #[prop(into)] on_change: Callback<(Rational,)>,
    /// For a value or a parameter. Its field's arrow keys do the same, and a drag holds the scales still.
    #[prop(optional)]
    is_of_field: bool,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> impl IntoView {
    let (page, notation) = (expect_context::<Page>(), expect_context::<Derived>().notation);
    let steps = move |number: &Rational| (number / step.get()).to_f64().round();
    // A move can be refused, and then the thumb must spring back although nothing has changed.
    let touched = Trigger::new();
    let position = move || {
        touched.track();
        range.track();
        steps(&value.get())
    };
    // A value can lie between two steps, and a drag that comes back must restore it exactly.
    let pressed = StoredValue::new(None::<Rational>);
    let on_press = move |_| {
        pressed.set_value(Some(value.get_untracked()));
        if is_of_field {
            page.send(Message::HoldValue);
        }
    };
    let on_input = move |event| {
        if let Ok(position) = event_target_value(&event).parse::<i64>() {
            let start =
                pressed.get_value().filter(|start| untrack(|| steps(start)) == position as f64);
            on_change
                .run((start.unwrap_or_else(|| Rational::from(position) * step.get_untracked()),));
        }
        touched.notify();
    };
    view! {
        <input
            type="range"
            aria-label=name
            aria-valuetext=move || notation.get().given(&value.read())
            tabindex=is_of_field.then_some("-1")
            disabled=disabled
            min=move || steps(&range.read()[0])
            max=move || steps(&range.read()[1])
            prop:value=position
            on:pointerdown=on_press
            on:keydown=move |_| pressed.set_value(None)
            on:input=on_input
        />
    }
}
