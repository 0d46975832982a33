//! The order of the six operators for this function, beside what the theorems promise.

use std::collections::BTreeMap;

use leptos::prelude::*;

use super::hasse::HasseDiagram;
use crate::analysis::{FIGURE_ONE, Hasse, Promise};
use crate::extension::Operator;
use crate::geometry::Rational;
use crate::ui::state::{Derived, Proofs, Store};
use crate::ui::widgets::{OperatorName, live, text};

/// The most by which the first operator of a pair exceeds the second, for the pairs done so far.
type Gaps = BTreeMap<[Operator; 2], Rational>;

#[component]
pub fn OrderTab() -> AnyView {
    let (derived, proofs): (Derived, Proofs) = (expect_context(), expect_context());
    let gaps = Memo::new(move |_| {
        let verdicts = Operator::pairs().filter_map(|pair| Some((pair, proofs.verdict(pair)?)));
        verdicts
            .flat_map(|([a, b], verdict)| {
                [([a, b], verdict.above.gap), ([b, a], verdict.below.gap)]
            })
            .collect::<Gaps>()
    });
    let is_complete = move || gaps.read().len() == 2 * Operator::pairs().count();
    let diagram = move || {
        let hasse = is_complete().then(|| {
            gaps.with(|gaps| {
                Hasse::new(&Operator::SIX, |upper, lower| {
                    gaps.get(&[lower, upper]).is_none_or(Rational::is_zero)
                })
            })
        });
        let daggers: Vec<_> = Operator::SIX
            .into_iter()
            .filter(|&operator| derived.miss(operator).is_some())
            .collect();
        hasse.map_or_else(
            || view! { <p class="hasse caption">"Comparing…"</p> }.into_any(),
            |hasse| view! { <HasseDiagram hasse daggers /> }.into_any(),
        )
    };
    view! {
        <div class="columns">
            <div class="diagram" data-testid="order">
                <h2>"For this g"</h2>
                {live(diagram)}
            </div>
            <div class="diagram">
                <h2>"What the theorems say"</h2>
                <HasseDiagram hasse=Hasse::promised() />
            </div>
            <GapTable gaps />
        </div>
        <p class="caption" data-testid="order-notes">
            "A line joins an operator to one that it dominates; a dashed line joins two that cross. Click one to compare them. "
            {text(move || {
                if is_complete() { differences(derived, &gaps.get()) } else { String::new() }
            })}
        </p>
    }
    .into_any()
}

/// The promises that fail here, each with the hypothesis that is to blame.
fn differences(derived: Derived, gaps: &Gaps) -> String {
    let extensions = derived.extensions.get();
    let mut broken: BTreeMap<String, Vec<String>> = BTreeMap::new();
    for [upper, lower] in
        FIGURE_ONE.into_iter().filter(|&[upper, lower]| gaps[&[lower, upper]].is_positive())
    {
        if let Some(hypothesis) =
            Promise::of(upper, lower).and_then(|promise| promise.broken_by(&extensions.problem))
        {
            broken.entry(hypothesis.failure()).or_default().push(format!(
                "{} ≥ {}",
                upper.symbol(),
                lower.symbol()
            ));
        }
    }
    let sentences: String = broken
        .iter()
        .map(|(failure, promises)| {
            format!("The theorems' {} fails here, because {failure}. ", promises.join(" and "))
        })
        .collect();
    if sentences.is_empty() {
        "All that the theorems say of supermodular functions holds here.".into()
    } else {
        sentences
    }
}

#[component]
fn GapTable(gaps: Memo<Gaps>) -> AnyView {
    let (store, derived, proofs): (Store, Derived, Proofs) =
        (expect_context(), expect_context(), expect_context());
    let cell = move |pair @ [row, column]: [Operator; 2]| {
        let gap = text(move || gaps.read().get(&pair).map_or_else(|| "…".into(), Rational::brief));
        let button = view! {
            <button
                type="button"
                class:zero=move || gap.read().as_str() == "0"
                class:chosen=move || derived.pair.get() == pair
                aria-label=move || {
                    format!("{} above {} by at most {}", row.symbol(), column.symbol(), gap.get())
                }
                on:click=move |_| store.update_view(|view| view.compare(pair))
            >
                {gap}
            </button>
        };
        view! { <td>{(row != column).then_some(button)}</td> }
    };
    let row = move |operator: Operator| {
        view! {
            <tr>
                <th scope="row">
                    <OperatorName operator />
                </th>
                {Operator::SIX.map(|column| cell([operator, column])).into_iter().collect_view()}
                <td data-testid=format!(
                    "mean-{operator}",
                )>
                    {text(move || {
                        proofs.mean_below_closure(operator).unwrap_or_else(|| "…".into())
                    })}
                </td>
            </tr>
        }
    };
    view! {
        <div class="scrolls">
            <table class="grid gaps">
                <caption>"The most by which a row is above a column"</caption>
                <thead>
                    <tr>
                        <td />
                        {Operator::SIX
                            .map(|operator| {
                                view! {
                                    <th scope="col">
                                        <OperatorName operator />
                                    </th>
                                }
                            })
                            .into_iter()
                            .collect_view()}
                        <th scope="col">"Mean below C"</th>
                    </tr>
                </thead>
                <tbody>{Operator::SIX.map(row).into_iter().collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any()
}
