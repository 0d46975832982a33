use leptos::prelude::*;

use crate::document::Layout;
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

/// A badge for each property that holds, and always one on supermodularity. The others that fail are a
/// press away. Pressing one spells out the inequality that it breaks.
#[component]
pub fn Properties(
    explained: RwSignal<Option<Property>>,
    violation: Signal<Option<Inequality>>,
) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let is_supermodular = memo(move || Property::Supermodular.holds(&derived.g.read()));
    let spoils_verdict = memo(move || {
        let extensions = derived.extensions.get();
        !is_supermodular.get() && derived.pair.get().iter().any(|&id| extensions.miss(id).is_some())
    });
    let shows_all = RwSignal::new(false);
    // The inequality appears by itself when g stops being supermodular, or an operator suffers for it.
    Effect::new(move |was_supermodular: Option<bool>| {
        let has_just_failed = was_supermodular == Some(true) && !is_supermodular.get();
        // A loss need not be supermodular.
        let is_loss = page.view().read_untracked().layout == Layout::Loss;
        if has_just_failed && !is_loss || spoils_verdict.get() {
            explained.set(Some(Property::Supermodular));
        }
        is_supermodular.get()
    });

    let badge = move |property: Property| {
        let holds = memo(move || property.holds(&derived.g.read()));
        let is_explained = memo(move || explained.get() == Some(property));
        let is_shown = move || shows_all.get() || property == Property::Supermodular;
        let failed = move || {
            view! {
                <Show when=is_shown>
                    <button
                        type="button"
                        class="badge"
                        data-hint=meaning(property)
                        aria-pressed=move || is_explained.get().to_string()
                        on:click=move |_| explained.set((!is_explained.get_untracked()).then_some(property))
                    >
                        {format!("not {}", property.name())}
                    </button>
                </Show>
            }
        };
        view! {
            <Show when=move || holds.get() fallback=failed>
                <span class="badge holds" data-hint=meaning(property)>{format!("✓ {}", property.name())}</span>
            </Show>
        }
    };
    let has_failures =
        move || Property::ALL[1..].iter().any(|property| !property.holds(&derived.g.read()));
    let explanation = memo(move || {
        let name = explained.get()?.name();
        Some(format!(
            "Not {name}: {}.",
            violation.get()?.explain(
                "g",
                &derived.g.read(),
                &derived.names.read(),
                derived.notation.get()
            )
        ))
    });
    let toggle = move |_| {
        shows_all.update(|shows| *shows ^= true);
        explained.write().take_if(|property| *property != Property::Supermodular);
    };
    let is_locked = page.select(|view| view.is_locked);
    view! {
        <div class="badges" role="group" aria-label="Properties">
            {Property::ALL.map(badge)}
            <Show when=has_failures>
                <button
                    type="button"
                    class="link"
                    aria-expanded=move || shows_all.get().to_string()
                    on:click=toggle
                >
                    "Other properties"
                </button>
            </Show>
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
