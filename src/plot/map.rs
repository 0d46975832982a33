//! The dominance map: who is higher where on the slice.

use super::flat::{self, Xy};
use super::frame::Frame;
use super::labels::Labels;
use super::marks::{Marks, draw_minimiser, draw_probe};
use super::regions::{Regions, Territory};
use super::scene::{Align, Scene, Text};
use super::style::{Palette, Pen};
use super::subject::Subject;
use crate::document::MapMode;
use crate::extension::OperatorId;
use crate::geometry::{Point, Vertex};
use crate::number::Rational;

const LEGEND_ROW: f64 = 19.0;
/// A component smaller than this, in square pixels, is named by the legend alone.
const SMALLEST_LABELLED: f64 = 1500.0;

#[derive(Clone, Debug)]
pub struct Map {
    subject: Subject,
    pub(super) regions: Regions,
    /// Every point of a largest gap, and the label of the simplest.
    gaps: Vec<(OperatorId, Vec<Xy>, String)>,
    /// What the probe snaps to.
    vertices: Vec<Vertex>,
}

impl Map {
    pub fn new(subject: &Subject, mode: MapMode) -> Self {
        let comparison = &subject.comparison;
        let gaps = subject
            .pair
            .into_iter()
            .zip([&comparison.gap_above, &comparison.gap_below])
            .filter(|_| mode == MapMode::Pair);
        let gaps = gaps.map(|(operator, gap)| {
            let points = gap.witnesses(2).iter().map(|point| Vertex::at(point).to_f64()).collect();
            (operator, points, format!("+{}", gap.size.brief()).replace("+≈", "≈+"))
        });
        let overlay = [&comparison.above, &comparison.equal, &comparison.below]
            .into_iter()
            .flat_map(|region| &region.parts);
        let creases = subject
            .shown
            .iter()
            .flat_map(|&operator| subject.section[operator].cells())
            .map(|cell| &cell.polytope);
        let vertices =
            overlay.chain(creases).flat_map(|part| part.vertices().iter().cloned()).collect();
        Self {
            subject: subject.clone(),
            regions: Regions::new(subject, mode),
            gaps: gaps.collect(),
            vertices,
        }
    }

    pub fn description(&self) -> String {
        let shares = self
            .regions
            .territories
            .iter()
            .map(|territory| format!("{} on {}", territory.label, territory.share.brief()));
        let gaps = self.gaps.iter().filter(|(_, points, _)| !points.is_empty());
        let gaps =
            gaps.map(|(operator, _, gap)| format!(" Largest gap for {}: {gap}.", operator.key()));
        format!(
            "Map of the slice: {}.{}",
            shares.collect::<Vec<_>>().join(", "),
            gaps.collect::<String>()
        )
    }

    /// Each territory's entry in the legend, in rows that fit the width.
    fn legend(&self, width: f64, palette: &Palette) -> Vec<(Xy, &Territory, Text)> {
        let mut at = [8.0, 12.0];
        let entries = self.regions.territories.iter().map(|territory| {
            let text =
                Text::new(format!("{}: {}", territory.label, territory.share.brief()), palette.ink)
                    .aligned(Align::Left);
            if at[0] > 8.0 && at[0] + 17.0 + text.width() > width {
                at = [8.0, at[1] + LEGEND_ROW];
            }
            let place = at;
            at[0] += text.width() + 27.0;
            (place, territory, text)
        });
        entries.collect()
    }

    fn frame(&self, size: Xy) -> Frame {
        let legend_bottom =
            self.legend(size[0], &Palette::LIGHT).last().map_or(0.0, |(at, ..)| at[1]);
        Frame::inside(size, [legend_bottom + 34.0, 36.0, 36.0, 44.0]).squared()
    }

    /// The point of the cube under the pointer: a vertex if one is near, or else simple fractions.
    pub fn pick(&self, size: Xy, pointer: Xy) -> Point {
        let frame = self.frame(size);
        let distance = |vertex: &&Vertex| flat::distance(frame.screen(vertex.to_f64()), pointer);
        let nearest = self
            .vertices
            .iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .filter(|vertex| distance(vertex) < 7.0);
        let simple = || {
            frame
                .unit(pointer)
                .iter()
                .map(|x| Rational::near(x.clamp(0.0, 1.0), 3.0 / frame.size[0].max(12.0)))
                .collect()
        };
        self.subject.slice.at(&nearest.map_or_else(simple, |vertex| vertex.point(2)))
    }

