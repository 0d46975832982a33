use leptos::prelude::*;

use super::near::{NearMark, OtherMarks};
use crate::document::{Entry, Table};
use crate::number::Rational;
use crate::set_function::{Inequality, Subset};
use crate::state::{Edit, Field};
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, NearCorners, Page};
use crate::ui::widgets::{NumberField, Slider, wrappable};

/// What all the rows share.
#[derive(Clone, Copy)]
struct Shared {
    /// The number in each row, in binary order. By size there is none where the values differ.
    numbers: Signal<Vec<Option<Rational>>>,
    step: Signal<Rational>,
    range: Signal<[Rational; 2]>,
    violation: Signal<Option<Inequality>>,
}

#[component]
pub fn ValueTable(entry: Signal<Entry>, violation: Signal<Option<Inequality>>) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let corners: NearCorners = expect_context();
    // The scale holds still during a drag, or the slider would run away from the pointer.
    let (is_held, latest) = (page.watch(|state| state.drag.holds_value), StoredValue::new(None));
    let scale = memo(move || {
        let scale = match latest.get_value() {
            Some(held) if is_held.get() => held,
            _ => Table::slider_scale(&derived.g.read(), entry.get()),
        };
        is_held.track();
        latest.set_value(Some(scale.clone()));
        scale
    });
    let shared = Shared {
        numbers: memo(move || Table::numbers(&derived.g.read(), entry.get())),
        step: page.isolate(move || scale.get().0),
        range: page.isolate(move || [-scale.get().1, scale.get().1]),
        violation,
    };
    let rows = move || {
        let entry = entry.get();
        // By size, the empty set needs no row to say that it is 0.
        let rows = Table::rows(derived.size.get(), entry)
            .into_iter()
            .skip(usize::from(entry == Entry::BySize));
        rows.map(|row| view! { <Row entry row shared /> }).collect_view()
    };
    view! {
        <div class="values fields" class:outdated=corners.is_faded>
            <Show when=move || entry.get() == Entry::Mobius>
                <p class="caption">"Möbius coefficients: g(A) is their sum over A’s subsets."</p>
            </Show>
            <p class="caption near-heading">"Higher near that corner"</p>
            {rows}
            <Show when=move || entry.get() == Entry::BySize>
                <OtherMarks />
            </Show>
        </div>
    }
}

#[component]
fn Row(entry: Entry, row: Subset, shared: Shared) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    // A row can outlive its elements for a moment.
    let number = page.isolate(move || shared.numbers.read().get(row.position()).cloned().flatten());
    let label = memo(move || entry.row_name(row, &derived.names.read()));
    let (kind, test_id) = match entry {
        Entry::Values | Entry::Formula => ("Value", format!("value-{}", row.position())),
        Entry::BySize => ("Value", format!("size-{}", row.len())),
        Entry::Mobius => ("Möbius coefficient", format!("mobius-{}", row.position())),
    };
    let is_lit = move || {
        let involves =
            |violation| Table::is_in_inequality(derived.size.get(), entry, row, violation);
        shared.violation.get().is_some_and(involves)
    };
    let slider = (!row.is_empty() && entry != Entry::Formula).then(|| {
        view! {
            <Slider
                name=Signal::derive(move || format!("Slider for {}", label.get()))
                value=Signal::derive(move || number.get().unwrap_or_default())
                step=shared.step
                range=shared.range
                on_change=move |number| page.edit(Edit::Slide(entry, row, number))
                is_of_field=true
            />
        }
    });
    view! {
        <div class="value" class:lit=is_lit>
            <span class="name" aria-hidden="true">{move || wrappable(&label.read())}</span>
            <NumberField
                name=Signal::derive(move || format!("{kind} of {}", label.get()))
                value=number
                field=Field::Row(entry, row)
                test_id
                is_fixed=row.is_empty()
            />
            {slider}
            <NearMark corner=row by_size=entry == Entry::BySize />
        </div>
    }
}
