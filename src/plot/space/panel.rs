//! Lays one panel out on the screen.

use kurbo::{Line, Size};

use super::body::Drawn;
use super::projection::{Projection, Proportions};
use super::{Landmark, Panel, Space, SpaceMarks};
use crate::document::Camera;
use crate::extension::Look;
use crate::plot::flat::Xy;
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::marks::{draw_handle, draw_minimiser, draw_probe, draw_value, guide_pen};
use crate::plot::regions::draw_excluded;
use crate::plot::scene::{Scene, Text};
use crate::plot::style::{Colour, Palette};

/// The height of a line for the title.
const HEADING: f64 = 22.0;

/// How much a panel has room to say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Room {
    /// The surface and its title.
    Tiny,
    /// Also ticks and short labels.
    Small,
    /// Labels in full.
    Medium,
    /// In larger type.
    Large,
}

impl Room {
    fn of(Size { width, height }: Size) -> Self {
        match width.min(1.4 * height) {
            ..165.0 => Self::Tiny,
            ..400.0 => Self::Small,
            ..620.0 => Self::Medium,
            _ => Self::Large,
        }
    }

    fn text_size(self) -> f64 {
        if self == Self::Large { 14.0 } else { Text::SIZE }
    }
}

impl Space {
    /// Whether the panels' titles say more than a name, and so need a line of their own.
    pub(super) fn has_headings(&self, room: Room) -> bool {
        let mut titles = self.panels.iter().filter_map(|panel| panel.title.as_ref());
        self.proportions == Proportions::Graph
            && room > Room::Tiny
            && titles.any(|(_, title)| title.full != title.short)
    }

    /// Whether the floor's edges have more ticks than their ends and a middle. Then they are not the
    /// cube's, and nobody could guess them.
    pub(super) fn has_own_ticks(&self) -> bool {
        self.edges[0].axis.ticks.len() > 3
    }

    /// Whether a panel of this size has the floor's inner ticks. If not, the titles take their place.
    pub(super) fn has_inner_ticks(&self, size: Size) -> bool {
        Room::of(size) >= Room::Medium
            || self.proportions == Proportions::Cube
            || self.has_own_ticks() && size.height >= 220.0
    }

    /// For a panel of this size.
    pub(super) fn projection(&self, size: Size, camera: Camera) -> Projection {
        let room = Room::of(size);
        let left = self.edges[2].axis.width(room.text_size()) + 12.0;
        let mut margins = match (room, self.proportions) {
            (Room::Tiny, _) if self.has_own_ticks() => [6.0, 14.0, 18.0, left],
            (Room::Tiny, _) => [6.0, 4.0, 4.0, 4.0],
            (_, Proportions::Cube) => [26.0, 14.0, 26.0, left],
            (Room::Small, Proportions::Graph) if self.has_inner_ticks(size) => {
                [8.0, 30.0, 34.0, left]
            }
            (Room::Small, Proportions::Graph) if self.has_own_ticks() => [8.0, 14.0, 18.0, left],
            (Room::Small, Proportions::Graph) => [8.0, 8.0, 16.0, left],
            (_, Proportions::Graph) => [8.0, 18.0, 22.0, left],
        };
        if self.has_headings(room) {
            margins[0] += HEADING;
        }
        let camera = Camera { azimuth: camera.azimuth + self.turn, ..camera };
        Projection::new(camera, Frame::inside(size, margins), self.proportions)
    }
}

/// A panel under a camera, while it is being drawn.
pub struct PanelView<'a> {
    pub space: &'a Space,
    pub panel: &'a Panel,
    pub projection: Projection,
    pub room: Room,
    pub palette: &'a Palette,
    pub scene: Scene,
    pub labels: Labels<'a>,
}

impl<'a> PanelView<'a> {
    pub fn new(
        space: &'a Space,
        panel: &'a Panel,
        size: Size,
        camera: Camera,
        palette: &'a Palette,
    ) -> Self {
        let (room, projection) = (Room::of(size), space.projection(size, camera));
        let (scene, labels) = (Scene::panel(size), Labels::new(palette));
        Self { space, panel, projection, room, palette, scene, labels }
    }

    pub fn text(&self, words: &str, colour: Colour) -> Text {
        Text::new(words, colour).sized(self.room.text_size())
    }

