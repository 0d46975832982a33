//! The layouts of the 3D view. Each makes a `Space` of the subject, and places the marks in it.

mod gap;
mod graph;
mod sheets;
mod solids;
mod surfaces;

use std::sync::Arc;

pub use solids::held_element;

use self::gap::GapGraph;
use self::solids::Solids;
use self::surfaces::Surfaces;
use super::flat::Xy;
use super::heights::Heights;
use super::marks::Marks;
use super::regions::Regions;
use super::scene::Scene;
use super::space::{Space, SpaceMarks};
use super::style::Palette;
use super::subject::Subject;
use crate::document::Camera;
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
    subject: Subject,
    kind: Kind,
    pub(super) space: Space,
}

impl SpaceView {
    /// The surfaces in one box, over the map. A `highlighted` one is the only one that is solid.
    pub fn overlay(
        subject: &Subject,
        floor: Arc<Regions>,
        highlighted: Option<OperatorId>,
        held: Option<&Heights>,
    ) -> Self {
        let floor = (subject.shown.len() > 1).then_some(floor);
        let surfaces = Surfaces::new(subject, floor.is_some(), held);
        let space = surfaces.overlay(subject, floor, highlighted);
        Self { subject: subject.clone(), kind: Kind::Surfaces(surfaces), space }
    }

    /// Each surface in a box of its own, all to one scale.
    pub fn apart(subject: &Subject, held: Option<&Heights>) -> Self {
        let surfaces = Surfaces::new(subject, false, held);
        let space = surfaces.apart(subject);
        Self { subject: subject.clone(), kind: Kind::Surfaces(surfaces), space }
    }

    pub fn gap(subject: &Subject, held: Option<&Heights>) -> Self {
        let gap = GapGraph::new(subject, held);
        Self { subject: subject.clone(), space: gap.space(subject), kind: Kind::Gap(gap) }
    }

    /// Needs three elements, or four and the coordinate of their `held_element`.
    pub fn solids(subject: &Subject, held: Option<(usize, Rational)>) -> Self {
        let solids = Solids::new(held);
        Self { subject: subject.clone(), space: solids.space(subject), kind: Kind::Solids(solids) }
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
            Kind::Surfaces(surfaces) => surfaces.place(&self.subject, marks),
            Kind::Gap(gap) => gap.place(&self.subject, marks),
            Kind::Solids(solids) => solids.place(&self.subject, marks),
        }
    }

    pub fn scene(&self, size: Xy, camera: Camera, marks: &SpaceMarks, palette: &Palette) -> Scene {
        self.space.scene(size, camera, marks, palette)
    }

    pub fn description(&self, camera: Camera) -> String {
        let Camera { azimuth, elevation, .. } = camera;
        let shown = &self.space.description;
        format!("{shown} Turned {azimuth:.0}°, from {elevation:.0}° above the floor.")
    }
}
