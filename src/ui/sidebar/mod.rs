//! The function: its table, its properties, and who is higher near each of its corners.

mod formula;
mod near;
mod properties;
pub mod table;

use itertools::Itertools;
use leptos::prelude::*;

use super::figures::locator::Locator;
use super::memo::memo;
use super::signals::{Derived, Page};
use super::widgets::{Button, ParameterSliders, Select, labelled};
use crate::document::{Entry, Layout};
use crate::set_function::{MAX_ELEMENTS, Property};
use crate::state::{Dialog, Edit, Field, ViewChange};
use crate::text::counted;
use formula::{FormulaEntry, FormulaNotes};
use properties::Properties;
use table::ValueTable;

#[component]
pub fn Sidebar() -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let entry = page.select(|view| view.entry);
    let explained = RwSignal::new(None::<Property>);
    let violation = memo(move || explained.get()?.violation(&derived.g.read()));
    let misses = memo(move || {
        let wording = derived.wording.get();
        let misses = derived.pair.get().into_iter().filter_map(|operator| wording.miss(operator));
        misses.map(|miss| format!("† {miss}")).join(" ")
    });
    let is_slide = page.watch(|state| state.slide_controls().is_some());
    // Beyond the cube the steeper plane is the higher, so the corners' verdicts do not hold there.
    let is_loss = derived.select(|view| view.layout == Layout::Loss);
    let has_formula = memo(move || {
        let has_draft = page.drafts().read().iter().any(|draft| draft.field == Field::Formula);
        has_draft || entry.get() == Entry::Formula
    });
    let counts = (1..=MAX_ELEMENTS).map(|size| (size, counted(size, "element"))).collect_vec();
    view! {
        <section class="sidebar" class:as-loss=is_loss aria-labelledby="function-title">
            <h2 id="function-title">"Set function g"</h2>
            <div class="row">
                <Select name="Number of elements" options=counts value=derived.size on_change=move |size| page.edit(Edit::Resize(size)) />
                <Select
                    name="Numbers in the table"
                    options=labelled()
                    value=entry
                    on_change=move |entry| page.change_view(ViewChange::Entry(entry))
                />
            </div>
            <Show when=move || has_formula.get()>
                <FormulaEntry />
            </Show>
            <ParameterSliders />
            <ValueTable entry violation />
            <Show when=move || has_formula.get()>
                <FormulaNotes />
            </Show>
            <Properties explained violation />
            <p class="remark">{misses}</p>
            <Show when=move || entry.get() != Entry::BySize>
                <Button label="Rename the elements" class="link" on_press=move || page.open(Dialog::Names) />
            </Show>
            <Show when=move || !is_slide.get() && !is_loss.get()>
                <Locator />
            </Show>
        </section>
    }
}
