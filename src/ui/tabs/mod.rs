//! The tabs under the pictures.

mod bounds_chart;
mod cutting_planes;
mod exemplars;
mod formulas;
mod hasse;
mod minimise;
mod order;
mod probe;
mod search;
mod why;

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::state::{Proofs, Search, Store};
use super::widgets::{each, live};
use crate::document::{Choice, Tab};
use crate::ui::computed::Computed;

#[component]
pub fn Tabs() -> AnyView {
    let (store, proofs): (Store, Proofs) = (expect_context(), expect_context());
    let current = store.select(|view| view.tab);
    // A search goes on while another tab is open.
    let (search, form) = (Search::new(), RwSignal::new(search::first_query()));
    let open = move |tab| store.update_view(|view| view.tab = tab);
    let on_key = move |event: web_sys::KeyboardEvent| {
        let count = Tab::CHOICES.len();
        let offset = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => count - 1,
            _ => return,
        };
        let (next, key, _) = Tab::CHOICES[(current.get_untracked() as usize + offset) % count];
        open(next);
        let _ = document()
            .get_element_by_id(&format!("tab-{key}"))
            .map(|button| button.unchecked_into::<web_sys::HtmlElement>().focus());
    };
    let button = move |&(tab, key, label): &(Tab, &str, &'static str)| {
        let is_open = move || current.get() == tab;
        view! {
            <button
                type="button"
                role="tab"
                id=format!("tab-{key}")
                aria-controls="tab-panel"
                aria-selected=move || is_open().to_string()
                tabindex=move || if is_open() { "0" } else { "-1" }
                on:click=move |_| open(tab)
            >
                {label}
            </button>
        }
    };
    let progress =
        Computed::new(move || Some(proofs.progress()).filter(|(done, wanted)| done < wanted));
    let panel = move || match current.get() {
        Tab::Probe => untrack(probe::ProbeTab),
        Tab::Order => untrack(order::OrderTab),
        Tab::Minimise => untrack(minimise::MinimiseTab),
        Tab::Search => view! { <search::SearchTab search form /> }.into_any(),
    };
    view! {
        <section class="tabs" aria-label="Details">
            <div class="row tab-bar">
                <div role="tablist" on:keydown=on_key>
                    {each(Tab::CHOICES, button)}
                </div>
                <span class="caption working">
                    {move || {
                        progress
                            .get()
                            .map(|(done, wanted)| format!("Working: {done} of {wanted} done"))
                    }}
                </span>
            </div>
            <div
                class="panel"
                id="tab-panel"
                role="tabpanel"
                tabindex="0"
                aria-labelledby=move || format!("tab-{}", current.get().key())
            >
                {live(panel)}
            </div>
        </section>
    }
    .into_any()
}
