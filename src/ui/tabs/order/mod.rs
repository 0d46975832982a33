//! The order of the operators for this function, and the order that is proved for every function.

mod gaps;
mod hasse;
mod proved;

use leptos::prelude::*;

use crate::analysis::Hasse;
use crate::content::proof as sentences;
use crate::plot::hasse::Diagram;
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::{Answers, Derived, Page};
use crate::ui::widgets::said;
use gaps::{AllGaps, GapTable};
use hasse::HasseDiagram;
use proved::ProvedOrder;

#[component]
pub fn OrderTab() -> impl IntoView {
    let (page, derived, answers): (Page, Derived, Answers) =
        (expect_context(), expect_context(), expect_context());
    let theorems = page.watch(|state| state.jobs.proving.theory.theorems.clone());
    let listed = page.watch(|state| state.in_force.listed());
    let extending = memo(move || {
        listed
            .get()
            .into_iter()
            .filter(|&id| derived.extensions.read().miss(id).is_none())
            .collect::<Vec<_>>()
    });
    let gaps = memo(move || AllGaps::new(&listed.read(), answers));
    let diagram = memo(move || {
        let (gaps, extensions, ids) = (gaps.get(), derived.extensions.get(), listed.get());
        let apart: Vec<_> =
            ids.iter().copied().filter(|&id| extensions.miss(id).is_some()).collect();
        let hasse =
            gaps.is_complete.then(|| Hasse::new(&ids, &apart, |a, b| gaps.is_at_least([a, b])))?;
        Some(Diagram::new(&hasse, extensions.operators()))
    });
    let notes = move || {
        let (gaps, extensions) = (gaps.get(), derived.extensions.get());
        let theorems = theorems.get()?;
        if !gaps.is_complete {
            return None;
        }
        let failures = theorems.failures(&extensions.problem, |pair| gaps.is_at_least(pair));
        Some(said(&sentences::failures(&failures, extensions.operators())))
    };
    view! {
        <div class="order">
            <section data-testid="order">
                <h2>"For this g"</h2>
                <HasseDiagram
                    name="Order for this g"
                    diagram
                    on_choose=move |pair| page.change_view(ViewChange::Compare(pair))
                />
            </section>
            <p class="caption">
                "A solid line leads down to an operator that is nowhere higher; a dashed one joins two that cross. Click one to compare them."
            </p>
            <p data-testid="order-notes">{notes}</p>
            <Show when=move || { extending.read().len() > 1 }>
                <GapTable listed=extending gaps />
            </Show>
            <ProvedOrder listed />
        </div>
    }
}
