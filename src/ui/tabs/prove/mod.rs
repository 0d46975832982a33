//! Claims about every function of a class, the search, and the gallery of generators.

mod answer;
mod claim_form;
mod finding;
mod functions;
mod gallery;
mod inspector;
mod search;
mod workbench;

use itertools::Itertools;
use leptos::prelude::*;

use crate::content::proof::BEST_GAMMA;
use crate::number::Rational;
use crate::ui::signals::Page;
use claim_form::ClaimForm;
pub use finding::FindingButton;
use gallery::Gallery;
use search::SearchPanel;
pub use workbench::Workbench;

#[component]
pub fn ProveTab() -> impl IntoView {
    view! {
        <div class="prove">
            <GammaNote />
            <ClaimForm />
            <SearchPanel />
            <Gallery />
        </div>
    }
}

#[component]
pub fn GammaNote() -> impl IntoView {
    let page: Page = expect_context();
    let operators = page.operators();
    let parameters = move || {
        let (table, operators) = (page.table().get(), operators.get());
        let used =
            table.parameters.iter().filter(|one| operators.uses_parameter(&one.name)).join(", ");
        let sentence =
            format!("Proofs and searches take each parameter at its present value: {used}.");
        (!used.is_empty())
            .then(|| view! { <p class="caption" data-testid="proof-parameters">{sentence}</p> })
    };
    view! {
        {parameters}
        <Show when=move || operators.read().gamma_scale != Rational::ONE>
            <p class="caption" data-testid="best-gamma">
                {BEST_GAMMA}
            </p>
        </Show>
    }
}
