use leptos::prelude::*;

use crate::set_function::Property;
use crate::state::Field;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};
use crate::ui::widgets::FormulaField;

#[component]
pub fn FormulaEntry() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let table = page.table();
    let formula = memo(move || table.read().formula.clone());
    let first = move || derived.names.read().get(0).to_string();
    view! {
        <div class="stack formula-entry">
            <span class="caption" aria-hidden="true">"g(A) ="</span>
            <FormulaField
                name="Formula for g(A)"
                test_id="formula"
                placeholder="|A|^2"
                value=memo(move || formula.get().unwrap_or_default())
                field=Field::Formula
            />
            <p class="caption">
                <code>{first}</code>
                " is 1 if it is in A, and 0 if not. Also "
                <code>"|A| n + - * / ^ min max abs sqrt log exp"</code>
                ". Another letter can get a slider."
            </p>
        </div>
    }
}

/// These come and go with the values, so they stand below every slider.
#[component]
pub fn FormulaNotes() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let remark = memo(move || {
        let table = page.table().get();
        let mut notes = table.formula.and(Some(table.notes))?;
        if page.view().read().is_locked && !Property::Supermodular.holds(&derived.g.read()) {
            notes.push("The lock does not hold back a formula.".into());
        }
        Some(notes.join(" "))
    });
    view! { <p class="remark" data-testid="formula-notes">{remark}</p> }
}
