//! "Why this value?": an operator opened into its pieces at the probe.

use leptos::prelude::*;

use super::formulas::formula;
use crate::analysis::inner_problem;
use crate::content::{wording, workings};
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::set_function::{Property, Subset};
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{Button, each, live, scroll_to_top, text, tint};

#[component]
pub fn Why(operator: OperatorId) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    on_cleanup(move || store.pointed.set(None));
    let has_planes_by_subset = OperatorId::BY_SUBSET.contains(&operator);
    let pieces = Computed::new(move || match has_planes_by_subset {
        true => Subset::in_size_order(derived.size.get())
            .into_iter()
            .map(Subset::position)
            .collect::<Vec<_>>(),
        false => (0..derived.extensions.read()[operator].pieces().len()).collect(),
    });
    let winners =
        Computed::new(move || derived.extensions.read()[operator].evaluate(&derived.probe.get()).1);
    let build = move || {
        store.update_view(|view| (view.planes, view.shown) = (Some(1), vec![operator]));
        scroll_to_top();
    };
    let extras = has_planes_by_subset.then(|| {
        view! {
            <p class="caption" data-testid="inner-problem">
                {text(move || inner_problem_here(derived, operator))}
            </p>
            <Button label="Build it plane by plane" on_press=build />
        }
    });
    view! {
        <div class="why columns" style=tint(operator)>
            <div class="narrow">
                <h2>
                    {format!("Why this value? {}, the {}", operator.symbol(), operator.title())}
                </h2>
                <p>{text(move || format!("Here: {}.", derived.attained_by(operator)))}</p>
                <div class="formula" inner_html=formula(operator) />
                <p class="caption">{move || derived.miss(operator)}</p>
                {extras}
            </div>
            <ul class="pieces" aria-label="Pieces. Point at one to see its plane.">
                {live(move || {
                    each(pieces.get(), |piece| view! { <Piece operator piece winners /> })
                })}
            </ul>
        </div>
    }
    .into_any()
}

fn inner_problem_here(derived: Derived, operator: OperatorId) -> String {
    let inner = inner_problem(&derived.extensions.read(), operator, &derived.probe.get());
    match Property::Supermodular.violation(&inner) {
        None => "✓ At this probe the pieces are a supermodular function of A, so the highest can be found in polynomial time.".into(),
        Some(violation) => format!(
            "✗ At this probe the pieces are not a supermodular function of A. With p(A) for A's piece less ∅'s, {}.",
            violation.explain_as("p", &inner, &derived.names.get())
        ),
    }
}

#[component]
fn Piece(operator: OperatorId, piece: usize, winners: Computed<Vec<usize>>) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let cells = Computed::new(move || {
        let (extensions, probe) = (derived.extensions.read(), derived.probe.get());
        // A row can outlive its piece for a moment.
        let value = extensions[operator].pieces().get(piece)?.at(&probe);
        let name =
            wording::origin(operator, &extensions.origin(operator, piece), &derived.names.get());
        Some([name, workings(&extensions, operator, piece, &probe), value.stated()])
    });
    let cell = move |index: usize| {
        text(move || cells.get().map(|cells| cells[index].clone()).unwrap_or_default())
    };
    let wins = move || winners.read().contains(&piece);
    // L follows the order of the coordinates, not the highest piece.
    let mark = if operator == built_in::L { " ◂ applies" } else { " ◂ wins" };
    let point = move |is_on: bool| store.pointed.set(is_on.then_some((operator, piece)));
    view! {
        <li
            tabindex="0"
            class:winner=wins
            on:pointerenter=move |_| point(true)
            on:pointerleave=move |_| point(false)
            on:focus=move |_| point(true)
            on:blur=move |_| point(false)
        >
            <span>{cell(0)}</span>
            <span class="caption">{cell(1)}</span>
            <span>{cell(2)}{move || wins().then_some(mark)}</span>
        </li>
    }
    .into_any()
}
