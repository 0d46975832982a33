//! Who is higher near each corner, as marks for the table's rows.

use itertools::Itertools;
use leptos::prelude::*;

use crate::document::{Entry, Table};
use crate::set_function::Subset;
use crate::ui::figures::locator::choose_corner;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, NearCorners, Page};

/// A press on it is a short cut: the keyboard has the lattice.
#[component]
pub fn NearMark(corner: Subset, by_size: bool) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let corners: NearCorners = expect_context();
    let relation = memo(move || Some(corners.latest.read().get(corner.position())?.relation));
    let varies = memo(move || {
        let all = corners.latest.get();
        let peers = (0..all.len()).filter(|&position| Subset::at(position).len() == corner.len());
        !peers.map(|position| all[position].relation).all_equal()
    });
    let mark = memo(move || {
        if by_size && varies.get() {
            return Some("varies".into());
        }
        Some(derived.naming.read().near_mark(derived.pair.get(), relation.get()?).html())
    });
    let meaning = move || {
        let sentence = derived.naming.read().near(derived.pair.get(), relation.get()?, &[corner]);
        Some(sentence.to_string())
    };
    view! {
        <span
            class="near"
            data-testid=format!("near-{}", corner.position())
            data-relation=move || Some(relation.get().filter(|_| !corners.is_outdated.get())?.key())
            title=meaning
            inner_html=move || mark.get().unwrap_or_default()
            on:click=move |_| choose_corner(page, corner)
        />
    }
}

/// For a screen reader, the corners that have no row of their own.
#[component]
pub fn OtherMarks() -> impl IntoView {
    let derived: Derived = expect_context();
    let item = move |corner| {
        view! {
            <li>
                {move || format!("Higher near {}: ", derived.names.read().of(corner))}
                <NearMark corner by_size=false />
            </li>
        }
    };
    let items = move || {
        let (size, rows) = (derived.size.get(), Table::rows(derived.size.get(), Entry::BySize));
        let others = Subset::in_size_order(size).into_iter().filter(|one| !rows[1..].contains(one));
        others.map(item).collect_view()
    };
    view! { <ul class="visually-hidden">{items}</ul> }
}
