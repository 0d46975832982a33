//! Nobody scrolls a slide, so a box whose contents are too tall gets smaller type.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::ui::canvas::observe_size;

/// Each box, and the contents that it must hold.
const BOXES: [(&str, &str); 3] =
    [(".step", ".step p"), (".sidebar", ".values"), (".panel", ".tab-contents")];
/// Below this share of its size, type could not be read, and the box scrolls after all.
const SMALLEST_PERCENT: usize = 55;

fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Sets `--fit`, which the style sheet multiplies the box's type by.
fn fit(element: &HtmlElement) {
    for percent in (SMALLEST_PERCENT..=100).rev().step_by(5) {
        let _ = HtmlElement::style(element).set_property("--fit", &format!("{percent}%"));
        let is_too_tall = element.scroll_height() > element.client_height() + 1;
        if !is_too_tall && element.scroll_width() <= element.client_width() + 1 {
            break;
        }
    }
}

/// Keeps the boxes fitted while `is_slide`, which must also track whatever adds or removes one.
pub fn shrink_to_fit(is_slide: impl Fn() -> bool + 'static) {
    // The boxes are looked for a frame later, when the page has caught up.
    let is_fitting = RwSignal::new(false);
    Effect::new(move || {
        let is_slide = is_slide();
        request_animation_frame(move || is_fitting.set(is_slide));
    });
    let fitted = move |selector| is_fitting.get().then(|| find(selector)).flatten();
    for (outer, inner) in BOXES {
        let sizes = [outer, inner].map(|selector| observe_size(move || fitted(selector)));
        Effect::new(move || {
            sizes.iter().for_each(Track::track);
            if let Some(element) = fitted(outer) {
                fit(element.unchecked_ref());
            }
        });
    }
}
