//! How many maps a room holds, and where each lies.

use kurbo::{Rect, Size};

use super::{Atlas, HALVES, QUARTERS, Spot};
use crate::analysis::Verdict;
use crate::plot::flat::Xy;
use crate::plot::frame::Frame;
use crate::plot::map::{Legend, Needs, Placing};
use crate::plot::notes::Notes;
use crate::plot::scene::Text;

/// The height of a line of labels.
pub const LINE: f64 = 15.0;
/// The least room for maps in quarters: a row of them, and a grid.
const ROOM_FOR_QUARTERS: [Size; 2] = [Size::new(400.0, 0.0), Size::new(400.0, 390.0)];
/// From this distance between maps' centres on, the gutters are wide enough for corners' names.
const ROOMY_PITCH: f64 = 60.0;
const NARROW_GUTTER: f64 = 5.0;

/// The atlas, laid out for one size.
pub struct Page {
    /// Into how many parts each outer coordinate is cut.
    pub parts: usize,
    pub legend: Legend,
    pub placing: Placing,
    pub notes: Notes,
}

impl Atlas {
    pub(super) fn page(&self, size: Size, verdict: Option<&Verdict>) -> Page {
        let (data, names) = (&self.data, self.data.names());
        let least = ROOM_FOR_QUARTERS[self.outside.len() - 1];
        let is_roomy = size.width >= least.width && size.height >= least.height;
        let parts = if is_roomy { QUARTERS } else { HALVES };

        let winners = self.winners(parts);
        let operators: Vec<_> = winners.iter().flat_map(|one| one.operators()).copied().collect();
        let rings = "A dashed ring’s point lies between the maps.".to_string();
        let remarks = self.unseen(parts, verdict).into_iter().chain([rings]).map(Some);
        let notes = data.notes(None, remarks, &operators);

        let [across, up] = self.inside.map(|element| names.get(element));
        let headings =
            ["In each map:".into(), format!("x({across}) across,"), format!("x({up}) up")];
        let swatches = winners.into_iter().map(|one| (Some(one.clone()), one.phrase(data)));
        let mut entries = Vec::from_iter(headings.map(|words| (None, words)));
        // Without the key the headings stay, since they name the inner axes.
        entries.extend(swatches.filter(|_| data.has_key));
        let legend = Legend { entries, has_hatching: data.has_hatching };

        let columns = parts as f64 + 1.0;
        let (left, aspect) = match self.outside.get(1) {
            Some(&element) => {
                let labels = [format!("x({})", names.get(element)), "= 3/4".into()];
                let widths = labels.map(|words| Text::width_of(&words, Text::SIZE));
                (widths[0].max(widths[1]) + 8.0, 1.0)
            }
            None => (4.0, columns),
        };
        let margins = [LINE, 4.0, 2.0 * LINE, left];
        let placing = legend.place(Needs { room: notes.room_above(size), margins, aspect });
        Page { parts, legend, placing, notes }
    }
}

impl Page {
    /// The distance between the centres of neighbouring maps.
    pub fn pitch(&self) -> f64 {
        self.placing.frame.rect.width() / (self.parts + 1) as f64
    }

    pub fn is_roomy(&self) -> bool {
        self.pitch() >= ROOMY_PITCH
    }

    pub fn frame(&self, spot: Spot) -> Frame {
        let (pitch, grid) = (self.pitch(), self.placing.frame.rect);
        let [across, up] = spot.map(|count| (count * self.parts / QUARTERS) as f64 + 0.5);
        let gutter = if self.is_roomy() { LINE } else { NARROW_GUTTER };
        let side = (pitch - gutter).max(1.0);
        let centre = (grid.x0 + across * pitch, grid.y1 - up * pitch);
        Frame { rect: Rect::from_center_size(centre, (side, side)) }
    }

    /// The map under the pointer, or just beside it.
    pub fn spot_at(&self, mut spots: impl Iterator<Item = Spot>, pointer: Xy) -> Option<Spot> {
        spots.find(|&spot| {
            let offset = pointer - self.frame(spot).rect.center();
            offset.x.abs().max(offset.y.abs()) <= self.pitch() / 2.0
        })
    }
}
