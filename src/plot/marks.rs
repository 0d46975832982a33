//! The probe and the minimiser. They move often and cheaply, so they are kept apart from the rest.

use kurbo::Line;

use super::data::PlotData;
use super::flat::Xy;
use super::labels::{Labels, UP};
use super::scene::{Scene, Text};
use super::style::{Colour, Palette, Pen};
use crate::analysis::{Segment, Slice};
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::set_function::Subset;

/// What is marked in the pictures, as points of the cube. The default is nothing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    pub probe: Option<Point>,
    /// The line of the profile.
    pub line: Option<Segment>,
    pub minimiser: Option<(OperatorId, Point)>,
    /// The corner that is about to be moved.
    pub corner: Option<Subset>,
}

/// A point's (s, t), if it is on the slice.
pub fn on_slice(slice: &Slice, point: &Point) -> Option<Xy> {
    slice.locate(point).map(|at| Xy::new(at[0].to_f64(), at[1].to_f64()))
}

impl Marks {
    pub fn line_on(&self, slice: &Slice) -> Option<Line> {
        let line = self.line.as_ref()?;
        Some(Line::new(on_slice(slice, &line.from)?, on_slice(slice, &line.to)?))
    }
}

/// For the profile's line, and for the probe's upright.
pub fn guide_pen(palette: &Palette) -> Pen {
    Pen::new(palette.ink, 1.0).dashed(4.0, 4.0)
}

pub fn draw_probe(scene: &mut Scene, labels: &mut Labels, at: Xy, palette: &Palette) {
    scene.circle(at, 8.0, Pen::new(palette.paper, 5.0));
    scene.circle(at, 8.0, Pen::new(palette.ink, 2.25));
    labels.avoid(at, 9.0);
}

/// A value on a surface or a curve.
pub fn draw_value(scene: &mut Scene, labels: &mut Labels, at: Xy, fill: Colour, palette: &Palette) {
    scene.dot(at, 3.75, fill, palette.ink);
    labels.avoid(at, 5.0);
}

/// Arrows above and below a dot.
pub fn draw_handle(scene: &mut Scene, at: Xy, palette: &Palette) {
    for sign in [-1.0, 1.0] {
        let arrow = [(0.0, 17.0), (-5.5, 9.0), (5.5, 9.0)].map(|(x, y)| at + (x, sign * y));
        scene.outline(&arrow, Pen::new(palette.paper, 3.0));
        scene.fill(arrow.into(), palette.accent);
    }
}

/// An arrow down to `at`. Returns the point that its label belongs beside.
pub fn draw_minimiser(scene: &mut Scene, labels: &mut Labels, at: Xy, palette: &Palette) -> Xy {
    let arrow = [(0.0, -3.0), (-7.0, -16.0), (7.0, -16.0)].map(|step| at + step);
    scene.outline(&arrow, Pen::new(palette.paper, 3.0));
    scene.fill(arrow.into(), palette.ink);
    let middle = at + (0.0, -11.0);
    labels.avoid(middle, 7.0);
    middle
}

pub fn minimiser_label(data: &PlotData, operator: OperatorId) -> String {
    format!("min {}", data.wording.symbol(operator))
}

/// The arrow and its label, in a flat picture.
pub fn draw_labelled_minimiser(
    scene: &mut Scene,
    labels: &mut Labels,
    data: &PlotData,
    (operator, at): (OperatorId, Xy),
    palette: &Palette,
) {
    let anchor = draw_minimiser(scene, labels, at, palette);
    let text = Text::new(minimiser_label(data, operator), palette.ink);
    labels.beside(scene, anchor, UP, text, Some(palette.of(operator)));
}
