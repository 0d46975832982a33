//! The table that a text gives.

use leptos::prelude::*;

use crate::formats::import::{Choices, Findings, Import, PartialTable};
use crate::set_function::Subset;
use crate::state::Message;
use crate::ui::memo::memo;
use crate::ui::signals::Page;
use crate::ui::widgets::Button;

fn shown(import: &Import, subset: Subset) -> String {
    import.notation.exact(&import.function[subset])
}

/// A bare list in size order and in binary order, each with a button that takes it.
#[component]
pub fn BothOrders(imports: [Import; 2]) -> impl IntoView {
    let page: Page = expect_context();
    let row = |subset: Subset| {
        let [by_size, binary] = imports.each_ref().map(|import| shown(import, subset));
        view! {
            <tr class:lit=by_size != binary>
                <th scope="row">{imports[0].names.of(subset)}</th>
                <td>{by_size.clone()}</td>
                <td>{binary.clone()}</td>
            </tr>
        }
    };
    let choice = |index: usize, label: &'static str, pattern: &'static str| {
        let import = imports[index].clone();
        view! {
            <th scope="col">
                <Button label class="primary" on_press=move || page.send(Message::Import(import.clone().into())) />
                <p class="caption">{pattern}</p>
            </th>
        }
    };
    let rows = Subset::in_size_order(imports[0].function.size()).into_iter().map(row);
    view! {
        <table class="grid">
            <thead>
                <tr>
                    <td />
                    {choice(0, "Size order", "a, b, c, ab, …")}
                    {choice(1, "Binary order", "a, b, ab, c, …")}
                </tr>
            </thead>
            <tbody>{rows.collect_view()}</tbody>
        </table>
    }
}

/// Each subset's number as it was read, or a field for it, and the value that comes of it.
#[component]
pub fn ValueTable(
    findings: Signal<Findings>,
    import: Signal<Option<Import>>,
    choices: RwSignal<Choices>,
) -> impl IntoView {
    let partial = memo(move || findings.read().table.clone());
    let table = move |partial: PartialTable| {
        let subsets = Subset::in_size_order(partial.size());
        let row = |&subset: &Subset| {
            let name = partial.names.of(subset);
            let number = match &partial.numbers[subset.position()] {
                Some(number) => partial.notation.exact(number).into_any(),
                None => view! { <Gap name=name.clone() subset findings choices /> }.into_any(),
            };
            // While the text is edited, this row can outlive its subset for a moment.
            let value = move || {
                let import =
                    import.get().filter(|import| subset.is_within(import.function.ground_set()));
                import.map(|import| shown(&import, subset))
            };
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
            let mut choices = choices.write();
            for &gap in &gaps {
                choices.filled.entry(gap).or_insert_with(|| "0".into());
            }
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
fn Gap(
    name: String,
    subset: Subset,
    findings: Signal<Findings>,
    choices: RwSignal<Choices>,
) -> impl IntoView {
    let typed = move || choices.read().filled.get(&subset).cloned();
    let is_invalid = move || typed().is_some_and(|text| findings.read().number(&text).is_none());
    let on_input = move |event| {
        let text = event_target_value(&event);
        if text.is_empty() {
            choices.write().filled.remove(&subset);
        } else {
            choices.write().filled.insert(subset, text);
        }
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
