//! The one way that operators are named and chosen, with a dagger on any that is not an extension.

use leptos::prelude::*;

use super::{Check, Select};
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::state::{Message, ScreenChange, ViewChange};
use crate::text::Symbol;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page};

/// Pointing at the name explains it, and brings the operator forward in the pictures.
#[component]
pub fn OperatorName(operator: OperatorId) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let operators = page.operators();
    let symbol = memo(move || operators.read().symbol(operator).to_string());
    let miss = memo(move || derived.wording.read().miss(operator));
    let hint = move || {
        let title = operators.read().get(operator)?.title.clone();
        Some(
            miss.get()
                .map_or_else(|| format!("{}: {title}", symbol.get()), |miss| format!("† {miss}")),
        )
    };
    let release = move || {
        if page.peek(|state| state.screen.highlighted == Some(operator)) {
            page.send(Message::Screen(ScreenChange::Highlight(None)));
        }
    };
    on_cleanup(release);
    view! {
        <span
            class="operator"
            style=operator.look().css()
            data-hint=hint
            on:pointerenter=move |_| page.send(Message::Screen(ScreenChange::Highlight(Some(operator))))
            on:pointerleave=move |_| release()
        >
            <span inner_html=move || Symbol::new(operator, &operators.read(), false).html() />
            <Show when=move || miss.read().is_some()>
                <span class="dagger" role="img" aria-label="not an extension">
                    "†"
                </span>
            </Show>
        </span>
    }
}

/// Two different operators. Choosing one side's operator on the other side swaps them.
#[component]
pub fn PairSelect(
    names: [&'static str; 2],
    pair: Signal<[OperatorId; 2]>,
    #[prop(into)] on_change: Callback<([OperatorId; 2],)>,
    children: Children,
) -> impl IntoView {
    let operators = expect_context::<Page>().operators();
    let options = memo(move || {
        let operators = operators.read();
        let label = |id: OperatorId| {
            let (symbol, title) = (&operators[id].symbol, &operators[id].title);
            (id, if id.is_own() { symbol.clone() } else { format!("{symbol} · {title}") })
        };
        operators.ids().into_iter().map(label).collect::<Vec<_>>()
    });
    let side = move |side: usize| {
        let value = memo(move || pair.get()[side]);
        let choose = move |operator| {
            let mut changed = pair.get_untracked();
            if changed[1 - side] == operator {
                changed.reverse();
            }
            changed[side] = operator;
            on_change.run((changed,));
        };
        // The menu lies unseen over its label, which can then be as short as the room asks.
        let title = move || operators.read().get(value.get()).map(|found| found.title.clone());
        view! {
            <span class="operator-select" style=move || value.get().look().css()>
                <span aria-hidden="true">
                    <b>{move || operators.read().symbol(value.get()).to_string()}</b>
                    <span class="title">{title}</span>
                </span>
                <Select name=names[side] options value on_change=choose />
            </span>
        }
    };
    (side(0), children(), side(1))
}

/// A tick box for each of `operators`.
#[component]
pub fn OperatorChecks(
    name: &'static str,
    #[prop(into)] operators: Signal<Vec<OperatorId>>,
    chosen: Signal<Vec<OperatorId>>,
    #[prop(into)] on_change: Callback<(Vec<OperatorId>,)>,
    /// The least and the most that may be ticked.
    #[prop(default = [0, usize::MAX])]
    limits: [usize; 2],
) -> impl IntoView {
    let check = move |operator: OperatorId| {
        let is_ticked = memo(move || chosen.read().contains(&operator));
        let toggle = move |tick: bool| {
            let mut ticked = operators.get_untracked();
            ticked.retain(|other| {
                if *other == operator { tick } else { chosen.read_untracked().contains(other) }
            });
            on_change.run((ticked,));
        };
        let is_at_limit = memo(move || {
            let count = chosen.read().len();
            if is_ticked.get() { count <= limits[0] } else { count >= limits[1] }
        });
        view! {
            <Check value=is_ticked on_change=toggle disabled=is_at_limit>
                <OperatorName operator />
            </Check>
        }
    };
    view! {
        <div class="checks" role="group" aria-label=name>
            <span class="caption" aria-hidden="true">
                {name}
            </span>
            <For each=move || operators.get() key=|&operator| operator children=check />
        </div>
    }
}

/// A point of the cube, which a click takes the slice, the probe and the profile to.
#[component]
pub fn PointButton(
    point: Point,
    #[prop(optional)] minimises: Option<OperatorId>,
    /// In place of its coordinates.
    #[prop(optional)]
    written: Option<String>,
) -> impl IntoView {
    let (page, derived): (Page, Derived) = (expect_context(), expect_context());
    let named = point.clone();
    let label = move || match minimises {
        Some(_) => derived.wording.read().place(&named),
        None => written.clone().unwrap_or_else(|| named.written(derived.notation.get())),
    };
    let visit = move |_| {
        page.change_view(match minimises {
            Some(operator) => ViewChange::Minimiser(operator, point.clone()),
            None => ViewChange::Visit(point.clone()),
        });
    };
    view! {
        <button type="button" class="point" title="Go to this point" on:click=visit>
            {label}
        </button>
    }
}
