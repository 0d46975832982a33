//! An entry for each operator that is drawn: it gives its value at the probe, and opens its "Why".

use itertools::Itertools;
use leptos::prelude::*;

use super::gamma::Gamma;
use super::loss::TrueLossEntry;
use super::operator_menu::OperatorMenu;
use super::reading::{Reading, WhyButton};
use crate::document::View;
use crate::extension::{MAX_MEMBERS, MULTILINEAR, OperatorId, built_in, multilinear};
use crate::number::Rational;
use crate::sorting::Arranged;
use crate::state::{Edit, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::{Check, Hint, OperatorChecks, OperatorName};

#[component]
pub fn Legend() -> impl IntoView {
    let (page, derived, pictures): (Page, Derived, Pictures) =
        (expect_context(), expect_context(), expect_context());
    let shows_multilinear = derived.select(|view| view.shows_multilinear);
    let (view, operators) = (page.view(), page.operators());
    let listed = page.select(|view| {
        view.shown
            .iter()
            .chain(&view.pair)
            .chain(&view.explained)
            .copied()
            .arranged()
            .dedup()
            .collect_vec()
    });
    let uses_gamma = move || {
        let (view, operators) = (view.read(), operators.read());
        let is_moved = |&id: &OperatorId| view.uses(id) && operators.follows_gamma(id);
        operators.gamma_scale != Rational::ONE || operators.ids().iter().any(is_moved)
    };
    view! {
        <div class="legend" role="group" aria-label="Operators, with their values at the probe">
            <For each=move || listed.get() key=|&operator| operator let:operator>
                <Entry operator />
            </For>
            <Show when=move || shows_multilinear.get()>
                <MultilinearEntry />
            </Show>
            <Show when=move || pictures.is_loss.get() fallback=SixButton>
                <TrueLossEntry />
            </Show>
            <OperatorMenu listed />
            <Show when=uses_gamma>
                <Gamma />
            </Show>
        </div>
        <Show when=move || view.read().uses(built_in::MAX)>
            <OperatorChecks
                name="Max of"
                operators=memo(move || operators.read().plane_family())
                chosen=memo(move || operators.read().members.clone())
                limits=[1, MAX_MEMBERS]
                on_change=move |members| page.edit(Edit::Members(members))
            />
        </Show>
    }
}

#[component]
fn SixButton() -> impl IntoView {
    let page: Page = expect_context();
    let is_shown = page.select(View::shows_six);
    let toggle = move |_| page.change_view(ViewChange::ShowSix(!is_shown.get_untracked()));
    view! {
        <button type="button" class="quiet six" on:click=toggle>
            {move || if is_shown.get() { "Only the pair" } else { "All six" }}
        </button>
    }
}

#[component]
fn Entry(operator: OperatorId) -> impl IntoView {
    let page: Page = expect_context();
    view! {
        <span class="entry" style=operator.look().css()>
            <Check
                value=page.select(move |view| view.shown.contains(&operator))
                on_change=move |is_shown| page.change_view(ViewChange::Show(operator, is_shown))
            >
                <span class="visually-hidden">"Draw "</span>
                <OperatorName operator />
            </Check>
            <WhyButton operator />
        </span>
    }
}

#[component]
fn MultilinearEntry() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let value = memo(move || Some(multilinear(&derived.g.read(), &derived.probe.read())));
    view! {
        <span class="entry" style=MULTILINEAR.look.css()>
            <Check value=true on_change=move |is_shown| page.change_view(ViewChange::ShowMultilinear(is_shown))>
                <span class="operator">{MULTILINEAR.key}</span>
            </Check>
            <Hint text="The multilinear extension: the mean of g when each element i is drawn with chance x(i). It is curved, so its gaps can be irrational, and it gets no map or verdict.">
                <Reading key=MULTILINEAR.key value />
            </Hint>
        </span>
    }
}
