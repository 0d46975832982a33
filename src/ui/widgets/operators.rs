//! The one way that operators are named and chosen, with a dagger on any that is not an extension.

use leptos::prelude::*;

use super::{Check, Select, each, live, text};
use crate::content::wording;
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};

/// The operator's CSS variable, without its dashes.
pub fn colour_name(operator: OperatorId) -> String {
    format!("op-{}", operator.key().to_ascii_lowercase().replace('+', "-plus"))
}

/// A style that gives an element the operator's colour as `--op`.
pub fn tint(operator: OperatorId) -> String {
    format!("--op: var(--{})", colour_name(operator))
}

#[component]
pub fn OperatorName(operator: OperatorId) -> AnyView {
    let derived: Derived = expect_context();
    let miss = Computed::new(move || derived.miss(operator));
    let dagger = live(move || {
        miss.read().is_some().then(|| {
            view! {
                <span class="dagger" role="img" aria-label="not an extension">
                    "†"
                </span>
            }
        })
    });
    let title = text(move || miss.get().unwrap_or_else(|| operator.title().into()));
    view! {
        <span class="operator" style=tint(operator) title=title>
            {operator.symbol()}
            {dagger}
        </span>
    }
    .into_any()
}

#[component]
fn OperatorSelect(
    name: &'static str,
    value: Computed<OperatorId>,
    on_change: Callback<OperatorId>,
    is_flagged: bool,
) -> AnyView {
    let derived: Derived = expect_context();
    let label = move |operator: OperatorId| {
        let dagger = if is_flagged && derived.extensions.read().miss(operator).is_some() {
            "†"
        } else {
            ""
        };
        (operator, format!("{}{dagger} · {}", operator.symbol(), operator.title()))
    };
    let options = Computed::new(move || OperatorId::ALL.map(label).to_vec());
    view! {
        <span class="operator-select" style=move || tint(value.get())>
            <Select name options value on_change=move |operator| on_change.run(operator) />
        </span>
    }
    .into_any()
}

/// Two different operators. Choosing one side's operator on the other side swaps them.
#[component]
pub fn PairSelect(
    names: [&'static str; 2],
    pair: Computed<[OperatorId; 2]>,
    #[prop(into)] on_change: Callback<([OperatorId; 2],)>,
    /// Whether the operators are those of the current function, and so can miss its corners.
    #[prop(optional)]
    is_flagged: bool,
    children: Children,
) -> AnyView {
    let side = move |side: usize| {
        let choose = move |operator| {
            let mut changed = pair.get_untracked();
            if changed[1 - side] == operator {
                changed.reverse();
            }
            changed[side] = operator;
            on_change.run((changed,));
        };
        view! {
            <OperatorSelect
                name=names[side]
                value=Computed::new(move || pair.get()[side])
                on_change=Callback::new(choose)
                is_flagged
            />
        }
    };
    (side(0), children(), side(1)).into_any()
}

/// A tick box for each of `operators`. At least `fewest` stay ticked.
#[component]
pub fn OperatorChecks(
    name: &'static str,
    operators: &'static [OperatorId],
    chosen: Computed<Vec<OperatorId>>,
    #[prop(into)] on_change: Callback<(Vec<OperatorId>,)>,
    #[prop(optional)] fewest: usize,
) -> AnyView {
    let check = move |&operator: &OperatorId| {
        let is_ticked = Computed::new(move || chosen.read().contains(&operator));
        let toggle = move |tick: bool| {
            let is_kept = |other: &OperatorId| {
                if *other == operator { tick } else { chosen.read_untracked().contains(other) }
            };
            on_change.run((operators.iter().copied().filter(is_kept).collect(),));
        };
        let is_needed = Computed::new(move || is_ticked.get() && chosen.read().len() <= fewest);
        view! {
            <Check value=is_ticked on_change=toggle disabled=is_needed>
                <OperatorName operator />
            </Check>
        }
    };
    view! {
        <div class="checks" role="group" aria-label=name>
            <span class="caption" aria-hidden="true">
                {name}
            </span>
            {each(operators, check)}
        </div>
    }
    .into_any()
}

/// A point of the cube, which a click takes the slice, the probe and the profile to.
#[component]
pub fn PointButton(point: Point, #[prop(optional)] minimises: Option<OperatorId>) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let named = point.clone();
    let label = text(move || {
        if minimises.is_some() {
            wording::place(&named, &derived.names.get())
        } else {
            named.brief()
        }
    });
    let visit = move |_| {
        store.update_view(|view| {
            view.minimised = minimises.unwrap_or(view.minimised);
            view.shown = OperatorId::ALL
                .into_iter()
                .filter(|operator| view.shown.contains(operator) || minimises == Some(*operator))
                .collect();
            view.visit(point.clone());
        });
    };
    view! {
        <button type="button" class="point" title="Go to this point" on:click=visit>
            {label}
        </button>
    }
    .into_any()
}
