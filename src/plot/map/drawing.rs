//! Lays the map out on the screen.

use itertools::Itertools;
use kurbo::{Rect, Size};

use super::layout::Layout;
use super::{Component, Map};
use crate::plot::axis::Side;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::{Labels, Tag, UP};
use crate::plot::marks::{
    Marks, draw_labelled_minimiser, draw_probe, draw_value, guide_pen, on_slice,
};

use crate::plot::data::{PARAMETERS, parameter_title};
use crate::plot::regions::draw_excluded;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};
use crate::sorting::Arranged;

impl Map {
    pub fn scene(&self, size: Size, marks: &Marks, palette: &Palette) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let (layout, slice) = (self.layout(size), &self.data.slice);
        let frame = &layout.frame;
        self.regions.draw(&mut scene, |point| frame.screen(point), 1.0, palette);
        if let Some(excluded) = &self.regions.excluded {
            draw_excluded(
                &mut scene,
                excluded.iter().map(|&point| frame.screen(point)).collect(),
                palette,
            );
        }
        scene.outline(&frame.border(), Pen::new(palette.muted, 1.25));
        self.legend.draw(&mut scene, &mut labels, &layout.placing, palette);
        self.notes.draw(&mut scene, &mut labels, palette);
        self.draw_axes(&mut scene, &mut labels, &layout, palette);
        if let Some(line) = marks.line_on(slice) {
            scene.line(frame.line(line.p0, line.p1), guide_pen(palette));
        }
        if let Some(probe) = marks.probe.as_ref().and_then(|probe| on_slice(slice, probe)) {
            draw_probe(&mut scene, &mut labels, frame.screen(probe), palette);
        }
        if let Some((operator, point)) = &marks.minimiser
            && let Some(at) = on_slice(slice, point)
        {
            let minimiser = (*operator, frame.screen(at));
            draw_labelled_minimiser(&mut scene, &mut labels, &self.data, minimiser, palette);
        }
        self.draw_gaps(&mut scene, &mut labels, frame, palette);
        for component in &self.components {
            self.name_component(&mut scene, &mut labels, frame, component, palette);
        }
        if let Some((excluded, budget)) = self.regions.excluded.as_ref().zip(self.data.budget) {
            let text = Text::new(format!("Σx > {budget}"), palette.muted);
            labels.on(&mut scene, frame.screen(flat::centroid(excluded)), text, None);
        }
        scene
    }

    fn draw_axes(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        layout: &Layout,
        palette: &Palette,
    ) {
        let frame = &layout.frame;
        if !layout.has_titles && !self.data.is_loss() {
            // Then s and t stand in the middle of their axes.
            let [across, up] = PARAMETERS.map(|parameter| Text::new(parameter, palette.ink));
            labels.fixed(scene, frame.screen((0.5, 0.0)) + (0.0, 14.0), across);
            labels.fixed(scene, frame.screen((0.0, 0.5)) - (7.0, 0.0), up.aligned(Align::Right));
        }
        self.data.side_axis(2).label(scene, labels, (frame, Side::Bottom), palette);
        self.data.narrow_side_axis().label(scene, labels, (frame, Side::Left), palette);
        if let Some(cube) = &self.cube {
            let outline = cube.iter().map(|&point| frame.screen(point)).collect_vec();
            scene.outline(&outline, Pen::new(palette.ink, 2.5));
        }
        if !layout.has_titles {
            return;
        }
        let places = [
            (frame.screen((0.5, 0.0)) + (0.0, 29.0), Align::Centre),
            (frame.rect.origin() - (14.0, 16.0), Align::Left),
        ];
        for (axis, (at, align)) in places.into_iter().enumerate() {
            let title = parameter_title(&self.data.slice, axis, &self.data.names());
            let text = |words: &str| Text::new(words, palette.ink).aligned(align);
            if !labels.try_fixed(scene, at, text(&title), |_| true) {
                labels.fixed(scene, at, text(PARAMETERS[axis]));
            }
        }
    }

    /// Whether a label here would lie on a component that `is_foreign`.
    fn covers(&self, frame: &Frame, rect: Rect, is_foreign: impl Fn(usize) -> bool) -> bool {
        let [from, to] = [rect.origin(), Xy::new(rect.x1, rect.y1)].map(|at| frame.unit(at));
        let rect = Rect::from_points(from, to);
        let foreign = self.components.iter().filter(|(region, _)| is_foreign(*region));
        foreign.flat_map(|(_, parts)| parts).any(|part| flat::meets(rect, part))
    }

    fn draw_gaps(&self, scene: &mut Scene, labels: &mut Labels, frame: &Frame, palette: &Palette) {
        for gap in &self.gaps {
            draw_value(scene, labels, frame.screen(gap.witness), palette.of(gap.operator), palette);
        }
        for gap in &self.gaps {
            let anchors = [frame.screen(gap.witness)];
            let text = Text::new(&gap.label, palette.ink);
            let tag = Tag { text, rim: Some(palette.of(gap.operator)) };
            let is_foreign =
                |region: usize| self.regions.regions[region].winner.operators() != [gap.operator];
            let is_at_home = |rect| !self.covers(frame, rect, is_foreign);
            // A dot is never left without its label, even where its region is too small for that.
            if !labels.try_near(scene, &anchors, UP, &tag, is_at_home) {
                labels.try_near(scene, &anchors, UP, &tag, |_| true);
            }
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
        let clearance = |place| flat::distance_to(region.border.iter().copied(), place);
        let inner_points = parts.iter().flat_map(|part| {
            let centre = flat::centroid(part);
            part.iter().map(move |&corner| centre.midpoint(corner)).chain([centre])
        });
        let places = inner_points
            .map(|place| (clearance(place), frame.screen(place)))
            .arranged_by(|a, b| b.0.total_cmp(&a.0))
            .map(|(_, place)| place);
        let text = Text::new(region.winner.name(&self.data), palette.ink).bold();
        labels.try_at(scene, places, &Tag { text, rim: None }, |rect| {
            !region.border.iter().any(|edge| flat::crosses(rect, frame.line(edge.p0, edge.p1)))
        });
    }
}
