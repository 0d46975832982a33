use leptos::prelude::*;
use leptos::{ev, html};
use wasm_bindgen::JsCast;
use web_sys::{KeyboardEvent, MouseEvent};

use super::ancestor;

/// What is one press away. Esc closes it, as does a press outside it or on one of its buttons that
/// is not within a `.stays-open`.
#[component]
pub fn Menu(
    label: &'static str,
    /// The name of a menu whose label is only a sign.
    #[prop(optional)]
    name: Option<&'static str>,
    #[prop(optional)] class: &'static str,
    children: Children,
) -> impl IntoView {
    let (button, is_open) = (NodeRef::<html::Button>::new(), RwSignal::new(false));
    let close = move || {
        is_open.set(false);
        button.get_untracked().map(|button| button.focus());
    };
    let close_if_outside = move |event: &web_sys::Event| {
        let holder = button.get_untracked().and_then(|button| button.parent_element());
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Node>().ok());
        if is_open.get_untracked() && holder.is_some_and(|holder| !holder.contains(target.as_ref()))
        {
            is_open.set(false);
        }
    };
    let listeners = [
        window_event_listener(ev::pointerdown, move |event| close_if_outside(&event)),
        window_event_listener(ev::focusin, move |event| close_if_outside(&event)),
    ];
    on_cleanup(move || listeners.into_iter().for_each(|listener| listener.remove()));
    let on_key = move |event: KeyboardEvent| {
        if event.key() == "Escape" && is_open.get_untracked() {
            event.prevent_default();
            close();
        }
    };
    // Before the button acts, so that a dialog gives the focus back to the menu.
    let on_choice = move |event: MouseEvent| {
        if ancestor(&event, "button:not([aria-disabled], .stays-open *)").is_some() {
            close();
        }
    };
    // Safari gives a pressed button no focus, and Esc would then miss the menu.
    let toggle = move |_| {
        is_open.update(|is_open| *is_open ^= true);
        button.get_untracked().map(|button| button.focus());
    };
    view! {
        <div class=format!("menu-holder {class}") on:keydown=on_key>
            <button
                type="button"
                node_ref=button
                aria-label=name
                title=name
                aria-expanded=move || is_open.get().to_string()
                on:click=toggle
            >
                {label}
            </button>
            <div class="menu" hidden=move || !is_open.get() on:click:capture=on_choice>
                {children()}
            </div>
        </div>
    }
}
