//! The keys that work anywhere on the page, a presenter's clicker among them.

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent};

use super::lesson::{present, stop_presenting};
use super::state::{Dialog, Shelf, Store};
use super::widgets::ancestor;

pub const KEYS: [(&str, &str); 12] = [
    ("↑ ↓ in a number", "Nudge it; with Shift, ten times as far"),
    ("Enter, Tab", "Go to the next value"),
    ("Esc in a number", "Drop what was typed"),
    ("← → ↑ ↓ on the surfaces", "Turn them; with Shift, finely"),
    ("+ − 0 on the surfaces", "Zoom in, zoom out, reset (also Ctrl + wheel)"),
    ("← → ↑ ↓ on the map or the profile", "Move the probe; with Shift, finely"),
    ("Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"),
    ("Ctrl+V", "Import a function or a lesson from the clipboard"),
    ("Page Down, Page Up", "Step through the open lesson; when presenting, also → and ←"),
    ("P, Esc", "Present the open lesson, and stop presenting"),
    ("C", "In the tour or when presenting, show all the controls, or hide them again"),
    ("?", "Show this list"),
];

fn on_key(store: Store, shelf: Shelf, event: &KeyboardEvent) {
    let is_within = |selector| ancestor(event, selector).is_some();
    let has_command = event.ctrl_key() || event.meta_key();
    let is_undo = has_command && !event.shift_key() && event.key().eq_ignore_ascii_case("z");
    if is_undo && store.dialog.get_untracked() == Some(Dialog::Lesson) {
        event.prevent_default();
        return shelf.undo();
    }
    if event.default_prevented() || store.dialog.read_untracked().is_some() {
        return;
    }
    let is_presenting = store.is_presenting.get_untracked();
    let has_lesson = untrack(|| store.player.bookmark()).is_some();
    let is_typing = is_within("input:not(.number)[type=text], textarea");
    let takes_letters = is_within("input[type=text], textarea, select");
    let arrows_step = is_presenting
        && !takes_letters
        && !is_within("input:is([type=range], [type=radio]), [role=tab]");
    match event.key().to_ascii_lowercase().as_str() {
        "z" if is_undo => store.undo(),
        "z" | "y" if has_command => store.redo(),
        _ if has_command || event.alt_key() => return,
        "?" if !is_typing => store.dialog.set(Some(Dialog::Keys)),
        // Without a lesson, a clicker must not move a slider that has the focus either.
        "pagedown" if has_lesson || is_presenting => store.turn(1),
        "pageup" if has_lesson || is_presenting => store.turn(-1),
        "arrowright" if arrows_step => store.turn(1),
        "arrowleft" if arrows_step => store.turn(-1),
        "p" if has_lesson && !takes_letters => present(store),
        "c" if (has_lesson || is_presenting) && !takes_letters => store.player.toggle_controls(),
        "escape" if is_presenting => stop_presenting(store),
        _ => return,
    }
    event.prevent_default();
}

/// A picture or a slider that was dragged would otherwise keep the clicker's arrow keys.
fn release_focus(event: &Event) {
    if let Some(dragged) = ancestor(event, ".presenting :is(canvas, [type=range])") {
        let _ = dragged.unchecked_into::<HtmlElement>().blur();
    }
}

pub fn connect(store: Store, shelf: Shelf) {
    window_event_listener(ev::keydown, move |event| on_key(store, shelf, &event));
    window_event_listener(ev::pointerup, |event| release_focus(&event));
    window_event_listener(ev::pointerdown, move |_| store.begin_gesture());
    window_event_listener(ev::focusin, move |_| store.begin_gesture());
    // In full screen the browser keeps Esc to itself.
    window_event_listener_untyped("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            stop_presenting(store);
        }
    });
}
