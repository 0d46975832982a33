//! The map's legend, and how it shares the picture with the square.

use kurbo::{Rect, Size};

use super::Map;
use crate::content::Fractions;
use crate::geometry::Share;
use crate::plot::data::PlotData;
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::regions::{Region, Winner};
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

const SIZE: f64 = 12.0;
const LINE: f64 = 17.0;
/// The width of a swatch and the space after it.
const SWATCH: f64 = 18.0;
/// The room around the square for its axes: top, right, bottom and left.
const MARGINS: [f64; 4] = [26.0, 14.0, 38.0, 34.0];
/// The same, where the axes are called only s and t.
const TIGHT_MARGINS: [f64; 4] = [8.0, 8.0, 20.0, 20.0];
/// To keep this side, the square takes the room of the axes' titles, and then of the legend.
const LEAST_SIDE: f64 = 140.0;

#[derive(Clone, Debug)]
pub struct Entry {
    winner: Winner,
    /// Such as `S higher: 1/3`.
    words: String,
    /// For a screen reader, with the exact share if that can be read.
    pub description: String,
}

impl Entry {
    pub fn all(data: &PlotData, regions: &[Region]) -> Vec<Self> {
        let shares: Vec<_> = regions.iter().map(|region| Share::of(&region.parts)).collect();
        let [plain, exact] =
            [Fractions::IfPlain, Fractions::IfShort].map(|style| style.write(shares.iter()));
        let entry = |(region, plain, exact): (&Region, String, String)| {
            let phrase = region.winner.phrase(data);
            Self {
                winner: region.winner.clone(),
                words: format!("{phrase}: {plain}"),
                description: format!("{phrase} on {exact}"),
            }
        };
        itertools::izip!(regions, plain, exact).map(entry).collect()
    }
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub frame: Frame,
    pub has_titles: bool,
    /// The left ends of the legend's heading and entries, if it is drawn.
    legend: Vec<Xy>,
}

impl Layout {
    fn new(room: Size, margins: [f64; 4], [above, beside]: [f64; 2], legend: Vec<Xy>) -> Self {
        let [top, right, bottom, left] = margins;
        let frame = Frame::inside(room, [top + above, right + beside, bottom, left]).squared();
        Self { frame, has_titles: margins == MARGINS, legend }
    }

    fn side(&self) -> f64 {
        self.frame.rect.width()
    }

    fn legend_above(room: Size, margins: [f64; 4], widths: &[f64]) -> Self {
        let (mut legend, mut at) = (Vec::new(), Xy::new(8.0, 10.0));
        for width in widths {
            if !legend.is_empty() && at.x + width > room.width {
                at = Xy::new(8.0, at.y + LINE);
            }
            legend.push(at);
            at.x += width + 8.0;
        }
        Self::new(room, margins, [at.y + LINE / 2.0, 0.0], legend)
    }

    fn legend_beside(room: Size, margins: [f64; 4], widths: &[f64]) -> Option<Self> {
        let widest = widths.iter().copied().fold(0.0, f64::max);
        let mut layout = Self::new(room, margins, [0.0, widest + 6.0], Vec::new());
        let (count, row) = (widths.len() as f64, 1.25 * LINE);
        let first = layout.frame.screen((1.0, 0.5)) + (12.0, (1.0 - count) * row / 2.0);
        layout.legend = (0..widths.len()).map(|index| first + (0.0, index as f64 * row)).collect();
        (count * row <= layout.side()).then_some(layout)
    }
}

impl Map {
    /// What the legend's numbers are shares of. With two elements the slice is the whole cube.
    fn heading(&self) -> &'static str {
        if self.data.size() > 2 { "Share of this slice" } else { "Share of the square" }
    }

    /// The legend goes beside the square or above it, whichever leaves the square larger.
    pub(super) fn layout(&self, size: Size) -> Layout {
        let room = self.notes.room_above(size);
        let entries = self.legend.iter().map(|entry| SWATCH + Text::width_of(&entry.words, SIZE));
        let widths: Vec<_> =
            [Text::width_of(self.heading(), SIZE)].into_iter().chain(entries).collect();
        let with_legend = |margins| {
            let above = Layout::legend_above(room, margins, &widths);
            let beside = Layout::legend_beside(room, margins, &widths);
            beside.filter(|beside| beside.side() >= above.side()).unwrap_or(above)
        };
        let bare = |margins| Layout::new(room, margins, [0.0; 2], Vec::new());
        let fullest_first = if self.data.has_key {
            vec![with_legend(MARGINS), with_legend(TIGHT_MARGINS)]
        } else {
            vec![bare(MARGINS)]
        };
        let fitting = fullest_first.into_iter().find(|layout| layout.side() >= LEAST_SIDE);
        fitting.unwrap_or_else(|| bare(TIGHT_MARGINS))
    }

    pub(super) fn draw_legend(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        layout: &Layout,
        palette: &Palette,
    ) {
        let Some((&heading, entries)) = layout.legend.split_first() else { return };
        let text = |words, colour| Text::new(words, colour).aligned(Align::Left).sized(SIZE);
        labels.fixed(scene, heading, text(self.heading(), palette.muted));
        for (entry, &at) in self.legend.iter().zip(entries) {
            let swatch = flat::corners(Rect::from_origin_size(at - (0.0, 6.5), (13.0, 13.0)));
            entry.winner.fill(scene, &swatch, 1.0, palette);
            if self.data.has_hatching {
                let pen = Pen::new(palette.area_of(entry.winner.operators()), 1.0);
                for line in entry.winner.hatching(&swatch, 4.5) {
                    scene.line(line, pen);
                }
            }
            scene.outline(&swatch, Pen::new(palette.muted, 1.0));
            labels.fixed(scene, at + (SWATCH, 0.0), text(&entry.words, palette.ink));
        }
    }
}
