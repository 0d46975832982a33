//! Shows how a text was read, and lets the user settle what it leaves open.

use leptos::prelude::*;

use super::marked_text::MarkedText;
use super::results::{BothOrders, ValueTable};
use crate::formats::import::{Choices, DecimalMark, Findings, Import, Order, Reading};
use crate::state::{Message, Notice};
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::{Button, Check, Segments, Select};

#[component]
pub fn Preview() -> impl IntoView {
    let page: Page = expect_context();
    let text = page.watch(|state| state.pending.text.clone());
    let source = page.peek(|state| state.pending.source.clone());
    let choices = RwSignal::new(Choices::default());
    let reading = memo(move || Reading::new(&text.read(), &choices.read()));
    let findings = memo(move || reading.read().findings.clone());
    let import = memo(move || reading.read().outcome.clone().ok());
    let orders = memo(move || {
        let needs_order = reading.read().outcome.as_ref().is_err_and(|error| error.needs_order());
        needs_order.then(|| in_both_orders(&text.read(), &choices.read())).flatten()
    });
    let refusal = move || {
        let error = reading.read().outcome.clone().err()?;
        orders.read().is_none().then(|| Notice::not_imported(&source, error).text)
    };
    let notes = move || {
        let notes = match (import.get(), orders.get()) {
            (Some(import), _) => import.notes,
            (_, Some([by_size, binary])) => {
                by_size.notes.into_iter().filter(|note| binary.notes.contains(note)).collect()
            }
            _ => Vec::new(),
        };
        notes.into_iter().map(|note| view! { <p>{note}</p> }).collect_view()
    };
    // Columns and gaps belong to the text as it was.
    let on_edit = move |edited| {
        choices.update(|choices| (choices.column, choices.filled) = Default::default());
        page.send(Message::TypeImport(edited));
    };
    let load = move || {
        import
            .get_untracked()
            .into_iter()
            .for_each(|import| page.send(Message::Import(import.into())))
    };
    view! {
        <Options findings choices />
        <p class="field-error" role="alert">
            {refusal}
        </p>
        <div class="import-notes" aria-live="polite">
            <Show when=move || orders.read().is_some()>
                <p>
                    "The list has no labels, and the two usual orders give different functions. The rows that differ are marked."
                </p>
            </Show>
            {notes}
        </div>
        <div class="import-preview">
            <MarkedText text reading on_edit />
            {move || match orders.get() {
                Some(imports) => view! { <BothOrders imports /> }.into_any(),
                None => view! { <ValueTable findings import choices /> }.into_any(),
            }}
        </div>
        <div class="row import-actions">
            <Show when=move || orders.read().is_none()>
                <Button
                    label="Import this table"
                    class="primary"
                    disabled=Signal::derive(move || import.read().is_none())
                    on_press=load
                />
            </Show>
            <Button label="Cancel" on_press=move || page.send(Message::CancelPreview) />
        </div>
    }
}

fn in_both_orders(text: &str, choices: &Choices) -> Option<[Import; 2]> {
    let read = |order| Reading::new(text, &Choices { order: Some(order), ..choices.clone() });
    Some([read(Order::Size).outcome.ok()?, read(Order::Binary).outcome.ok()?])
}

/// The choices that this text offers.
#[component]
fn Options(findings: Signal<Findings>, choices: RwSignal<Choices>) -> impl IntoView {
    let marks = [(DecimalMark::Point, "Point"), (DecimalMark::Comma, "Comma")];
    let marks = Vec::from(marks.map(|(mark, label)| (Some(mark), label.to_string())));
    let columns = Signal::derive(move || {
        let Findings { columns, column, .. } = findings.get();
        let prompt = column.is_none().then(|| (None, "Choose a column".to_string()));
        prompt.into_iter().chain((0..).map(Some).zip(columns)).collect::<Vec<_>>()
    });
    view! {
        <div class="row import-options">
            <Show when=move || findings.read().mark.is_some()>
                <span class="row">
                    "Decimal mark"
                    <Segments
                        name="Decimal mark"
                        options=marks.clone()
                        value=Signal::derive(move || findings.read().mark)
                        on_change=move |mark| choices.write().mark = mark
                    />
                </span>
            </Show>
            <Show when=move || { findings.read().columns.len() > 1 }>
                <span class="row">
                    "Values from"
                    <Select
                        name="Values from"
                        options=columns
                        value=Signal::derive(move || findings.read().column)
                        on_change=move |column| choices.write().column = column
                    />
                </span>
            </Show>
            <Check
                value=Signal::derive(move || {
                    choices.read().is_mobius.unwrap_or(findings.read().is_mobius)
                })
                on_change=move |is_mobius| choices.write().is_mobius = Some(is_mobius)
            >
                "These are Möbius coefficients"
            </Check>
            <Check
                value=Signal::derive(move || choices.read().is_negated)
                on_change=move |is_negated| choices.write().is_negated = is_negated
            >
                "Negate"
            </Check>
        </div>
    }
}
