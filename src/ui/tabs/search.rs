use leptos::prelude::*;

use crate::analysis::{Family, Goal, Query};
use crate::extension::Operator;
use crate::set_function::{MAX_ELEMENTS, random_supermodular};
use crate::ui::state::{Outcome, Search, Store};
use crate::ui::widgets::{Button, PairSelect, Select, shown_if, text};

/// What the search form holds.
#[derive(Clone, Copy)]
pub struct Form {
    pair: RwSignal<[Operator; 2]>,
    goal: RwSignal<Goal>,
    family: RwSignal<Family>,
    size: RwSignal<usize>,
}

impl Form {
    pub fn new() -> Self {
        Self {
            pair: RwSignal::new([Operator::S, Operator::M]),
            goal: RwSignal::new(Goal::Cross),
            family: RwSignal::new(Family::Supermodular),
            size: RwSignal::new(3),
        }
    }
}

#[component]
pub fn SearchTab(search: Search, form: Form) -> AnyView {
    let store: Store = expect_context();
    let Form { pair, goal, family, size } = form;
    let goals = Signal::stored(vec![
        (Goal::Cross, "crosses".into()),
        (Goal::Above, "is somewhere above".into()),
    ]);
    let families = Signal::stored(Family::ALL.map(|family| (family, family.name().into())).into());
    let sizes = Signal::stored((1..=MAX_ELEMENTS).map(|size| (size, size.to_string())).collect());
    let is_running = move || {
        search.progress.read().as_ref().is_some_and(|progress| progress.outcome == Outcome::Running)
    };
    let start_or_stop = move || {
        if is_running() {
            return search.stop();
        }
        search.start(
            store,
            Query {
                pair: pair.get(),
                goal: goal.get(),
                family: family.get(),
                size: size.get(),
                members: store.view.read().members.clone(),
            },
        );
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
                pair
                on_change=move |chosen| pair.set(chosen)
            >
                <Select
                    name="What to look for"
                    options=goals
                    value=goal
                    on_change=move |chosen| goal.set(chosen)
                />
            </PairSelect>
        </div>
        <div class="row">
            "among"
            <Select
                name="Kind of function"
                options=families
                value=family
                on_change=move |chosen| family.set(chosen)
            /> "functions on"
            <Select
                name="Elements to search on"
                options=sizes
                value=size
                on_change=move |chosen| size.set(chosen)
            /> "elements."
            <Button
                label=text(move || if is_running() { "Stop" } else { "Find" }.into())
                class="primary"
                on_press=move || untrack(start_or_stop)
            />
            {shown_if(
                is_running,
                move || view! { <progress aria-label="Progress of the search" value=share_done /> },
            )} <Button label="Random supermodular function" class="push" on_press=randomise />
        </div>
        <p data-testid="search-status" role="status" aria-busy=move || is_running().to_string()>
            {text(move || status(search))}
        </p>
    }
    .into_any()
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
            query.pair[0].symbol(),
            query.pair[1].symbol()
        ),
        Outcome::Exhausted => format!(
            "None found in {compared} comparisons. Of {} functions with |V| = {}, the search covered {}. That is not a proof.{theorem}",
            query.family.name(),
            query.size,
            query.coverage()
        ),
    }
}
