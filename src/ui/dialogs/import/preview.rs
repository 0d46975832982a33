//! Shows how a text was read, and lets the user settle what it leaves open.

use leptos::prelude::*;

use super::Shown;
use super::marked_text::MarkedText;
use super::results::{Alternatives, ValueTable};
use crate::formats::import::{Findings, Numbers};
use crate::number::DecimalMark;
use crate::state::{ImportMessage, Notice};
use crate::ui::memo::memo;
use crate::ui::widgets::{Button, Check, Segments, Select};

#[component]
pub fn Preview() -> impl IntoView {
    let shown = Shown::new(expect_context());
    let Shown { page, decoded, findings, import, .. } = shown;
    let source = page.watch(|state| state.jobs.importing.pending.source().to_string());
    let error = page.watch(|state| match state.jobs.importing.shown.as_ref()? {
        Ok(decoded) => decoded.reading.outcome.clone().err(),
        Err(error) => Some(error.clone()),
    });
    let alternatives = memo(move || {
        Some((error.read().as_ref()?.open?, decoded.read().as_ref()?.alternatives.clone()?))
    });
    let refusal = move || error.get().map(|error| Notice::not_imported(&source.read(), error).text);
    let notes = move || Some(import.get()?.notes.join(" "));
    let label = move || match findings.read().polynomial {
        Some(_) => "Use it as the formula".to_string(),
        None => "Import this table".into(),
    };
    view! {
        <Options shown />
        <p class="field-error" role="alert">
            {refusal}
        </p>
        <p aria-live="polite">{notes}</p>
        <div class="import-preview">
            <MarkedText shown />
            {move || match alternatives.get() {
                Some((open, imports)) => view! { <Alternatives shown open imports /> }.into_any(),
                None => view! { <ValueTable shown /> }.into_any(),
            }}
        </div>
        <div class="row import-actions">
            <Show when=move || alternatives.read().is_none()>
                <Button
                    label=Signal::derive(label)
                    class="primary"
                    disabled=Signal::derive(move || import.read().is_none())
                    on_press=move || shown.send(ImportMessage::Accept(shown.choices.get_untracked()))
                />
            </Show>
            <Button label="Cancel" on_press=move || shown.send(ImportMessage::Cancel) />
        </div>
    }
}

/// The choices that this text offers. In one that is open, nothing is pressed.
#[component]
fn Options(shown: Shown) -> impl IntoView {
    let Shown { findings, choices, .. } = shown;
    let marks = vec![
        (Some(DecimalMark::Point), "Point".into()),
        (Some(DecimalMark::Comma), "Comma".into()),
    ];
    let kinds = vec![
        (Some(Numbers::Values), "Values".into()),
        (Some(Numbers::Mobius), "Möbius coefficients".into()),
    ];
    let columns = Signal::derive(move || {
        let Findings { columns, column, .. } = findings.get();
        let prompt = column.is_none().then(|| (None, "Choose a column".to_string()));
        let columns = columns.into_iter().map(|(number, name)| (Some(number), name));
        prompt.into_iter().chain(columns).collect::<Vec<_>>()
    });
    view! {
        <div class="row import-options" hidden=move || findings.read().polynomial.is_some()>
            <Segments
                name="What the numbers are"
                options=kinds
                value=Signal::derive(move || choices.read().numbers.or(findings.read().numbers))
                on_change=move |numbers| shown.choose(|choices| choices.numbers = numbers)
            />
            <span class="row" hidden=move || !findings.read().has_marks>
                "Decimal mark"
                <Segments
                    name="Decimal mark"
                    options=marks
                    value=Signal::derive(move || findings.read().mark)
                    on_change=move |mark| shown.choose(|choices| choices.mark = mark)
                />
            </span>
            <span class="row" hidden=move || { findings.read().columns.len() < 2 }>
                "Values from"
                <Select
                    name="Values from"
                    options=columns
                    value=Signal::derive(move || findings.read().column)
                    on_change=move |column| shown.choose(|choices| choices.column = column)
                />
            </span>
            <Check
                value=Signal::derive(move || choices.read().is_negated)
                on_change=move |is_on| shown.choose(|choices| choices.is_negated = is_on)
            >
                "Negate"
            </Check>
            <span hidden=move || !findings.read().has_noise>
                <Check
                    value=Signal::derive(move || choices.read().is_exact)
                    on_change=move |is_on| shown.choose(|choices| choices.is_exact = is_on)
                >
                    "Keep every digit"
                </Check>
            </span>
        </div>
    }
}
