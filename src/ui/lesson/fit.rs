//! Nobody scrolls a slide, so a box whose contents are too tall gets smaller type.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use crate::ui::canvas::observe_size;

/// Each box, and the contents that it must hold.
const BOXES: [(&str, &str); 3] =
    [(".step", ".step p"), (".sidebar", ".values"), (".panel", ".tab-contents")];
/// Below this percentage of its size, a slide's type could not be read.
pub const SMALLEST_ON_SLIDE: usize = 55;
/// An embedded page starts with smaller type, and its reader can scroll.
pub const SMALLEST_EMBEDDED: usize = 85;

fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Sets `--fit`, which the style sheet multiplies the box's type by.
fn fit(element: &HtmlElement, smallest: usize) {
    for percent in (smallest..=100).rev().step_by(5) {
        let _ = HtmlElement::style(element).set_property("--fit", &format!("{percent}%"));
        let is_too_tall = element.scroll_height() > element.client_height() + 1;
        if !is_too_tall && element.scroll_width() <= element.client_width() + 1 {
            break;
        }
    }
}

/// Keeps the boxes fitted while `smallest` gives a percentage, below which they scroll after all.
/// It must also track whatever adds or removes a box.
pub fn shrink_to_fit(smallest: impl Fn() -> Option<usize> + 'static) {
    // The boxes are looked for a frame later, when the page has caught up.
    let limit = RwSignal::new(None);
    Effect::new(move || {
        let smallest = smallest();
        request_animation_frame(move || limit.set(smallest));
    });
    let fitted = move |selector| limit.get().and_then(|_| find(selector));
    for (outer, inner) in BOXES {
        let sizes = [outer, inner].map(|selector| observe_size(move || fitted(selector)));
        Effect::new(move || {
            sizes.iter().for_each(Track::track);
            if let Some((element, smallest)) = fitted(outer).zip(limit.get()) {
                fit(element.unchecked_ref(), smallest);
            }
        });
    }
}
