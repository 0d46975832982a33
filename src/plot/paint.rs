//! Paints a scene on any plotters backend.

use std::convert::Infallible;

use kurbo::{PathEl, Size};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind,
    FontFamily, FontStyle,
};
use plotters_svg::SVGBackend;

use super::flat::Xy;
use super::scene::{Align, Scene, Shape, Text};
use super::style::{Colour, Dash, Pen};

/// plotters takes whole numbers, so it gets so many to a pixel, and the backend scales them down.
pub const SUBPIXELS: f64 = 16.0;

fn units(length: f64) -> u32 {
    (length * SUBPIXELS).round() as u32
}

fn coordinate(Xy { x, y }: &Xy) -> BackendCoord {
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
        Ok(((0, 0), coordinate(&Xy::new(self.0.width(), self.0.size))))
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

/// The dashes of a path, which plotters' backends cannot make themselves.
fn dashes(path: &Path, Dash { on, off, delay }: Dash) -> Vec<Path> {
    let element = |(index, &(x, y)): (usize, &BackendCoord)| {
        let point = Xy::new(f64::from(x) / SUBPIXELS, f64::from(y) / SUBPIXELS);
        if index == 0 { PathEl::MoveTo(point) } else { PathEl::LineTo(point) }
    };
    let mut dashes = Vec::<Path>::new();
    for element in kurbo::dash(path.iter().enumerate().map(element), on + off - delay, &[on, off]) {
        match (element, dashes.last_mut()) {
            (PathEl::MoveTo(point), _) => dashes.push(vec![coordinate(&point)]),
            (PathEl::LineTo(point), Some(dash)) => dash.push(coordinate(&point)),
            _ => {}
        }
    }
    dashes
}

pub type Path = Vec<BackendCoord>;
pub type Painted<B> = Result<(), DrawingErrorKind<<B as DrawingBackend>::ErrorType>>;

/// A plotters backend that shrinks what it is given by `SUBPIXELS`. One that can stroke or tile
/// with fewer calls than plotters needs overrides those methods.
pub trait Painter {
    type Backend: DrawingBackend;

    /// The factor by which the backend wants a font's size larger than it means.
    const FONT_FACTOR: f64;

    fn backend(&mut self) -> &mut Self::Backend;

    fn stroke(&mut self, paths: &[Path], pen: &Pen) -> Painted<Self::Backend> {
        let dashed =
            |path: &Path| pen.dash.map_or_else(|| vec![path.clone()], |by| dashes(path, by));
        paths.iter().flat_map(dashed).try_for_each(|path| self.backend().draw_path(path, pen))
    }

    fn tile(&mut self, polygon: Path, colour: Colour) -> Painted<Self::Backend> {
        self.backend().fill_polygon(polygon.iter().copied(), &colour)?;
        self.backend().draw_path(polygon.iter().chain(polygon.first()).copied(), &Pen::seam(colour))
    }
}

fn path(points: &[Xy]) -> Path {
    points.iter().map(coordinate).collect()
}

fn as_stroke(shape: &Shape) -> Option<(&[Xy], &Pen)> {
    if let Shape::Stroke(points, pen) = shape { Some((points, pen)) } else { None }
}

fn have_one_pen(first: &Shape, second: &Shape) -> bool {
    as_stroke(first).zip(as_stroke(second)).is_some_and(|((_, own), (_, other))| own == other)
}

pub fn paint<P: Painter>(scene: &Scene, painter: &mut P) -> Painted<P::Backend> {
    for run in scene.shapes.chunk_by(have_one_pen) {
        let backend = painter.backend();
        match &run[0] {
            Shape::Fill(points, colour) => backend.fill_polygon(path(points), colour)?,
            Shape::Tile(points, colour) => painter.tile(path(points), *colour)?,
            Shape::Stroke(_, pen) => {
                let paths = run.iter().filter_map(as_stroke).map(|(points, _)| path(points));
                painter.stroke(&paths.collect::<Vec<_>>(), pen)?
            }
            Shape::Disc { centre, radius, colour } => {
                backend.draw_circle(coordinate(centre), units(*radius), colour, true)?
            }
            Shape::Circle { centre, radius, pen } => {
                backend.draw_circle(coordinate(centre), units(*radius), pen, false)?
            }
            Shape::Text(at, text) => {
                backend.draw_text(&text.words, &Font(text, P::FONT_FACTOR), coordinate(at))?
            }
        }
    }
    painter.backend().present()
}

impl Painter for SVGBackend<'_> {
    type Backend = Self;

    const FONT_FACTOR: f64 = 1.24;

    fn backend(&mut self) -> &mut Self {
        self
    }
}

/// For a page, at a pixel to the scene's pixel.
pub fn svg(scene: &Scene) -> String {
    let Size { width, height } = scene.size;
    svg_with(scene, &format!("width=\"{width}\" height=\"{height}\""), "")
}

/// With these attributes for its size, and these elements before its shapes.
pub fn svg_with(scene: &Scene, size: &str, preamble: &str) -> String {
    let [width, height] = [scene.size.width, scene.size.height].map(units);
    let mut drawing = String::new();
    paint(scene, &mut SVGBackend::with_string(&mut drawing, (width, height)))
        .expect("writing to a string cannot fail");
    let (_, shapes) = drawing.split_once(">\n").expect("plotters writes a tag to a line");
    format!(
        "<svg {size} viewBox=\"0 0 {width} {height}\" xmlns=\"http://www.w3.org/2000/svg\" \
         stroke-linecap=\"round\" stroke-linejoin=\"round\">\n{preamble}{shapes}"
    )
}
