//! Small controls that several parts of the page share.

mod button;
mod choices;
mod draft;
mod formula_field;
mod hints;
mod latest_notice;
mod menu;
mod number_field;
mod operators;
mod parameters;
mod said;
mod slider;
mod text_field;

pub use button::Button;
pub use choices::{Check, Segments, Select, labelled};
pub use formula_field::FormulaField;
pub use hints::{Hint, Tooltip};
pub use latest_notice::{LatestNotice, OfferButton};
pub use menu::Menu;
pub use number_field::NumberField;
pub use operators::{OperatorChecks, OperatorName, PairSelect, PointButton};
pub use parameters::{ParameterSliders, SweepButton};
pub use said::{Said, said};
pub use slider::Slider;
pub use text_field::TextField;

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, ScrollIntoViewOptions, ScrollLogicalPosition};

/// A set or a number that may wrap after each comma, and after `≈`.
pub fn wrappable(text: &str) -> impl IntoView + use<> {
    text.split_inclusive([',', '≈']).map(|part| view! { {part.to_string()}<wbr /> }).collect_view()
}

/// The event's target, or the nearest element around it, that matches `selector`.
pub fn ancestor(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Scrolls no further than it takes to show `element`.
pub fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Shows what fits of a new panel, and above all the part that `selector` names, once the page has laid it out.
pub fn reveal_on_opening(panel: NodeRef<leptos::html::Div>, selector: &'static str) {
    Effect::new(move || {
        let Some(panel) = panel.get() else { return };
        request_animation_frame(move || {
            reveal(&panel);
            panel.query_selector(selector).ok().flatten().inspect(reveal);
        });
    });
}
