//! The most by which each of the pair is higher, along a parameter.

use itertools::Itertools;
use kurbo::{Rect, Size, Vec2};

use super::axis::Side;
use super::flat::{self, Xy};
use super::frame::Frame;
use super::gestures::Gesture;
use super::heights::Heights;
use super::labels::{Labels, UP};
use super::marks::guide_pen;
use super::notes::Notes;
use super::scene::{Scene, Text};
use super::style::{Palette, Pen};
use crate::content::changes::{self, Turn};
use crate::document::sweep::{Sample, Sweep};
use crate::number::Rational;

/// How near to a marked place the pointer snaps to it, in pixels.
const SNAP: f64 = 4.0;

#[derive(Clone, Debug, PartialEq)]
pub struct GapChart {
    pub sweep: Sweep,
    /// In rising order.
    pub samples: Vec<Sample>,
    /// The places that are marked, by their numbers.
    pub turns: Vec<Turn>,
    /// Whether a key under the chart gives those places, for where no list follows it.
    pub has_key: bool,
    across: Heights,
    heights: Heights,
}

impl GapChart {
    /// Places are marked once the samples are complete.
    pub fn new(sweep: Sweep, samples: Vec<Sample>, is_complete: bool) -> Self {
        // Narrowing down a pole finds gaps that would flatten all the others.
        let grid = sweep.grid();
        let on_grid = samples.iter().filter(|sample| grid.contains(&sample.value));
        let gaps = on_grid.flat_map(|sample| &sample.outcome).flat_map(|it| &it.gaps);
        let highest = gaps.max().filter(|gap| gap.is_positive()).cloned();
        let heights =
            Heights::new([Rational::ZERO, highest.unwrap_or(Rational::ONE)], [4, 12], None);
        let turns = if is_complete { changes::turns(&sweep, &samples) } else { Vec::new() };
        Self {
            across: Heights::exactly(&sweep.range),
            heights,
            turns,
            has_key: false,
            sweep,
            samples,
        }
    }

    fn symbol(&self, side: usize) -> &str {
        self.sweep.document.operators.symbol(self.sweep.document.view.pair[side])
    }

    pub fn description(&self) -> String {
        let (Sweep { along, range, .. }, [first, second]) =
            (&self.sweep, [0, 1].map(|side| self.symbol(side)));
        let [least, most] =
            range.each_ref().map(|end| self.sweep.document.table.notation().given(end));
        format!(
            "The most by which {first} and {second} are each higher, for {along} from {least} to {most}."
        )
    }

    fn notes(&self) -> Notes {
        let outcomes = || self.samples.iter().map(|sample| &sample.outcome);
        let has_miss = outcomes().flatten().any(|measured| measured.are_extensions != [true; 2]);
        let notes = [
            self.across.axis().note("Values"),
            outcomes().flatten().any(|it| it.is_rounded).then(|| changes::ROUNDING.into()),
            has_miss.then(|| "Dashed: not an extension".into()),
            outcomes().any(Result::is_err).then(|| "×: no value".into()),
        ];
        let mut notes: Vec<_> = notes.into_iter().flatten().collect();
        if self.has_key {
            let places = self.turns.iter().zip(1..);
            notes.extend(places.map(|(turn, number)| format!("({number}) {}", turn.sentences)));
        }
        notes.into_iter().collect()
    }

    fn frame(&self, size: Size) -> Frame {
        let bottom = self.notes().height(size) + 39.0;
        Frame::inside(size, [20.0, 14.0, bottom, self.heights.axis().left_margin().max(26.0)])
    }

