//! The layouts of the 3D view. Each makes a `Space` of the data, and places the marks in it.

mod corner_drag;
mod gap;
mod graph;
mod sag;
mod solids;
mod staircase;
mod surface_builder;
mod surfaces;

use std::sync::Arc;

use kurbo::Size;

pub use corner_drag::CornerDrag;
pub use solids::held_coordinate;

use self::gap::GapGraph;
use self::solids::Solids;
use self::surfaces::Surfaces;

use super::data::PlotData;
use super::heights::Heights;
use super::marks::Marks;
use super::regions::{Regions, polygon};
use super::scene::Scene;
use super::space::{Floor, Space, SpaceMarks};
use super::style::Palette;
use crate::document::{Camera, Extra};
use crate::extension::OperatorId;
use crate::number::Rational;

#[derive(Clone, Debug)]
enum Kind {
    Surfaces(Surfaces),
    Gap(GapGraph),
    Solids(Solids),
}

/// The 3D view in one layout. A constructor that is given a `held` scale keeps it.
#[derive(Clone, Debug)]
pub struct SpaceView {
    data: PlotData,
    kind: Kind,
    pub(super) space: Space,
}

impl SpaceView {
    /// The surfaces in one box, over the `map` if that is asked for. A `highlighted` one is the only one that is solid.
    pub fn overlay(
        data: &PlotData,
        map: impl FnOnce() -> Arc<Regions>,
        highlighted: Option<OperatorId>,
        held: Option<&Heights>,
    ) -> Self {
        let has_map = data.shown.len() > 1 && data.extras.contains(&Extra::Floor);
        let excluded = data.excluded(&data.section.embedding).as_ref().map(polygon);
        let floor = Floor { excluded, map: has_map.then(map) };
        let surfaces = Surfaces::new(data, has_map, held);
        let space = surfaces.overlay(data, floor, highlighted);
        Self { data: data.clone(), kind: Kind::Surfaces(surfaces), space }
    }

    /// Each surface in a box of its own, all to one scale.
    pub fn apart(data: &PlotData, held: Option<&Heights>) -> Self {
        let surfaces = Surfaces::new(data, false, held);
        let space = surfaces.apart(data);
        Self { data: data.clone(), kind: Kind::Surfaces(surfaces), space }
    }

    /// For data that `is_loss`.
    pub fn losses(data: &PlotData, held: Option<&Heights>) -> Self {
        let surfaces = Surfaces::new(data, false, held);
        let space = surfaces.losses(data);
        Self { data: data.clone(), kind: Kind::Surfaces(surfaces), space }
    }

    pub fn gap(data: &PlotData, held: Option<&Heights>) -> Self {
        let gap = GapGraph::new(data, held);
        Self { data: data.clone(), space: gap.space(data), kind: Kind::Gap(gap) }
    }

    /// Needs three elements, or four and their `held_coordinate`.
    pub fn solids(data: &PlotData, held: Option<(usize, Rational)>) -> Self {
        let solids = Solids::new(held);
        Self { data: data.clone(), space: solids.space(data), kind: Kind::Solids(solids) }
    }

    /// Solids have no scale.
    pub fn heights(&self) -> Option<&Heights> {
        match &self.kind {
            Kind::Surfaces(surfaces) => Some(&surfaces.heights),
            Kind::Gap(gap) => Some(&gap.heights),
            Kind::Solids(_) => None,
        }
    }

    /// This takes exact arithmetic, which `scene` does not, so it is a step of its own.
    pub fn place(&self, marks: &Marks) -> SpaceMarks {
        match &self.kind {
            Kind::Surfaces(surfaces) => surfaces.place(&self.data, marks),
            Kind::Gap(gap) => gap.place(&self.data, marks),
            Kind::Solids(solids) => solids.place(&self.data, marks),
        }
    }

    pub fn scene(
        &self,
        size: Size,
        camera: Camera,
        marks: &SpaceMarks,
        palette: &Palette,
    ) -> Scene {
        self.space.scene(size, camera, marks, palette)
    }

    pub fn probe_layer(
        &self,
        size: Size,
        camera: Camera,
        marks: &SpaceMarks,
        palette: &Palette,
    ) -> Scene {
        self.space.probe_layer(size, camera, marks, palette)
    }

    pub fn description(&self, camera: Camera) -> String {
        let Camera { azimuth, elevation, .. } = camera;
        let shown = &self.space.description;
        format!("{shown} Turned {azimuth:.0}°, from {elevation:.0}° above the floor.")
    }
}
