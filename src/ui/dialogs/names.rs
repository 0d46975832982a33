use leptos::prelude::*;

use crate::ui::state::{Derived, Store};

#[component]
pub fn NameFields() -> impl IntoView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let typed = StoredValue::new(
        derived.names.get_untracked().first(derived.size.get_untracked()).to_vec(),
    );
    let error = RwSignal::new(None);
    let field = move |(element, name): (usize, String)| {
        let rename = move |event| {
            typed.write_value()[element] = event_target_value(&event);
            let outcome = derived
                .names
                .get_untracked()
                .renamed(&typed.get_value())
                .map(|names| store.edit(store.table().get_untracked().renamed(names)));
            error.set(outcome.err().map(|error| format!("Not renamed: {error}.")));
        };
        view! {
            <label class="row">
                {format!("Element {}", element + 1)}
                <input type="text" autocomplete="off" value=name on:input=rename />
            </label>
        }
    };
    view! {
        {typed.get_value().into_iter().enumerate().map(field).collect_view()}
        <p class="field-error" role="alert">
            {error}
        </p>
    }
}
