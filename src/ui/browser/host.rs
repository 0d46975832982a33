//! What `assets/boot.js` provides: it alone knows where the app's own files are.

use std::time::Duration;

use js_sys::Promise;
use leptos::prelude::set_timeout;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

#[wasm_bindgen(js_namespace = convexExtensionsHost)]
extern "C" {
    /// One of the second program needs `second_program` to have resolved.
    #[wasm_bindgen(catch, js_name = spawnWorker)]
    pub fn spawn_worker(is_apart: bool) -> Result<web_sys::Worker, JsValue>;

    /// Resolves once the second program is there. After a failure, it is fetched again.
    #[wasm_bindgen(js_name = secondProgram)]
    pub fn second_program() -> Promise;

    /// The app as one HTML file that opens on `fragment`.
    pub fn standalone(fragment: &str) -> Promise;

    /// The fragment that such a file was saved with.
    #[wasm_bindgen(js_name = savedFragment)]
    pub fn saved_fragment() -> Option<String>;

    /// Hands over the functions behind the page handle, and ends the loading screen.
    pub fn connect(load: JsValue, report: JsValue, compare: JsValue, evaluate: JsValue);

    /// Fires the page handle's event, with the link as it now is.
    pub fn changed(fragment: &str);

    /// These two may be missing or forbidden, which is simpler to ask in JavaScript.
    pub fn copy(text: &str) -> Promise;
    #[wasm_bindgen(js_name = fillScreen)]
    pub fn fill_screen(is_on: bool);

    /// Gives an element the focus, without scrolling to it.
    #[wasm_bindgen(js_name = focusInPlace)]
    pub fn focus_in_place(element: &web_sys::Element);

    /// Unlike a font in a style sheet, this needs no permission from the host's policy.
    #[wasm_bindgen(js_name = addFont)]
    pub fn add_font(family: &str, bytes: &[u8]);

    pub fn crashed(message: &str);
}

pub async fn pause(duration: Duration) {
    let timer = Promise::new(&mut |done, _| set_timeout(move || _ = done.call0(&done), duration));
    let _ = JsFuture::from(timer).await;
}

pub fn describe(error: &JsValue) -> String {
    let message =
        js_sys::Reflect::get(error, &"message".into()).ok().and_then(|message| message.as_string());
    message.or(error.as_string()).unwrap_or_else(|| "the browser gave no reason".into())
}
