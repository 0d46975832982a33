//! Lays the map out on the screen.

use itertools::Itertools;

use super::{Component, Map};
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::heights::Tick;
use crate::plot::labels::{Labels, Tag};
use crate::plot::marks::{
    Marks, draw_labelled_minimiser, draw_probe, draw_value, guide_pen, on_slice,
};
use crate::plot::rect::Rect;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};
use crate::plot::subject::{PARAMETERS, parameter_title};

impl Map {
    pub fn scene(&self, size: Xy, marks: &Marks, palette: &Palette) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let (layout, slice) = (self.layout(size), &self.subject.slice);
        let frame = &layout.frame;
        self.regions.draw(&mut scene, |point| frame.screen(point), 1.0, palette);
        scene.outline(&frame.border(), Pen::new(palette.muted, 1.25));
        self.draw_legend(&mut scene, &mut labels, &layout, palette);
        self.notes.draw(&mut scene, &mut labels, palette);
        self.draw_axes(&mut scene, &mut labels, frame, palette);
        let line = marks.line_on(slice).map(|line| line.map(|end| frame.screen(end)));
        if let Some(line) = line {
            scene.stroke(line, guide_pen(palette));
        }
        if let Some(probe) = marks.probe.as_ref().and_then(|probe| on_slice(slice, probe)) {
            draw_probe(&mut scene, &mut labels, frame.screen(probe), palette);
        }
        if let Some((operator, point)) = &marks.minimiser
            && let Some(at) = on_slice(slice, point)
        {
            let minimiser = (*operator, frame.screen(at));
            draw_labelled_minimiser(&mut scene, &mut labels, &self.subject, minimiser, palette);
        }
        self.draw_gaps(&mut scene, &mut labels, frame, palette);
        for component in &self.components {
            self.name_component(&mut scene, &mut labels, frame, component, palette);
        }
        if let Some((excluded, budget)) = self.regions.excluded.as_ref().zip(self.subject.budget) {
            let text = Text::new(format!("Σx > {budget}"), palette.muted);
            labels.on(&mut scene, frame.screen(flat::centre([excluded])), text, None);
        }
        scene
    }

    fn draw_axes(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        let beside = |at: Xy, offset: Xy| flat::shifted(frame.screen(at), offset);
        for Tick { at, label } in Tick::halves() {
            let text = Text::new(label, palette.muted);
            labels.fixed(scene, beside([at, 0.0], [0.0, 12.0]), text.clone());
            labels.fixed(scene, beside([0.0, at], [-8.0, 0.0]), text.aligned(Align::Right));
        }
        let places = [
            (beside([0.5, 0.0], [0.0, 28.0]), Align::Centre),
            (beside([0.0, 1.0], [-14.0, -16.0]), Align::Left),
        ];
        for (axis, (at, align)) in places.into_iter().enumerate() {
            let title = parameter_title(&self.subject.slice, axis, &self.subject.names());
            let text = |words: &str| Text::new(words, palette.ink).aligned(align);
            if !labels.try_fixed(scene, at, text(&title), |_| true) {
                labels.fixed(scene, at, text(PARAMETERS[axis]));
            }
        }
    }

    /// Whether a label here would lie on a component that `is_foreign`.
    fn covers(&self, frame: &Frame, rect: Rect, is_foreign: impl Fn(usize) -> bool) -> bool {
        let half = [0, 1].map(|axis| rect.half[axis] / frame.size[axis]);
        let rect = Rect { centre: frame.unit(rect.centre), half };
        let foreign = self.components.iter().filter(|(region, _)| is_foreign(*region));
        foreign.flat_map(|(_, parts)| parts).any(|part| rect.meets(part))
    }

    fn draw_gaps(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        for gap in &self.gaps {
            for &point in &gap.points {
                draw_value(scene, labels, frame.screen(point), palette.of(gap.operator), palette);
            }
        }
        for gap in &self.gaps {
            let anchors: Vec<_> = gap.points.iter().map(|&point| frame.screen(point)).collect();
            let text = Text::new(&gap.label, palette.ink);
            let tag = Tag { text, rim: Some(palette.of(gap.operator)) };
            let is_foreign =
                |region: usize| self.regions.regions[region].winner.operators() != [gap.operator];
            labels.try_near(scene, &anchors, [0.0, -1.0], &tag, |rect| {
                !self.covers(frame, rect, is_foreign)
            });
        }
    }

    /// Names a component where it has most room. One too small for that has only the legend.
    fn name_component(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        frame: &Frame,
        (index, parts): &Component,
        palette: &Palette,
    ) {
        let region = &self.regions.regions[*index];
        let clearance = |place: Xy| {
            let distances = region.border.iter().map(|&edge| flat::distance_to(edge, place));
            distances.fold(f64::MAX, f64::min)
        };
        let inner_points = parts.iter().flat_map(|part| {
            let centre = flat::centre([part]);
            part.iter().map(move |&corner| flat::lerp(centre, corner, 0.5)).chain([centre])
        });
        let places = inner_points
            .map(|place| (clearance(place), frame.screen(place)))
            .sorted_by(|a, b| b.0.total_cmp(&a.0))
            .map(|(_, place)| place);
        let text = Text::new(region.winner.name(&self.subject), palette.ink).bold();
        labels.try_at(scene, places, &Tag { text, rim: None }, |rect| {
            !region.border.iter().any(|edge| rect.meets(&edge.map(|end| frame.screen(end))))
        });
    }
}
