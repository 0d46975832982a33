//! The legend of coloured regions, and how it shares a picture with them.

use kurbo::{Rect, Size};

use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::Labels;
use crate::plot::regions::Winner;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

const SIZE: f64 = 12.0;
const LINE: f64 = 17.0;
/// The width of a swatch and the space after it.
const SWATCH: f64 = 18.0;

#[derive(Clone, Debug)]
pub struct Legend {
    /// Each with the winner whose swatch it has. A heading has none.
    pub entries: Vec<(Option<Winner>, String)>,
    pub has_hatching: bool,
}

/// Where a picture's frame and its legend are.
#[derive(Clone, Debug)]
pub struct Placing {
    pub frame: Frame,
    /// The left ends of the entries, if they are drawn.
    entries: Vec<Xy>,
}

/// What a picture needs of its room.
#[derive(Clone, Copy, Debug)]
pub struct Needs {
    pub room: Size,
    /// Around the frame, for its axes: top, right, bottom and left.
    pub margins: [f64; 4],
    /// The frame's width over its height.
    pub aspect: f64,
}

impl Needs {
    fn placed(self, [above, beside]: [f64; 2], entries: Vec<Xy>) -> Placing {
        let [top, right, bottom, left] = self.margins;
        let rest = Frame::inside(self.room, [top + above, right + beside, bottom, left]);
        Placing { frame: rest.fitted(self.aspect), entries }
    }

    pub fn without_legend(self) -> Placing {
        self.placed([0.0; 2], Vec::new())
    }

    fn legend_above(self, widths: &[f64]) -> Placing {
        let (mut entries, mut at) = (Vec::new(), Xy::new(8.0, 10.0));
        for width in widths {
            if !entries.is_empty() && at.x + width > self.room.width {
                at = Xy::new(8.0, at.y + LINE);
            }
            entries.push(at);
            at.x += width + 8.0;
        }
        let height = at.y + LINE / 2.0;
        let mut placing = self.placed([height, 0.0], entries);
        // In a room that is too high, the legend stays with its picture.
        let spare = placing.frame.rect.y0 - self.margins[0] - height;
        placing.entries.iter_mut().for_each(|at| at.y += spare);
        placing
    }

    fn legend_beside(self, widths: &[f64]) -> Option<Placing> {
        let widest = widths.iter().copied().fold(0.0, f64::max);
        let Placing { frame, .. } = self.placed([0.0, widest + 6.0], Vec::new());
        let (count, row) = (widths.len() as f64, 1.25 * LINE);
        let first = frame.screen((1.0, 0.5)) + (12.0, (1.0 - count) * row / 2.0);
        let entries = (0..widths.len()).map(|index| first + (0.0, index as f64 * row)).collect();
        (count * row <= frame.rect.height()).then_some(Placing { frame, entries })
    }
}

impl Legend {
    /// The legend goes beside the frame or above it, whichever leaves the frame larger.
    pub fn place(&self, needs: Needs) -> Placing {
        let width = |(winner, words): &(Option<Winner>, String)| {
            Text::width_of(words, SIZE) + if winner.is_some() { SWATCH } else { 0.0 }
        };
        let widths: Vec<_> = self.entries.iter().map(width).collect();
        let above = needs.legend_above(&widths);
        let is_larger = |beside: &Placing| beside.frame.rect.width() >= above.frame.rect.width();
        needs.legend_beside(&widths).filter(is_larger).unwrap_or(above)
    }

    pub fn draw(
        &self,
        scene: &mut Scene,
        labels: &mut Labels,
        placing: &Placing,
        palette: &Palette,
    ) {
        let text = |words, colour| Text::new(words, colour).aligned(Align::Left).sized(SIZE);
        for ((winner, words), &at) in self.entries.iter().zip(&placing.entries) {
            let Some(winner) = winner else {
                labels.fixed(scene, at, text(words, palette.muted));
                continue;
            };
            let swatch = flat::corners(Rect::from_origin_size(at - (0.0, 6.5), (13.0, 13.0)));
            winner.fill(scene, &swatch, 1.0, palette);
            if self.has_hatching {
                let pen = Pen::new(palette.area_of(winner.operators()), 1.0);
                for line in winner.hatching(&swatch, 4.5) {
                    scene.line(line, pen);
                }
            }
            scene.outline(&swatch, Pen::new(palette.muted, 1.0));
            labels.fixed(scene, at + (SWATCH, 0.0), text(words, palette.ink));
        }
    }
}
