//! Points in the plane, with a disc of radius ε around each exemplar.

use itertools::Itertools;
use kurbo::{Circle, Line, Rect, Size};

use super::ticks;
use crate::experiment::{Points, Selection};
use crate::extension::built_in::J1;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

/// The least room for a label on each axis, in pixels.
const LABEL_ROOM: [f64; 2] = [70.0, 45.0];

/// One scale for both axes, so that a disc is round.
struct Window {
    size: Size,
    centre: [f64; 2],
    /// The length that one pixel stands for.
    pixel: f64,
}

impl Window {
    fn around(points: &Points, size: Size) -> Self {
        let ranges = [0, 1].map(|axis| {
            let values = points.iter().map(|point| point[axis]);
            values.minmax().into_option().expect("there are points")
        });
        let centre = ranges.map(|(low, high)| (low + high) / 2.0);
        let [across, up] = ranges.map(|(low, high)| 1.12 * (high - low));
        // Points that coincide still need a scale, and it must be one that their digits resolve.
        let pixel = (across / size.width).max(up / size.height);
        let pixel = if pixel > 1e-300 { pixel } else { 0.01 };
        Self { size, centre, pixel: pixel.max(1e-12 * centre[0].abs().max(centre[1].abs())) }
    }

    fn place(&self, point: &[f64]) -> Xy {
        let [across, up] = [0, 1].map(|axis| (point[axis] - self.centre[axis]) / self.pixel);
        self.size.to_rect().center() + (across, -up)
    }

    /// Round values on an axis, with their labels.
    fn ticks(&self, axis: usize) -> impl Iterator<Item = (Xy, String)> {
        let side = [self.size.width, self.size.height][axis];
        let reach = self.pixel * side / 2.0;
        let step = ticks::step(2.0 * reach, side / LABEL_ROOM[axis]);
        let [first, last] = [-reach, reach].map(|offset| (self.centre[axis] + offset) / step);
        (first.ceil() as i64..=last.floor() as i64).map(move |multiple| {
            let mut point = self.centre;
            point[axis] = multiple as f64 * step;
            (self.place(&point), ticks::label(point[axis], step))
        })
    }
}

/// `points` have two coordinates, which `names` name.
pub fn scatter(
    points: &Points,
    names: &[String],
    (selection, eps): (&Selection, f64),
    size: Size,
    palette: &Palette,
) -> Scene {
    let mut scene = Scene::new(size, palette.paper);
    let frame = |labels: f64| Frame::inside(size, [26.0, 12.0, 40.0, labels + 18.0]);
    let trial = Window::around(points, frame(30.0).rect.size());
    let widths = trial.ticks(1).map(|(_, label)| Text::new(label, palette.muted).width());
    let frame = frame(widths.fold(20.0, f64::max));
    let window = Window::around(points, frame.rect.size());
    let Rect { x0: left, y0: top, x1: right, y1: bottom } = frame.rect;
    let (grid, text) = (Pen::new(palette.grid, 1.0), |words| Text::new(words, palette.muted));
    let mut labels = Labels::new(palette);
    for (Xy { x, .. }, label) in window.ticks(0) {
        scene.line(Line::new((left + x, top), (left + x, bottom)), grid);
        labels.fixed(&mut scene, (left + x, bottom + 12.0), text(label));
    }
    for (Xy { y, .. }, label) in window.ticks(1) {
        scene.line(Line::new((left, top + y), (right, top + y)), grid);
        scene.text((left - 6.0, top + y), text(label).aligned(Align::Right));
    }
    scene.insert(marks(points, selection, eps, &window, palette), frame.rect.origin());
    scene.outline(&frame.border(), Pen::new(palette.muted, 1.0));
    scene.text(((left + right) / 2.0, bottom + 29.0), Text::new(&names[0], palette.ink));
    scene.text((8.0, 12.0), Text::new(&names[1], palette.ink).aligned(Align::Left));
    scene.text((right, 12.0), text("● exemplar   × not covered".into()).aligned(Align::Right));
    scene
}

fn marks(
    points: &Points,
    selection: &Selection,
    eps: f64,
    window: &Window,
    palette: &Palette,
) -> Scene {
    let mut panel = Scene::panel(window.size);
    let (place, colour) = (|point| window.place(points.get(point)), palette.of(J1));
    let radius = if points.len() > 500 { 1.5 } else { 2.5 };
    let useful = || selection.groups.iter().filter(|(_, new)| !new.is_empty());
    for &(exemplar, _) in useful() {
        // A polygon, which unlike a disc is cut off at the panel's edge.
        let disc = flat::flattened(Circle::new(place(exemplar), eps / window.pixel));
        panel.fill(disc.clone(), colour.faded(0.1));
        panel.outline(&disc, Pen::new(colour, 1.0));
    }
    for &point in useful().flat_map(|(_, new)| new) {
        panel.dot(place(point), radius - 1.25, colour, colour);
    }
    for Xy { x, y } in selection.uncovered.iter().map(|&point| place(point)) {
        for slant in [radius, -radius] {
            panel.line(
                Line::new((x - radius, y - slant), (x + radius, y + slant)),
                Pen::new(palette.muted, 1.25),
            );
        }
    }
    for &(exemplar, _) in useful() {
        panel.dot(place(exemplar), 4.0, palette.ink, palette.paper);
    }
    panel
}
