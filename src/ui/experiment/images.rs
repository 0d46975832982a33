//! Makes points of image files, which the browser decodes and scales.

use js_sys::{JSON, Promise};
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, File, HtmlCanvasElement, ImageBitmap, ImageBitmapOptions,
    ResizeQuality,
};

pub const SIDE: usize = 32;
/// Red, green and blue for each pixel.
pub const COORDINATES: usize = 3 * SIDE * SIDE;

pub struct Scaler(CanvasRenderingContext2d);

impl Scaler {
    pub fn new() -> Result<Self, JsValue> {
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        let options = JSON::parse(r#"{"willReadFrequently": true}"#)?;
        let context = canvas.get_context_with_context_options("2d", &options)?;
        Ok(Self(context.ok_or("the browser has no canvas")?.unchecked_into()))
    }

    /// What is transparent counts as white.
    pub async fn coordinates(&self, file: &File) -> Result<Vec<f64>, JsValue> {
        let bitmap: ImageBitmap = JsFuture::from(decode(file)?).await?.unchecked_into();
        let (Self(context), side) = (self, SIDE as f64);
        context.set_fill_style_str("white");
        context.fill_rect(0.0, 0.0, side, side);
        context.draw_image_with_image_bitmap(&bitmap, 0.0, 0.0)?;
        bitmap.close();
        let pixels = context.get_image_data(0.0, 0.0, side, side)?.data();
        Ok(pixels.chunks(4).flat_map(|pixel| &pixel[..3]).map(|&value| value.into()).collect())
    }
}

fn decode(file: &File) -> Result<Promise, JsValue> {
    let options = ImageBitmapOptions::new();
    options.set_resize_width(SIDE as u32);
    options.set_resize_height(SIDE as u32);
    options.set_resize_quality(ResizeQuality::High);
    window().create_image_bitmap_with_blob_and_image_bitmap_options(file, &options)
}