    /// `present` is the value to mark.
    pub fn scene(&self, size: Size, present: Option<&Rational>, palette: &Palette) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let frame = self.frame(size);
        self.notes().draw(&mut scene, &mut labels, palette);
        self.draw_axes(&mut scene, &mut labels, &frame, palette);
        self.draw_holes(&mut scene, &frame, palette);
        // A place whose line of the key found no room gets no number.
        let unexplained = if self.has_key { self.notes().left_out(size) } else { 0 };
        for (Turn { at, .. }, number) in self.turns.iter().zip(1..) {
            let x = self.across.of(at);
            scene.line(frame.line((x, 0.0), (x, 1.0)), guide_pen(palette));
            let above = frame.screen((x, 1.0)) - (0.0, 10.0);
            if number + unexplained <= self.turns.len() {
                labels.fixed(&mut scene, above, Text::new(format!("({number})"), palette.ink));
            }
        }
        if let Some(x) = present.map(|value| self.across.of(value)) {
            scene.line(frame.line((x, 0.0), (x, 1.0)), Pen::new(palette.accent.faded(0.5), 2.0));
            scene.dot(frame.screen((x, 0.0)), 5.0, palette.accent, palette.paper);
        }
        for side in [0, 1] {
            self.draw_curve(&mut scene, &frame, side, palette);
        }
        for side in [0, 1] {
            let Some((at, towards)) = self.label_place(&frame, side) else { continue };
            let text = Text::new(format!("{} higher by", self.symbol(side)), palette.ink);
            let rim = palette.of(self.sweep.document.view.pair[side]);
            labels.beside(&mut scene, at, towards, text, Some(rim));
        }
        scene
    }

    fn draw_axes(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        self.heights.axis().draw(scene, labels, (frame, Side::Left), palette);
        self.across.axis().draw(scene, labels, (frame, Side::Bottom), palette);
        let title = Text::new(self.sweep.along.to_string(), palette.ink);
        labels.fixed(scene, frame.screen((0.5, 0.0)) + (0.0, 30.0), title);
    }

    fn draw_holes(&self, scene: &mut Scene, frame: &Frame, palette: &Palette) {
        let runs = self.samples.chunk_by(|a, b| a.outcome.is_ok() == b.outcome.is_ok());
        for run in runs.filter(|run| run[0].outcome.is_err()) {
            let [x0, x1] = [&run[0], &run[run.len() - 1]]
                .map(|sample| frame.screen((self.across.of(&sample.value), 0.0)).x);
            let band = Rect { x0, x1, ..frame.rect }.inflate(2.0, 0.0);
            scene.fill(flat::corners(band), palette.muted.faded(0.2));
            for slant in [(5.0, 5.0), (5.0, -5.0)] {
                let cross = [band.center() - slant, band.center() + slant];
                scene.stroke(cross, Pen::new(palette.ink, 1.5));
            }
        }
    }

    /// Where a curve is clearest of the other, and the side of it that is away from the other.
    fn label_place(&self, frame: &Frame, side: usize) -> Option<(Xy, Vec2)> {
        let places = self.samples.iter().filter_map(|sample| {
            let heights =
                sample.outcome.as_ref().ok()?.gaps.each_ref().map(|gap| self.heights.of(gap));
            let (x, lead) = (self.across.of(&sample.value), heights[side] - heights[1 - side]);
            let merit = heights[side] + lead.abs() - 2.0 * (x - [0.4, 0.7][side]).abs();
            let is_below = lead < 0.0 && heights[side] > 0.2;
            (heights[side] <= 1.0).then(|| (merit, frame.screen((x, heights[side])), is_below))
        });
        let (_, at, is_below) = places.max_by(|a, b| a.0.total_cmp(&b.0))?;
        Some((at, if is_below { -UP } else { UP }))
    }

    fn draw_curve(&self, scene: &mut Scene, frame: &Frame, side: usize, palette: &Palette) {
        let point = |sample: &Sample| {
            let measured = sample.outcome.as_ref().ok()?;
            let (x, y) = (self.across.of(&sample.value), self.heights.of(&measured.gaps[side]));
            (y <= 1.0).then(|| (frame.screen((x, y)), measured.are_extensions[side]))
        };
        let points = self.samples.iter().map(point).collect_vec();
        // The second is thinner, so that both show where they coincide.
        let pen = Pen::new(palette.of(self.sweep.document.view.pair[side]), [3.5, 2.0][side]);
        let kind = |point: &Option<(Xy, bool)>| point.map(|(_, is_extension)| is_extension);
        for run in points.chunk_by(|a, b| kind(a) == kind(b)) {
            let line = run.iter().flatten().map(|(at, _)| *at).collect_vec();
            match (kind(&run[0]), &line[..]) {
                (_, [only]) => scene.dot(*only, pen.width, pen.colour, palette.paper),
                (Some(true), _) => scene.stroke(line, pen),
                (Some(false), _) => scene.stroke(line, pen.dashed(6.0, 6.0)),
                (None, _) => {}
            }
        }
    }

    /// The value that a gesture sets, if it sets one.
    pub fn value_after(
        &self,
        gesture: Gesture,
        size: Size,
        present: &Rational,
    ) -> Option<Rational> {
        let [least, most] = &self.sweep.range;
        let step = ((most - least) / Rational::from(100)).round_step();
        let value = match gesture {
            Gesture::Point { at, .. } => {
                let frame = self.frame(size);
                let distance = |value| (frame.screen((self.across.of(value), 0.0)).x - at.x).abs();
                let marked =
                    self.turns.iter().map(|turn| &turn.at).find(|value| distance(value) < SNAP);
                let pointed = least + Rational::from_f64(frame.unit(at).x)? * (most - least);
                marked.cloned().unwrap_or_else(|| (pointed / &step).rounded_to(0) * step)
            }
            Gesture::Arrow([right, up]) => present + step * Rational::from(right + up),
            _ => return None,
        };
        Some(value.clamp(least.clone(), most.clone()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::document::Document;
    use crate::testing::number;

    #[test]
    fn places_and_holes_are_marked_and_a_press_sets_a_round_value() {
        let link = "g=0,0,0,0&params=p:1:-1:3&formula=ab/p&sweep=p";
        let sweep = Sweep::of(&Document::built_in(link)).unwrap();
        let (chart, size) =
            (GapChart::new(sweep.clone(), sweep.run(), true), Size::new(400.0, 240.0));
        let scene = chart.scene(size, None, &Palette::LIGHT);
        let words = scene.texts().map(|(_, text)| text.words.as_str()).collect_vec();
        for expected in ["(1)", "×: no value", "S higher by", "Mγ higher by", "p"] {
            assert!(words.contains(&expected), "{expected} in {words:?}");
        }
        assert!(chart.heights.span() < &number("100"), "the pole sets the scale");
        let press = |x| {
            let gesture = Gesture::press(chart.frame(size).screen((x, 0.5)));
            chart.value_after(gesture, size, &Rational::ONE).unwrap()
        };
        assert_eq!([press(0.626), press(1.2)], ["3/2", "3"].map(number));
    }

    fn words(link: &str, size: Size) -> Vec<String> {
        let sweep = Sweep::of(&Document::built_in(link)).unwrap();
        let chart = GapChart { has_key: true, ..GapChart::new(sweep.clone(), sweep.run(), true) };
        let scene = chart.scene(size, None, &Palette::LIGHT);
        scene.texts().map(|(_, text)| text.words.clone()).collect()
    }

    #[test]
    fn rounding_at_any_sample_is_noted() {
        let is_noted = |formula| {
            let link = format!("g=0,0,0,0&params=p:1:1:2&formula={formula}&sweep=p");
            words(&link, Size::new(600.0, 400.0)).contains(&changes::ROUNDING.into())
        };
        assert_eq!(["|A|^p", "|A|*p"].map(is_noted), [true, false]);
    }

    #[test]
    fn every_numbered_place_is_in_the_key() {
        for width in [250.0, 350.0, 900.0] {
            let words = words("v=1&sweep=gamma", Size::new(width, 240.0));
            let is_explained =
                |mark| words.iter().any(|text| text.starts_with(&format!("{mark} ")));
            for mark in ["(1)", "(2)", "(3)"] {
                assert!(!words.contains(&mark.into()) || is_explained(mark), "{words:?}");
            }
            assert!(width < 900.0 || words.contains(&"(3)".into()));
        }
    }
}
