//! Hands files to the user.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, HtmlAnchorElement, Url};

pub fn save(name: &str, contents: &Blob) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(contents)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), Duration::from_secs(60));
    Ok(())
}

pub fn text(contents: &str) -> Result<Blob, JsValue> {
    let options = web_sys::BlobPropertyBag::new();
    // With a text type, some browsers add ".txt" to the name.
    options.set_type("application/octet-stream");
    Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&contents.into()), &options)
}

/// A frame's sandbox can forbid downloads, and the browser then drops them without a word.
pub fn may_be_forbidden() -> bool {
    super::is_framed()
}
