//! The 3D view: panels of polygons and lines in a box, under one camera.

mod axes;
mod body;

pub use body::{Body, Look};

use super::depth_tree::Xyz;
use super::flat::{self, Xy};
use super::heights::Heights;
use super::labels::Labels;
use super::marks::{Marks, Placed, draw_minimiser, draw_probe};
use super::projection::Projection;
use super::regions::Regions;
use super::scene::{Align, Scene, Text};
use super::style::{Palette, Pen};
use super::subject::Subject;
use super::{Map, solids, surfaces};
use crate::document::{Camera, Layout};
use crate::extension::OperatorId;

/// One box of the view.
#[derive(Clone, Debug)]
pub struct Panel {
    /// The operator that has the panel to itself, and its title.
    pub owner: Option<(OperatorId, String)>,
    pub body: Body,
}

/// All floats and text, so that turning it takes no exact arithmetic.
#[derive(Clone, Debug)]
pub struct Space {
    pub(super) panels: Vec<Panel>,
    /// How tall the box is drawn, beside its width.
    pub(super) height: f64,
    pub(super) floor: Option<Regions>,
    pub(super) axis_labels: [String; 3],
    pub(super) ticks: Vec<(f64, String)>,
    pub(super) corners: Vec<(Xyz, String)>,
    pub(super) footnote: Option<String>,
    pub description: String,
    /// The surfaces' scale. Solids have none.
    pub(super) heights: Option<Heights>,
}

/// The marks in a space's box.
pub type SpaceMarks = Placed<Xyz>;

impl Space {
    pub fn surfaces(subject: &Subject, map: &Map, layout: Layout) -> Self {
        surfaces::space(subject, &map.regions, layout == Layout::Apart)
    }

    /// Needs three elements or four; with four, one of them keeps the probe's coordinate.
    pub fn solids(subject: &Subject, probe: &crate::geometry::Point) -> Self {
        solids::space(subject, probe)
    }

    pub fn place(&self, subject: &Subject, marks: &Marks) -> SpaceMarks {
        match &self.heights {
            Some(heights) => surfaces::place(subject, heights, marks),
            None => solids::place(subject, marks),
        }
    }

    pub fn scene(&self, size: Xy, camera: Camera, marks: &SpaceMarks, palette: &Palette) -> Scene {
        let count = self.panels.len();
        // A single box leaves its corners free for the footnote.
        let room = size[1] - if count > 1 && self.footnote.is_some() { 18.0 } else { 0.0 };
        let cell =
            |columns: usize| [size[0] / columns as f64, room / count.div_ceil(columns) as f64];
        let fit = |columns: &usize| cell(*columns)[0].min(cell(*columns)[1] * 1.1);
        let columns = (1..=count).rev().max_by(|a, b| fit(a).total_cmp(&fit(b))).unwrap_or(1);
        let mut scene = Scene::new(size, palette.paper);
        for (index, panel) in self.panels.iter().enumerate() {
            let [width, height] = cell(columns);
            let origin = [(index % columns) as f64 * width, (index / columns) as f64 * height];
            scene.insert(self.panel_scene(panel, [width, height], camera, marks, palette), origin);
        }
        if let Some(footnote) = &self.footnote {
            scene.text(
                [8.0, size[1] - 10.0],
                Text::new(footnote, palette.muted).aligned(Align::Left),
            );
        }
        scene
    }

    fn panel_scene(
        &self,
        panel: &Panel,
        size: Xy,
        camera: Camera,
        marks: &SpaceMarks,
        palette: &Palette,
    ) -> Scene {
        let is_roomy = size[0].min(size[1]) >= 230.0;
        let projection = Projection::new(
            camera,
            size,
            self.height,
            if is_roomy { [44.0, 14.0] } else { [26.0, 12.0] },
        );
        let (mut scene, mut labels) = (Scene::panel(size), Labels::new(palette));
        axes::draw_walls(&mut scene, &projection, &self.ticks, palette);
        if let Some(floor) = &self.floor {
            // From below, the floor would hide everything, so it is only hinted at.
            let strength = if projection.is_from_below() { 0.3 } else { 0.7 };
            floor.draw(&mut scene, |[s, t]| projection.screen([s, t, 0.0]), strength, palette);
            if let Some(line) = marks.line {
                scene.stroke(
                    line.map(|end| projection.screen(end)),
                    Pen::new(palette.ink, 1.0).dashed(4.0, 5.0),
                );
            }
        }
        let anchors = panel.body.draw(&mut scene, &projection, palette);
        if let Some((owner, title)) = &panel.owner {
            labels.tag(
                &mut scene,
                vec![[6.0, 6.0]],
                Text::new(title, palette.ink).bold(),
                Some(palette.of(*owner)),
            );
        }
        self.draw_marks(&mut scene, &mut labels, &projection, panel, marks, palette);
        for (corner, _) in &self.corners {
            scene.dot(
                projection.screen(*corner),
                if is_roomy { 4.0 } else { 2.5 },
                palette.ink,
                palette.paper,
            );
            labels.avoid(projection.screen(*corner), 5.0);
        }
        axes::label(&mut scene, &mut labels, &projection, self, is_roomy, palette);
        for (corner, words) in self.corners.iter().filter(|_| is_roomy) {
            let at = projection.screen(*corner);
            // Above its corner a label is clear of the surfaces, except at the front.
            let lowness = projection.screen([
                corner[0],
                corner[1],
                if self.heights.is_some() { 0.62 } else { corner[2] },
            ])[1];
            let outwards =
                [(at[0] / size[0] - 0.5) * 0.2, (lowness / size[1] - 0.5).signum() * 0.2];
            labels.beside(&mut scene, at, outwards, Text::new(words, palette.ink), None);
        }
        for (anchor, words, rim) in anchors.into_iter().filter(|_| panel.owner.is_none()) {
            labels.pointing(&mut scene, anchor, Text::new(words, palette.ink).bold(), rim);
        }
        scene
    }

    fn draw_marks(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        projection: &Projection,
        panel: &Panel,
        marks: &SpaceMarks,
        palette: &Palette,
    ) {
        let is_here =
            |operator: &OperatorId| panel.owner.as_ref().is_none_or(|(owner, _)| owner == operator);
        let readings: Vec<_> =
            marks.readings.iter().filter(|(operator, _)| is_here(operator)).collect();
        let foot = projection.screen(marks.probe);
        if let Some((_, top)) = readings.iter().max_by(|a, b| a.1[2].total_cmp(&b.1[2])) {
            scene.stroke(
                [foot, projection.screen(*top)],
                Pen::new(palette.ink, 1.0).dashed(4.0, 5.0),
            );
            scene.dot(foot, 2.0, palette.ink, palette.paper);
        } else if self.heights.is_none() {
            draw_probe(scene, foot, palette);
        }
        for (operator, point) in readings {
            scene.dot(projection.screen(*point), 3.75, palette.of(*operator), palette.ink);
            labels.avoid(projection.screen(*point), 6.0);
        }
        if let Some((operator, point)) = marks.minimiser.filter(|(operator, _)| is_here(operator)) {
            draw_minimiser(
                scene,
                labels,
                (operator, flat::shifted(projection.screen(point), [0.0, -4.0])),
                palette,
            );
        }
    }
}
