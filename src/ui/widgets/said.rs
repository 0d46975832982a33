//! A phrase on the page.

use leptos::prelude::*;

use super::{OperatorName, PointButton};
use crate::geometry::Point;
use crate::number::Rational;
use crate::state::ViewChange;
use crate::text::Phrase;
use crate::ui::memo::memo;
use crate::ui::signals::Page;

/// The parts of a phrase that stand side by side.
fn parts(phrase: Phrase) -> Vec<Phrase> {
    match phrase {
        Phrase::Row(items) => items.into_iter().flat_map(parts).collect(),
        part => vec![part],
    }
}

fn part(phrase: Phrase) -> AnyView {
    match phrase {
        Phrase::Words(words) => words.into_any(),
        Phrase::Number(number) => number.to_string().into_any(),
        Phrase::Operator(symbol) => view! { <OperatorName operator=symbol.id /> }.into_any(),
        Phrase::Witness(point, written) => witness(point, &written).into_any(),
        other => view! { <span inner_html=other.html() /> }.into_any(),
    }
}

/// Outside formulas, its operators' names and its witnesses answer to the pointer.
pub fn said(phrase: &Phrase) -> impl IntoView + use<> {
    parts(phrase.clone()).into_iter().map(part).collect_view()
}

/// A phrase that changes. Only the parts that differ are built again.
#[component]
pub fn Said(phrase: Signal<Phrase>) -> impl IntoView {
    let all = memo(move || parts(phrase.get()));
    let slot = move |index: usize| {
        let own = memo(move || all.read().get(index).cloned());
        move || own.get().map(part)
    };
    view! { <For each=move || 0..all.read().len() key=|&index| index children=slot /> }
}

/// The style sheet writes the link's word, so that a sentence stays one when it is copied.
fn witness(point: Point, written: &Phrase) -> impl IntoView + use<> {
    let (page, asked) = (expect_context::<Page>(), point.clone());
    let ask = move |_| page.change_view(ViewChange::Contrast(Some(asked.clone())));
    let why = point.iter().all(Rational::is_in_unit_interval).then(|| {
        view! { <button type="button" class="link ask-why" aria-label=format!("why? At {written}") on:click=ask /> }
    });
    (view! { <PointButton point written=written.to_string() /> }, why)
}
