//! Paints a scene on a canvas, through plotters-canvas.

use leptos::prelude::document;
use plotters_backend::DrawingBackend;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement};

use crate::plot::{Colour, Dash, Figure, Painted, Painter, Path, Pen, SUBPIXELS, Scene, paint};

/// Round ends are slow to rasterise, and on a thinner line than this they do not show.
const THINNEST_ROUNDED: f64 = 2.0;
/// Device pixels to a CSS pixel in a PNG.
const PNG_SCALE: f64 = 4.0;

struct Screen {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    is_rounding: bool,
}

impl Screen {
    fn round_lines(&mut self, is_rounding: bool) {
        self.is_rounding = is_rounding;
        self.context.set_line_cap(if is_rounding { "round" } else { "butt" });
        self.context.set_line_join(if is_rounding { "round" } else { "bevel" });
    }

    fn set_dashes(&self, lengths: &[f64]) {
        let units: js_sys::Array =
            lengths.iter().map(|length| JsValue::from(length * SUBPIXELS)).collect();
        self.context.set_line_dash(&units).expect("the lengths are numbers");
    }

    /// Strokes the context's current path.
    fn trace(&mut self, pen: &Pen) {
        if self.is_rounding != (pen.width >= THINNEST_ROUNDED) {
            self.round_lines(!self.is_rounding);
        }
        self.context.set_stroke_style_str(&pen.colour.css());
        self.context.set_line_width(pen.width * SUBPIXELS);
        let Some(Dash { on, off, delay }) = pen.dash else { return self.context.stroke() };
        self.set_dashes(&[on, off]);
        self.context.set_line_dash_offset((on + off - delay) * SUBPIXELS);
        self.context.stroke();
        self.set_dashes(&[]);
    }
}

/// plotters-canvas would make a stroke of each path and each dash, and trace a tile twice.
impl Painter for Screen {
    type Backend = CanvasBackend;

    const FONT_FACTOR: f64 = 1.0;

    fn backend(&mut self) -> &mut CanvasBackend {
        &mut self.backend
    }

    fn stroke(&mut self, paths: &[Path], pen: &Pen) -> Painted<CanvasBackend> {
        self.context.begin_path();
        for (start, rest) in paths.iter().filter_map(|path| path.split_first()) {
            self.context.move_to(start.0.into(), start.1.into());
            rest.iter().for_each(|&(x, y)| self.context.line_to(x.into(), y.into()));
        }
        self.trace(pen);
        Ok(())
    }

    fn tile(&mut self, polygon: Path, colour: Colour) -> Painted<CanvasBackend> {
        self.backend.fill_polygon(polygon, &colour)?;
        self.trace(&Pen::seam(colour));
        Ok(())
    }
}

/// Gives the canvas this many pixels, and paints the scene over all of them.
pub fn paint_on(
    canvas: &HtmlCanvasElement,
    scene: &Scene,
    [width, height]: [u32; 2],
) -> Option<()> {
    // Setting a size reallocates the canvas, even if it is the same.
    if [canvas.width(), canvas.height()] != [width, height] {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    let [across, down] = [scene.size.width, scene.size.height].map(|side| side * SUBPIXELS);
    let scale = [f64::from(width) / across, f64::from(height) / down];
    context.set_transform(scale[0], 0.0, 0.0, scale[1], 0.0, 0.0).ok()?;
    context.clear_rect(-SUBPIXELS, -SUBPIXELS, across + 2.0 * SUBPIXELS, down + 2.0 * SUBPIXELS);
    let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    let mut screen = Screen { backend, context, is_rounding: false };
    screen.round_lines(false);
    paint(scene, &mut screen).ok()
}

pub async fn png(figure: &Figure) -> Result<Blob, JsValue> {
    let Figure { scene, record, .. } = figure;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let sides = [scene.size.width, scene.size.height];
    paint_on(&canvas, scene, sides.map(|side| (side * PNG_SCALE).round() as u32))
        .ok_or("the picture could not be painted")?;
    let encoded = js_sys::Promise::new(&mut |resolve, reject| {
        let _ = canvas.to_blob(&resolve).map_err(|error| reject.call1(&JsValue::NULL, &error));
    });
    let image: Blob = JsFuture::from(encoded).await?.dyn_into()?;
    let bytes = js_sys::Uint8Array::new(&JsFuture::from(image.array_buffer()).await?).to_vec();
    let per_metre = (1000.0 * f64::from(canvas.width()) / figure.millimetres().width).round();
    let recorded =
        record.added_to_png(&bytes, per_metre as u32).ok_or("the browser made no PNG")?;
    Blob::new_with_u8_array_sequence(&js_sys::Array::of1(&js_sys::Uint8Array::from(&recorded[..])))
}
