//! How a drag ends.

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, KeyboardEvent};

use super::browser::listen_first;
use super::focus::focus_part;
use super::signals::Page;
use super::widgets::ancestor;
use crate::state::Message;

const DRAGGED: &str = "canvas, [type=range], .pad button";

/// A picture or a slider that was dragged would otherwise keep the clicker's arrow keys.
fn release_focus(event: &Event) {
    if let Some(dragged) = ancestor(event, ".presenting :is(canvas, [type=range])")
        && let Ok(Some(main)) = dragged.closest("main")
    {
        focus_part(&main);
    }
}

pub fn connect(page: Page) {
    listen_first("keydown", move |event| {
        let is_escape = event.dyn_ref().is_some_and(|key: &KeyboardEvent| key.key() == "Escape");
        if is_escape && page.peek(|state| state.drag.is_editing()) {
            page.send(Message::AbandonDrag);
            event.prevent_default();
            event.stop_propagation();
        }
    });
    window_event_listener(ev::pointerup, |event| release_focus(&event));
    // Older versions of Firefox click whatever lies under the end of a drag.
    let dragged = StoredValue::new_local(None::<Element>);
    listen_first("pointerdown", move |event| dragged.set_value(ancestor(&event, DRAGGED)));
    // A drag's own click comes at once. A later one is from a key or a screen reader.
    listen_first("pointerup", move |_| {
        set_timeout(move || dragged.set_value(None), Duration::ZERO)
    });
    listen_first("click", move |event| {
        let start = dragged.write_value().take();
        if start.is_some() && start != ancestor(&event, DRAGGED) {
            event.prevent_default();
            event.stop_propagation();
        }
    });
}
