//! Claims about every function of a class, the search, and the gallery of generators.

mod claim;
mod functions;
mod gallery;
mod job;
mod proof;
mod search;
mod search_form;
mod theory;

use leptos::prelude::*;

use crate::analysis::proof::Prover;
use crate::analysis::{Searcher, TheoremProver};
use crate::content::proof::BEST_GAMMA;
use crate::number::Rational;
use crate::ui::browser::worker::{Offered, offer};
use crate::ui::state::Store;
use claim::ClaimForm;
pub use claim::Claims;
use gallery::{Gallery, GalleryPlace};
use search::Search;
use search_form::SearchForm;
pub use theory::{Standing, Theory};

pub fn services() -> Vec<Offered> {
    vec![offer::<Prover>(), offer::<TheoremProver>(), offer::<Searcher>()]
}

/// Provides the state that outlives a visit to another tab.
pub fn provide_state() {
    let store = expect_context();
    provide_context(Claims::new(store));
    provide_context(Search::new(store));
    provide_context(Theory::new(store, expect_context()));
    provide_context(GalleryPlace::new());
}

#[component]
pub fn ProveTab() -> impl IntoView {
    view! {
        <div class="prove">
            <GammaNote />
            <ClaimForm />
            <SearchForm />
            <Gallery />
        </div>
    }
}

#[component]
pub fn GammaNote() -> impl IntoView {
    let operators = expect_context::<Store>().operators();
    view! {
        <Show when=move || operators.read().gamma_scale != Rational::ONE>
            <p class="caption" data-testid="best-gamma">
                {BEST_GAMMA}
            </p>
        </Show>
    }
}
