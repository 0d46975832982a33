//! Controls that choose one of a few things. The generic wrappers are thin, to keep the code small.

use leptos::prelude::*;

use super::{each, live};
use crate::document::Choice;
use crate::set_function::MAX_ELEMENTS;
use crate::ui::computed::Computed;

/// The options of a `Choice`, with their labels.
pub fn labelled<T: Choice>() -> Vec<(T, String)> {
    T::CHOICES.iter().map(|&(choice, _, label)| (choice, label.into())).collect()
}

/// The numbers of elements that a function can have.
pub fn sizes() -> Vec<(usize, String)> {
    (1..=MAX_ELEMENTS).map(|size| (size, size.to_string())).collect()
}

/// A choice by position in a list of labels.
#[derive(Clone, Copy)]
struct Indexed {
    labels: Computed<Vec<String>>,
    chosen: Computed<Option<usize>>,
    choose: Callback<usize>,
}

fn indexed<T: Clone + PartialEq + Send + Sync + 'static>(
    options: Computed<Vec<(T, String)>>,
    value: Computed<T>,
    on_change: impl Fn(T) + Send + Sync + 'static,
) -> Indexed {
    Indexed {
        labels: Computed::new(move || {
            options.read().iter().map(|(_, label)| label.clone()).collect()
        }),
        chosen: Computed::new(move || {
            options.read().iter().position(|(option, _)| *option == *value.read())
        }),
        choose: Callback::new(move |index: usize| {
            if let Some((option, _)) = options.read_untracked().get(index) {
                on_change(option.clone());
            }
        }),
    }
}

/// A row of buttons, one of them pressed.
#[component]
pub fn Segments<T: Clone + PartialEq + Send + Sync + 'static>(
    name: &'static str,
    #[prop(into)] options: Computed<Vec<(T, String)>>,
    value: Computed<T>,
    on_change: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    segments(name, indexed(options, value, on_change))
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
            {live(move || each(labels.get().into_iter().enumerate(), button))}
        </div>
    }
    .into_any()
}

#[component]
pub fn Select<T: Clone + PartialEq + Send + Sync + 'static>(
    #[prop(into)] name: Signal<String>,
    #[prop(into)] options: Computed<Vec<(T, String)>>,
    value: Computed<T>,
    on_change: impl Fn(T) + Send + Sync + 'static,
) -> AnyView {
    select(name, indexed(options, value, on_change))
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
            {live(move || each(labels.get().into_iter().enumerate(), option))}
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
