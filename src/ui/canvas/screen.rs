//! Paints a scene on a canvas, through plotters-canvas.

use plotters_backend::DrawingBackend;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::plot::{Easel, Painted, Path, Pen, SUBPIXELS, Scene, paint};

/// Round ends are slow to rasterise, and on a thinner line than this they do not show.
const THINNEST_ROUNDED: f64 = 2.0;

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
}

impl Easel for Screen {
    type Backend = CanvasBackend;

    const FONT_FACTOR: f64 = 1.0;

    fn backend(&mut self) -> &mut CanvasBackend {
        &mut self.backend
    }

    /// plotters-canvas spells out the colour for every path. It leaves its pen set, so the first
    /// path does that for all, and the others make one stroke.
    fn stroke(&mut self, paths: &[Path], pen: &Pen) -> Painted<CanvasBackend> {
        let Some((first, others)) = paths.split_first() else { return Ok(()) };
        if self.is_rounding != (pen.width >= THINNEST_ROUNDED) {
            self.round_lines(!self.is_rounding);
        }
        self.backend.draw_path(first.iter().copied(), pen)?;
        if others.is_empty() {
            return Ok(());
        }
        self.context.begin_path();
        for (start, rest) in others.iter().filter_map(|path| path.split_first()) {
            self.context.move_to(start.0.into(), start.1.into());
            rest.iter().for_each(|&(x, y)| self.context.line_to(x.into(), y.into()));
        }
        self.context.stroke();
        Ok(())
    }
}

/// Sizes the canvas for `scale` device pixels to each of the scene's, and paints it.
pub fn paint_on(canvas: &HtmlCanvasElement, scene: &Scene, scale: f64) -> Option<()> {
    let [width, height] = scene.size.map(|side| (side * scale).round() as u32);
    // Setting a size reallocates the canvas, even if it is the same.
    if [canvas.width(), canvas.height()] != [width, height] {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.reset_transform().ok()?;
    context.clear_rect(0.0, 0.0, width.into(), height.into());
    context.set_transform(scale / SUBPIXELS, 0.0, 0.0, scale / SUBPIXELS, 0.0, 0.0).ok()?;
    let backend = CanvasBackend::with_canvas_object(canvas.clone())?;
    let mut screen = Screen { backend, context, is_rounding: false };
    screen.round_lines(false);
    paint(scene, &mut screen).ok()
}
