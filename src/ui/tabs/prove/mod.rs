mod search;

use leptos::prelude::*;

use crate::analysis::{Family, Goal, Query};
use crate::extension::built_in;
use crate::set_function::random_supermodular;
use crate::ui::browser::worker::{Offered, offer};
use crate::ui::memo::memo;
use crate::ui::state::Store;
use crate::ui::widgets::{Button, PairSelect, Select, sizes};
use search::{Outcome, Search};

pub fn services() -> Vec<Offered> {
    vec![offer::<crate::analysis::Searcher>()]
}

/// Provides the state that outlives a visit to another tab.
pub fn provide_state() {
    provide_context((Search::new(), RwSignal::new(first_query())));
}

/// What the search form starts with. The members of Max are those of the view.
fn first_query() -> Query {
    Query {
        pair: [built_in::S, built_in::M],
        goal: Goal::Cross,
        family: Family::Supermodular,
        size: 3,
        operators: Default::default(),
    }
}

#[component]
pub fn ProveTab() -> impl IntoView {
    let (search, form): (Search, RwSignal<Query>) = expect_context();
    let store: Store = expect_context();
    let goals =
        vec![(Goal::Cross, "crosses".to_string()), (Goal::Above, "is somewhere above".into())];
    let families = Family::ALL.map(|family| (family, family.name().to_string())).to_vec();
    let is_running = move || {
        search.progress.read().as_ref().is_some_and(|progress| progress.outcome == Outcome::Running)
    };
    let start_or_stop = move || {
        if is_running() {
            return search.stop();
        }
        search.start(store, Query { operators: store.operators().get(), ..form.get() });
    };
    let randomise = move || {
        let mut random = fastrand::Rng::with_seed(js_sys::Math::random().to_bits());
        store.edit_once(|table| {
            table.with_function(&random_supermodular(table.size(), &mut random))
        });
    };
    let share_done =
        move || search.progress.get().map(|progress| progress.tried as f64 / progress.total as f64);
    view! {
            <div class="row">
                "Find a function where"
                <PairSelect
                    names=["First operator to search with", "Second operator to search with"]
                    pair=memo(move || form.read().pair)
                    on_change=move |pair| form.write().pair = pair
                >
                    <Select
                        name="What to look for"
                        options=goals
                        value=memo(move || form.read().goal)
                        on_change=move |goal| form.write().goal = goal
                    />
                </PairSelect>
            </div>
            <div class="row">
                "among"
                <Select
                    name="Kind of function"
                    options=families
                    value=memo(move || form.read().family)
                    on_change=move |family| form.write().family = family
                /> "functions on"
                <Select
                    name="Elements to search on"
                    options=sizes()
                    value=memo(move || form.read().size)
                    on_change=move |size| form.write().size = size
                /> "elements."
                <Button
                    label=memo(move || if is_running() { "Stop" } else { "Find" }.to_string())
                    class="primary"
                    on_press=move || untrack(start_or_stop)
                />
                <Show when=is_running><progress aria-label="Progress of the search" value=share_done /></Show>
    <Button label="Random supermodular function" class="push" on_press=randomise />
            </div>
            <p data-testid="search-status" role="status" aria-busy=move || is_running().to_string()>
                {memo(move || status(search))}
            </p>
        }
}

fn status(search: Search) -> String {
    let Some(progress) = search.progress.get() else {
        return "Small integers are tried first. What is found replaces the table; Undo brings yours back.".into();
    };
    let (query, compared) = (&progress.query, progress.compared);
    let theorem = query
        .obstacle()
        .map(|theorem| format!(" A theorem rules it out: {theorem}."))
        .unwrap_or_default();
    match progress.outcome {
        Outcome::Running => format!("Searching: {compared} functions compared.{theorem}"),
        Outcome::Stopped => format!(
            "Stopped after {compared} functions, none of which qualified. That is not a proof.{theorem}"
        ),
        Outcome::Failed(error) => format!(
            "The search failed after {compared} functions: {error}. You can start it again."
        ),
        Outcome::Found => format!(
            "Found one after {compared} functions, and loaded it with the probe where {} is furthest above {}.",
            query.pair[0], query.pair[1]
        ),
        Outcome::Exhausted => format!(
            "None found in {compared} comparisons. Of {} functions with |V| = {}, the search covered {}. That is not a proof.{theorem}",
            query.family.name(),
            query.size,
            query.coverage()
        ),
    }
}
