use std::ops::Range;

use leptos::prelude::*;

use super::Button;
use super::draft::Binding;
use crate::state::{Edit, Field, Objection};
use crate::ui::memo::memo;
use crate::ui::signals::Page;

/// A formula or a rule. One with an error stays in the field, marked at the place.
#[component]
pub fn FormulaField(
    field: Field,
    name: &'static str,
    test_id: &'static str,
    /// The formula in force.
    #[prop(into)]
    value: Signal<String>,
    #[prop(optional)] placeholder: &'static str,
    /// An error in the formula in force.
    #[prop(optional, into)]
    standing_error: Signal<Option<Objection>>,
) -> impl IntoView {
    let binding = Binding::new(field, value);
    let error = move || binding.objection.get().or(standing_error.get());
    let explanation = move || {
        let (Objection { cause: mut sentence, span, .. }, text) = (error()?, binding.text.get());
        let part = |from: usize, to: usize| text.chars().take(to).skip(from).collect::<String>();
        let place = span.map(|Range { start, end }| {
            view! {
                <code aria-hidden="true">
                    {part(start.saturating_sub(20), start)}
                    <mark>{format!("{:1}", part(start, end.min(start + 40)))}</mark>
                    {part(end, end + 20)}
                </code>
            }
        });
        if let Some(first) = sentence.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        let fate =
            binding.objection.read().is_some().then_some(" It is not in force; Esc drops it.");
        Some((place, sentence, ".", fate))
    };
    let page: Page = expect_context();
    let new_parameter = memo(move || binding.objection.get()?.new_parameter);
    let offer = move || {
        let label = format!("Add a slider for {}", new_parameter.get()?);
        Some(
            view! { <div><Button label on_press=move || page.edit(Edit::AddParameter(field)) /></div> },
        )
    };
    let error_id = format!("{test_id}-error");
    view! {
        <input
            class="formula-field"
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            placeholder=placeholder
            aria-label=name
            data-testid=test_id
            aria-invalid=move || error().map(|_| "true")
            aria-describedby=error_id.clone()
            prop:value=binding.text
            on:input=move |event| binding.on_input(&event)
            on:keydown=move |event| binding.on_key(&event)
            on:blur=move |_| binding.on_blur()
        />
        <p class="field-error" id=error_id aria-live="polite">
            {explanation}
        </p>
        {offer}
    }
}
