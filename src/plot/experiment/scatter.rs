//! Points in the plane, with a disc of radius ε around each exemplar.

use std::f64::consts::TAU;

use itertools::Itertools;

use super::ticks;
use crate::experiment::{Points, Selection};
use crate::extension::built_in::J1;
use crate::plot::flat::Xy;
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

const DISC_CORNERS: u32 = 48;
/// The least room for a label on each axis, in pixels.
const LABEL_ROOM: Xy = [70.0, 45.0];

/// One scale for both axes, so that a disc is round.
struct Window {
    size: Xy,
    centre: Xy,
    /// The length that one pixel stands for.
    pixel: f64,
}

impl Window {
    fn around(points: &Points, size: Xy) -> Self {
        let ranges = [0, 1].map(|axis| {
            let values = points.iter().map(|point| point[axis]);
            values.minmax().into_option().expect("there are points")
        });
        let centre = ranges.map(|(low, high)| (low + high) / 2.0);
        let pixels = [0, 1].map(|axis| 1.12 * (ranges[axis].1 - ranges[axis].0) / size[axis]);
        // Points that coincide still need a scale, and it must be one that their digits resolve.
        let pixel = Some(pixels[0].max(pixels[1])).filter(|&pixel| pixel > 1e-300).unwrap_or(0.01);
        Self { size, centre, pixel: pixel.max(1e-12 * centre[0].abs().max(centre[1].abs())) }
    }

    fn place(&self, point: &[f64]) -> Xy {
        let [across, up] = [0, 1].map(|axis| (point[axis] - self.centre[axis]) / self.pixel);
        [self.size[0] / 2.0 + across, self.size[1] / 2.0 - up]
    }

    /// Round values on an axis, with their labels.
    fn ticks(&self, axis: usize) -> impl Iterator<Item = (Xy, String)> {
        let reach = self.pixel * self.size[axis] / 2.0;
        let step = ticks::step(2.0 * reach, self.size[axis] / LABEL_ROOM[axis]);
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
    size: Xy,
    palette: &Palette,
) -> Scene {
    let mut scene = Scene::new(size, palette.paper);
    let frame = |labels: f64| Frame::inside(size, [26.0, 12.0, 40.0, labels + 18.0]);
    let trial = Window::around(points, frame(30.0).size);
    let widths = trial.ticks(1).map(|(_, label)| Text::new(label, palette.muted).width());
    let frame = frame(widths.fold(20.0, f64::max));
    let window = Window::around(points, frame.size);
    let ([left, top], [right, bottom]) = (frame.top_left, frame.screen([1.0, 0.0]));
    let (grid, text) = (Pen::new(palette.grid, 1.0), |words| Text::new(words, palette.muted));
    let mut labels = Labels::new(palette);
    for ([x, _], label) in window.ticks(0) {
        scene.stroke([[left + x, top], [left + x, bottom]], grid);
        labels.fixed(&mut scene, [left + x, bottom + 12.0], text(label));
    }
    for ([_, y], label) in window.ticks(1) {
        scene.stroke([[left, top + y], [right, top + y]], grid);
        scene.text([left - 6.0, top + y], text(label).aligned(Align::Right));
    }
    scene.insert(marks(points, selection, eps, &window, palette), frame.top_left);
    scene.outline(&frame.border(), Pen::new(palette.muted, 1.0));
    scene.text([(left + right) / 2.0, bottom + 29.0], Text::new(&names[0], palette.ink));
    scene.text([8.0, 12.0], Text::new(&names[1], palette.ink).aligned(Align::Left));
    scene.text([right, 12.0], text("● exemplar   × not covered".into()).aligned(Align::Right));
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
        let disc = circle(place(exemplar), eps / window.pixel);
        panel.fill(disc.clone(), colour.faded(0.1));
        panel.outline(&disc, Pen::new(colour, 1.0));
    }
    for &point in useful().flat_map(|(_, new)| new) {
        panel.dot(place(point), radius - 1.25, colour, colour);
    }
    for [x, y] in selection.uncovered.iter().map(|&point| place(point)) {
        for slant in [radius, -radius] {
            panel.stroke(
                [[x - radius, y - slant], [x + radius, y + slant]],
                Pen::new(palette.muted, 1.25),
            );
        }
    }
    for &(exemplar, _) in useful() {
        panel.dot(place(exemplar), 4.0, palette.ink, palette.paper);
    }
    panel
}

/// A polygon, which unlike a disc is cut off at the panel's edge.
fn circle([x, y]: Xy, radius: f64) -> Vec<Xy> {
    let angles = (0..DISC_CORNERS).map(|corner| TAU * f64::from(corner) / f64::from(DISC_CORNERS));
    angles.map(|angle| [x + radius * angle.cos(), y + radius * angle.sin()]).collect()
}
