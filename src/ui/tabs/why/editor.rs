//! The user's own operators: editing and removing one.

use leptos::prelude::*;

use crate::extension::OperatorId;
use crate::formula::Side;
use crate::state::{Edit, Field};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::tabs::prove::Workbench;
use crate::ui::widgets::{Button, FormulaField, ParameterSliders, TextField};

#[component]
pub fn Editor(operator: OperatorId) -> impl IntoView {
    let page: Page = expect_context();
    let remove = move || page.edit(Edit::Remove(operator));
    view! {
        <div class="stack editor" role="group" aria-label="Your operator">
            <label class="row">"Name" <TextField field=Field::OperatorName(operator) name="Name" test_id="own-name" /></label>
            <ParameterSliders editor=operator />
            {Side::BOTH.map(|side| view! { <RuleField operator side /> })}
            <Workbench operator />
            <details>
                <summary>"What a rule can use"</summary>
                <p class="caption">
                    "Each subset A has a plane through its corner, with these slopes along the elements i. Use "
                    <code>"g(X)"</code>
                    " and "
                    <code>"h(X)"</code>
                    ", which is g less its modular part, for X among "
                    <code>"A V i A+i A-i V-i V-A V-A-i V-A+i {}"</code>
                    "; the steepest rise of h as "
                    <code>"k"</code>
                    ", which is the best 1/γ, and that of g as "
                    <code>"kg"</code>
                    "; and "
                    <code>"|A| n min max abs"</code>
                    "."
                </p>
            </details>
            <div class="row">
                <Button label="Remove it" class="link push" on_press=remove />
            </div>
        </div>
    }
}

#[component]
fn RuleField(operator: OperatorId, side: Side) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let text =
        move |side| Some(page.operators().read().get(operator)?.slopes()?.text(side).to_string());
    let undefined = memo(move || {
        let extensions = derived.extensions.get();
        let undefined =
            extensions.undefined(operator).filter(|undefined| undefined.side() == side)?;
        Some(undefined.explain(&derived.names.read()).into())
    });
    let (name, test_id) = match side {
        Side::Inside => ("Slope for i in A", "own-inside"),
        Side::Outside => ("Slope for i not in A", "own-outside"),
    };
    view! {
        <span aria-hidden="true">{name}</span>
        <FormulaField
            name
            test_id
            value=memo(move || text(side).unwrap_or_default())
            field=Field::Rule(operator, side)
            standing_error=undefined
        />
    }
}
