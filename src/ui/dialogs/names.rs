use leptos::prelude::*;

use crate::set_function::Names;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::each;

#[component]
pub fn NameFields() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let typed = StoredValue::new(derived.names.get().first(derived.size.get()).to_vec());
    let error = RwSignal::new(None);
    let field = move |(element, name): (usize, String)| {
        let rename = move |event| {
            typed.write_value()[element] = event_target_value(&event);
            let outcome =
                derived.names.get_untracked().renamed(&typed.get_value()).map(|names: Names| {
                    let mut table = store.table.get_untracked();
                    table.names = names;
                    store.edit(table);
                });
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
        {each(typed.get_value().into_iter().enumerate(), field)}
        <p class="field-error" role="alert">
            {error}
        </p>
    }
    .into_any()
}
