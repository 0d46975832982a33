use leptos::prelude::*;

use crate::set_function::{Inequality, Property};
use crate::ui::computed::Computed;
use crate::ui::effects::effect;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{Check, each, shown_if};

/// A badge for each property. Pressing a failed one spells out the inequality that it breaks.
#[component]
pub fn Properties(
    explained: RwSignal<Option<Property>>,
    violation: Computed<Option<Inequality>>,
) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let is_supermodular = Computed::new(move || Property::Supermodular.holds(&derived.g.read()));
    // Most of the theorems need this one, so its failure explains itself unasked.
    effect(move || explained.set((!is_supermodular.get()).then_some(Property::Supermodular)));

    let badge = move |property: Property| {
        let failure = Computed::new(move || {
            let g = derived.g.read();
            property.violation(&g).map(|violation| violation.explain(&g, &derived.names.read()))
        });
        let holds = move || failure.read().is_none();
        view! {
            <button
                type="button"
                class="badge"
                class:holds=holds
                title=move || failure.get()
                aria-label=move || {
                    format!("{}{}", if holds() { "" } else { "not " }, property.name())
                }
                aria-pressed=move || {
                    (!holds()).then(|| (explained.get() == Some(property)).to_string())
                }
                on:click=move |_| {
                    explained
                        .update(|explained| {
                            *explained = (*explained != Some(property)).then_some(property);
                        })
                }
            >
                {move || format!("{} {}", if holds() { "✓" } else { "✗" }, property.name())}
            </button>
        }
    };
    let explanation = Computed::new(move || {
        let property = explained.get()?;
        Some(match violation.get() {
            Some(violation) => format!(
                "Not {}: {}.",
                property.name(),
                violation.explain(&derived.g.read(), &derived.names.read())
            ),
            None => format!("Every inequality holds that makes g {}.", property.name()),
        })
    });
    let is_locked = store.select(|view| view.is_locked);
    let lock = move || {
        view! {
            <Check
                value=is_locked
                on_change=move |is_locked| store.update_view(|view| view.is_locked = is_locked)
            >
                "Keep g supermodular"
            </Check>
        }
    };
    view! {
        <div class="badges" role="group" aria-label="Properties">
            {each(Property::ALL, badge)}
        </div>
        <p class="caption explanation" data-testid="violation">
            {move || explanation.get()}
        </p>
        {shown_if(move || is_supermodular.get(), lock)}
    }
    .into_any()
}
