//! Lays a profile out on the screen.

use super::{Profile, ends};
use crate::extension::OperatorId;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::marks::{Marks, draw_minimiser, draw_probe};
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Dash, Palette, Pen, texture};
use crate::set_function::Subset;

impl Profile {
    pub fn scene(&self, size: Xy, marks: &Marks, palette: &Palette) -> Scene {
        let (mut scene, mut labels, frame) =
            (Scene::new(size, palette.paper), Labels::new(palette), self.frame(size));
        for (higher, area) in &self.gaps {
            let area: Vec<_> = area.iter().map(|&point| frame.screen(point)).collect();
            scene.tile(&area, palette.paper.mixed(palette.area_of(&[*higher]), 0.28));
        }
        self.draw_axes(&mut scene, &mut labels, &frame, palette);
        self.draw_curves(&mut scene, &frame, palette);
        // Crossings and breakpoints are what the picture is for, so labels keep off them.
        for &point in self
            .gaps
            .iter()
            .flat_map(|(_, area)| area)
            .chain(self.breakpoints.iter().map(|(_, point)| point))
        {
            labels.avoid(frame.screen(point), 7.0);
        }
        self.draw_marks(&mut scene, &mut labels, &frame, marks, palette);
        self.name_curves(&mut scene, &mut labels, &frame, palette);
        scene
    }

    fn draw_axes(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        if let Some(excluded) = self.subject.excluded(&self.segment.embedding()) {
            let [from, to] = ends(&excluded).map(|x| x.to_f64());
            scene.fill(
                flat::rectangle(frame.screen([from, 0.0]), frame.screen([to, 1.0])),
                palette.muted.faded(0.16),
            );
            labels.fixed(
                scene,
                frame.screen([f64::midpoint(from, to), 0.05]),
                Text::new("over budget", palette.muted),
            );
        }
        for (height, words) in self.heights.ticks() {
            scene.stroke(
                [0.0, 1.0].map(|x| frame.screen([x, height])),
                Pen::new(palette.muted.faded(0.2), 1.0),
            );
            labels.fixed(
                scene,
                flat::shifted(frame.screen([0.0, height]), [-7.0, 0.0]),
                Text::new(words, palette.muted).aligned(Align::Right),
            );
        }
        scene.stroke(
            [[0.0, 1.0], [0.0, 0.0], [1.0, 0.0]].map(|point| frame.screen(point)),
            Pen::new(palette.muted, 1.25),
        );
        let mut below = |x: f64, drop: f64, text: Text| {
            labels.fixed(scene, flat::shifted(frame.screen([x, 0.0]), [0.0, drop]), text)
        };
        for (x, words) in [(0.0, "0"), (0.25, "1/4"), (0.5, "1/2"), (0.75, "3/4"), (1.0, "1")] {
            below(x, 13.0, Text::new(words, palette.muted));
        }
        below(0.5, 30.0, Text::new(&self.axis_label, palette.ink));
        for (x, end, align) in
            [(0.0, &self.segment.from, Align::Left), (1.0, &self.segment.to, Align::Right)]
        {
            let words = Subset::of_corner(end)
                .map_or_else(|| end.brief(), |corner| self.subject.set_label(corner));
            if self.axis_label.is_empty() || Subset::of_corner(end).is_some() {
                below(x, 30.0, Text::new(words, palette.ink).aligned(align));
            }
        }
        if let Some(footnote) = self.subject.footnote(&self.subject.shown) {
            labels.on(scene, frame.screen([0.5, 1.0]), Text::new(footnote, palette.muted), None);
        }
    }

    fn draw_curves(&self, scene: &mut Scene, frame: &Frame, palette: &Palette) {
        for (operator, line) in &self.model {
            if let Some(visible) =
                flat::clip_segment(line.map(|end| frame.screen(end)), &frame.border())
            {
                scene.stroke(visible, Pen::new(palette.of(*operator).faded(0.4), 8.0));
            }
        }
        for (owners, line) in &self.stretches {
            for (turn, &owner) in owners.iter().enumerate() {
                // Coincident curves take turns.
                let shared = Dash {
                    on: 6.0,
                    off: 9.0 * owners.len() as f64 - 6.0,
                    delay: 9.0 * turn as f64,
                };
                let own = texture(owner).0.map(|[on, off]| Dash { on, off, delay: 0.0 });
                let dash = if owners.len() > 1 { Some(shared) } else { own };
                scene.stroke(
                    line.map(|end| frame.screen(end)),
                    Pen { dash, ..Pen::new(palette.of(owner), 2.5) },
                );
            }
        }
        for (operator, point) in &self.breakpoints {
            scene.dot(frame.screen(*point), 1.75, palette.paper, palette.of(*operator));
            scene.ring(frame.screen(*point), 3.0, Pen::new(palette.of(*operator), 1.5));
        }
    }

    fn draw_marks(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        frame: &Frame,
        marks: &Marks,
        palette: &Palette,
    ) {
        let extensions = self.subject.extensions();
        for (x, end) in [(0.0, &self.segment.from), (1.0, &self.segment.to)] {
            if let Some(corner) = Subset::of_corner(end) {
                scene.dot(
                    frame.screen([x, self.heights.of(&extensions.g()[corner])]),
                    4.0,
                    palette.ink,
                    palette.paper,
                );
            }
        }
        if let Some(x) = self.segment.locate(&marks.probe).map(|x| x.to_f64()) {
            scene.stroke(
                [0.0, 1.0].map(|height| frame.screen([x, height])),
                Pen::new(palette.ink, 1.0).dashed(4.0, 5.0),
            );
            draw_probe(scene, frame.screen([x, 0.0]), palette);
            for (operator, value) in marks.readings(&self.subject) {
                let at = frame.screen([x, self.heights.of(&value)]);
                scene.dot(at, 3.75, palette.of(operator), palette.ink);
                labels.avoid(at, 6.0);
            }
        }
        if let Some((operator, point)) = &marks.minimiser
            && let Some(x) = self.segment.locate(point)
        {
            let height = self.heights.of(&extensions[*operator].at(point)).clamp(0.0, 1.0);
            draw_minimiser(scene, labels, (*operator, frame.screen([x.to_f64(), height])), palette);
        }
    }

    /// Each curve is named once, on the longest stretch that it shares with the fewest others.
    fn name_curves(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        frame: &Frame,
        palette: &Palette,
    ) {
        let prominence = |(owners, [from, to]): &&(Vec<OperatorId>, [Xy; 2])| {
            (to[0] - from[0]).min(0.3) / (owners.len() * owners.len()) as f64
        };
        let mut named: Vec<OperatorId> = Vec::new();
        for operator in &self.subject.shown {
            let own = self
                .stretches
                .iter()
                .filter(|(owners, _)| owners.contains(operator) && !named.contains(operator));
            let Some((owners, [from, to])) =
                own.max_by(|a, b| prominence(a).total_cmp(&prominence(b)))
            else {
                continue;
            };
            named.extend(owners);
            let places = [0.5, 0.35, 0.65, 0.2, 0.8]
                .map(|along| frame.screen(flat::lerp(*from, *to, along)));
            labels.tag(
                scene,
                places.into(),
                Text::new(self.subject.label(owners), palette.ink).bold(),
                Some(palette.area_of(owners)),
            );
        }
    }
}
