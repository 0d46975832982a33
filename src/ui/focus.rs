//! Keeps the keyboard's place when the control that had the focus goes away.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, UiEvent};

use super::browser::{host, listen_first};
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

pub fn connect(page: Page) {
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
            part.or_else(|| document().query_selector("main").ok()?).inspect(focus_part);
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
        if is_by_pointer && page.peek(|state| state.is_presenting) {
            ancestor(&event, ".lesson").inspect(focus_part);
        }
    });
    // A frame later, the page has caught up.
    for name in ["click", "change", "keyup"] {
        window_event_listener_untyped(name, move |_| request_animation_frame(rescue));
    }
    let scene = page.watch(|state| (state.dialog, state.is_presenting, state.playing.is_some()));
    Effect::watch(move || scene.get(), move |_, _, _| request_animation_frame(rescue), false);
    // On a phone, a lesson's card, and the offer of its answer once it is left, are at the top.
    let is_playing = page.watch(|state| state.playing.is_some());
    let to_top = || window().scroll_to_with_x_and_y(0.0, 0.0);
    Effect::watch(move || is_playing.get(), move |_, _, _| request_animation_frame(to_top), false);
}
