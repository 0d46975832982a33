//! The browser around the page: its address, its storage, its files and its workers.

pub mod address;
pub mod files;
pub mod host;
pub mod storage;
pub mod worker;

use wasm_bindgen::prelude::*;

/// Hears of an event anywhere in the page, before its target does.
pub fn listen_first(name: &str, listener: impl Fn(web_sys::Event) + 'static) {
    let listener = Closure::<dyn Fn(web_sys::Event)>::new(listener).into_js_value();
    leptos::prelude::window()
        .add_event_listener_with_callback_and_bool(name, listener.unchecked_ref(), true)
        .expect("a listener needs only a function");
}

/// The first element of the page that matches.
pub fn find(selector: &str) -> Option<web_sys::Element> {
    leptos::prelude::document().query_selector(selector).ok()?
}

pub fn is_framed() -> bool {
    let window = leptos::prelude::window();
    window.parent().is_ok_and(|parent| parent != Some(window))
}
