//! The settings of a run.

use leptos::prelude::*;

use super::run::Run;
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::plot::experiment::four_digits;
use crate::sorting::Arrange;
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Check, Hint, Slider};

const EPS: &str =
    "An exemplar covers every point within the distance ε. This share of all pairs lies within it.";

#[component]
pub fn Controls() -> impl IntoView {
    view! {
        <div class="settings">
            <Quantile />
            <Cutters />
        </div>
    }
}

#[component]
fn Quantile() -> impl IntoView {
    let (page, run): (Page, Run) = (expect_context(), expect_context());
    let (quantile, step) =
        (page.select(|view| view.experiment.quantile.clone()), Rational::new(1, 100));
    let reading = move || {
        let percent = (quantile.get() * Rational::integer(100)).decimal();
        let eps = run.with_results(|results| format!(", ε = {}", four_digits(results.eps)));
        format!("{percent}%{}", eps.as_deref().unwrap_or(""))
    };
    view! {
        <div class="row quantile">
            <Hint text=EPS>"Quantile of ε"</Hint>
            <Slider
                name="Quantile of ε"
                value=quantile
                range=[step.clone(), Rational::ONE]
                step
                on_change=move |quantile| page.change_view(ViewChange::Quantile(quantile))
            />
            <span class="eps" data-testid="experiment-eps">{reading}</span>
        </div>
    }
}

/// Not `OperatorChecks`, whose daggers are about the function in the table.
#[component]
fn Cutters() -> impl IntoView {
    let page: Page = expect_context();
    let (operators, chosen) =
        (page.operators(), page.select(|view| view.minimisation.cutters.clone()));
    let known = move |may_cut| {
        page.watch(move |state| {
            let mut ids = state.document().operators.cutters();
            ids.retain(|&id| state.jobs.experiment.may_cut(id) == Some(may_cut));
            ids
        })
    };
    let (allowed, barred) = (known(true), known(false));
    let check = move |id: OperatorId| {
        let toggle = move |is_ticked: bool| {
            let mut cutters = chosen.get_untracked();
            cutters.retain(|&other| other != id);
            cutters.extend(is_ticked.then_some(id));
            cutters.arrange();
            page.change_view(ViewChange::Cutters(cutters));
        };
        let (symbol, title) = operators.with(|all| (all[id].symbol.clone(), all[id].title.clone()));
        view! {
            <Check value=memo(move || chosen.read().contains(&id)) on_change=toggle>
                <span class="operator" style=id.look().css() data-hint=title>{symbol}</span>
            </Check>
        }
    };
    view! {
        <div class="checks" role="group" aria-label="Cuts from Mγ and">
            <span aria-hidden="true">"Cuts from Mγ and"</span>
            {move || allowed.get().into_iter().map(check).collect_view()}
            <Show when=move || !barred.read().is_empty()>
                <span class="caption">
                    "Not from " {move || operators.read().symbols(&barred.read(), " or ")}
                    ": only an operator that is proved to be an extension at every size gives cuts here."
                </span>
            </Show>
        </div>
    }
}
