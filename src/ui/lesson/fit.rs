//! Nobody scrolls a slide, so a box whose contents are too tall gets smaller type.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use crate::ui::browser::find;
use crate::ui::canvas::observe_size;

/// Each box, and the contents that it must hold.
const BOXES: [(&str, &str); 3] =
    [(".step", ".step p"), (".sidebar", ".values"), (".panel", ".tab-contents")];
/// The least percentage of its size that type gets. The style sheet has floors of its own, and at
/// these a box scrolls after all.
const SMALLEST: usize = 55;

/// Sets `--fit`, which the style sheet multiplies the box's type by.
fn fit(element: &HtmlElement) {
    for percent in (SMALLEST..=100).rev().step_by(5) {
        let _ = HtmlElement::style(element).set_property("--fit", &format!("{percent}%"));
        let is_too_tall = element.scroll_height() > element.client_height() + 1;
        if !is_too_tall && element.scroll_width() <= element.client_width() + 1 {
            break;
        }
    }
}

/// Keeps the boxes fitted while `is_slide`, which must also track whatever adds or removes a box.
pub fn shrink_to_fit(is_slide: impl Fn() -> bool + 'static) {
    // The boxes are looked for a frame later, when the page has caught up.
    let is_on = RwSignal::new(false);
    Effect::new(move || {
        let is_slide = is_slide();
        request_animation_frame(move || is_on.set(is_slide));
    });
    let fitted = move |selector| if is_on.get() { find(selector) } else { None };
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
