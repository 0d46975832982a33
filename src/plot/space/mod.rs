//! A 3D picture: panels of polygons and lines in a unit box, under one camera. It knows nothing of
//! what they stand for.

mod axes;
mod body;
mod cover;
mod depth_tree;
mod naming;
mod panel;
mod projection;

#[cfg(test)]
pub(super) mod checks;

use std::sync::Arc;

use kurbo::{Line, Size};

pub use body::{Body, BodyBuilder, Part, Wireframe};
pub use depth_tree::{Item, Xyz};
pub use projection::Proportions;

use self::panel::PanelView;
use super::axis::Axis;
use super::flat::Xy;
use super::labels::Labels;
use super::notes::Notes;
use super::regions::Regions;
use super::scene::Scene;
use super::style::Palette;
use crate::document::Camera;
use crate::extension::{Look, OperatorId};

/// One box of the picture.
#[derive(Clone, Debug)]
pub struct Panel {
    /// The look and the name of what has the panel to itself.
    pub title: Option<(Look, Caption)>,
    pub body: Body,
}

/// A label, and a shorter one for when there is little room.
#[derive(Clone, Debug)]
pub struct Caption {
    pub full: String,
    pub short: String,
}

impl Caption {
    pub fn plain(words: String) -> Self {
        Self { full: words.clone(), short: words }
    }
}

/// One of the box's three directions.
#[derive(Clone, Debug)]
pub struct Edge {
    pub title: Option<Caption>,
    pub axis: Axis,
}

/// A dot that every panel has, such as a corner's value.
#[derive(Clone, Debug)]
pub struct Landmark {
    pub at: Xyz,
    pub label: Option<Caption>,
    /// Whose colour it has. Without an owner it is in ink.
    pub owner: Option<OperatorId>,
}

/// What lies on the floor of the box.
#[derive(Clone, Debug, Default)]
pub struct Floor {
    pub map: Option<Arc<Regions>>,
    /// The part that the budget excludes.
    pub excluded: Option<Vec<Xy>>,
}

/// All floats and text, so that turning it takes no exact arithmetic.
#[derive(Clone, Debug)]
pub struct Space {
    pub panels: Vec<Panel>,
    pub proportions: Proportions,
    /// Added to the camera's azimuth.
    pub turn: f64,
    pub floor: Floor,
    pub edges: [Edge; 3],
    pub landmarks: Vec<Landmark>,
    pub notes: Notes,
    pub description: String,
}

/// The marks, in the coordinates of the box.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SpaceMarks {
    pub probe: Option<Xyz>,
    /// The probe on each surface.
    pub readings: Vec<(Look, Xyz)>,
    /// The profile's line on the floor.
    pub line: Option<Line>,
    pub minimiser: Option<(Look, Xyz, String)>,
    /// A dot that gets arrows, to show that it moves up and down.
    pub handle: Option<Xyz>,
    /// Whether the probe is on a layer of its own. Labels still keep clear of it here.
    pub is_lifted: bool,
}

impl Space {
    pub fn scene(
        &self,
        size: Size,
        camera: Camera,
        marks: &SpaceMarks,
        palette: &Palette,
    ) -> Scene {
        let mut scene = Scene::new(size, palette.paper);
        let (cell, origins) = grid(self.panels.len(), self.notes.room_above(size));
        for (panel, origin) in self.panels.iter().zip(origins) {
            scene.insert(PanelView::new(self, panel, cell, camera, palette).scene(marks), origin);
        }
        self.notes.draw(&mut scene, &mut Labels::new(palette), palette);
        scene
    }

    /// The probe alone, to lie over a scene from which it `is_lifted`.
    pub fn probe_layer(
        &self,
        size: Size,
        camera: Camera,
        marks: &SpaceMarks,
        palette: &Palette,
    ) -> Scene {
        let mut scene = Scene::panel(size);
        let (cell, origins) = grid(self.panels.len(), self.notes.room_above(size));
        for (panel, origin) in self.panels.iter().zip(origins) {
            let mut view = PanelView::new(self, panel, cell, camera, palette);
            view.draw_probe(marks);
            scene.insert(view.scene, origin);
        }
        scene
    }

    /// Each landmark in each panel: its index, where it is, and how tall its box is drawn.
    pub fn landmarks_on_screen(&self, size: Size, camera: Camera) -> Vec<(usize, Xy, f64)> {
        let (cell, origins) = grid(self.panels.len(), self.notes.room_above(size));
        let projection = self.projection(cell, camera);
        let tall = projection.screen([0.0; 3]).y - projection.screen([0.0, 0.0, 1.0]).y;
        let places = itertools::iproduct!(origins, self.landmarks.iter().enumerate());
        places
            .map(|(origin, (index, mark))| {
                (index, projection.screen(mark.at) + origin.to_vec2(), tall)
            })
            .collect()
    }
}

/// The size and the origins of `count` cells that make the boxes largest. A short row is centred.
fn grid(count: usize, Size { width, height }: Size) -> (Size, Vec<Xy>) {
    let cell = |columns: usize| [width / columns as f64, height / count.div_ceil(columns) as f64];
    let area = |columns: &usize| {
        let [width, height] = cell(*columns);
        width.min(1.5 * height) * height.min(1.3 * width)
    };
    let best = (1..=count).max_by(|a, b| area(a).total_cmp(&area(b)));
    let columns = best.expect("a space has a panel");
    let [width, height] = cell(columns);
    let origin = |index: usize| {
        let row = index / columns;
        let missing = ((row + 1) * columns).saturating_sub(count);
        Xy::new(((index % columns) as f64 + missing as f64 / 2.0) * width, row as f64 * height)
    };
    (Size::new(width, height), (0..count).map(origin).collect())
}
