//! The order of the six operators for this function, beside what the theorems promise.

use itertools::Itertools;
use leptos::prelude::*;

mod hasse;
use crate::analysis::{FIGURE_ONE, Hasse, Promise};
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::number::Rational;
use crate::ui::memo::memo;
use crate::ui::state::{Answers, Derived, Store};
use crate::ui::widgets::OperatorName;
use hasse::HasseDiagram;

/// The most by which the first operator of a pair exceeds the second, for the pairs done so far.
type Gaps = Vec<([OperatorId; 2], Rational)>;

fn pairs() -> impl Iterator<Item = [OperatorId; 2]> {
    built_in::SIX.into_iter().tuple_combinations().map(|(a, b)| [a, b])
}

fn gap(gaps: &Gaps, pair: [OperatorId; 2]) -> Option<&Rational> {
    gaps.iter().find(|(other, _)| *other == pair).map(|(_, gap)| gap)
}

#[component]
pub fn OrderTab() -> impl IntoView {
    let (derived, answers): (Derived, Answers) = (expect_context(), expect_context());
    let gaps = memo(move || {
        let verdicts = pairs().filter_map(|pair| Some((pair, answers.verdict(pair)?)));
        verdicts
            .flat_map(|([a, b], verdict)| {
                [([a, b], verdict.above.gap), ([b, a], verdict.below.gap)]
            })
            .collect::<Gaps>()
    });
    let is_complete = move || gaps.read().len() == 2 * pairs().count();
    let diagram = move || {
        let hasse = is_complete().then(|| {
            let gaps = gaps.read();
            Hasse::new(&built_in::SIX, |upper, lower| {
                gap(&gaps, [lower, upper]).is_none_or(Rational::is_zero)
            })
        });
        let daggers: Vec<_> = built_in::SIX
            .into_iter()
            .filter(|&operator| derived.extensions.read().miss(operator).is_some())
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
                {diagram}
            </div>
            <div class="diagram">
                <h2>"What the theorems say"</h2>
                <HasseDiagram hasse=Hasse::promised() />
            </div>
            <GapTable gaps />
        </div>
        <p class="caption" data-testid="order-notes">
            "A line joins an operator to one that it dominates; a dashed line joins two that cross. Click one to compare them. "
            {memo(move || {
                if is_complete() { differences(derived, &gaps.read()) } else { String::new() }
            })}
        </p>
    }
}

/// The promises that fail here, each with the hypothesis that is to blame.
fn differences(derived: Derived, gaps: &Gaps) -> String {
    let extensions = derived.extensions.read();
    let broken = FIGURE_ONE.into_iter().filter_map(|[upper, lower]| {
        gap(gaps, [lower, upper]).filter(|gap| gap.is_positive())?;
        let hypothesis = Promise::of(upper, lower)?.broken_by(&extensions.problem)?;
        Some((hypothesis.failure(), extensions.operators().symbols(&[upper, lower], " ≥ ")))
    });
    let sentences: String = broken
        .into_group_map()
        .iter()
        .sorted()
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
fn GapTable(gaps: Signal<Gaps>) -> impl IntoView {
    let (store, derived, answers): (Store, Derived, Answers) =
        (expect_context(), expect_context(), expect_context());
    let cell = move |pair @ [row, column]: [OperatorId; 2]| {
        let gap =
            memo(move || gap(&gaps.read(), pair).map_or_else(|| "…".to_string(), Rational::brief));
        let button = view! {
            <button
                type="button"
                class:zero=move || gap.read().as_str() == "0"
                class:chosen=move || derived.pair.get() == pair
                aria-label=move || {
                    format!("{} above {} by at most {}", row, column, gap.get())
                }
                on:click=move |_| store.update_view(|view| view.compare(pair))
            >
                {gap}
            </button>
        };
        view! { <td>{(row != column).then_some(button)}</td> }
    };
    let heading = |operator| {
        view! {
            <th scope="col">
                <OperatorName operator />
            </th>
        }
    };
    let row = move |operator: OperatorId| {
        view! {
            <tr>
                <th scope="row">
                    <OperatorName operator />
                </th>
                {built_in::SIX.into_iter().map(|column| cell([operator, column])).collect_view()}
                <td data-testid=format!(
                    "mean-{operator}",
                )>
                    {memo(move || {
                        answers.mean_below_closure(operator).map_or("…".to_string(), |mean| mean.brief())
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
                        {built_in::SIX.into_iter().map(heading).collect_view()}
                        <th scope="col">"Mean below C"</th>
                    </tr>
                </thead>
                <tbody>{built_in::SIX.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}
