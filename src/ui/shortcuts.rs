//! The keys that work anywhere on the page, a presenter's clicker among them.

use leptos::ev;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::signals::Page;
use super::widgets::ancestor;
use crate::state::{Dialog, Message, ScreenChange, ViewChange};

pub const KEYS: [(&str, &str); 13] = [
    ("↑ ↓ in a number", "Nudge it; with Shift, ten times as far"),
    ("Enter, Tab", "Go to the next value"),
    ("Esc", "Drop what was typed, or close the innermost thing that is open"),
    ("← → ↑ ↓ on the surfaces", "Turn them; with Shift, finely"),
    ("Enter on the surfaces", "Choose the next corner, whose value ↑ and ↓ then move"),
    ("+ − 0 on the surfaces", "Zoom in, zoom out, reset (also Ctrl + wheel)"),
    ("← → ↑ ↓ on the map or the profile", "Move the probe; with Shift, finely"),
    ("Ctrl+Z, Ctrl+Shift+Z", "Undo, redo"),
    ("Ctrl+V", "Import a function or a lesson from the clipboard"),
    (
        "Page Down, Page Up",
        "Step through the open lesson; when presenting, also the arrows and Space",
    ),
    ("P, Esc", "Present the open lesson, and stop presenting"),
    ("C", "In the tour or when presenting, show all the controls, or hide them again"),
    ("?", "Show this list"),
];

/// The key in lower case. A keyboard for another alphabet has the Latin letter of the key's place.
fn latin_key(event: &KeyboardEvent) -> String {
    let (key, place) = (event.key(), event.code());
    match place.strip_prefix("Key") {
        Some(letter) if !key.is_ascii() => letter.to_ascii_lowercase(),
        _ => key.to_ascii_lowercase(),
    }
}

fn on_key(page: Page, event: &KeyboardEvent) {
    let is_within = |selector| ancestor(event, selector).is_some();
    let has_command = event.ctrl_key() || event.meta_key();
    let (dialog, is_presenting, has_lesson) =
        page.peek(|state| (state.dialog, state.screen.is_presenting, state.has_lesson()));
    let has_history = matches!(dialog, None | Some(Dialog::Lesson | Dialog::Names));
    if event.default_prevented() || !has_history || dialog.is_some() && !has_command {
        return;
    }
    let is_slide = is_within(".slide");
    let has_contrast = page.view().read_untracked().has_contrast;
    let is_typing = is_within("input:not(.number)[type=text], textarea");
    let takes_letters = is_within("input[type=text], textarea, select");
    let arrows_step = is_presenting
        && !takes_letters
        && !is_within("input:is([type=range], [type=radio]), [role=tab]");
    page.send(match latin_key(event).as_str() {
        "z" if has_command && !event.shift_key() => Message::Undo,
        "z" | "y" if has_command => Message::Redo,
        _ if has_command || event.alt_key() => return,
        "?" | "؟" if !is_typing => Message::Dialog(Some(Dialog::Keys)),
        // Without a lesson, a clicker must not move a slider that has the focus either.
        "pagedown" if has_lesson || is_presenting => Message::Step(1),
        "pageup" if has_lesson || is_presenting => Message::Step(-1),
        "arrowright" | "arrowdown" if arrows_step => Message::Step(1),
        " " if arrows_step && !is_within("button, summary, input") => {
            Message::Step(if event.shift_key() { -1 } else { 1 })
        }
        "arrowleft" | "arrowup" if arrows_step => Message::Step(-1),
        "p" if has_lesson && !takes_letters => Message::Present(true),
        "c" if (has_lesson || is_presenting) && !takes_letters => {
            Message::Screen(ScreenChange::ToggleControls)
        }
        "escape" if is_within(".contrast") && !is_slide => {
            Message::View(ViewChange::Contrast(None))
        }
        "escape" if is_within(".gap-chart") && !is_slide => Message::View(ViewChange::Sweep(None)),
        "escape" if is_within(".why") && !is_slide => Message::View(ViewChange::Explain(None)),
        "escape" if is_within(".place") && !is_slide => {
            Message::Screen(ScreenChange::ShowPlace(false))
        }
        "escape" if is_presenting => Message::Present(false),
        // The link that opens one of these keeps the focus.
        "escape" if has_contrast && !is_slide => Message::View(ViewChange::Contrast(None)),
        "escape" if is_within(".reading[aria-expanded=true]") && !is_slide => {
            Message::View(ViewChange::Explain(None))
        }
        _ => return,
    });
    event.prevent_default();
}

pub fn connect(page: Page) {
    window_event_listener(ev::keydown, move |event| on_key(page, &event));
    // In full screen the browser keeps Esc to itself.
    window_event_listener_untyped("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            page.send(Message::Present(false));
        }
    });
}
