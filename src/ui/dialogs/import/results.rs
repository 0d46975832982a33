//! The table that a text gives.

use leptos::prelude::*;

use super::Shown;
use crate::formats::import::{Import, Open, PartialTable};
use crate::number::Rational;
use crate::set_function::Subset;
use crate::state::ImportMessage;
use crate::ui::memo::memo;
use crate::ui::widgets::Button;

/// While the text is edited, a row can outlive its subset for a moment.
fn value(import: &Import, subset: Subset) -> String {
    let value = import.function.values().get(subset.position());
    value.map(|value| import.notation.exact(value)).unwrap_or_default()
}

/// The function under each answer to what is `open`, with a button that takes it.
#[component]
pub fn Alternatives(shown: Shown, open: Open, imports: [Import; 2]) -> impl IntoView {
    let row = |subset: Subset| {
        let [first, second] = imports.each_ref().map(|import| value(import, subset));
        view! {
            <tr class:lit=first != second>
                <th scope="row">{imports[0].names.of(subset)}</th>
                <td>{first.clone()}</td>
                <td>{second.clone()}</td>
            </tr>
        }
    };
    let labels = match open {
        Open::Order => [("Size order", "a, b, c, ab, …"), ("Binary order", "a, b, ab, c, …")],
        Open::Mark => [("Decimal point", "as in 0.5"), ("Decimal comma", "as in 0,5")],
        Open::Numbers | Open::Column => {
            [("As values", "as they stand"), ("As coefficients", "summed")]
        }
    };
    let heads = labels.into_iter().enumerate().map(|(index, (label, pattern))| {
        let accept = move || {
            if let Some(answers) = shown.choices.get_untracked().answers(open) {
                shown.send(ImportMessage::Accept(answers[index].clone()));
            }
        };
        view! {
            <th scope="col">
                <Button label class="primary" on_press=accept />
                <p class="caption">{pattern}</p>
            </th>
        }
    });
    let rows = Subset::in_size_order(imports[0].function.size()).into_iter().map(row);
    view! {
        <table class="grid">
            <thead>
                <tr>
                    <td />
                    {heads.collect_view()}
                </tr>
            </thead>
            <tbody>{rows.collect_view()}</tbody>
        </table>
    }
}

/// Each subset's number as it was read, or a field for it, and the value that comes of it.
#[component]
pub fn ValueTable(shown: Shown) -> impl IntoView {
    let Shown { findings, import, .. } = shown;
    let partial = memo(move || findings.read().table.clone());
    let table = move |partial: PartialTable| {
        let subsets = Subset::in_size_order(partial.size());
        let row = |&subset: &Subset| {
            let name = partial.names.of(subset);
            let number = match &partial.numbers[subset.position()] {
                Some(number) => partial.notation.exact(number).into_any(),
                None => view! { <Gap name=name.clone() subset shown /> }.into_any(),
            };
            let value = move || import.get().map(|import| value(&import, subset));
            view! {
                <tr>
                    <th scope="row">{name}</th>
                    <td>{number}</td>
                    <td>{value}</td>
                </tr>
            }
        };
        let rows = subsets.iter().map(row).collect_view();
        let gaps: Vec<_> = subsets
            .into_iter()
            .filter(|subset| partial.numbers[subset.position()].is_none())
            .collect();
        let has_gaps = !gaps.is_empty();
        let fill = move || {
            shown.choose(|choices| {
                for &gap in &gaps {
                    choices.filled.entry(gap).or_insert_with(|| "0".into());
                }
            })
        };
        view! {
            <div class="stack">
                <table class="grid">
                    <thead>
                        <tr>
                            <th scope="col">"A"</th>
                            <th scope="col">"As read"</th>
                            <th scope="col">"g(A)"</th>
                        </tr>
                    </thead>
                    <tbody>{rows}</tbody>
                </table>
                {has_gaps.then(|| view! { <div><Button label="Fill the gaps with 0" on_press=fill /></div> })}
            </div>
        }
    };
    move || partial.get().map(table)
}

/// A field for a number that the text lacks.
#[component]
fn Gap(name: String, subset: Subset, shown: Shown) -> impl IntoView {
    let typed = move || shown.choices.read().filled.get(&subset).cloned();
    let is_invalid = move || typed().is_some_and(|text| text.parse::<Rational>().is_err());
    let on_input = move |event| {
        shown.choose(|choices| match event_target_value(&event) {
            text if text.is_empty() => _ = choices.filled.remove(&subset),
            text => _ = choices.filled.insert(subset, text),
        })
    };
    view! {
        <input
            type="text"
            autocomplete="off"
            aria-label=format!("Missing number for {name}")
            aria-invalid=move || is_invalid().then_some("true")
            placeholder="missing"
            prop:value=move || typed().unwrap_or_default()
            on:input=on_input
        />
    }
}
