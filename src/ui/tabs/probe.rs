use leptos::prelude::*;

use super::why::Why;
use crate::extension::OperatorId;
use crate::extension::built_in;
use crate::number::Rational;
use crate::ui::computed::Computed;
use crate::ui::state::{Derived, Store};
use crate::ui::widgets::{NumberField, OperatorName, each, live, text, tint};

#[component]
pub fn ProbeTab() -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let explained = store.select(|view| view.explained);
    let listed = store.select(|view| {
        OperatorId::ALL
            .into_iter()
            .filter(|operator| *operator != built_in::MAX || view.uses(*operator))
            .collect::<Vec<_>>()
    });
    view! {
        <div class="row fields" role="group" aria-label="Probe">
            <span class="caption">"Values at"</span>
            {live(move || {
                each(0..derived.size.get(), |element| view! { <Coordinate element /> })
            })}
        </div>
        <table class="readings" aria-label="The operators at the probe">
            <tbody>
                {live(move || {
                    each(listed.get(), |operator| view! { <Reading operator explained /> })
                })}
            </tbody>
        </table>
        {live(move || explained.get().map(|operator| view! { <Why operator /> }))}
    }
    .into_any()
}

#[component]
fn Coordinate(element: usize) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let label = text(move || format!("x({})", derived.names.read().get(element)));
    let change = move |value: Rational| {
        if !value.is_in_unit_interval() {
            return Err("a coordinate lies between 0 and 1".to_string());
        }
        store.update_view(|view| {
            let mut probe = view.probe().clone();
            probe.0[element] = value;
            view.move_probe(probe);
        });
        Ok(())
    };
    view! {
        <span class="coordinate">
            <span class="name" aria-hidden="true">
                {label}
            </span>
            "="
            <NumberField
                name=text(move || format!("Probe {}", label.get()))
                value=Computed::new(move || derived.probe.read().get(element).cloned())
                on_change=Callback::new(change)
                step=Rational::new(1, 20)
                test_id=format!("at-{element}")
            />
        </span>
    }
    .into_any()
}

#[component]
fn Reading(operator: OperatorId, explained: Computed<Option<OperatorId>>) -> AnyView {
    let (store, derived): (Store, Derived) = (expect_context(), expect_context());
    let value = Computed::new(move || derived.extensions.read()[operator].at(&derived.probe.get()));
    let is_open = move || explained.get() == Some(operator);
    let toggle = move |_| {
        store.update_view(|view| {
            view.explained = (view.explained != Some(operator)).then_some(operator)
        })
    };
    let exact = text(move || value.read().pretty());
    let decimal = move || {
        let value = value.read();
        if value.is_integer() && value.is_short() { String::new() } else { value.decimal() }
    };
    let source = text(move || derived.attained_by(operator));
    view! {
        <tr style=tint(operator) class:open=is_open>
            <th scope="row">
                <OperatorName operator />
                <button
                    type="button"
                    class="link"
                    aria-label=format!("Why this value of {}?", operator.symbol())
                    aria-expanded=move || is_open().to_string()
                    on:click=toggle
                >
                    "Why"
                </button>
            </th>
            <td class="exact">
                <span data-testid=format!("probe-{operator}") title=exact>
                    {exact}
                </span>
                <span class="caption">{text(decimal)}</span>
            </td>
            <td class="caption" title=source>
                {source}
            </td>
        </tr>
    }
    .into_any()
}
