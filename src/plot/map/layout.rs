//! How the square, its axes and its legend share the picture.

use kurbo::Size;

use super::{Map, Needs, Placing};
use crate::plot::frame::Frame;

/// The room around the square for its axes: top, right, bottom and left.
const MARGINS: [f64; 4] = [26.0, 14.0, 38.0, 34.0];
/// The same, where the axes are called only s and t.
const TIGHT_MARGINS: [f64; 4] = [8.0, 8.0, 20.0, 20.0];
/// To keep this side, the square takes the room of the axes' titles, and then of the legend.
const LEAST_SIDE: f64 = 140.0;

#[derive(Clone, Debug)]
pub struct Layout {
    pub frame: Frame,
    pub has_titles: bool,
    pub placing: Placing,
}

impl Map {
    pub(super) fn layout(&self, size: Size) -> Layout {
        let layout = |margins, has_legend| {
            let needs = Needs { room: self.notes.room_above(size), margins, aspect: 1.0 };
            let placing =
                if has_legend { self.legend.place(needs) } else { needs.without_legend() };
            Layout { frame: placing.frame, has_titles: margins == MARGINS, placing }
        };
        let fullest_first = [MARGINS, TIGHT_MARGINS].map(|own| layout(own, self.data.has_key));
        let fitting = fullest_first.into_iter().find(|own| own.frame.rect.width() >= LEAST_SIDE);
        fitting.unwrap_or_else(|| layout(TIGHT_MARGINS, false))
    }
}