    pub fn scene(&self, size: Xy, marks: &Marks, palette: &Palette) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let (frame, marks) = (self.frame(size), marks.on_slice(&self.subject));
        self.regions.draw(&mut scene, |point| frame.screen(point), 1.0, palette);
        scene.outline(&frame.border(), Pen::new(palette.muted, 1.25));
        self.draw_legend(&mut scene, &mut labels, palette);
        self.draw_axes(&mut scene, &mut labels, &frame, palette);
        if let Some(line) = marks.line {
            scene.stroke(
                line.map(|end| frame.screen(end)),
                Pen::new(palette.ink, 1.0).dashed(4.0, 5.0),
            );
        }
        draw_probe(&mut scene, frame.screen(marks.probe), palette);
        labels.avoid(frame.screen(marks.probe), 10.0);
        self.draw_gaps(&mut scene, &mut labels, &frame, palette);
        if let Some((operator, at)) = marks.minimiser {
            draw_minimiser(&mut scene, &mut labels, (operator, frame.screen(at)), palette);
        }
        self.name_regions(&mut scene, &mut labels, &frame, palette);
        scene
    }

    fn draw_legend(&self, scene: &mut Scene, labels: &mut Labels, palette: &Palette) {
        for ([x, y], territory, text) in self.legend(scene.size[0], palette) {
            let swatch = flat::rectangle([x, y - 6.5], [x + 13.0, y + 6.5]);
            territory.draw_swatch(scene, &swatch, palette, 1.0);
            territory.draw_hatching(scene, &swatch, |point| point, 4.5, |pen| pen, palette);
            scene.outline(&swatch, Pen::new(palette.muted, 1.0));
            labels.fixed(scene, [x + 17.0, y], text);
        }
    }

    fn draw_axes(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        let mut write = |at: Xy, offset: Xy, words: String, colour, align| {
            labels.fixed(
                scene,
                flat::shifted(frame.screen(at), offset),
                Text::new(words, colour).aligned(align),
            );
        };
        for (tick, words) in [(0.0, "0"), (0.5, "1/2"), (1.0, "1")] {
            write([tick, 0.0], [0.0, 11.0], words.into(), palette.muted, Align::Centre);
            write([0.0, tick], [-7.0, 0.0], words.into(), palette.muted, Align::Right);
        }
        write([0.5, 0.0], [0.0, 27.0], self.subject.axis_label(0), palette.ink, Align::Centre);
        write([0.0, 1.0], [-14.0, -15.0], self.subject.axis_label(1), palette.ink, Align::Left);
        let leaders: Vec<_> = self
            .regions
            .territories
            .iter()
            .flat_map(|territory| territory.leaders.clone())
            .collect();
        if let Some(footnote) = self.subject.footnote(&leaders) {
            write([1.0, 1.0], [30.0, -15.0], footnote, palette.muted, Align::Right);
        }
    }

    fn draw_gaps(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        for (operator, points, _) in &self.gaps {
            for &point in points {
                scene.dot(frame.screen(point), 3.75, palette.of(*operator), palette.ink);
                labels.avoid(frame.screen(point), 5.0);
            }
        }
        for (operator, points, gap) in &self.gaps {
            if let Some(&[s, t]) = points.first() {
                labels.beside(
                    scene,
                    frame.screen([s, t]),
                    [s - 0.5, if t > 0.9 { 1.0 } else { 0.5 - t }],
                    Text::new(gap, palette.ink),
                    Some(palette.of(*operator)),
                );
            }
        }
    }

    fn name_regions(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        frame: &Frame,
        palette: &Palette,
    ) {
        let area = |parts: &[Vec<Xy>]| {
            parts.iter().map(|part| flat::area(part)).sum::<f64>() * frame.size[0] * frame.size[1]
        };
        for territory in &self.regions.territories {
            for parts in territory.components.iter().filter(|parts| area(parts) > SMALLEST_LABELLED)
            {
                let places = territory.roomiest_places(parts).into_iter();
                let text =
                    Text::new(territory.label.trim_end_matches(" higher"), palette.ink).bold();
                labels.tag(scene, places.map(|place| frame.screen(place)).collect(), text, None);
            }
        }
        if let Some((excluded, budget)) = self.regions.excluded.as_ref().zip(self.subject.budget) {
            labels.on(
                scene,
                frame.screen(flat::centre([excluded])),
                Text::new(format!("Σx > {budget}"), palette.muted),
                None,
            );
        }
    }
}
