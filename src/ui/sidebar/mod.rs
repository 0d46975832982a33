//! The function: its table and its properties.

mod formula;
mod properties;
pub mod table;

use itertools::Itertools;
use leptos::prelude::*;

use super::memo::memo;
use super::signals::{Derived, Page};
use super::widgets::{Button, Hint, Segments, labelled, sizes};
use crate::document::Entry;
use crate::set_function::Property;
use crate::state::{Dialog, Edit, Field, ViewChange};
use formula::FormulaEntry;
use properties::Properties;
use table::ValueTable;

fn meaning(entry: Entry) -> &'static str {
    match entry {
        Entry::Values => "One value g(A) for each subset A.",
        Entry::BySize => "One value for all the subsets of the same size.",
        Entry::Mobius => {
            "What a set adds beyond its parts: g(A) is the sum of the Möbius coefficients of A’s subsets."
        }
        Entry::Formula => "Fill the table from a formula, such as |A|^2.",
    }
}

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
    let has_formula_draft =
        memo(move || page.drafts().read().iter().any(|draft| draft.field == Field::Formula));
    view! {
        <section class="sidebar" aria-labelledby="function-title">
            <div class="row">
                <h2 id="function-title">
                    <Hint text="A set function gives a number to every subset of a few elements. Each subset is a corner of a cube.">
                        "Set function g"
                    </Hint>
                </h2>
                <Button label="Rename" class="link push" on_press=move || page.open(Dialog::Names) />
            </div>
            <div class="row">
                <span class="caption" aria-hidden="true">
                    "Elements"
                </span>
                <Segments name="Number of elements" options=sizes() value=derived.size on_change=move |size| page.edit(Edit::Resize(size)) />
            </div>
            <Segments
                name="Numbers in the table"
                options=labelled()
                value=entry
                on_change=move |entry| page.change_view(ViewChange::Entry(entry))
                hint=meaning
            />
            <Show when=move || entry.get() == Entry::Formula || has_formula_draft.get()>
                <FormulaEntry />
            </Show>
            <ValueTable entry violation />
            <Properties explained violation />
            <p class="remark">{misses}</p>
        </section>
    }
}
