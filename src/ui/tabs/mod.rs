//! The tabs beside the main picture.

mod gap_chart;
pub mod minimise;
pub mod order;
mod prove;
mod why;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

use super::experiment::{self, ExperimentTab};
use super::figures::loss::BeyondTheCube;
use super::figures::{PlaceControls, SideFigures};
use super::memo::memo;
use super::signals::{Answers, Derived, Page, Pictures};
use crate::document::{Choice, Tab};
use crate::state::ViewChange;
use gap_chart::GapChartPanel;
use minimise::MinimiseTab;
use order::OrderTab;
use prove::ProveTab;
use why::{Why, WhyHigher};

#[component]
pub fn Tabs() -> impl IntoView {
    let page: Page = expect_context();
    // Answers, searches and the experiment go on while another tab is open.
    experiment::provide_state();
    let current = page.select(|view| view.tab);
    let contents = move || match current.get() {
        Tab::Explore => view! { <ExploreTab /> }.into_any(),
        Tab::Order => view! { <OrderTab /> }.into_any(),
        Tab::Minimise => view! { <MinimiseTab /> }.into_any(),
        Tab::Prove => view! { <ProveTab /> }.into_any(),
        Tab::Experiment => view! { <ExperimentTab /> }.into_any(),
    };
    let panel = NodeRef::<leptos::html::Div>::new();
    let scroll_to_top = move || _ = panel.get_untracked().map(|panel| panel.set_scroll_top(0));
    // Scrolling forces a layout, which the next frame needs anyway.
    Effect::watch(
        move || current.get(),
        move |_, _, _| request_animation_frame(scroll_to_top),
        false,
    );
    view! {
        <section class="tabs" aria-label="Details">
            <TabBar current />
            <div
                class="panel"
                id="tab-panel"
                role="tabpanel"
                node_ref=panel
                aria-labelledby=move || format!("tab-{}", current.get().key())
            >
                <div class="tab-contents">{contents}</div>
                <Show when=move || current.get() != Tab::Experiment>
                    <SideFigures />
                    <PlaceControls is_for_slide=true />
                </Show>
            </div>
        </section>
    }
}

/// Empty, until the user asks for a reason or for the chart.
#[component]
fn ExploreTab() -> impl IntoView {
    let page: Page = expect_context();
    let explained = page.select(|view| view.explained);
    let has_contrast = page.select(|view| view.has_contrast);
    let has_chart = page.select(|view| view.sweep.is_some());
    let (derived, pictures): (Derived, Pictures) = (expect_context(), expect_context());
    let is_beyond = move || {
        let is_asked = has_contrast.get() || explained.read().is_some();
        is_asked && pictures.probe.get() != derived.probe.get()
    };
    view! {
        <Show when=move || !is_beyond() fallback=BeyondTheCube>
            {move || has_contrast.get().then(|| view! { <WhyHigher /> })}
            {move || explained.get().map(|operator| view! { <Why operator /> })}
        </Show>
        {move || has_chart.get().then(|| view! { <GapChartPanel /> })}
    }
}

#[component]
fn TabBar(current: Signal<Tab>) -> impl IntoView {
    let (page, answers): (Page, Answers) = (expect_context(), expect_context());
    let open = move |tab| page.change_view(ViewChange::Tab(tab));
    let on_key = move |event: KeyboardEvent| {
        let offset = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => Tab::all().count() - 1,
            _ => return,
        };
        let mut onwards = Tab::all().cycle().skip_while(|&tab| tab != current.get_untracked());
        let next = onwards.nth(offset).expect("a cycle has no end");
        open(next);
        if let Some(button) = document().get_element_by_id(&format!("tab-{}", next.key())) {
            let _ = button.unchecked_into::<HtmlElement>().focus();
        }
    };
    let button = move |tab: Tab| {
        let is_open = move || current.get() == tab;
        view! {
            <button
                type="button"
                role="tab"
                id=format!("tab-{}", tab.key())
                aria-controls="tab-panel"
                aria-selected=move || is_open().to_string()
                tabindex=move || if is_open() { "0" } else { "-1" }
                on:click=move |_| open(tab)
            >
                {tab.label()}
            </button>
        }
    };
    // The other tabs wait only for the verdict, which tells of its own progress.
    let progress = memo(move || {
        let (done, wanted) = answers.progress();
        let has_many = matches!(current.get(), Tab::Order | Tab::Minimise);
        (done < wanted && has_many).then(|| format!("Working: {done} of {wanted} done"))
    });
    view! {
        <div class="tab-bar">
            <div role="tablist" on:keydown=on_key>
                {Tab::all().map(button).collect_view()}
            </div>
            <span class="caption working">{progress}</span>
        </div>
    }
}
