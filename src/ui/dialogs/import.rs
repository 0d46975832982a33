use leptos::prelude::*;

use super::LatestError;
use crate::formats::import::Import;
use crate::set_function::Subset;
use crate::ui::browser::inbox;
use crate::ui::state::Store;
use crate::ui::widgets::Button;

#[component]
pub fn ImportForm() -> impl IntoView {
    let store: Store = expect_context();
    let typed = RwSignal::new(String::new());
    let on_file = move |event| {
        let input: web_sys::HtmlInputElement = event_target(&event);
        input
            .files()
            .and_then(|files| files.get(0))
            .into_iter()
            .for_each(|file| inbox::receive_file(store, file));
        // So that the same file can be chosen again once it is mended.
        input.set_value("");
    };
    view! {
        <p>
            "Subsets with their values, or a bare list: from a spreadsheet, R, MATLAB, NumPy, LaTeX, kappalab or shapiq. "
            "You can also paste or drop one anywhere on the page. It never leaves your browser."
        </p>
        <textarea
            rows="8"
            spellcheck="false"
            aria-label="The function as text"
            placeholder="{a}    1/2\n{b}    3/2\n{a,b}  4"
            on:input=move |event| typed.set(event_target_value(&event))
        />
        <LatestError />
        <div class="row">
            <Button
                label="Import this text"
                class="primary"
                on_press=move || inbox::receive(store, "The text", typed.get_untracked().as_bytes())
            />
            <label class="row push">"Or a file" <input type="file" on:change=on_file /></label>
        </div>
    }
}

/// A bare list, read in size order and in binary order.
pub type Pending = [Import; 2];

#[component]
pub fn Preview(pending: Pending) -> impl IntoView {
    let readings = pending;
    let store: Store = expect_context();
    let row = |subset: Subset| {
        let [by_size, binary] =
            readings.each_ref().map(|reading| reading.function()[subset].as_typed());
        view! {
            <tr class:lit=by_size != binary>
                <th scope="row">{readings[0].names.of(subset)}</th>
                <td>{by_size.clone()}</td>
                <td>{binary.clone()}</td>
            </tr>
        }
    };
    let choice = |index: usize, label: &'static str, pattern: &'static str| {
        let reading = readings[index].clone();
        view! {
            <th scope="col">
                <Button label class="primary" on_press=move || store.import(reading.clone()) />
                <p class="caption">{pattern}</p>
            </th>
        }
    };
    view! {
        <p>
            "The list has no labels, and the two usual orders give different functions. The rows that differ are marked."
        </p>
        <table class="grid">
            <thead>
                <tr>
                    <td />
                    {choice(0, "Size order", "a, b, c, ab, …")}
                    {choice(1, "Binary order", "a, b, ab, c, …")}
                </tr>
            </thead>
            <tbody>{Subset::in_size_order(readings[0].function().size()).into_iter().map(row).collect_view()}</tbody>
        </table>
    }
}
