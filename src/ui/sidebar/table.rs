use leptos::prelude::*;

use crate::document::{Entry, Table};
use crate::number::Rational;
use crate::set_function::{Inequality, Subset};
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{NumberField, Slider, each, live, text};

#[component]
pub fn ValueTable(entry: Computed<Entry>, violation: Computed<Option<Inequality>>) -> AnyView {
    let derived: Derived = expect_context();
    // The scale holds still during a drag, or the slider would run away from the pointer.
    let held = RwSignal::new(None);
    window_event_listener(leptos::ev::pointerup, move |_| held.set(None));
    window_event_listener(leptos::ev::pointercancel, move |_| held.set(None));
    let scale = Computed::new(move || {
        held.get().unwrap_or_else(|| match entry.get() {
            Entry::Mobius => Table::slider_scale(&derived.g.read().mobius()),
            Entry::Values | Entry::BySize => Table::slider_scale(&derived.g.read()),
        })
    });
    let rows = move || {
        let entry = entry.get();
        each(
            Table::rows(derived.size.get(), entry),
            |row| view! { <Row entry row scale violation /> },
        )
    };
    view! {
        <div class="values fields" on:pointerdown=move |_| held.set(Some(scale.get_untracked()))>
            {live(rows)}
        </div>
    }
    .into_any()
}

#[component]
fn Row(
    entry: Entry,
    row: Subset,
    scale: Computed<(Rational, Rational)>,
    violation: Computed<Option<Inequality>>,
) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    // A row can outlive its elements for a moment.
    let number = Computed::new(move || {
        let g = derived.g.read();
        Table::number(&g, entry, Some(row).filter(|row| row.is_within(g.ground_set()))?)
    });
    let label = text(move || {
        if entry == Entry::BySize {
            format!("|A| = {}", row.len())
        } else {
            derived.names.read().of(row)
        }
    });
    let name = text(move || {
        format!(
            "{} {}",
            if entry == Entry::Mobius { "Möbius coefficient of" } else { "Value of" },
            label.get()
        )
    });
    let change = move |number: Rational| {
        let table = store.table.get_untracked().edited(
            entry,
            row,
            &number,
            store.view.read_untracked().is_locked,
        );
        let table = table.map_err(|error| error.to_string())?;
        let reached = Table::number(&table.function(), entry, row).unwrap_or_default();
        store.edit(table);
        if reached == number {
            Ok(())
        } else {
            Err(format!("held at {}, to keep g supermodular", reached.brief()))
        }
    };
    let is_lit = move || {
        let stands_for =
            |subset: &Subset| *subset == row || entry == Entry::BySize && subset.len() == row.len();
        violation.read().as_ref().is_some_and(|violation| {
            Subset::all(derived.size.get())
                .filter(stands_for)
                .any(|subset| violation.involves(subset))
        })
    };
    let step = Computed::new(move || scale.get().0);
    let test_id = match entry {
        Entry::Values => format!("value-{}", row.position()),
        Entry::BySize => format!("size-{}", row.len()),
        Entry::Mobius => format!("mobius-{}", row.position()),
    };
    let slider = (!row.is_empty()).then(|| {
        view! {
            <Slider
                name=text(move || format!("Slider for {}", label.get()))
                value=Computed::new(move || number.get().unwrap_or_default())
                step
                range=Computed::new(move || [-scale.get().1, scale.get().1])
                on_change=move |number| _ = change(number)
                skips_tab=true
            />
        }
    });
    view! {
        <div class="value" class:lit=is_lit>
            <span class="name" title=label aria-hidden="true">
                {label}
            </span>
            <NumberField
                name
                value=number
                on_change=Callback::new(change)
                step
                test_id
                is_fixed=row.is_empty()
            />
            {slider}
        </div>
    }
    .into_any()
}
