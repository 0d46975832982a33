//! Controls that choose one of a few things. The generic wrappers are thin, to keep the code small.

use leptos::prelude::*;

use crate::document::Choice;

/// The options of a `Choice`, with their labels.
pub fn labelled<T: Choice>() -> Vec<(T, String)> {
    T::CHOICES.iter().map(|&(choice, _, label)| (choice, label.into())).collect()
}

/// A choice by position in a list of labels.
#[derive(Clone, Copy)]
struct Indexed {
    labels: Memo<Vec<String>>,
    chosen: Signal<Option<usize>>,
    choose: Callback<usize>,
}

fn indexed<T: Clone + PartialEq + Send + Sync + 'static>(
    options: Signal<Vec<(T, String)>>,
    value: Signal<T>,
    on_change: Callback<T>,
) -> Indexed {
    Indexed {
        labels: Memo::new(move |_| options.get().into_iter().map(|(_, label)| label).collect()),
        chosen: Signal::derive(move || {
            options.get().iter().position(|(option, _)| *option == value.get())
        }),
        choose: Callback::new(move |index| {
            if let Some((option, _)) = options.get_untracked().into_iter().nth(index) {
                on_change.run(option);
            }
        }),
    }
}

/// A row of buttons, one of them pressed.
#[component]
pub fn Segments<T: Clone + PartialEq + Send + Sync + 'static>(
    name: &'static str,
    options: Signal<Vec<(T, String)>>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    segments(name, indexed(options, value, Callback::new(on_change)))
}

fn segments(name: &'static str, Indexed { labels, chosen, choose }: Indexed) -> AnyView {
    let button = move |(index, label): (usize, String)| {
        let is_pressed = move || (chosen.get() == Some(index)).to_string();
        view! {
            <button type="button" aria-pressed=is_pressed on:click=move |_| choose.run(index)>
                {label}
            </button>
        }
    };
    view! {
        <div class="segments" role="group" aria-label=name>
            {move || labels.get().into_iter().enumerate().map(button).collect_view()}
        </div>
    }
    .into_any()
}

#[component]
pub fn Select<T: Clone + PartialEq + Send + Sync + 'static>(
    #[prop(into)] name: Signal<String>,
    options: Signal<Vec<(T, String)>>,
    #[prop(into)] value: Signal<T>,
    on_change: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    select(name, indexed(options, value, Callback::new(on_change)))
}

fn select(name: Signal<String>, Indexed { labels, chosen, choose }: Indexed) -> AnyView {
    // A choice can be refused, and then the list must spring back although nothing has changed.
    let touched = Trigger::new();
    let option = move |(index, label): (usize, String)| {
        let is_chosen = move || {
            touched.track();
            chosen.get() == Some(index)
        };
        view! {
            <option value=index prop:selected=is_chosen>
                {label}
            </option>
        }
    };
    let change = move |event| {
        event_target_value(&event).parse().into_iter().for_each(|index| choose.run(index));
        touched.notify();
    };
    view! {
        <select aria-label=name on:change=change>
            {move || labels.get().into_iter().enumerate().map(option).collect_view()}
        </select>
    }
    .into_any()
}

#[component]
pub fn Check(
    #[prop(into)] value: Signal<bool>,
    #[prop(into)] on_change: Callback<(bool,)>,
    #[prop(optional, into)] disabled: Signal<bool>,
    children: Children,
) -> AnyView {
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
    .into_any()
}
