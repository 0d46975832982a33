//! Each operator's relaxation of the least g(A), beside the true answer.

pub mod bounds_chart;
pub mod cutting_planes;
pub mod exemplars;

use leptos::prelude::*;

use crate::analysis::{greedy, greedy_bound, optimum, round_to_set};
use crate::document::View;
use crate::extension::OperatorId;
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page};
use crate::ui::widgets::{Hint, OperatorName, PointButton, Segments};
use bounds_chart::BoundsChart;
use cutting_planes::CuttingPlanesPanel;
use exemplars::ExemplarPad;

#[component]
pub fn MinimiseTab() -> impl IntoView {
    let page: Page = expect_context();
    let budget = page.select(|view| view.minimisation.budget);
    view! {
        <Show when=move || page.table().read().exemplars.is_some()>
            <ExemplarPad />
        </Show>
        <Relaxations budget />
        <CuttingPlanesPanel />
        <BoundsChart budget />
    }
}

#[component]
fn Relaxations(budget: Signal<usize>) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let listed = derived.select(View::listed);
    let budgets = memo(move || {
        let size = derived.size.get();
        let label = |budget: usize| if budget < size { budget.to_string() } else { "none".into() };
        (1..=size).map(|budget| (budget, label(budget))).collect::<Vec<_>>()
    });
    let references = move || {
        let (g, wording, budget) = (derived.g.get(), derived.wording.get(), budget.get());
        let bound = greedy_bound(&g, budget).map(|bound| {
            let sign = if bound < 0.0 { "−" } else { "" };
            format!(", whose bound, greedy/(1 − 1/e), is ≈{sign}{:.3}", bound.abs())
        });
        format!(
            "Best set {}. Greedy {}{}.",
            wording.valued(optimum(&g, budget)),
            wording.valued(greedy(&g, budget)),
            bound.unwrap_or_default()
        )
    };
    let rounding = memo(move || {
        let taken = if budget.get() < derived.size.get() {
            "largest coordinates, as many as the budget allows"
        } else {
            "coordinates from 1/2 up"
        };
        format!(
            "The set of the {taken}, and its value. A bound that equals this value is tight, and \
             proves that no set is better."
        )
    });
    view! {
        <div class="stack relaxations">
            <div class="row">
                <h2>"Lower bounds"</h2>
                <span class="caption push">
                    <Hint text="The most elements that a set may have: Σx ≤ budget.">"Budget"</Hint>
                </span>
                <Segments
                    name="Budget"
                    options=budgets
                    value=budget
                    on_change=move |budget| page.change_view(ViewChange::Budget(budget))
                />
            </div>
            <table class="grid wraps">
                <thead>
                    <tr>
                        <td />
                        <th scope="col">"Minimum"</th>
                        <th scope="col">"At"</th>
                        <th scope="col"><Hint text=rounding>"Rounds to"</Hint></th>
                    </tr>
                </thead>
                <tbody>
                    <For each=move || listed.get() key=|&operator| operator let:operator>
                        <Relaxation operator budget />
                    </For>
                </tbody>
            </table>
            <p data-testid="optimum">{references}</p>
        </div>
    }
}

#[component]
fn Relaxation(operator: OperatorId, budget: Signal<usize>) -> impl IntoView {
    let (derived, answers): (Derived, Answers) = (expect_context(), expect_context());
    let minimum = memo(move || answers.minimum(operator, budget.get()));
    let is_extension = memo(move || derived.extensions.read().miss(operator).is_none());
    let value = move || {
        minimum.get().map_or("…".into(), |minimum| derived.notation.get().brief(&minimum.value))
    };
    let minimiser = move || {
        minimum
            .get()
            .map(|minimum| view! { <PointButton point=minimum.minimiser minimises=operator /> })
    };
    let rounded = move || {
        let (minimum, wording) = (minimum.get()?, derived.wording.get());
        let set = round_to_set(&minimum.minimiser, budget.get());
        let remark = if !wording.extensions.is_convex(operator) {
            " (not convex)"
        } else if wording.extensions.g()[set] == minimum.value {
            " (tight)"
        } else {
            ""
        };
        Some(wording.valued(set) + remark)
    };
    // The reason stands in the place of the number, so that no layout can show one without the other.
    let no_bound = || view! { <td colspan="3" class="caption">"no bound: not an extension"</td> };
    view! {
        <tr>
            <th scope="row"><OperatorName operator /></th>
            <Show when=move || is_extension.get() fallback=no_bound>
                <td data-testid=format!("minimum-{operator}")>{value}</td>
                <td>{minimiser}</td>
                <td>{rounded}</td>
            </Show>
        </tr>
    }
}
