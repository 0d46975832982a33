use leptos::ev;
use leptos::prelude::*;

use crate::document::{Entry, Table};
use crate::number::{Notation, Rational};
use crate::set_function::{Inequality, Subset};
use crate::ui::memo::memo;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{NumberField, Objection, Slider, ancestor, wrappable};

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
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    // The scale holds still during a drag, or the slider would run away from the pointer.
    let held = RwSignal::new(None);
    let scale = memo(move || {
        held.get().unwrap_or_else(|| match entry.get() {
            Entry::Mobius => Table::slider_scale(&derived.g.read().mobius()),
            Entry::Values | Entry::BySize | Entry::Formula => {
                Table::slider_scale(&derived.g.read())
            }
        })
    });
    let hold = move |is_held: bool| {
        if is_held != store.is_dragging_value.get_untracked() {
            held.set(is_held.then(|| scale.get_untracked()));
            store.is_dragging_value.set(is_held);
        }
    };
    let listeners = [
        window_event_listener(ev::pointerup, move |_| hold(false)),
        window_event_listener(ev::pointercancel, move |_| hold(false)),
    ];
    on_cleanup(move || listeners.into_iter().for_each(|listener| listener.remove()));

    let shared = Shared {
        numbers: memo(move || Table::numbers(&derived.g.read(), entry.get())),
        step: memo(move || scale.get().0),
        range: memo(move || [-scale.get().1, scale.get().1]),
        violation,
    };
    let rows = move || {
        let entry = entry.get();
        let rows = Table::rows(derived.size.get(), entry).into_iter();
        rows.map(|row| view! { <Row entry row shared /> }).collect_view()
    };
    view! {
        <div class="values fields" on:pointerdown=move |event| hold(ancestor(&event, "[type=range]").is_some())>
            {rows}
        </div>
    }
}

fn edit(
    store: Store,
    entry: Entry,
    row: Subset,
    number: Rational,
    notation: Option<Notation>,
) -> Result<(), Objection> {
    let is_locked = store.view().read_untracked().is_locked;
    let before = store.table().get_untracked();
    let table = before.edited(entry, row, &number, is_locked);
    let table = table.map_err(|error| Objection::Refused(error.to_string()))?;
    let table = table.written_in(notation.unwrap_or(before.notation()));
    let reached = Table::numbers(&table.function(), entry).swap_remove(row.position());
    let notation = table.notation();
    store.edit(table);
    match reached {
        Some(reached) if reached == number => Ok(()),
        Some(reached) => Err(Objection::Adjusted(format!(
            "held at {}, to keep g supermodular",
            notation.given(&reached)
        ))),
        None => Err(Objection::Adjusted("held on the way there, to keep g supermodular".into())),
    }
}

#[component]
fn Row(entry: Entry, row: Subset, shared: Shared) -> impl IntoView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    // A row can outlive its elements for a moment.
    let number = memo(move || shared.numbers.read().get(row.position()).cloned().flatten());
    let label = memo(move || match entry {
        Entry::BySize => format!("|A| = {}", row.len()),
        Entry::Values | Entry::Mobius | Entry::Formula => derived.names.read().of(row),
    });
    let (kind, test_id) = match entry {
        Entry::Values | Entry::Formula => ("Value", format!("value-{}", row.position())),
        Entry::BySize => ("Value", format!("size-{}", row.len())),
        Entry::Mobius => ("Möbius coefficient", format!("mobius-{}", row.position())),
    };
    let is_lit = move || {
        let stands_for =
            |subset: &Subset| *subset == row || entry == Entry::BySize && subset.len() == row.len();
        shared.violation.get().is_some_and(|violation| {
            Subset::all(derived.size.get())
                .filter(stands_for)
                .any(|subset| violation.involves(subset))
        })
    };
    let slide = move |number| {
        if let Err(Objection::Refused(message) | Objection::Adjusted(message)) =
            edit(store, entry, row, number, None)
        {
            store.tell(format!("{}: {message}.", label.get_untracked()));
        }
    };
    let slider = (!row.is_empty()).then(|| {
        view! {
            <Slider
                name=Signal::derive(move || format!("Slider for {}", label.get()))
                value=Signal::derive(move || number.get().unwrap_or_default())
                step=shared.step
                range=shared.range
                on_change=slide
                skips_tab=true
            />
        }
    });
    view! {
        <div class="value" class:lit=is_lit>
            <span class="name" aria-hidden="true">{move || wrappable(&label.read())}</span>
            <NumberField
                name=Signal::derive(move || format!("{kind} of {}", label.get()))
                value=number
                on_change=Callback::new(move |(number, notation)| edit(store, entry, row, number, notation))
                step=shared.step
                notation=derived.notation
                test_id
                is_fixed=row.is_empty()
            />
            {slider}
        </div>
    }
}
