use leptos::prelude::*;

use super::search::{Outcome, Progress, Search};
use crate::analysis::proof::Elements;
use crate::analysis::{Family, Goal};
use crate::content::proof as sentences;
use crate::state::Message;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Select, sizes};

#[component]
pub fn SearchForm() -> impl IntoView {
    let search @ Search { form, query, .. } = expect_context();
    let goals =
        vec![(Goal::Cross, "crosses".to_string()), (Goal::Above, "is somewhere above".into())];
    let families = Family::ALL.map(|family| (family, family.name().to_string())).to_vec();
    let symbol = move |side: usize| {
        move || query.with(|query| query.operators.symbol(query.pair[side]).to_string())
    };
    view! {
        <section aria-label="Search">
            <h2>"Find a function where"</h2>
            <div class="row">
                <b>{symbol(0)}</b>
                <Select
                    name="What to look for"
                    options=goals
                    value=memo(move || form.read().goal)
                    on_change=move |goal| form.write().goal = goal
                />
                <b>{symbol(1)}</b>
            </div>
            <div class="row">
                "among"
                <Select
                    name="Kind of function"
                    options=families
                    value=memo(move || form.read().family)
                    on_change=move |family| form.write().family = family
                />
                "functions"
                <span class="together">
                    "on"
                    <Select
                        name="Elements to search on"
                        options=sizes()
                        value=memo(move || form.read().size)
                        on_change=move |size| form.write().size = size
                    />
                    "elements."
                </span>
            </div>
            <SearchControls search />
        </section>
    }
}

#[component]
fn SearchControls(search: Search) -> impl IntoView {
    let page: Page = expect_context();
    let outcome = memo(move || search.progress.get().map(|progress| progress.outcome));
    let is_running = memo(move || outcome.get() == Some(Outcome::Running));
    let start_or_stop =
        move || if is_running.get_untracked() { search.stop() } else { search.start() };
    let share_done = move || {
        search
            .progress
            .get()
            .map(|progress| progress.searched.tried as f64 / progress.query.candidates() as f64)
    };
    view! {
        <div class="row">
            <Button
                label=memo(move || if is_running.get() { "Stop" } else { "Find" }.to_string())
                class="primary"
                on_press=start_or_stop
            />
            <Show when=move || is_running.get()>
                <progress aria-label="Progress of the search" value=share_done />
            </Show>
            <Show when=move || matches!(outcome.get(), Some(Outcome::Waiting))>
                <Button label="Load it" on_press=move || search.load() />
            </Show>
            <Button label="Random supermodular function" class="push" on_press=move || page.send(Message::OpenRandom) />
        </div>
        <p
            class:caption=move || outcome.read().is_none()
            data-testid="search-status"
            role="status"
            aria-busy=move || is_running.get().to_string()
        >
            {move || status(search)}
        </p>
    }
}

fn status(search: Search) -> String {
    let Some(progress) = search.progress.get() else {
        return "Small integers are tried first. What is found replaces the table; Undo brings yours back.".into();
    };
    let skipped = (progress.searched.undefined > 0)
        .then(|| format!("On {} others a rule has no value.", progress.searched.undefined));
    let query = &progress.query;
    let obstacle = search.theorems.get().and_then(|theorems| query.obstacle(&theorems));
    let theorem = obstacle.map(|(statement, family)| {
        let theorem =
            sentences::theorem(statement, family, Elements::up_to(query.size), &query.operators);
        format!("A theorem rules it out: {theorem}.")
    });
    [outcome(&progress)].into_iter().chain(skipped).chain(theorem).collect::<Vec<_>>().join(" ")
}

fn outcome(Progress { query, searched, outcome }: &Progress) -> String {
    let compared = searched.compared;
    let [first, second] = query.pair.map(|id| query.operators.symbol(id));
    match outcome {
        Outcome::Running => format!("Searching: {compared} functions compared."),
        Outcome::Stopped => {
            format!(
                "Stopped after {compared} functions, none of which qualified. That is not a proof."
            )
        }
        Outcome::Failed(error) => {
            format!(
                "The search failed after {compared} functions: {error}. You can start it again."
            )
        }
        Outcome::Waiting => format!(
            "A function qualified after {compared} comparisons. You had moved on, so it is not loaded yet."
        ),
        Outcome::Loaded => format!(
            "Found one after {compared} functions, and loaded it with the probe where {first} is furthest above {second}."
        ),
        Outcome::Exhausted => format!(
            "None found in {compared} comparisons. Of {} functions with |V| = {}, the search covered {}. That is not a proof.",
            query.family.name(),
            query.size,
            query.coverage()
        ),
    }
}
