//! The box around a 3D picture: its far walls, and the labels on its near edges.

use super::Edge;
use super::body::Drawn;
use super::depth_tree::Xyz;
use super::panel::{PanelView, Room};
use crate::plot::flat::{self, Xy};
use crate::plot::scene::{Align, Text};
use crate::plot::style::Pen;

/// An edge shorter than this on the screen is seen end on, and gets no labels.
const SHORTEST_EDGE: f64 = 30.0;
/// Heights that are nearer than this on the screen would run together.
const LEAST_PITCH: f64 = 15.0;
/// The width that the full titles of both floor edges need.
const TWO_TITLES: f64 = 260.0;

impl PanelView<'_> {
    pub fn draw_walls(&mut self) {
        let [x, y, _] = self.projection.far_corner();
        let along_walls = [[1.0 - x, y], [x, y], [x, 1.0 - y]];
        let pen = Pen::new(self.palette.grid, 1.0);
        for tick in &self.space.edges[2].axis.ticks {
            let level = along_walls.map(|[x, y]| self.projection.screen([x, y, tick.at]));
            self.scene.stroke(level, pen);
        }
        for [x, y] in along_walls {
            self.scene.stroke([0.0, 1.0].map(|z| self.projection.screen([x, y, z])), pen);
        }
        let corners = flat::corners(flat::UNIT_SQUARE).into_iter();
        let floor: Vec<_> =
            corners.map(|Xy { x, y }| self.projection.screen([x, y, 0.0])).collect();
        self.scene.outline(&floor, Pen::new(self.palette.muted, 1.0));
    }

    pub fn label_axes(&mut self, drawn: &Drawn) {
        self.label_upright(drawn);
        for axis in [0, 1] {
            self.label_floor_edge(axis, drawn);
        }
    }

    /// Says whether the text found room.
    fn write(&mut self, at: Xy, text: Text, drawn: &Drawn) -> bool {
        let is_in_panel = self.scene.size.to_rect().inflate(8.0, 8.0).contains(at);
        is_in_panel
            && self.labels.try_fixed(&mut self.scene, at, text, |rect| drawn.cover.is_empty(rect))
    }

    fn label_floor_edge(&mut self, axis: usize, drawn: &Drawn) {
        let far_corner = self.projection.far_corner();
        let far = far_corner[1 - axis];
        // From below, the far edges of the floor are the ones on the outside of the picture.
        let side = if self.projection.is_from_below() { far } else { 1.0 - far };
        let on_floor = |along: f64, side: f64| -> Xyz {
            if axis == 0 { [along, side, 0.0] } else { [side, along, 0.0] }
        };
        let [from, to] = [0.0, 1.0].map(|along| self.projection.screen(on_floor(along, side)));
        if from.distance(to) < SHORTEST_EDGE {
            return;
        }
        // The labelled edges are the lower ones on the screen, unless an edge is upright there.
        let across = (to - from).normalize().turn_90();
        let outwards = across * across.dot(self.projection.outwards(from.midpoint(to))).signum();
        let outside = |along: f64, gap: f64, text: &Text| {
            let depth = outwards.x.abs() * text.width() + outwards.y.abs() * text.size;
            from.lerp(to, along) + outwards * (gap + depth / 2.0)
        };
        let has_inner = self.space.has_inner_ticks(self.scene.size);
        let is_crowded = self.room < Room::Medium && self.space.has_own_ticks();
        // Where the two edges meet at one value, one label serves both.
        let is_shared = |at: f64| axis == 1 && at == side && far == far_corner[1];
        for tick in &self.space.edges[axis].axis.ticks {
            if !has_inner && tick.at.fract() != 0.0 || is_crowded && is_shared(tick.at) {
                continue;
            }
            // A word after the number would run into the next label.
            let number = tick.label.split_once(' ').filter(|_| is_crowded);
            let text = self.text(number.map_or(&tick.label, |it| it.0), self.palette.muted);
            self.write(outside(0.03 + 0.94 * tick.at, 6.0, &text), text, drawn);
        }
        let Some(title) = &self.space.edges[axis].title else { return };
        let near = if has_inner { 28.0 } else { 7.0 };
        let places = [(&title.full, near), (&title.short, near), (&title.short, near + 10.0)];
        // A full title could read on into the numbers, or into the other title.
        let is_tight = is_crowded && (!has_inner || self.scene.size.width < TWO_TITLES);
        for &(words, gap) in &places[usize::from(is_tight)..] {
            let text = self.text(words, self.palette.ink);
            if self.write(outside(0.5, gap, &text), text, drawn) {
                break;
            }
        }
    }

    /// The upright edge on the left has the heights.
    fn label_upright(&mut self, drawn: &Drawn) {
        let [far_x, far_y, _] = self.projection.far_corner();
        let uprights = [[1.0 - far_x, far_y], [far_x, 1.0 - far_y]];
        let [first, second] = uprights.map(|[x, y]| self.projection.screen([x, y, 0.0]).x);
        let [x, y] = uprights[usize::from(second < first)];
        let [foot, top] = [0.0, 1.0].map(|z| self.projection.screen([x, y, z]));
        if foot.distance(top) < SHORTEST_EDGE {
            return;
        }
        let Edge { title, axis } = &self.space.edges[2];
        for tick in &axis.clone().thinned(LEAST_PITCH / foot.distance(top)).ticks {
            let text = self.text(&tick.label, self.palette.muted).aligned(Align::Right);
            self.write(foot.lerp(top, tick.at) - (8.0, 0.0), text, drawn);
        }
        if let Some(title) = title {
            let text = self.text(&title.full, self.palette.ink);
            for up in [20.0, 40.0, 60.0] {
                if self.write(top - (8.0, up), text.clone(), drawn) {
                    break;
                }
            }
        }
    }
}