    pub fn scene(mut self, marks: &SpaceMarks) -> Scene {
        self.draw_walls();
        self.draw_floor(marks.line);
        let drawn =
            self.panel.body.draw(&mut self.scene, &self.projection, marks.line, self.palette);
        let landmarks = self.draw_landmarks(&drawn);
        let without_probe = self.scene.shapes.len();
        self.draw_probe(marks);
        if marks.is_lifted {
            self.scene.shapes.truncate(without_probe);
        }
        if let Some(handle) = marks.handle {
            draw_handle(&mut self.scene, self.projection.screen(handle), self.palette);
        }
        if let Some((look, title)) = &self.panel.title {
            self.name_panel(*look, title, &drawn);
        }
        if self.room > Room::Tiny || self.space.has_own_ticks() {
            self.label_axes(&drawn);
        }
        if let Some((look, at, label)) = marks.minimiser.as_ref().filter(|mark| self.shows(mark.0))
        {
            let at = self.projection.screen(*at);
            let anchor = draw_minimiser(&mut self.scene, &mut self.labels, at, self.palette);
            self.name_point(anchor, label, Some(self.palette.of_look(*look)), &drawn);
        }
        // Every panel has the same landmarks, so among many small ones the first names them.
        let is_repeat =
            self.space.panels.len() > 2 && !std::ptr::eq(self.panel, &self.space.panels[0]);
        if self.room > Room::Small || self.room == Room::Small && !is_repeat {
            landmarks.into_iter().for_each(|landmark| self.name_landmark(landmark, &drawn));
        }
        if self.room > Room::Tiny || self.panel.title.is_none() {
            self.name_surfaces(&drawn);
        }
        self.scene
    }

    /// Whether the marks of the operator with this look belong in the panel.
    fn shows(&self, look: Look) -> bool {
        self.space.proportions == Proportions::Cube
            || self.panel.title.as_ref().is_none_or(|(own, _)| *own == look)
    }

    fn draw_floor(&mut self, line: Option<Line>) {
        let on_floor = |Xy { x, y }| self.projection.screen([x, y, 0.0]);
        if let Some(map) = &self.space.floor.map {
            // From below, the floor would hide everything, so it is only hinted at.
            let strength = if self.projection.is_from_below() { 0.3 } else { 0.6 };
            map.draw(&mut self.scene, on_floor, strength, self.palette);
        }
        if let Some(excluded) = &self.space.floor.excluded {
            let polygon: Vec<_> = excluded.iter().copied().map(on_floor).collect();
            if self.space.floor.map.is_none() {
                self.scene.fill(polygon.clone(), self.palette.muted.faded(0.4));
            }
            draw_excluded(&mut self.scene, polygon, self.palette);
        }
        if let Some(line) = line {
            self.scene.stroke([line.p0, line.p1].map(on_floor), guide_pen(self.palette));
        }
    }

    /// Returns the landmarks in sight: all but a cube's far corner behind a solid.
    fn draw_landmarks(&mut self, drawn: &Drawn) -> Vec<&'a Landmark> {
        let is_hidden = |landmark: &&Landmark| {
            self.space.proportions == Proportions::Cube
                && landmark.at == self.projection.far_corner()
                && drawn.cover.at(self.projection.screen(landmark.at), |seen| seen.face.is_some())
        };
        let landmarks: Vec<_> =
            self.space.landmarks.iter().filter(|mark| !is_hidden(mark)).collect();
        let radius = if self.room >= Room::Medium { 4.25 } else { 3.0 };
        for landmark in &landmarks {
            let at = self.projection.screen(landmark.at);
            match landmark.owner {
                Some(owner) => self.scene.dot(at, radius, self.palette.of(owner), self.palette.ink),
                None => self.scene.dot(at, radius, self.palette.ink, self.palette.paper),
            }
            self.labels.avoid(at, radius);
        }
        landmarks
    }

    pub fn draw_probe(&mut self, marks: &SpaceMarks) {
        let Some(probe) = marks.probe.map(|probe| self.projection.screen(probe)) else { return };
        if self.space.proportions == Proportions::Cube {
            return draw_probe(&mut self.scene, &mut self.labels, probe, self.palette);
        }
        let readings: Vec<_> =
            marks.readings.iter().filter(|(look, _)| self.shows(*look)).collect();
        if let Some((_, top)) = readings.iter().max_by(|a, b| a.1[2].total_cmp(&b.1[2])) {
            self.scene.stroke([probe, self.projection.screen(*top)], guide_pen(self.palette));
            self.scene.dot(probe, 2.0, self.palette.ink, self.palette.paper);
        }
        for (look, point) in readings {
            let (at, colour) = (self.projection.screen(*point), self.palette.of_look(*look));
            draw_value(&mut self.scene, &mut self.labels, at, colour, self.palette);
        }
    }
}
