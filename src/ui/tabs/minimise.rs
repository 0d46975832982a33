//! Each operator's relaxation of the least g(A), beside the true answer.

use leptos::prelude::*;

use super::bounds_chart::BoundsChart;
use super::cutting_planes::CuttingPlanesPanel;
use super::exemplars::ExemplarPad;
use crate::analysis::{greedy, greedy_bound, optimum, round_to_set};
use crate::document::View;
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::set_function::{Property, Subset};
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Proofs, Store};
use crate::ui::widgets::{OperatorName, PointButton, Segments, each, live, shown_if, text};

fn valued(derived: Derived, subset: Subset) -> String {
    format!("{}: {}", derived.names.read().of(subset), derived.g.read()[subset].brief())
}

#[component]
pub fn MinimiseTab() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let (budget, relaxed) = (store.select(|view| view.budget), store.select(View::relaxed));
    let budgets = Computed::new(move || {
        let size = derived.size.get();
        (1..=size)
            .map(|budget| (budget, if budget < size { budget.to_string() } else { "none".into() }))
            .collect::<Vec<_>>()
    });
    let references = move || {
        let (g, budget) = (derived.g.get(), budget.get());
        let bound = greedy_bound(&g, budget).map(|bound| {
            format!(", whose bound, greedy/(1 − 1/e), is ≈{bound:.3}").replace("≈-", "≈−")
        });
        format!(
            "Best set {}. Greedy {}{}.",
            valued(derived, optimum(&g, budget)),
            valued(derived, greedy(&g, budget)),
            bound.unwrap_or_default()
        )
    };
    let rounding = move || {
        if budget.get() < derived.size.get() {
            "The largest coordinates, as many as the budget allows"
        } else {
            "The coordinates from 1/2 up"
        }
    };
    view! {
        <div class="columns">
            {shown_if(move || store.table.read().exemplars.is_some(), ExemplarPad)}
            <div class="relaxations">
                <div class="row">
                    <h2>"Lower bounds"</h2>
                    <span class="caption" aria-hidden="true">
                        "Budget Σx ≤"
                    </span>
                    <Segments
                        name="Budget"
                        options=budgets
                        value=budget
                        on_change=move |budget| store.update_view(|view| view.set_budget(budget))
                    />
                </div>
                <div class="scrolls">
                    <table class="grid">
                        <thead>
                            <tr>
                                <td />
                                <th scope="col">"Minimum"</th>
                                <th scope="col">"At"</th>
                                <th scope="col">"Corner"</th>
                                <th scope="col" title=rounding>
                                    "Rounds to"
                                </th>
                            </tr>
                        </thead>
                        <tbody>
                            {live(move || {
                                each(
                                    relaxed.get(),
                                    |operator| view! { <Relaxation operator budget /> },
                                )
                            })}
                        </tbody>
                    </table>
                </div>
                <p data-testid="optimum">{text(references)}</p>
            </div> <BoundsChart budget /> <CuttingPlanesPanel />
        </div>
    }
    .into_any()
}

#[component]
fn Relaxation(operator: OperatorId, budget: Computed<usize>) -> AnyView {
    let (derived, proofs): (Derived, Proofs) = (expect_context(), expect_context());
    let minimum = Computed::new(move || proofs.minimum(operator, budget.get()));
    let minimiser = Computed::new(move || minimum.get().map(|minimum| minimum.minimiser));
    let outcome = move || {
        let (budget, minimum) = (budget.get(), minimum.get()?);
        let is_convex = operator != built_in::L || Property::Submodular.holds(&derived.g.read());
        let corner = if minimum.corner().is_some() { "yes" } else { "no" };
        let rounded = valued(derived, round_to_set(&minimum.minimiser, budget));
        Some(match derived.miss(operator) {
            Some(miss) => view! {
                <td colspan="2" class="caption" title=miss>
                    "no bound: not an extension"
                </td>
            }
            .into_any(),
            None => view! {
                <td>{corner}</td>
                <td>{rounded}{(!is_convex).then_some(" (L is not convex)")}</td>
            }
            .into_any(),
        })
    };
    view! {
        <tr>
            <th scope="row">
                <OperatorName operator />
            </th>
            <td data-testid=format!(
                "minimum-{operator}",
            )>
                {text(move || {
                    minimum.get().map_or_else(|| "…".into(), |minimum| minimum.value.brief())
                })}
            </td>
            <td>
                {live(move || {
                    minimiser.get().map(|point| view! { <PointButton point minimises=operator /> })
                })}
            </td>
            {live(outcome)}
        </tr>
    }
    .into_any()
}
