//! Hands files to the user.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, HtmlAnchorElement, HtmlCanvasElement, Url};

use crate::plot::Figure;
use crate::ui::canvas::paint_on;

/// Device pixels to a CSS pixel in a PNG.
const PNG_SCALE: f64 = 4.0;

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

pub async fn png(Figure { scene, record, .. }: &Figure) -> Result<Blob, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let sides = [scene.size.width, scene.size.height];
    paint_on(&canvas, scene, sides.map(|side| (side * PNG_SCALE).round() as u32))
        .ok_or("the picture could not be painted")?;
    let encoded = js_sys::Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
    });
    let image: Blob = JsFuture::from(encoded).await?.dyn_into()?;
    let bytes = js_sys::Uint8Array::new(&JsFuture::from(image.array_buffer()).await?).to_vec();
    let recorded = record.added_to_png(&bytes).ok_or("the browser made no PNG")?;
    Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&js_sys::Uint8Array::from(&recorded[..])))
}
