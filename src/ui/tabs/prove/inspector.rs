//! Where a proof tests generators, every inequality is open to inspection.

use leptos::prelude::*;

use super::functions::{Stepper, Values};
use crate::analysis::proof::{At, Check, Inequality, Tested};
use crate::extension::{Operators, best_inverse_gamma, steepest_rise};
use crate::set_function::{Names, SetFunction};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Segments;

/// One generator at a time, with the inequalities of a check worked out for it.
#[component]
pub fn Inspector(check: Check, tested: Vec<Tested>) -> impl IntoView {
    let operators = expect_context::<Page>().operators().get_untracked();
    let sizes: Vec<_> =
        tested.iter().map(|tested| (tested.size, tested.size.to_string())).collect();
    let (size, index) = (RwSignal::new(tested.len().min(3)), RwSignal::new(0));
    let generators = memo(move || tested[size.get() - 1].generators.clone());
    let is_open = RwSignal::new(false);
    let worked = move || {
        let g = is_open.get().then(|| generators.read()[index.get()].clone())?;
        Some(worked_out(check, &operators, g))
    };
    let resize = move |chosen| {
        index.set(0);
        size.set(chosen);
    };
    view! {
        <details on:toggle=move |_| is_open.set(true)>
            <summary>"Check them yourself"</summary>
            <div class="row">
                "|V|"
                <Segments name="Elements of the generator" options=sizes value=size on_change=resize />
                <Stepper
                    index=index.into()
                    count=memo(move || generators.read().len())
                    on_change=move |chosen| index.set(chosen)
                />
            </div>
            {worked}
        </details>
    }
}

fn worked_out(check: Check, operators: &Operators, g: SetFunction) -> impl IntoView + use<> {
    let inequalities = check.inequalities(operators, &g).expect("the proof worked these out");
    let split = check.split(operators);
    let k = split.k.then(|| view! { <p>"k = " {best_inverse_gamma(&g).brief()}</p> });
    let kg = split.kg.then(|| view! { <p>"kg = " {steepest_rise(&g).brief()}</p> });
    let rows =
        inequalities.iter().map(|inequality| row(check, operators, inequality)).collect_view();
    view! {
        <Values g />
        {k}
        {kg}
        <div class="inequalities" tabindex="0" role="group" aria-label="The inequalities at this generator">
            <table>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

fn row(check: Check, operators: &Operators, inequality: &Inequality) -> impl IntoView + use<> {
    let Inequality { plane, at, low, high } = inequality;
    let names = Names::default();
    let (first, last) = (check.operators()[0], check.operators()[check.operators().len() - 1]);
    let (first, last) = (operators.symbol(first), operators.symbol(last));
    let (at, [below, above]) = match (check, *at) {
        (Check::OverNeighbours(_), At::Corner(b)) => {
            (format!("at {}", names.of(b)), ["g", "plane"])
        }
        (_, At::Corner(b)) => (format!("at {}", names.of(b)), ["plane", "g"]),
        (_, At::Slope(i)) => {
            let sides = if plane.contains(i) { [first, last] } else { [last, first] };
            (format!("slope of {}", names.get(i)), sides)
        }
    };
    view! {
        <tr>
            <th scope="row">{format!("A = {}, {at}", names.of(*plane))}</th>
            <td>{format!("{below}: {}", low.brief())}</td>
            <td>{if low == high { "=" } else { "<" }}</td>
            <td>{format!("{above}: {}", high.brief())}</td>
        </tr>
    }
}
