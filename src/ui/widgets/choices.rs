//! Controls that choose one of a few things.

use leptos::prelude::*;

use crate::document::Choice;

/// The options of a `Choice`, with their labels.
pub fn labelled<T: Choice>() -> Vec<(T, String)> {
    T::all().map(|choice| (choice, choice.label().into())).collect()
}

/// A row of buttons, one of them pressed.
#[component]
pub fn Segments<T: Clone + PartialEq + Send + Sync + 'static>(
    name: &'static str,
    #[prop(into)] options: Signal<Vec<(T, String)>>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let button = move |(option, label): (T, String)| {
        let own = option.clone();
        view! {
            <button
                type="button"
                aria-pressed=move || (*value.read() == own).to_string()
                on:click=move |_| on_change(option.clone())
            >
                {label}
            </button>
        }
    };
    view! {
        <div class="segments" role="group" aria-label=name>
            {move || options.get().into_iter().map(button).collect_view()}
        </div>
    }
}

#[component]
pub fn Select<T: Clone + PartialEq + Send + Sync + 'static>(
    #[prop(into)] name: Signal<String>,
    #[prop(into)] options: Signal<Vec<(T, String)>>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + Send + Sync + 'static,
) -> impl IntoView {
    // A choice can be refused, and then the list must spring back although nothing has changed.
    let touched = Trigger::new();
    let option = move |(index, (option, label)): (usize, (T, String))| {
        let is_chosen = move || {
            touched.track();
            *value.read() == option
        };
        view! {
            <option value=index prop:selected=is_chosen>
                {label}
            </option>
        }
    };
    let change = move |event| {
        let index = event_target_value(&event).parse().ok();
        if let Some((option, _)) =
            index.and_then(|index| options.get_untracked().into_iter().nth(index))
        {
            on_change(option);
        }
        touched.notify();
    };
    view! {
        <select aria-label=name on:change=change>
            {move || options.get().into_iter().enumerate().map(option).collect_view()}
        </select>
    }
}

#[component]
pub fn Check(
    #[prop(into)] value: Signal<bool>,
    #[prop(into)] on_change: Callback<(bool,)>,
    #[prop(optional, into)] disabled: Signal<bool>,
    children: Children,
) -> impl IntoView {
    view! {
        <label class="check">
            <input
                type="checkbox"
                prop:checked=value
                disabled=disabled
                on:change=move |event| on_change.run((event_target_checked(&event),))
            />
            {children()}
        </label>
    }
}
