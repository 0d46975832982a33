use leptos::prelude::*;

use crate::set_function::{Inequality, Property};
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::Check;

fn meaning(property: Property) -> &'static str {
    match property {
        Property::Supermodular => "An element adds at least as much to a larger set.",
        Property::Submodular => "An element adds at most as much to a larger set.",
        Property::Modular => "An element adds the same to every set.",
        Property::Increasing => "Adding an element never lowers g.",
        Property::NonNegative => "No value is below 0.",
    }
}

/// A badge for each property. Pressing a failed one spells out the inequality that it breaks.
#[component]
pub fn Properties(
    explained: RwSignal<Option<Property>>,
    violation: Signal<Option<Inequality>>,
) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let is_supermodular = memo(move || Property::Supermodular.holds(&derived.g.read()));
    // Most of the theorems need this one, so its failure explains itself unasked.
    Effect::new(move || explained.set((!is_supermodular.get()).then_some(Property::Supermodular)));

    let badge = move |property: Property| {
        let holds = memo(move || property.holds(&derived.g.read()));
        let toggle = move |_| {
            explained.update(|explained| {
                *explained = (*explained != Some(property)).then_some(property)
            });
        };
        view! {
            <button
                type="button"
                class="badge"
                class:holds=holds
                data-hint=meaning(property)
                aria-label=move || format!("{}{}", if holds.get() { "" } else { "not " }, property.name())
                aria-pressed=move || (!holds.get()).then(|| (explained.get() == Some(property)).to_string())
                on:click=toggle
            >
                {move || format!("{} {}", if holds.get() { "✓" } else { "✗" }, property.name())}
            </button>
        }
    };
    let explanation = memo(move || {
        let name = explained.get()?.name();
        Some(match violation.get() {
            Some(violation) => format!(
                "Not {name}: {}.",
                violation.explain(&derived.g.read(), &derived.names.read())
            ),
            None => format!("Every inequality holds that makes g {name}."),
        })
    });
    let is_locked = page.select(|view| view.is_locked);
    view! {
        <div class="badges" role="group" aria-label="Properties">
            {Property::ALL.map(badge)}
        </div>
        <p class="caption" data-testid="violation">
            {explanation}
        </p>
        <Show when=move || is_supermodular.get() || is_locked.get()>
            <Check value=is_locked on_change=move |is_locked| page.change_view(ViewChange::Lock(is_locked))>
                "Keep g supermodular"
            </Check>
            <Show when=move || !is_supermodular.get()>
                <p class="remark">"The lock does nothing until g is supermodular again."</p>
            </Show>
        </Show>
    }
}
