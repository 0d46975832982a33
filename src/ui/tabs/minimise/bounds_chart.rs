//! For every budget, how far each bound stays below the best set.

use leptos::prelude::*;

use crate::analysis::optimum;
use crate::extension::OperatorId;
use crate::extension::built_in::{C, J1, J2, M, S, S_PLUS};
use crate::number::Rational;
use crate::ui::state::{Answers, Derived};
use crate::ui::widgets::tint;

const LOOSE_TO_TIGHT: [OperatorId; 6] = [S_PLUS, S, M, J1, J2, C];
const LEFT: f64 = 30.0;
const WIDTH: f64 = 210.0;
const ROW: f64 = 23.0;

#[component]
pub fn BoundsChart(budget: Signal<usize>) -> impl IntoView {
    let (derived, answers): (Derived, Answers) = (expect_context(), expect_context());
    let chart = move || {
        let g = derived.g.get();
        let shortfalls = |operator| {
            (1..=g.size())
                .map(|budget| {
                    Some(&g[optimum(&g, budget)] - answers.minimum(operator, budget)?.value)
                })
                .collect::<Option<Vec<_>>>()
        };
        let bounds = LOOSE_TO_TIGHT
            .into_iter()
            .filter(|&operator| derived.extensions.read().miss(operator).is_none());
        let rows: Vec<_> =
            bounds.filter_map(|operator| Some((operator, shortfalls(operator)?))).collect();
        draw(&rows, g.size(), budget.get())
    };
    view! {
        <div class="diagram">
            <h2>"Gap to the best set"</h2>
            {chart}
        </div>
    }
}

/// A bar for each operator and budget, which shrinks to nothing as the bound becomes exact.
fn draw(rows: &[(OperatorId, Vec<Rational>)], size: usize, chosen: usize) -> impl IntoView + use<> {
    let widest = rows.iter().flat_map(|(_, gaps)| gaps).max().cloned().unwrap_or_default();
    let column = (WIDTH - LEFT) / size as f64;
    let right_of = |budget: usize| LEFT + column * budget as f64 - 5.0;
    let bottom = 22.0 + ROW * rows.len() as f64;
    let heading = |budget: usize| {
        let x = right_of(budget);
        view! {
            <text class="heading" class:chosen=budget == chosen x=x + 4.0 y="9">
                {if budget < size { format!("≤ {budget}") } else { "none".into() }}
            </text>
            <path class="optimum" d=format!("M{x} 19V{bottom}") />
        }
    };
    let row = |(index, (operator, gaps)): (usize, &(OperatorId, Vec<Rational>))| {
        let y = 33.0 + ROW * index as f64;
        let bar = |(gap, budget): (&Rational, usize)| {
            let length =
                if gap.is_positive() { (column - 12.0) * (gap / &widest).to_f64() } else { 0.0 };
            view! {
                <path class="bar" d=format!("M{} {y}h{}", right_of(budget), -length) />
                <circle cx=right_of(budget) - length cy=y r="4" />
            }
        };
        view! {
            <g style=tint(operator.look())>
                <text x="0" y=y>
                    {operator.key()}
                </text>
                {(gaps.iter().zip(1..)).map(bar).collect_view()}
            </g>
        }
    };
    let list = |(operator, gaps): &(OperatorId, Vec<Rational>)| {
        format!(
            " {}: {}.",
            operator.key(),
            gaps.iter().map(Rational::brief).collect::<Vec<_>>().join(", ")
        )
    };
    let description = format!(
        "Gaps to the best set, for each budget in turn.{}",
        rows.iter().map(list).collect::<String>()
    );
    view! {
        <svg
            class="bounds"
            viewBox=format!("0 0 {WIDTH} {bottom}")
            role="img"
            aria-label=description
        >
            {(1..=size).map(heading).collect_view()}
            {rows.iter().enumerate().map(row).collect_view()}
        </svg>
        <p class="caption">
            {format!(
                "One column for each budget; its line is the best set. The longest bar is {}.",
                widest.brief(),
            )}
        </p>
    }
}
