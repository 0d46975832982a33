//! The profile's grid, its ticks and the names of its ends.

use super::Profile;
use crate::geometry::Point;
use crate::plot::axis::{Axis, Side};
use crate::plot::flat::Xy;
use crate::plot::labels::Labels;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};
use crate::set_function::Subset;

const STOP_ROW: f64 = 20.0;
const TITLE_ROW: f64 = 31.0;

impl Profile {
    pub(super) fn draw_axes(&self, scene: &mut Scene, labels: &mut Labels, palette: &Palette) {
        let frame = self.frame(scene.size);
        self.upright.draw(scene, labels, (&frame, Side::Left), palette);
        for (_, leg) in self.leg_frames(scene.size) {
            let corner = [(0.0, 1.0), (0.0, 0.0), (1.0, 0.0)].map(|point| leg.screen(point));
            scene.stroke(corner, Pen::new(palette.muted, 1.25));
        }
        let below = |x: f64, row: f64| frame.screen((x, 0.0)) + (0.0, row);
        if let Some(title) = &self.axis_title {
            labels.fixed(scene, below(0.5, TITLE_ROW), Text::new(title, palette.ink));
        }
        if let [lead_in, line] = &self.legs[..] {
            let stops = [&lead_in.segment.from, &line.segment.from, &line.segment.to];
            for (x, stop) in [0.0, 0.5, 1.0].into_iter().zip(stops) {
                let text = Text::new(self.end_label(stop), palette.ink).bold();
                labels.fixed(scene, below(x, STOP_ROW), text);
            }
            return;
        }
        let along = if self.axis_title.is_some() { self.data.side_axis(4) } else { Axis::unit(4) };
        along.label(scene, labels, (&frame, Side::Bottom), palette);
        self.name_ends(scene, labels, [0.0, 1.0].map(|x| below(x, TITLE_ROW)), palette);
    }

    /// Beside an axis title, only corners are worth naming.
    fn name_ends(&self, scene: &mut Scene, labels: &mut Labels, at: [Xy; 2], palette: &Palette) {
        let segment = &self.line().segment;
        let ends = [(&segment.from, at[0], Align::Left), (&segment.to, at[1], Align::Right)];
        for (end, at, align) in ends {
            if self.axis_title.is_none() || Subset::of_corner(end).is_some() {
                labels.fixed(scene, at, Text::new(self.end_label(end), palette.ink).aligned(align));
            }
        }
    }

    fn end_label(&self, end: &Point) -> String {
        Subset::of_corner(end).map_or_else(
            || end.written(self.data.wording.notation),
            |set| self.data.names().of(set),
        )
    }
}
