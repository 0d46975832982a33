//! Any element with a `data-hint` explains itself on pointing, focusing or pressing.

use leptos::ev;
use leptos::prelude::*;
use web_sys::Event;

use super::ancestor;

/// The tooltip's greatest width, as in the style sheet.
const WIDTH: f64 = 300.0;
const MARGIN: f64 = 6.0;

/// A symbol with its explanation.
#[component]
pub fn Hint(#[prop(into)] text: Signal<String>, children: Children) -> impl IntoView {
    view! {
        <span class="hint" tabindex="0" data-hint=text>
            {children()}
        </span>
    }
}

/// The hint of the event's target, and the style that places it beside the target.
fn hint_of(event: &Event) -> Option<(String, String)> {
    let element = ancestor(event, "[data-hint]")?;
    let (bounds, page) = (element.get_bounding_client_rect(), document().document_element()?);
    let [width, height] = [page.client_width(), page.client_height()].map(f64::from);
    let left = bounds.left().min(width - WIDTH - MARGIN).max(MARGIN);
    let side = if bounds.top() > height / 2.0 {
        format!("bottom: {}px", height - bounds.top() + MARGIN)
    } else {
        format!("top: {}px", bounds.bottom() + MARGIN)
    };
    Some((element.get_attribute("data-hint")?, format!("left: {left}px; {side}")))
}

#[component]
pub fn Tooltip() -> impl IntoView {
    let shown = RwSignal::new(None);
    let show = move |hint| {
        if hint != shown.get_untracked() {
            shown.set(hint);
        }
    };
    for name in ["pointerover", "focusin", "click"] {
        window_event_listener_untyped(name, move |event| show(hint_of(&event)));
    }
    for name in ["scroll", "wheel", "input"] {
        window_event_listener_untyped(name, move |_| show(None));
    }
    window_event_listener(ev::keydown, move |event| {
        if event.key() == "Escape" {
            show(None);
        }
    });
    let tooltip = |(text, style): (String, String)| {
        view! { <p class="tooltip" role="tooltip" style=style>{text}</p> }
    };
    move || shown.get().map(tooltip)
}
