//! The order for every supermodular function, as the prover finds it.

use leptos::prelude::*;

use super::gaps::PairTable;
use super::hasse::HasseDiagram;
use crate::analysis::Theorems;
use crate::analysis::proof::{Class, Statement};
use crate::content::proof as sentences;
use crate::document::Control;
use crate::extension::{OperatorId, Operators};
use crate::plot::hasse::Diagram;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::tabs::prove::{Claims, Finding, GammaNote, Theory};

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
    let open = move |statement| {
        let class = match untrack(|| theory.finding(statement)) {
            Some(Finding::Proved(class)) => class,
            _ => Theory::searched_class(statement),
        };
        claims.open(statement, class);
    };
    let cell = move |statement: Statement| {
        let look = memo(move || look(theory.finding(statement)));
        let name = move || {
            format!(
                "{}: {}",
                sentences::statement(statement, &page.operators().read()),
                look.get().1
            )
        };
        view! {
            <button
                type="button"
                class:holds=move || matches!(theory.finding(statement), Some(Finding::Proved(_)))
                aria-label=name
                title=name
                on:click=move |_| open(statement)
            >
                {move || look.get().0}
            </button>
        }
        .into_any()
    };
    view! {
        <section class="proved" data-testid="proved-order" aria-busy=move || is_busy().to_string()>
            <h2>"For every supermodular g on up to 4 elements"</h2>
            {failure}
            <HasseDiagram
                name="Proved order"
                control=Control::Tools
                diagram
                on_choose=move |pair| open(Statement::Dominance(pair))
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
            <p class="caption">"✓ proved · (✓) proved if g ≥ 0 · ✗ refuted · ? open · ! refused"</p>
        </section>
    }
}

/// A sign, and its meaning.
fn look(finding: Option<Finding>) -> (&'static str, &'static str) {
    match finding {
        Some(Finding::Proved(Class::Supermodular)) => ("✓", "proved"),
        Some(Finding::Proved(Class::NonNegative)) => ("(✓)", "proved for non-negative functions"),
        Some(Finding::Refuted) => ("✗", "refuted"),
        Some(Finding::Open) => ("?", "open"),
        Some(Finding::Undecided) => ("!", "could not be decided"),
        None => ("…", "being worked out"),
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
        let finding = theory.finding(Statement::Dominance(pair));
        (finding == Some(Finding::Proved(Class::NonNegative))).then_some("if g ≥ 0")
    };
    Diagram::with_notes(&hasse, operators, condition)
}
