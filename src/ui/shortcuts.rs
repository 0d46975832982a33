//! The keys that work anywhere on the page, a presenter's clicker among them.

use leptos::ev;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::state::{Dialog, Store};
use super::widgets::ancestor;
use crate::content::TOUR;

pub const KEYS: [(&str, &str); 10] = [
    ("↑ ↓ in a number", "Nudge it; with Shift, ten times as far"),
    ("Enter, Tab", "Go to the next value"),
    ("Esc in a number", "Drop what was typed"),
    ("← → ↑ ↓ on the surfaces", "Turn them; with Shift, finely"),
    ("+ − 0 on the surfaces", "Zoom in, zoom out, reset (also Ctrl + wheel)"),
    ("← → ↑ ↓ on the map or the profile", "Move the probe; with Shift, finely"),
    ("Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"),
    ("Ctrl+V", "Import a function from the clipboard"),
    ("Page Down, Page Up", "Step through the tour; when presenting, also → and ←"),
    ("?", "Show this list"),
];

/// Starts the tour, or moves within it. A click too many does not end it.
pub fn step_tour(store: Store, offset: isize) {
    match store.tour.get_untracked() {
        Some(step) => store.go_to_step(step.saturating_add_signed(offset).min(TOUR.len() - 1)),
        None if offset > 0 => store.go_to_step(0),
        None => {}
    }
}

pub fn toggle_presenting(store: Store) {
    store.is_presenting.update(|is_presenting| *is_presenting ^= true);
    super::browser::host::fill_screen(store.is_presenting.get_untracked());
}

fn on_key(store: Store, event: &KeyboardEvent) {
    let is_within = |selector| ancestor(event, selector).is_some();
    if event.default_prevented() || store.dialog.read_untracked().is_some() {
        return;
    }
    let has_command = event.ctrl_key() || event.meta_key();
    let is_presenting = store.is_presenting.get_untracked();
    let is_touring = is_presenting || store.tour.read_untracked().is_some();
    let arrows_step = is_presenting && !is_within("input[type=range], input[type=text], select");
    match event.key().to_ascii_lowercase().as_str() {
        "z" if has_command && !event.shift_key() => store.undo(),
        "z" | "y" if has_command => store.redo(),
        _ if has_command || event.alt_key() => return,
        "?" if !is_within("input:not(.number)[type=text], textarea") => {
            store.dialog.set(Some(Dialog::Keys))
        }
        "pagedown" if is_touring => step_tour(store, 1),
        "pageup" if is_touring => step_tour(store, -1),
        "arrowright" if arrows_step => step_tour(store, 1),
        "arrowleft" if arrows_step => step_tour(store, -1),
        "escape" if is_presenting => toggle_presenting(store),
        _ => return,
    }
    event.prevent_default();
}

pub fn connect(store: Store) {
    window_event_listener(ev::keydown, move |event| on_key(store, &event));
    window_event_listener(ev::pointerdown, move |_| store.begin_gesture());
    window_event_listener(ev::focusin, move |_| store.begin_gesture());
    // In full screen the browser keeps Esc to itself.
    window_event_listener_untyped("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            store.is_presenting.set(false);
        }
    });
}
