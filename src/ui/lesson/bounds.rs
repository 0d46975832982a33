use leptos::prelude::*;

use crate::analysis::optimum;
use crate::document::Tab;
use crate::extension::OperatorId;
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page};
use crate::ui::widgets::OperatorName;

/// The least value of g, and in the Minimise tab the bound from each drawn operator.
#[component]
pub fn Bounds() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let budget = page.select(|view| view.minimisation.budget);
    let bounding =
        derived.select(|view| if view.tab == Tab::Minimise { view.shown.clone() } else { vec![] });
    let least = move || {
        let (g, wording) = (derived.g.get(), derived.wording.get());
        let best = optimum(&g, budget.get());
        format!("{}, at {}", wording.number(&g[best]), wording.names.of(best))
    };
    let limit = move || {
        (budget.get() < derived.size.get()).then(|| format!(" on at most {}", budget.get()))
    };
    view! {
        <p class="bound-line" data-testid="bounds-line">
            <span>"Least value of g" {limit} ": " <strong>{least}</strong></span>
            <For each=move || bounding.get() key=|&operator| operator let:operator>
                <Bound operator budget />
            </For>
        </p>
    }
}

#[component]
fn Bound(operator: OperatorId, budget: Signal<usize>) -> impl IntoView {
    let (derived, answers): (Derived, Answers) = (expect_context(), expect_context());
    let bound = memo(move || {
        let wording = derived.wording.get();
        if wording.extensions.get(operator).is_some() && wording.miss(operator).is_some() {
            return "none, not an extension".into();
        }
        let minimum = answers.minimum(operator, budget.get());
        minimum.map_or("…".into(), |minimum| wording.number(&minimum.value))
    });
    view! { <span>"Bound from " <OperatorName operator /> ": " <strong>{bound}</strong></span> }
}
