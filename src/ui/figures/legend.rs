//! One entry for each operator: it draws it, gives its value at the probe and opens its "Why".

use itertools::Itertools;
use leptos::prelude::*;

use super::gamma::Gamma;
use super::more::MoreMenu;
use crate::document::Tab;
use crate::extension::{MAX_MEMBERS, MULTILINEAR, OperatorId, built_in, multilinear};
use crate::number::Rational;
use crate::state::{Edit, ViewChange};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::{Check, Hint, OperatorChecks, OperatorName, tint};

#[component]
pub fn Legend() -> impl IntoView {
    let page: Page = expect_context();
    let (view, operators) = (page.view(), page.operators());
    let listed = memo(move || {
        let own = operators.read().own().iter().map(|definition| definition.id).collect_vec();
        let always = [built_in::L].into_iter().chain(own);
        let in_use = view.read().listed().into_iter().chain(view.read().explained);
        in_use.chain(always).sorted().dedup().collect_vec()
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
            <Show when=move || view.read().shows_multilinear>
                <MultilinearEntry />
            </Show>
            <MoreMenu />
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

/// A value in the table's notation. The exact fraction is there too, for programs and screen readers.
#[component]
fn Reading(key: &'static str, value: Signal<Option<Rational>>) -> impl IntoView {
    let derived: Derived = expect_context();
    let exact =
        memo(move || value.get().map_or_else(|| "undefined".into(), |value| value.pretty()));
    let shortened = memo(move || {
        let brief = derived.notation.get().brief(&value.get()?);
        Some(brief).filter(|brief| *brief != *exact.read())
    });
    view! {
        <span aria-hidden="true">{shortened}</span>
        <span data-testid=format!("probe-{key}") class:visually-hidden=move || shortened.read().is_some()>
            {exact}
        </span>
    }
}

#[component]
fn Entry(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let value =
        memo(move || Some(derived.extensions.read().get(operator)?.at(&derived.probe.read())));
    let is_open =
        page.select(move |view| view.tab == Tab::Explore && view.explained == Some(operator));
    let toggle_why = move |_| {
        let explained = (!is_open.get_untracked()).then_some(operator);
        page.change_view(ViewChange::Explain(explained));
    };
    let operators = page.operators();
    view! {
        <span class="entry" style=tint(operator.look())>
            <Check
                value=page.select(move |view| view.shown.contains(&operator))
                on_change=move |is_shown| page.change_view(ViewChange::Show(operator, is_shown))
            >
                <span class="visually-hidden">"Draw "</span>
                <OperatorName operator />
            </Check>
            <button
                type="button"
                class="reading"
                data-hint="Its value at the probe. Press to see why."
                aria-label=move || format!("Why this value of {}?", operators.read().symbol(operator))
                aria-describedby=format!("reading-{operator}")
                aria-expanded=move || is_open.get().to_string()
                on:click=toggle_why
            >
                <span id=format!("reading-{operator}")>
                    <Reading key=operator.key() value />
                </span>
            </button>
        </span>
    }
}

#[component]
fn MultilinearEntry() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let value = memo(move || Some(multilinear(&derived.g.read(), &derived.probe.read())));
    view! {
        <span class="entry" style=tint(MULTILINEAR.look)>
            <Check value=true on_change=move |is_shown| page.change_view(ViewChange::ShowMultilinear(is_shown))>
                <span class="operator">{MULTILINEAR.key}</span>
            </Check>
            <Hint text="The multilinear extension: the mean of g when each element i is drawn with chance x(i). It is curved, so its gaps can be irrational, and it gets no map or verdict.">
                <Reading key=MULTILINEAR.key value />
            </Hint>
        </span>
    }
}
