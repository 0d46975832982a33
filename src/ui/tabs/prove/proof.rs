//! A proof's steps. Where it tests generators, every inequality is open to inspection.

use leptos::prelude::*;

use super::functions::{Stepper, Values};
use crate::analysis::proof::{At, Check, Inequality, Proof, Reason, Step, Tested};
use crate::extension::{Operators, best_inverse_gamma, steepest_rise};
use crate::set_function::{Names, SetFunction};
use crate::ui::browser::{files, host};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Segments};

#[component]
pub fn ProofView(proof: Proof) -> impl IntoView {
    let page: Page = expect_context();
    let operators = &proof.claim.operators;
    let step = |(step, lines): (&Step, Vec<String>)| {
        let inspector = match step.reason.clone() {
            Reason::Checked(check, tested) => {
                Some(view! { <Inspector check tested operators=operators.clone() /> })
            }
            _ => None,
        };
        let lines = lines.into_iter().map(|line| view! { <p>{line}</p> }).collect_view();
        view! { <li class:slopes=matches!(step.reason, Reason::Slopes(_))>{lines} {inspector}</li> }
    };
    let steps = proof.steps.iter().zip(proof.lines()).map(step).collect_view();
    let notes: Vec<_> = proof.notation().into_iter().chain(proof.beyond()).collect();
    let button = move |label: &'static str, name: &'static str, text: String| {
        let save = move || {
            if let Err(error) = files::text(&text).and_then(|file| files::save(name, &file)) {
                page.tell_error(format!("{name} could not be saved: {}.", host::describe(&error)));
            }
        };
        view! { <Button label on_press=save /> }
    };
    view! {
        <ol class="steps" data-testid="proof-steps">
            {steps}
        </ol>
        <p class="caption">{notes.join(" ")}</p>
        <div class="row">
            {button("Save as LaTeX", "proof.tex", proof.to_latex())}
            {proof.certificate().map(|text| button("Save the certificate", "certificate.json", text))}
        </div>
    }
}

/// One generator at a time, with the inequalities of a check worked out for it.
#[component]
fn Inspector(check: Check, tested: Vec<Tested>, operators: Operators) -> impl IntoView {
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
