//! Lays a profile out on the screen.

use kurbo::{Line, Rect, Size};

use super::Profile;
use super::leg::{Leg, Stretch};
use crate::extension::{MULTILINEAR, OperatorId};
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::marks::{Marks, draw_labelled_minimiser, draw_probe, draw_value, guide_pen};
use crate::plot::scene::{Scene, Text};
use crate::plot::style::{Colour, Dash, Palette, Pen};

/// The length of each operator's turn along a stretch that several share.
const TURN: f64 = 9.0;

/// The part of a line that is in the frame, on the screen. A plane or a held scale can leave it.
pub fn visible(frame: &Frame, line: Line) -> Option<Line> {
    let clipped = flat::clip_line(line, &flat::corners(flat::UNIT_SQUARE))?;
    Some(frame.line(clipped.p0, clipped.p1))
}

/// Chooses pens, so that the pair stands out, or else the operator that is pointed at.
struct Pens<'a> {
    palette: &'a Palette,
    pair: [OperatorId; 2],
    highlighted: Option<OperatorId>,
}

impl Pens<'_> {
    fn colour(&self, operator: OperatorId) -> Colour {
        let recedes = self.highlighted.is_some_and(|highlighted| highlighted != operator);
        self.palette.of(operator).mixed(self.palette.paper, if recedes { 0.65 } else { 0.0 })
    }

    fn of(&self, Stretch { owners, .. }: &Stretch) -> Vec<Pen> {
        let width = if owners.iter().any(|owner| self.pair.contains(owner)) { 2.75 } else { 1.75 };
        let pen = |owner: OperatorId| Pen::new(self.colour(owner), width);
        if let Some(owner) = self.highlighted.filter(|operator| owners.contains(operator)) {
            return vec![Pen { width: 4.0, ..pen(owner) }];
        }
        if let [owner] = owners[..] {
            return vec![pen(owner).dashed_as(owner.look())];
        }
        let (on, period) = (TURN - 3.0, TURN * owners.len() as f64);
        let dash = |turn: usize| Some(Dash { on, off: period - on, delay: TURN * turn as f64 });
        owners
            .iter()
            .enumerate()
            .map(|(turn, &owner)| Pen { dash: dash(turn), ..pen(owner) })
            .collect()
    }
}

impl Profile {
    pub fn scene(
        &self,
        size: Size,
        marks: &Marks,
        highlighted: Option<OperatorId>,
        palette: &Palette,
    ) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let highlighted = highlighted.filter(|operator| self.data.shown.contains(operator));
        let pens = Pens { palette, pair: self.data.pair, highlighted };
        for (leg, frame) in self.leg_frames(size) {
            leg.draw_areas(&mut scene, &frame, palette);
        }
        self.notes.draw(&mut scene, &mut labels, palette);
        self.draw_axes(&mut scene, &mut labels, palette);
        for (leg, frame) in self.leg_frames(size) {
            leg.draw_curves(&mut scene, &frame, &pens);
            leg.draw_points(&mut scene, &mut labels, &frame, &pens);
        }
        self.draw_marks(&mut scene, &mut labels, marks, palette);
        self.name_curves(&mut scene, &mut labels, palette);
        for (leg, frame) in self.leg_frames(size) {
            if let Some([from, to]) = leg.excluded {
                let at = frame.screen((f64::midpoint(from, to), 1.0));
                let text = Text::new("over budget", palette.muted);
                labels.fixed(&mut scene, at + (0.0, 9.0), text);
            }
        }
        scene
    }

    fn draw_marks(&self, scene: &mut Scene, labels: &mut Labels, marks: &Marks, palette: &Palette) {
        let place = |frame: Frame, x: f64, value| {
            frame.screen((x, self.heights.of(&value).clamp(0.0, 1.0)))
        };
        if let Some(probe) = &marks.probe
            && let Some((frame, x)) = self.locate(probe, scene.size)
        {
            scene.stroke([0.0, 1.0].map(|height| frame.screen((x, height))), guide_pen(palette));
            draw_probe(scene, labels, frame.screen((x, 0.0)), palette);
            for (look, value) in self.data.readings(probe) {
                draw_value(scene, labels, place(frame, x, value), palette.of_look(look), palette);
            }
        }
        if let Some((operator, point)) = &marks.minimiser
            && let Some((frame, x)) = self.locate(point, scene.size)
        {
            let at = place(frame, x, self.data.drawn(*operator, point));
            draw_labelled_minimiser(scene, labels, &self.data, (*operator, at), palette);
        }
    }
}

impl Leg {
    fn draw_areas(&self, scene: &mut Scene, frame: &Frame, palette: &Palette) {
        for (higher, area) in &self.gaps {
            let area: Vec<_> = area.iter().map(|&point| frame.screen(point)).collect();
            let colour = palette.paper.mixed(palette.area_of(&[*higher]), 0.28);
            scene.tile(&flat::clip_polygon(&area, &frame.border()), colour);
        }
        for tread in self.staircase.chunks(2) {
            let step =
                Rect::from_points(frame.screen(tread[0]), frame.screen((tread[1].x, self.zero)));
            scene.fill(flat::corners(step.intersect(frame.rect)), palette.muted.faded(0.22));
        }
        if let Some([from, to]) = self.cube {
            scene.line(frame.line((from, 0.0), (to, 0.0)), Pen::new(palette.ink, 4.0));
        }
        if let Some([from, to]) = self.excluded {
            let area = Rect::from_points(frame.screen((from, 0.0)), frame.screen((to, 1.0)));
            scene.fill(flat::corners(area), palette.muted.faded(0.16));
        }
    }

    fn draw_curves(&self, scene: &mut Scene, frame: &Frame, pens: &Pens) {
        let mut stroke = |line: Line, pen: Pen| {
            if let Some(line) = visible(frame, line) {
                scene.line(line, pen);
            }
        };
        for &[from, to] in self.staircase.array_windows() {
            stroke(Line::new(from, to), Pen::new(pens.palette.muted, 2.0));
        }
        for &(operator, line) in &self.model {
            stroke(line, Pen::new(pens.palette.of(operator).faded(0.4), 8.0));
        }
        for plane in &self.planes {
            stroke(plane.line, Pen::new(pens.colour(plane.operator), 1.1));
        }
        for stretch in &self.stretches {
            pens.of(stretch).into_iter().for_each(|pen| stroke(stretch.line, pen));
        }
        if !self.multilinear.is_empty() {
            let curve =
                self.multilinear.iter().map(|&Xy { x, y }| frame.screen((x, y.clamp(0.0, 1.0))));
            let pen = Pen::new(pens.palette.of_look(MULTILINEAR.look), 1.75);
            scene.stroke(curve.collect::<Vec<_>>(), pen.dashed_as(MULTILINEAR.look));
        }
    }

    fn draw_points(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, pens: &Pens) {
        let is_in_frame = |point: &Xy| (0.0..=1.0).contains(&point.y);
        for (operator, point) in self.breakpoints.iter().filter(|(_, point)| is_in_frame(point)) {
            scene.dot(frame.screen(*point), 2.0, pens.palette.paper, pens.colour(*operator));
            labels.avoid(frame.screen(*point), 4.0);
        }
        for corner in self.corners.iter().filter(|corner| is_in_frame(corner)) {
            scene.dot(frame.screen(*corner), 4.0, pens.palette.ink, pens.palette.paper);
            labels.avoid(frame.screen(*corner), 4.0);
        }
    }
}
