//! The box around a 3D picture: its far walls, and the labels on its near edges.

use super::Edge;
use super::body::Drawn;
use super::depth_tree::Xyz;
use super::panel::{PanelView, Room};
use super::projection::Proportions;
use crate::plot::flat::{self, Xy};
use crate::plot::scene::{Align, Text};
use crate::plot::style::Pen;

/// An edge shorter than this on the screen is seen end on, and gets no labels.
const SHORTEST_EDGE: f64 = 30.0;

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
        let far = self.projection.far_corner()[1 - axis];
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
        let has_middle = self.room >= Room::Medium
            || self.space.proportions == Proportions::Cube
            || self.space.needs_every_tick();
        let ticks = &self.space.edges[axis].axis.ticks;
        for tick in ticks.iter().filter(|tick| has_middle || tick.at != 0.5) {
            let text = self.text(&tick.label, self.palette.muted);
            self.write(outside(0.03 + 0.94 * tick.at, 6.0, &text), text, drawn);
        }
        let Some(title) = &self.space.edges[axis].title else { return };
        let gap = if has_middle { 28.0 } else { 7.0 };
        for words in [&title.full, &title.short] {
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
        for tick in &axis.ticks {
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
