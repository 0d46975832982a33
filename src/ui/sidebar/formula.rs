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
    let remark = memo(move || {
        let mut notes = formula.get().map_or_else(Vec::new, |_| table.read().notes.clone());
        let passes_lock =
            page.view().read().is_locked && !Property::Supermodular.holds(&derived.g.read());
        if formula.read().is_some() && passes_lock {
            notes.push("The lock does not hold back a formula.".into());
        }
        notes.join(" ")
    });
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
            <p class="remark" data-testid="formula-notes">{remark}</p>
            <p class="caption">
                <code>{first}</code>
                " is 1 if it is in A, and 0 if not. Also "
                <code>"|A| n + - * / ^ min max abs sqrt log exp"</code>
                ". Another letter can get a slider."
            </p>
        </div>
    }
}
