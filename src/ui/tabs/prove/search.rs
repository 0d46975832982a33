use leptos::prelude::*;

use crate::analysis::{Aim, Family};
use crate::set_function::MAX_ELEMENTS;
use crate::state::Message;
use crate::state::proving::{Inquiry, SearchForm};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Select};

const HINT: &str =
    "Small integers are tried first. What is found replaces the table; Undo brings yours back.";

#[component]
pub fn SearchPanel() -> impl IntoView {
    let page: Page = expect_context();
    let form = page.watch(|state| state.jobs.proving.finder.form);
    let report = page.watch(|state| state.jobs.proving.finder.report());
    let is_running = memo(move || report.read().progress.is_some());
    let send = move |inquiry| page.send(Message::Proving(inquiry));
    let aims = vec![(Aim::Cross, "crosses".to_string()), (Aim::Above, "is somewhere above".into())];
    let families = Family::ALL.map(|family| (family, family.name().to_string())).to_vec();
    let sizes: Vec<_> = (1..=MAX_ELEMENTS).map(|size| (size, size.to_string())).collect();
    let symbol = move |side: usize| {
        move || page.operators().read().symbol(page.view().read().pair[side]).to_string()
    };
    view! {
        <section aria-label="Search">
            <h2>"Find a function where"</h2>
            <div class="row">
                <b>{symbol(0)}</b>
                <Select
                    name="What to look for"
                    options=aims
                    value=memo(move || form.read().aim)
                    on_change=move |aim| send(Inquiry::Describe(SearchForm { aim, ..form.get_untracked() }))
                />
                <b>{symbol(1)}</b>
            </div>
            <div class="row">
                "among"
                <Select
                    name="Kind of function"
                    options=families
                    value=memo(move || form.read().family)
                    on_change=move |family| send(Inquiry::Describe(SearchForm { family, ..form.get_untracked() }))
                />
                "functions"
                <span class="together">
                    "on"
                    <Select
                        name="Elements to search on"
                        options=sizes
                        value=memo(move || form.read().size)
                        on_change=move |size| send(Inquiry::Describe(SearchForm { size, ..form.get_untracked() }))
                    />
                    "elements."
                </span>
            </div>
            <div class="row">
                <Button
                    label=memo(move || if is_running.get() { "Stop" } else { "Find" }.to_string())
                    class="primary"
                    on_press=move || send(if is_running.get_untracked() { Inquiry::StopSearch } else { Inquiry::Find })
                />
                <Show when=move || is_running.get()>
                    <progress aria-label="Progress of the search" value=move || report.read().progress />
                </Show>
                <Show when=move || report.read().can_load>
                    <Button label="Load it" on_press=move || send(Inquiry::LoadFound) />
                </Show>
                <Button label="Random supermodular function" class="push" on_press=move || page.send(Message::OpenRandom) />
            </div>
            <p
                class:caption=move || report.read().sentence.is_none()
                data-testid="search-status"
                role="status"
                aria-busy=move || is_running.get().to_string()
            >
                {move || report.get().sentence.unwrap_or(HINT.into())}
            </p>
        </section>
    }
}
