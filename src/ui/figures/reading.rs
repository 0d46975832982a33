//! An operator's value at the probe.

use leptos::prelude::*;

use crate::document::Tab;
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::state::ViewChange;
use crate::ui::memo::memo;
use crate::ui::signals::{Derived, Page, Pictures};

/// A value in the table's notation. The exact fraction is there too, for programs and screen readers.
#[component]
pub fn Reading(key: &'static str, value: Signal<Option<Rational>>) -> impl IntoView {
    let derived: Derived = expect_context();
    let is_loss = expect_context::<Pictures>().is_loss;
    let exact = memo(move || match value.get() {
        Some(value) => value.pretty(),
        None if is_loss.get() => "no loss".into(),
        None => "undefined".into(),
    });
    let shortened = memo(move || {
        let brief = derived.notation.get().brief(&value.get()?);
        Some(brief).filter(|brief| *brief != *exact.read())
    });
    view! {
        <span aria-hidden="true">{shortened}</span>
        <span data-testid=format!("probe-{key}") class:visually-hidden=move || shortened.read().is_some()>
            {exact}
        </span>
    }
}

#[component]
pub fn WhyButton(operator: OperatorId) -> impl IntoView {
    let (page, pictures): (Page, Pictures) = (expect_context(), expect_context());
    let value = memo(move || {
        let data = pictures.data.get();
        let is_defined = data.extensions().is_defined_on(data.slice.domain(), operator);
        is_defined.then(|| data.value(operator, &pictures.probe.read()))
    });
    let is_open =
        page.select(move |view| view.tab == Tab::Explore && view.explained == Some(operator));
    let toggle = move |_| {
        page.change_view(ViewChange::Explain((!is_open.get_untracked()).then_some(operator)))
    };
    view! {
        <button
            type="button"
            class="reading"
            data-hint="Its value at the probe. Press to see why."
            aria-expanded=move || is_open.get().to_string()
            on:click=toggle
        >
            <Reading key=operator.key() value />
            <span class="visually-hidden">
                {move || format!(". Why this value of {}?", page.operators().read().symbol(operator))}
            </span>
        </button>
    }
}
