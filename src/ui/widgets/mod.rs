//! Small controls that several parts of the page share.

mod canvas;
mod choices;
mod gestures;
mod number_field;
mod operators;
mod screen;
mod size;
mod slider;

pub use canvas::Canvas;
pub use choices::{Check, Segments, Select, labelled, sizes};
pub use gestures::Gesture;
pub use number_field::NumberField;
pub use operators::{OperatorChecks, OperatorName, PairSelect, PointButton, colour_name, tint};
pub use screen::paint_on;
pub use size::observe_size;
pub use slider::Slider;

use leptos::prelude::*;

use crate::ui::computed::Computed;

/// A part of the page that is built afresh whenever what it reads changes.
///
/// Erasing its type keeps the views' types shallow, and the download small.
pub fn live<V: IntoView + 'static>(build: impl Fn() -> V + Send + Sync + 'static) -> AnyView {
    fn erased(build: Box<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
        (move || build()).into_any()
    }
    erased(Box::new(move || build().into_any()))
}

/// The view of each item in turn, all of one type for the same reason.
pub fn each<T, V: IntoView + 'static>(
    items: impl IntoIterator<Item = T>,
    view: impl Fn(T) -> V,
) -> Vec<AnyView> {
    let mut views = Vec::new();
    for item in items {
        views.push(view(item).into_any());
    }
    views
}

/// Brings the pictures into view, where the page is longer than the screen.
pub fn scroll_to_top() {
    window().scroll_to_with_x_and_y(0.0, 0.0);
}

/// Text that follows what it reads. Being a memo, it may read in any order: see `computed`.
pub fn text(write: impl Fn() -> String + Send + Sync + 'static) -> Signal<String> {
    Computed::new(write).into()
}

/// A part of the page that is there only while `when` holds, and stays as it is meanwhile.
pub fn shown_if<V: IntoView + 'static>(
    when: impl Fn() -> bool + Send + Sync + 'static,
    build: impl Fn() -> V + Send + Sync + 'static,
) -> AnyView {
    let when = Computed::new(when);
    live(move || when.get().then(|| untrack(&build).into_any()))
}

#[component]
pub fn Button(
    #[prop(into)] label: Signal<String>,
    #[prop(into)] on_press: Callback<()>,
    #[prop(optional)] class: &'static str,
    /// The name of a button whose label is only a sign.
    #[prop(optional)]
    name: Option<&'static str>,
    #[prop(optional, into)] disabled: Signal<bool>,
) -> AnyView {
    // `aria-disabled` keeps the focus on a button that disables itself, as Undo does.
    let press = move |_| {
        if !disabled.get_untracked() {
            on_press.run(());
        }
    };
    view! {
        <button
            type="button"
            class=class
            aria-label=name
            title=name
            aria-disabled=move || disabled.get().then_some("true")
            on:click=press
        >
            {label}
        </button>
    }
    .into_any()
}
