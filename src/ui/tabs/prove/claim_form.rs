use leptos::prelude::*;

use super::answer::AnswerPanel;
use crate::analysis::proof::Elements;
use crate::document::ClaimSettings;
use crate::extension::OperatorId;
use crate::formula::{Side, Slopes};
use crate::set_function::MAX_ELEMENTS;
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, PairSelect, Select, labelled, said};

#[component]
pub fn ClaimForm() -> impl IntoView {
    let page: Page = expect_context();
    let form = page.select(|view| view.claim);
    let set = move |settings| page.change_view(ViewChange::Claim(settings));
    let kinds = vec![(false, "is at or above".to_string()), (true, "is an extension".into())];
    let limits = (1..=MAX_ELEMENTS).map(|limit| (Elements::up_to(limit), limit.to_string()));
    let sizes: Vec<_> = limits.chain([(Elements::ALL, "any number of".into())]).collect();
    view! {
        <section aria-label="Claim">
            <h2>"Prove or refute"</h2>
            <div class="row claim" class:single=move || form.read().is_extension>
                <PairSelect
                    names=["First operator of the claim", "Second operator of the claim"]
                    pair=page.select(|view| view.pair)
                    on_change=move |pair| page.change_view(ViewChange::Compare(pair))
                >
                    <Select
                        name="What is claimed"
                        options=kinds
                        value=memo(move || form.read().is_extension)
                        on_change=move |is_extension| set(ClaimSettings { is_extension, ..form.get_untracked() })
                    />
                </PairSelect>
            </div>
            <div class="row">
                "for every"
                <ClassSelect />
                "g"
                <span class="together">
                    {move || if form.read().elements == Elements::ALL { "on" } else { "on up to" }}
                    <Select
                        name="Most elements of the claim"
                        options=sizes
                        value=memo(move || form.read().elements)
                        on_change=move |elements| set(ClaimSettings { elements, ..form.get_untracked() })
                    />
                    "elements."
                </span>
            </div>
            <Rules />
            <AnswerPanel />
        </section>
    }
}

#[component]
pub fn ClassSelect() -> impl IntoView {
    let page: Page = expect_context();
    let form = page.select(|view| view.claim);
    let choose = move |class| {
        page.change_view(ViewChange::Claim(ClaimSettings { class, ..form.get_untracked() }));
    };
    view! {
        <Select name="Class of the claim" options=labelled() value=memo(move || form.read().class) on_change=choose />
    }
}

/// The slopes of the operators that the claim speaks of.
#[component]
fn Rules() -> impl IntoView {
    let page: Page = expect_context();
    let claim = page.watch(|state| state.document().claim());
    let rows = move || {
        let claim = claim.get();
        let row = |(id, slopes): (OperatorId, &Slopes)| {
            let symbol = claim.operators.symbol(id).to_string();
            let edit = move || page.change_view(ViewChange::Explain(Some(id)));
            let name = if id.is_own() {
                view! { <Button label=symbol class="link" on_press=edit /> }.into_any()
            } else {
                symbol.into_any()
            };
            let cells = Side::BOTH.map(|side| view! { <td>{said(&slopes.rule(side).into())}</td> });
            view! { <tr><th scope="row">{name}</th> {cells}</tr> }
        };
        claim.statement.rules(&claim.operators).map(row).collect_view()
    };
    let has_rules =
        move || claim.with(|claim| claim.statement.rules(&claim.operators).next().is_some());
    view! {
        <Show when=has_rules>
            <table class="grid wraps rules" data-testid="claim-rules">
                <thead>
                    <tr>
                        <th scope="col">"Slope"</th>
                        <th scope="col">"for i ∈ A"</th>
                        <th scope="col">"for i ∉ A"</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </Show>
    }
}
