//! The order for every supermodular function, as the prover finds it.

use leptos::prelude::*;

use super::gaps::PairTable;
use super::hasse::HasseDiagram;
use crate::analysis::proof::{Class, Statement};
use crate::analysis::{Finding, Theorems};
use crate::document::Control;
use crate::extension::{OperatorId, Operators};
use crate::plot::hasse::Diagram;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::tabs::prove::{Claims, FindingButton, GammaNote, Theory};

#[component]
pub fn ProvedOrder(listed: Signal<Vec<OperatorId>>) -> impl IntoView {
    let (page, theory, claims): (Page, Theory, Claims) =
        (expect_context(), expect_context(), expect_context());
    let diagram = memo(move || {
        Some(diagram(theory, &theory.theorems.get()?.ok()?, &page.operators().read()))
    });
    let failure = move || {
        let error = theory.theorems.get()?.err()?;
        Some(
            view! { <p role="alert">{format!("The prover failed: {error}. Open this tab again to retry.")}</p> },
        )
    };
    let is_busy = move || match theory.theorems.get() {
        Some(Ok(theorems)) => {
            theorems.unproved().any(|statement| theory.finding(statement).is_none())
        }
        reply => reply.is_none(),
    };
    let cell = move |statement: Statement| {
        let (entry, finding) =
            (memo(move || theory.entry(statement)), memo(move || theory.finding(statement)));
        view! { <FindingButton entry finding assumed=Signal::stored(Class::Supermodular) /> }
            .into_any()
    };
    view! {
        <section class="proved" data-testid="proved-order" aria-busy=move || is_busy().to_string()>
            <h2>"For every supermodular g, on any number of elements"</h2>
            {failure}
            <HasseDiagram
                name="Proved order"
                control=Control::Tools
                diagram
                on_choose=move |pair| claims.open(untrack(|| theory.entry(Statement::Dominance(pair))))
            />
            <p class="caption">
                "Click a solid line for its proof, and a dashed one for a counterexample."
            </p>
            <GammaNote />
            <PairTable
                caption="Is a row at or above a column?"
                listed
                cell=move |pair| cell(Statement::Dominance(pair))
                last_heading="Extends g"
                last_cell=move |id| cell(Statement::Extension(id))
            />
            <p class="caption">"✓ proved · (✓) proved if g ≥ 0 · ✗ refuted · ?\u{a0}open · !\u{a0}refused"</p>
        </section>
    }
}

/// A dashed line needs a counterexample each way, so an open pair has no line at all.
fn diagram(theory: Theory, theorems: &Theorems, operators: &Operators) -> Diagram {
    let is_refuted = |statement| theory.finding(statement) == Some(Finding::Refuted);
    let mut apart = theorems.ids.clone();
    apart.retain(|&id| is_refuted(Statement::Extension(id)));
    let mut hasse = theorems.hasse(&apart);
    hasse.unordered.retain(|ends| {
        let [a, b] = ends.map(|node| hasse.nodes[node][0]);
        is_refuted(Statement::Dominance([a, b])) && is_refuted(Statement::Dominance([b, a]))
    });
    let condition = |pair| {
        let (_, class) = theory.entry(Statement::Dominance(pair));
        (class == Class::NonNegative).then_some("if g ≥ 0")
    };
    Diagram::with_notes(&hasse, operators, condition)
}
