//! Shows functions that are not the table's, and steps through them.

use itertools::Itertools;
use leptos::prelude::*;

use crate::set_function::{Names, SetFunction, Subset};
use crate::ui::widgets::Button;

/// A row for each size of subset.
#[component]
pub fn Values(g: SetFunction) -> impl IntoView {
    let (subsets, names) = (Subset::in_size_order(g.size()), Names::default());
    let value = |&subset: &Subset| {
        let letters = subset.elements().map(|element| names.get(element)).join("");
        view! {
            <span class:zero=g[subset].is_zero()>
                <span class="caption">{letters}</span>
                " "
                {g[subset].brief()}
                " "
            </span>
        }
    };
    let row = |row: &[Subset]| view! { <div>{row.iter().map(value).collect_view()}</div> };
    let rows = subsets[1..].chunk_by(|a, b| a.len() == b.len()).map(row).collect_view();
    view! {
        <div class="function-values" role="group" aria-label="The function’s values">
            {rows}
        </div>
    }
}

/// Goes round `count` things, of which `index` counts from 0.
#[component]
pub fn Stepper(
    index: Signal<usize>,
    count: Signal<usize>,
    #[prop(into)] on_change: Callback<(usize,)>,
) -> impl IntoView {
    let step =
        move |by: usize| on_change.run(((index.get_untracked() + by) % count.get_untracked(),));
    view! {
        <span class="together">
            <Button label="‹" name="Previous generator" on_press=move || step(count.get_untracked() - 1) />
            <span class="position" aria-live="polite">
                {move || format!("{} of {}", index.get() + 1, count.get())}
            </span>
            <Button label="›" name="Next generator" on_press=move || step(1) />
        </span>
    }
}
