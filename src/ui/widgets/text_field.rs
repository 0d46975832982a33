use leptos::prelude::*;

use super::draft::Binding;
use crate::state::{Field, Objection};
use crate::ui::signals::Page;

/// A name, or a text of the lesson.
#[component]
pub fn TextField(
    field: Field,
    #[prop(into)] name: Signal<String>,
    #[prop(optional)] test_id: Option<&'static str>,
) -> impl IntoView {
    let in_force = expect_context::<Page>().watch(move |state| {
        field.text(state.document(), &state.writing.lesson).unwrap_or_default()
    });
    let binding = Binding::new(field, in_force);
    let input = if matches!(field, Field::StepText(_)) {
        view! { <textarea rows="3" /> }.into_any()
    } else {
        view! { <input type="text" autocomplete="off" /> }.into_any()
    };
    let attributes = view! {
        <{..}
            aria-label=name
            placeholder=name
            data-testid=test_id
            aria-invalid=move || binding.invalid()
            prop:value=binding.text
            on:input=move |event| binding.on_input(&event)
            on:keydown=move |event| binding.on_key(&event)
            on:blur=move |_| binding.on_blur()
        />
    };
    let refusal = if field.is_of_lesson() { "Not yet in the lesson" } else { "Not renamed" };
    let explain = move |Objection { cause, .. }| {
        view! { <p class="field-error" role="alert">{format!("{refusal}: {cause}.")}</p> }
    };
    (input.add_any_attr(attributes), move || binding.objection.get().map(explain))
}
