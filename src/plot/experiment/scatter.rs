//! Points in the plane, with a disc of radius ε around each exemplar.

use itertools::Itertools;
use kurbo::{Circle, Size};

use crate::experiment::{Points, Selection};
use crate::extension::built_in::J1;
use crate::number::Rational;
use crate::plot::axis::{Axis, Side};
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

    fn axis(&self, index: usize) -> Axis {
        let side = [self.size.width, self.size.height][index];
        let exact = |value| Rational::from_f64(value).expect("coordinates are within ±1e300");
        let (centre, reach) = (exact(self.centre[index]), exact(self.pixel * side / 2.0));
        Axis::linear(&[&centre - &reach, centre + reach], (side / LABEL_ROOM[index]) as usize)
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
    let frame = |left: f64| Frame::inside(size, [26.0, 12.0, 42.0, left.max(38.0)]);
    let frame = frame(Window::around(points, frame(0.0).rect.size()).axis(1).left_margin());
    let window = Window::around(points, frame.rect.size());
    let mut labels = Labels::new(palette);
    let titles = [
        (Side::Bottom, frame.screen((0.5, 0.0)) + (0.0, 31.0), Align::Centre),
        (Side::Left, Xy::new(8.0, 12.0), Align::Left),
    ];
    for (index, (side, at, align)) in titles.into_iter().enumerate() {
        let (axis, name) = (window.axis(index), &names[index]);
        axis.draw(&mut scene, &mut labels, (&frame, side), palette);
        let title = axis.offset.map_or(name.clone(), |offset| format!("{name}, from {offset}"));
        scene.text(at, Text::new(title, palette.ink).aligned(align));
    }
    scene.insert(marks(points, selection, eps, &window, palette), frame.rect.origin());
    scene.outline(&frame.border(), Pen::new(palette.muted, 1.0));
    draw_key(&mut scene, Xy::new(frame.rect.x1, 12.0), palette);
    scene
}

/// Ends at `right`. Its marks are drawn, since not every typesetter has characters for them.
fn draw_key(scene: &mut Scene, right: Xy, palette: &Palette) {
    let mut entry = |words: &str, end: Xy| {
        let text = Text::new(words, palette.muted).aligned(Align::Left);
        let start = end - (text.width(), 0.0);
        scene.text(start, text);
        start - (9.0, 0.0)
    };
    let cross = entry("not covered", right);
    let dot = entry("exemplar", cross - (14.0, 0.0));
    draw_uncovered(scene, cross, 2.5, palette);
    draw_exemplar(scene, dot, palette);
}

fn draw_exemplar(scene: &mut Scene, at: Xy, palette: &Palette) {
    scene.dot(at, 4.0, palette.ink, palette.paper);
}

fn draw_uncovered(scene: &mut Scene, at: Xy, radius: f64, palette: &Palette) {
    for slant in [(radius, radius), (radius, -radius)] {
        scene.stroke([at - slant, at + slant], Pen::new(palette.muted, 1.25));
    }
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
    for &point in &selection.uncovered {
        draw_uncovered(&mut panel, place(point), radius, palette);
    }
    for &(exemplar, _) in useful() {
        draw_exemplar(&mut panel, place(exemplar), palette);
    }
    panel
}
