//! Paints a scene on any plotters backend.

use std::convert::Infallible;

use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontFamily, FontStyle,
};
use plotters_svg::SVGBackend;

use super::flat::{self, Xy};
use super::scene::{Align, Scene, Shape, Text};
use super::style::{Colour, Dash, Pen};

/// plotters takes whole numbers, so it gets so many to a pixel, and the backend scales them down.
pub const SUBPIXELS: f64 = 16.0;

fn units(length: f64) -> u32 {
    (length * SUBPIXELS).round() as u32
}

fn coordinate([x, y]: &Xy) -> BackendCoord {
    ((x * SUBPIXELS).round() as i32, (y * SUBPIXELS).round() as i32)
}

impl BackendStyle for Pen {
    fn color(&self) -> BackendColor {
        self.colour.color()
    }

    fn stroke_width(&self) -> u32 {
        units(self.width)
    }
}

impl BackendStyle for Colour {
    fn color(&self) -> BackendColor {
        BackendColor { alpha: self.opacity, rgb: self.rgb.into() }
    }
}

/// Text, and the factor by which a backend wants its size larger than it means.
struct Font<'a>(&'a Text, f64);

impl BackendTextStyle for Font<'_> {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        self.0.colour.color()
    }

    fn size(&self) -> f64 {
        self.0.size * SUBPIXELS * self.1
    }

    fn style(&self) -> FontStyle {
        if self.0.is_bold { FontStyle::Bold } else { FontStyle::Normal }
    }

    fn anchor(&self) -> Pos {
        let horizontal = match self.0.align {
            Align::Left => HPos::Left,
            Align::Centre => HPos::Center,
            Align::Right => HPos::Right,
        };
        Pos::new(horizontal, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name("system-ui, sans-serif")
    }

    fn layout_box(&self, _: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), coordinate(&[self.0.width(), self.0.size])))
    }

    /// Both of our backends set text themselves, and never ask for its pixels.
    fn draw<E, Draw: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _: &str,
        _: BackendCoord,
        _: Draw,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}

/// The dashes of a line, which plotters' backends cannot make themselves.
fn dashes(points: &[Xy], Dash { on, off, delay }: Dash) -> Vec<[Xy; 2]> {
    let (mut dashes, mut start) = (Vec::new(), delay);
    for ends in points.windows(2) {
        let length = flat::distance(ends[0], ends[1]);
        while start < length && length > 0.0 {
            dashes.push(
                [start.max(0.0), (start + on).min(length)]
                    .map(|reach| flat::lerp(ends[0], ends[1], reach / length)),
            );
            if start + on > length {
                break;
            }
            start += on + off;
        }
        start -= length;
    }
    dashes
}

pub type Path = Vec<BackendCoord>;
pub type Painted<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

/// A plotters backend that shrinks what it is given by `SUBPIXELS`, and rounds the ends and joins of
/// thick lines.
pub trait Easel {
    type Backend: DrawingBackend;

    /// The factor by which the backend wants a font's size larger than it means.
    const FONT_FACTOR: f64;

    fn backend(&mut self) -> &mut Self::Backend;

    /// Dashes and hatching come as hundreds of paths, which a backend may do better to stroke as one.
    fn stroke(&mut self, paths: &[Path], pen: &Pen) -> Painted<Self::Backend> {
        paths.iter().try_for_each(|path| self.backend().draw_path(path.iter().copied(), pen))
    }
}

fn pen(shape: &Shape) -> Option<&Pen> {
    if let Shape::Stroke(_, pen) = shape { Some(pen) } else { None }
}

fn paths(strokes: &[Shape]) -> Vec<Path> {
    let mut paths = Vec::new();
    let mut add = |points: &[Xy]| paths.push(points.iter().map(coordinate).collect());
    for stroke in strokes {
        match stroke {
            Shape::Stroke(points, Pen { dash: Some(dash), .. }) => {
                dashes(points, *dash).iter().for_each(|ends| add(ends));
            }
            Shape::Stroke(points, _) => add(points),
            _ => {}
        }
    }
    paths
}

pub fn paint<E: Easel>(scene: &Scene, easel: &mut E) -> Painted<E::Backend> {
    for run in scene.shapes.chunk_by(|a, b| pen(a).is_some() && pen(a) == pen(b)) {
        let backend = easel.backend();
        match &run[0] {
            Shape::Fill(points, colour) => {
                backend.fill_polygon(points.iter().map(coordinate), colour)?
            }
            Shape::Stroke(_, pen) => easel.stroke(&paths(run), pen)?,
            Shape::Disc { centre, radius, colour } => {
                backend.draw_circle(coordinate(centre), units(*radius), colour, true)?
            }
            Shape::Ring { centre, radius, pen } => {
                backend.draw_circle(coordinate(centre), units(*radius), pen, false)?
            }
            Shape::Text(at, text) => {
                backend.draw_text(&text.words, &Font(text, E::FONT_FACTOR), coordinate(at))?
            }
        }
    }
    easel.backend().present()
}

impl Easel for SVGBackend<'_> {
    type Backend = Self;

    const FONT_FACTOR: f64 = 1.24;

    fn backend(&mut self) -> &mut Self {
        self
    }
}

pub fn svg(scene: &Scene) -> String {
    let ([width, height], [inner_width, inner_height]) = (scene.size, scene.size.map(units));
    let mut drawing = String::new();
    // Writing to a string cannot fail.
    let _ = paint(scene, &mut SVGBackend::with_string(&mut drawing, (inner_width, inner_height)));
    let inner_size = format!("width=\"{inner_width}\" height=\"{inner_height}\"");
    let outer_size = format!(
        "width=\"{width}\" height=\"{height}\" stroke-linecap=\"round\" stroke-linejoin=\"round\""
    );
    drawing.replacen(&inner_size, &outer_size, 1)
}
