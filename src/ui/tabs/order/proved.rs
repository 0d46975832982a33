//! The order for every supermodular function, as the prover finds it.

use leptos::prelude::*;

use super::gaps::PairTable;
use super::hasse::HasseDiagram;
use crate::analysis::proof::{Class, Statement};
use crate::document::Control;
use crate::extension::OperatorId;
use crate::plot::hasse::Diagram;
use crate::state::Message;
use crate::state::proving::Inquiry;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::tabs::prove::{FindingButton, GammaNote};

#[component]
pub fn ProvedOrder(listed: Signal<Vec<OperatorId>>) -> impl IntoView {
    let page: Page = expect_context();
    let theory = page.watch(|state| state.jobs.proving.theory.clone());
    let diagram = memo(move || {
        let theory = theory.read();
        let condition = |pair| {
            let class = theory.of(Statement::Dominance(pair)).class;
            (class == Class::NonNegative).then_some("if g ≥ 0")
        };
        Some(Diagram::with_notes(&theory.hasse()?, &page.operators().read(), condition))
    });
    let extensions = memo(move || {
        listed.get().into_iter().filter(|&id| !theory.read().is_no_extension(id)).collect()
    });
    let failure = move || {
        let cause = theory.read().failure.clone()?;
        Some(
            view! { <p role="alert">{format!("The prover failed: {cause}. Open this tab again to retry.")}</p> },
        )
    };
    let open = move |pair| {
        let statement = Statement::Dominance(pair);
        let class = theory.read_untracked().of(statement).class;
        page.send(Message::Proving(Inquiry::Open(statement, class)));
    };
    let cell = move |statement: Statement| {
        let surveyed = memo(move || theory.read().of(statement));
        view! { <FindingButton surveyed assumed=Class::Supermodular /> }.into_any()
    };
    view! {
        <section class="proved" data-testid="proved-order" aria-busy=move || theory.read().is_busy().to_string()>
            <h2>"For every supermodular g, on any number of elements"</h2>
            {failure}
            <HasseDiagram name="Proved order" control=Control::Tools diagram on_choose=open />
            <p class="caption">
                "Click a solid line for its proof, and a dashed one for a counterexample."
            </p>
            <GammaNote />
            <PairTable
                caption="Is a row at or above a column?"
                listed=extensions
                cell=move |pair| cell(Statement::Dominance(pair))
                last_heading="Extends g"
                last_cell=move |id| cell(Statement::Extension(id))
            />
            <p class="caption">"✓ proved · (✓) proved if g ≥ 0 · ✗ refuted · ?\u{a0}open · !\u{a0}refused"</p>
        </section>
    }
}
