//! Keeps the user's place: the keyboard's when its control goes away, and the pointer's in a drag.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, UiEvent};

use super::browser::{find, host, listen_first};
use super::signals::Page;
use super::widgets::{ancestor, reveal};

fn is_rendered(element: &Element) -> bool {
    element.get_bounding_client_rect().height() > 0.0
}

/// Gives the focus to a part of the page, from which Tab goes on to its controls.
pub fn focus_part(part: &Element) {
    if !part.has_attribute("tabindex") {
        let _ = part.set_attribute("tabindex", "-1");
    }
    host::focus_in_place(part);
}

/// The parts that lie above sliders and pictures, and whose words change in a drag.
const HELD: [&str; 5] = ["status-line", "lesson", "findings", "controls", "sidebar"];

/// Tells the style sheet the heights to keep, or that there are none.
fn hold_heights(is_held: bool) -> Option<()> {
    let height = |class| {
        let part = find(&format!(".{class}"))?;
        Some(format!("--{class}-height: {}px;", part.get_bounding_client_rect().height()))
    };
    let body = document().body()?;
    if !is_held {
        return body.remove_attribute("style").ok();
    }
    let heights: String = HELD.into_iter().filter_map(height).collect();
    // The browser would otherwise scroll after what moves within them.
    body.set_attribute("style", &(heights + "--held-overflow: clip; overflow-anchor: none")).ok()
}

pub fn connect(page: Page) {
    listen_first("pointerdown", |event| {
        hold_heights(ancestor(&event, "[type=range], .surfaces canvas").is_some());
    });
    for name in ["pointerup", "pointercancel"] {
        listen_first(name, |_| _ = hold_heights(false));
    }
    // Its panel may be open already, and have been scrolled away.
    window_event_listener(ev::click, |event| {
        if ancestor(&event, ".ask-why").is_some() {
            request_animation_frame(|| _ = find(".contrast p").inspect(reveal));
        }
    });
    // What last had the focus, and then the parts around it.
    let path = StoredValue::new_local(Vec::<Element>::new());
    window_event_listener(ev::focusin, move |event| {
        let focused = event.target().and_then(|target| target.dyn_into().ok());
        path.set_value(
            std::iter::successors(focused, |inner: &Element| inner.parent_element()).collect(),
        );
    });
    let rescue = move || {
        let path = path.get_value();
        let Some((focused, around)) = path.split_first() else { return };
        if !is_rendered(focused) {
            let is_part = |element: &&Element| {
                element.matches("section, .panel, .sheet, .controls, main").unwrap_or(false)
            };
            let part = around.iter().filter(is_part).find(|part| is_rendered(part)).cloned();
            part.or_else(|| find("main")).inspect(focus_part);
        }
    };
    // On a phone, a field can lie under what stays in sight, where the browser takes it to be in view.
    for name in ["focusin", "input"] {
        window_event_listener_untyped(name, |event| {
            if let Some(field) = ancestor(&event, ".has-task .sidebar [type=text]") {
                // The row has the field's error too.
                let row = ancestor(&event, ".value").unwrap_or(field);
                request_animation_frame(move || reveal(&row));
            }
        });
    }
    // Space would press a clicked button again, where a presenter means the next step.
    listen_first("click", move |event| {
        let is_by_pointer = event.dyn_ref::<UiEvent>().is_some_and(|click| click.detail() > 0);
        if is_by_pointer && page.peek(|state| state.screen.is_presenting) {
            ancestor(&event, ".lesson").inspect(focus_part);
        }
    });
    // A frame later, the page has caught up.
    for name in ["click", "change", "keyup"] {
        window_event_listener_untyped(name, move |_| request_animation_frame(rescue));
    }
    let scene =
        page.watch(|state| (state.dialog, state.screen.is_presenting, state.playing.is_some()));
    Effect::watch(move || scene.get(), move |_, _, _| request_animation_frame(rescue), false);
    // On a phone, a lesson's card, and the offer of its answer once it is left, are at the top.
    let is_playing = page.watch(|state| state.playing.is_some());
    let to_top = || window().scroll_to_with_x_and_y(0.0, 0.0);
    Effect::watch(move || is_playing.get(), move |_, _, _| request_animation_frame(to_top), false);
}
