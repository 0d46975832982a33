//! The map's legend, and how it shares the picture with the square.

use kurbo::{Rect, Size};

use super::Map;
use crate::geometry::{Polytope, Share};
use crate::plot::data::PlotData;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::regions::{Region, Winner, percentage};
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

const SIZE: f64 = 12.0;
const LINE: f64 = 17.0;
/// The width of a swatch and the space after it.
const SWATCH: f64 = 18.0;
/// The room around the square for its axes: top, right, bottom and left.
const MARGINS: [f64; 4] = [26.0, 14.0, 38.0, 34.0];
/// The square gives up room for percentages only down to this side.
const ROOMY_SIDE: f64 = 190.0;

#[derive(Clone, Debug)]
pub struct Entry {
    winner: Winner,
    phrase: String,
    share: String,
    exact_share: String,
    /// The share as a percentage, unless `share` is one already.
    percentage: Option<String>,
}

impl Entry {
    pub fn new(data: &PlotData, region: &Region) -> Self {
        let share = Share::Exact(region.parts.iter().map(Polytope::volume).sum());
        let is_fraction = share.at_a_glance().contains('/');
        Self {
            winner: region.winner.clone(),
            phrase: region.winner.phrase(data),
            share: share.at_a_glance(),
            exact_share: share.brief(),
            percentage: is_fraction.then(|| percentage(share.to_f64())),
        }
    }

    pub fn description(&self) -> String {
        format!("{} on {}", self.phrase, self.exact_share)
    }

    fn words(&self) -> String {
        format!("{}: {}", self.phrase, self.share)
    }

    fn width(&self) -> f64 {
        SWATCH + Text::width_of(&self.words(), SIZE)
    }
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub frame: Frame,
    /// The left end of each entry's first line.
    entries: Vec<Xy>,
    /// Whether an entry has a first line for its percentage.
    has_percentages: bool,
}

impl Map {
    /// The legend goes beside the square or above it, whichever leaves the square larger.
    pub(super) fn layout(&self, size: Size) -> Layout {
        let room = self.notes.room_above(size);
        let side = |layout: &Layout| layout.frame.rect.width();
        let tall = self.legend_above(room, true);
        let above = if side(&tall) >= ROOMY_SIDE { tall } else { self.legend_above(room, false) };
        self.legend_beside(room).filter(|beside| side(beside) >= side(&above)).unwrap_or(above)
    }

    fn legend_above(&self, room: Size, has_percentages: bool) -> Layout {
        let has_percentages =
            has_percentages && self.legend.iter().any(|entry| entry.percentage.is_some());
        let row = if has_percentages { 2.0 * LINE } else { LINE };
        let (mut entries, mut at) = (Vec::new(), Xy::new(8.0, 10.0));
        for entry in &self.legend {
            if !entries.is_empty() && at.x + entry.width() > room.width {
                at = Xy::new(8.0, at.y + row);
            }
            entries.push(at);
            at.x += entry.width() + 8.0;
        }
        let [top, right, bottom, left] = MARGINS;
        let frame = Frame::inside(room, [at.y + row - LINE / 2.0 + top, right, bottom, left]);
        Layout { frame: frame.squared(), entries, has_percentages }
    }

    fn legend_beside(&self, room: Size) -> Option<Layout> {
        let widest = self.legend.iter().map(Entry::width).fold(0.0, f64::max);
        let [top, right, bottom, left] = MARGINS;
        let frame = Frame::inside(room, [top, right + widest + 2.0, bottom, left]).squared();
        let (count, row) = (self.legend.len() as f64, 2.5 * LINE);
        let Xy { x, y } = frame.screen((1.0, 0.5));
        let place =
            |index: usize| Xy::new(x + right, y + (index as f64 - count / 2.0) * row + LINE / 2.0);
        let entries = (0..self.legend.len()).map(place).collect();
        (count * row <= frame.rect.height()).then_some(Layout {
            frame,
            entries,
            has_percentages: true,
        })
    }

    pub(super) fn draw_legend(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        layout: &Layout,
        palette: &Palette,
    ) {
        for (entry, &Xy { x, mut y }) in self.legend.iter().zip(&layout.entries) {
            let swatch = flat::corners(Rect::new(x, y - 6.5, x + 13.0, y + 6.5));
            entry.winner.fill(scene, &swatch, 1.0, palette);
            let pen = Pen::new(palette.area_of(entry.winner.operators()), 1.0);
            for line in entry.winner.hatching(&swatch, 4.5) {
                scene.line(line, pen);
            }
            scene.outline(&swatch, Pen::new(palette.muted, 1.0));
            let text = |words| Text::new(words, palette.ink).aligned(Align::Left);
            if layout.has_percentages
                && let Some(percentage) = entry.percentage.clone()
            {
                labels.fixed(scene, (x + SWATCH, y), text(percentage).bold());
                y += LINE - 1.0;
            }
            labels.fixed(scene, (x + SWATCH, y), text(entry.words()).sized(SIZE));
        }
    }
}
