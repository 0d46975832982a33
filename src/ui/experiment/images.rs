//! Makes points of image files. The browser only decodes them, since each scales in its own way.

use js_sys::JSON;
use leptos::prelude::{document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, File, HtmlCanvasElement, ImageBitmap};

use crate::experiment::Thumbnail;

/// The pixels that are read at a time. A phone's canvas cannot hold a whole photograph.
const STRIP: u32 = 1 << 20;

pub struct Scaler {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
}

impl Scaler {
    pub fn new() -> Result<Self, JsValue> {
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        let options = JSON::parse(r#"{"willReadFrequently": true}"#)?;
        let context = canvas.get_context_with_context_options("2d", &options)?;
        Ok(Self { canvas, context: context.ok_or("the browser has no canvas")?.unchecked_into() })
    }

    /// What is transparent counts as white.
    pub async fn coordinates(&self, file: &File) -> Result<Vec<f64>, JsValue> {
        // Browsers also differ in how they apply a colour profile.
        let options = JSON::parse(r#"{"colorSpaceConversion": "none"}"#)?.unchecked_into();
        let decoded =
            window().create_image_bitmap_with_blob_and_image_bitmap_options(file, &options)?;
        let bitmap: ImageBitmap = JsFuture::from(decoded).await?.unchecked_into();
        let thumbnail = self.thumbnail(&bitmap);
        bitmap.close();
        Ok(thumbnail?.coordinates())
    }

    fn thumbnail(&self, bitmap: &ImageBitmap) -> Result<Thumbnail, JsValue> {
        let (width, height) = (bitmap.width(), bitmap.height());
        let rows = STRIP.checked_div(width).ok_or("the image is empty")?.min(height).max(1);
        self.canvas.set_width(width);
        self.canvas.set_height(rows);
        self.context.set_fill_style_str("white");
        let mut thumbnail = Thumbnail::new(width as usize, height as usize);
        for top in (0..height).step_by(rows as usize) {
            let (width, rows) = (f64::from(width), f64::from(rows.min(height - top)));
            self.context.fill_rect(0.0, 0.0, width, rows);
            self.context.draw_image_with_image_bitmap(bitmap, 0.0, -f64::from(top))?;
            thumbnail.add_rows(&self.context.get_image_data(0.0, 0.0, width, rows)?.data());
        }
        Ok(thumbnail)
    }
}
