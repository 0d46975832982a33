//! Labels in a 3D panel. A surface's name lies on that surface or on none; any other label lies on
//! no surface, and points at what it names.

use itertools::Itertools;
use kurbo::Rect;

use super::body::Drawn;
use super::cover::Seen;
use super::panel::{PanelView, Room};
use super::projection::Proportions;
use super::{Caption, Landmark};
use crate::extension::Look;
use crate::plot::flat::{self, Xy};
use crate::plot::labels::{Tag, UP};
use crate::plot::style::Colour;
use crate::sorting::Arranged;

/// How many of a surface's largest faces or clearest wires are tried for its label.
const TRIES: usize = 6;
/// A face smaller than this, in square pixels, is not pointed at.
const SMALLEST_NAMED: f64 = 150.0;

impl PanelView<'_> {
    fn is_in_panel(&self, point: Xy) -> bool {
        self.scene.size.to_rect().contains(point)
    }

    fn name_tag(&self, name: &str, rim: Colour) -> Tag {
        Tag { text: self.text(name, self.palette.ink).bold(), rim: Some(rim) }
    }

    /// The title goes over the box's left edge.
    pub fn name_panel(&mut self, look: Look, title: &Caption, drawn: &Drawn) {
        let tags =
            [&title.full, &title.short].map(|it| self.name_tag(it, self.palette.of_look(look)));
        let fits = tags[0].text.width() + 12.0 < self.scene.size.width;
        let tag = &tags[usize::from(self.room == Room::Tiny || !fits)];
        if self.space.has_headings(self.room) {
            let middle = Xy::new(self.scene.size.width / 2.0, 0.0);
            if self.labels.try_at(&mut self.scene, [middle], tag, |_| true) {
                return;
            }
        }
        let corners = flat::corners(flat::UNIT_SQUARE).into_iter();
        let tops = corners.map(|Xy { x, y }| self.projection.screen([x, y, 1.0]).y);
        let top = tops.fold(f64::MAX, f64::min);
        let places = [Xy::new(0.0, top + 4.0), Xy::ZERO, Xy::new(self.scene.size.width, 0.0)];
        if !self.labels.try_at(&mut self.scene, places, tag, |rect| drawn.cover.is_empty(rect)) {
            // With one surface in the panel, the title may lie on it.
            self.labels.try_at(&mut self.scene, places, tag, |_| true);
        }
    }

    /// Says whether the label found room.
    pub fn name_point(&mut self, at: Xy, words: &str, rim: Option<Colour>, drawn: &Drawn) -> bool {
        let tag = Tag { text: self.text(words, self.palette.ink), rim };
        // A cube holds one solid, and its near corners have nothing else around them.
        let is_cube = self.space.proportions == Proportions::Cube;
        let towards = if is_cube { self.projection.outwards(at) } else { UP };
        self.is_in_panel(at)
            && self.labels.try_near(&mut self.scene, &[at], towards, &tag, |rect| {
                is_cube || drawn.cover.is_empty(rect)
            })
    }

    pub fn name_landmark(&mut self, landmark: &Landmark, drawn: &Drawn) {
        let Some(label) = &landmark.label else { return };
        let at = self.projection.screen(landmark.at);
        // A small cube has room for the names of only its first and last corners.
        let is_small_cube =
            self.space.proportions == Proportions::Cube && self.scene.size.min_side() < 240.0;
        if is_small_cube && !landmark.at.iter().all_equal() {
            return;
        }
        let rim = landmark.owner.map(|owner| self.palette.of(owner));
        if self.room < Room::Medium || !self.name_point(at, &label.full, rim, drawn) {
            self.name_point(at, &label.short, rim, drawn);
        }
    }

    pub fn name_surfaces(&mut self, drawn: &Drawn) {
        let body = &self.panel.body;
        for (index, wireframe) in body.wireframes.iter().enumerate() {
            if let Some(name) = &wireframe.label {
                let tag = self.name_tag(name, self.palette.of_look(wireframe.look));
                self.name_wireframe(index, &tag, drawn);
            }
        }
        for (index, material) in body.materials.iter().enumerate() {
            if let Some(name) = &material.label {
                let tag = self.name_tag(name, self.palette.rim_of(&material.owners));
                self.name_material(index, &tag, drawn);
            }
        }
    }

    /// On its faces, clear of wires if that can be. If none has room, beside them.
    fn name_material(&mut self, material: usize, tag: &Tag, drawn: &Drawn) {
        let is_own =
            |seen: Seen| seen.face.is_some_and(|face| drawn.faces[usize::from(face)].0 == material);
        let faces = drawn.faces.iter().filter(|(own, _)| *own == material);
        let largest = faces
            .map(|(_, polygon)| (flat::area(polygon), polygon))
            .filter(|(area, _)| *area > SMALLEST_NAMED)
            .arranged_by(|a, b| b.0.total_cmp(&a.0));
        let places: Vec<_> = largest
            .flat_map(|(_, polygon)| inner_points(polygon))
            .filter(|&place| self.is_in_panel(place) && drawn.cover.at(place, is_own))
            .collect();
        let is_on_own = |rect: Rect| drawn.cover.all_under(rect, is_own);
        let is_clear = |rect: Rect| {
            is_on_own(rect.inflate(3.0, 3.0))
                && !drawn.wires.iter().any(|&(_, wire)| flat::crosses(rect, wire))
        };
        let anchors = &places[..places.len().min(TRIES)];
        let (labels, scene) = (&mut self.labels, &mut self.scene);
        let is_named = labels.try_at(scene, places.iter().copied(), tag, is_clear)
            || labels.try_at(scene, places.iter().copied(), tag, is_on_own);
        if !is_named {
            labels.try_near(scene, anchors, UP, tag, |rect| drawn.cover.is_empty(rect));
        }
    }

    /// Beside a wire that no other wireframe runs along.
    fn name_wireframe(&mut self, wireframe: usize, tag: &Tag, drawn: &Drawn) {
        let (own, others): (Vec<_>, Vec<_>) =
            drawn.wires.iter().partition(|(index, _)| *index == wireframe);
        let clearance = |point| flat::distance_to(others.iter().map(|&(_, wire)| wire), point);
        let ranked: Vec<_> = own
            .into_iter()
            .map(|(_, wire)| wire.midpoint())
            .filter(|&middle| self.is_in_panel(middle))
            .map(|middle| (clearance(middle).min(8.0), middle))
            .arranged_by(|a, b| b.0.total_cmp(&a.0))
            .collect();
        let Some(&(best, _)) = ranked.first() else { return };
        let clearest = ranked.iter().take_while(|(clearance, _)| *clearance >= best / 2.0);
        let anchors: Vec<_> = clearest.map(|(_, middle)| *middle).take(3 * TRIES).collect();
        let is_own = |seen: Seen| seen.face.is_none() && seen.wireframes & !(1 << wireframe) == 0;
        self.labels.try_near(&mut self.scene, &anchors, UP, tag, |rect| {
            drawn.cover.all_under(rect, is_own)
        });
    }
}

/// The centre of a convex polygon, then points on the way to its sides and its corners.
fn inner_points(polygon: &[Xy]) -> impl Iterator<Item = Xy> {
    let centre = flat::centroid(polygon);
    let rim = flat::edges(polygon).flat_map(|edge| [edge.p0, edge.midpoint()]);
    let around = rim.flat_map(move |end| [0.35, 0.7].map(|along| centre.lerp(end, along)));
    [centre].into_iter().chain(around)
}
