use leptos::prelude::*;

use crate::formula::FormulaError;
use crate::ui::state::Store;

/// A formula that takes effect as it is typed. One with an error stays in the field, marked at the
/// place, while the last good one stays in force.
#[component]
pub fn FormulaField(
    name: &'static str,
    test_id: &'static str,
    /// The formula in force.
    #[prop(into)]
    value: Signal<String>,
    on_change: Callback<String, Result<(), FormulaError>>,
    #[prop(optional)] placeholder: &'static str,
    /// An error in the formula in force.
    #[prop(optional, into)]
    standing_error: Signal<Option<FormulaError>>,
) -> impl IntoView {
    let store: Store = expect_context();
    let refused = RwSignal::new(None::<(u64, String, FormulaError)>);
    let current = move || refused.get().filter(|(revision, ..)| *revision == store.revision.get());
    let on_input = move |event| {
        let text = event_target_value(&event);
        let error = on_change.run(text.clone()).err();
        refused.set(error.map(|error| (store.revision.get_untracked(), text, error)));
    };
    let text = move || current().map_or_else(|| value.get(), |(_, text, _)| text);
    let error = move || current().map(|(.., error)| error).or(standing_error.get());
    let explanation = move || {
        let (error, text) = (error()?, text());
        let part = |from: usize, to: usize| text.chars().take(to).skip(from).collect::<String>();
        let (start, end) = (error.span.start, error.span.end);
        let mut sentence = error.to_string();
        sentence[..1].make_ascii_uppercase();
        Some(view! {
            <code aria-hidden="true">
                {part(start.saturating_sub(20), start)}
                <mark>{format!("{:1}", part(start, end.min(start + 40)))}</mark>
                {part(end, end + 20)}
            </code>
            {sentence}
            "."
            {current().map(|_| " What you see is still the last good one.")}
        })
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
            prop:value=text
            on:input=on_input
            on:keydown=move |event| {
                if event.key() == "Escape" {
                    refused.set(None);
                }
            }
        />
        <p class="field-error" id=error_id aria-live="polite">
            {explanation}
        </p>
    }
}
