use std::collections::HashMap;

use itertools::Itertools;
use leptos::prelude::*;

use crate::extension::OperatorId;
use crate::number::{Notation, Rational};
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page};
use crate::ui::widgets::{OperatorName, wrappable};

/// The most by which the first operator of a pair exceeds the second, for the pairs done so far.
#[derive(Clone, PartialEq)]
pub struct AllGaps {
    gaps: HashMap<[OperatorId; 2], Rational>,
    pub is_complete: bool,
}

impl AllGaps {
    pub fn new(ids: &[OperatorId], answers: Answers) -> Self {
        let both_ways = |(&a, &b)| {
            let verdict = answers.verdict([a, b])?;
            Some([([a, b], verdict.above.gap), ([b, a], verdict.below.gap)])
        };
        let gaps: HashMap<_, _> =
            ids.iter().tuple_combinations().filter_map(both_ways).flatten().collect();
        Self { is_complete: gaps.len() == ids.len() * (ids.len() - 1), gaps }
    }

    pub fn is_at_least(&self, [upper, lower]: [OperatorId; 2]) -> bool {
        self.gaps.get(&[lower, upper]).is_some_and(Rational::is_zero)
    }
}

/// A row and a column for each operator, an empty diagonal, and one further column.
#[component]
pub fn PairTable(
    caption: &'static str,
    listed: Signal<Vec<OperatorId>>,
    cell: impl Fn([OperatorId; 2]) -> AnyView + Copy + Send + Sync + 'static,
    last_heading: &'static str,
    last_cell: impl Fn(OperatorId) -> AnyView + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let operators = expect_context::<Page>().operators();
    let heading = move |scope, operator| {
        let is_long = move || operators.read().symbol(operator).chars().count() > 3;
        view! { <th scope=scope class:long=is_long><OperatorName operator /></th> }
    };
    let rows = move || {
        let ids = listed.get();
        let row = |&row: &OperatorId| {
            let cell = |&column: &OperatorId| view! { <td>{(row != column).then(|| cell([row, column]))}</td> };
            view! {
                <tr>{heading("row", row)} {ids.iter().map(cell).collect_view()} <td>{last_cell(row)}</td></tr>
            }
        };
        ids.iter().map(row).collect_view()
    };
    view! {
        <table class="grid pairs">
            <caption>{caption}</caption>
            <thead>
                <tr>
                    <td />
                    {move || listed.get().into_iter().map(|id| heading("col", id)).collect_view()}
                    <th scope="col">{last_heading}</th>
                </tr>
            </thead>
            <tbody>{rows}</tbody>
        </table>
    }
}

#[component]
pub fn GapTable(listed: Signal<Vec<OperatorId>>, gaps: Signal<AllGaps>) -> impl IntoView {
    let (page, derived, answers): (Page, Derived, Answers) =
        (expect_context(), expect_context(), expect_context());
    let written = move |write: fn(Notation, &Rational) -> String, number: Option<&Rational>| {
        number.map_or_else(|| "…".into(), |number| write(derived.notation.get(), number))
    };
    let cell = move |pair: [OperatorId; 2]| {
        let gap = memo(move || gaps.read().gaps.get(&pair).cloned());
        let name = move || {
            format!(
                "{} by at most {}",
                page.operators().read().symbols(&pair, " above "),
                written(Notation::brief, gap.read().as_ref())
            )
        };
        view! {
            <button
                type="button"
                class:zero=move || gaps.read().is_at_least([pair[1], pair[0]])
                class:chosen=move || derived.pair.get() == pair
                aria-label=name
                title=name
                on:click=move |_| page.change_view(ViewChange::Compare(pair))
            >
                {move || wrappable(&written(Notation::narrow, gap.read().as_ref()))}
            </button>
        }
        .into_any()
    };
    let mean = move |id: OperatorId| {
        let mean = move |write| written(write, answers.mean_below_closure(id).as_ref());
        view! {
            <span data-testid=format!("mean-{id}") title=move || mean(Notation::brief)>
                {move || wrappable(&mean(Notation::narrow))}
            </span>
        }
        .into_any()
    };
    view! {
        <PairTable
            caption="The most by which a row is above a column"
            listed
            cell
            last_heading="Mean below C"
            last_cell=mean
        />
    }
}
