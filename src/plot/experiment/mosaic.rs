//! Points that are small square images, side by side.

use itertools::Itertools;

use crate::experiment::{Points, Thumbnail};
use crate::plot::style::Palette;
use crate::state::experiment::{DataSet, Origin};

/// Fewer coordinates are more likely measurements than pixels.
const SMALLEST_SIDE: usize = 8;
const CHANNELS: usize = 4;

/// How a point's coordinates make an image, row by row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Raster {
    /// One coordinate for each pixel, from paper at the low end of `range` to ink.
    Grey { side: usize, range: (f64, f64) },
    /// Red, green and blue for each pixel, from 0 to 255.
    Colour { side: usize },
}

/// Pixels as a canvas takes them: red, green, blue and opacity.
#[derive(Clone, Debug, PartialEq)]
pub struct Mosaic {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<u8>,
}

impl Raster {
    pub fn of(data: &DataSet) -> Option<Self> {
        match data.origin {
            Origin::Images => Some(Self::Colour { side: Thumbnail::SIDE }),
            Origin::Digits | Origin::Table(_) => Self::suiting(&data.table.points),
        }
    }

    /// Grey images, if the number of coordinates is a square.
    pub(super) fn suiting(points: &Points) -> Option<Self> {
        let side = points.dimension().isqrt();
        if side < SMALLEST_SIDE || side * side != points.dimension() {
            return None;
        }
        Some(Self::Grey { side, range: points.iter().flatten().copied().minmax().into_option()? })
    }

    pub fn side(self) -> usize {
        let (Self::Grey { side, .. } | Self::Colour { side }) = self;
        side
    }

    fn pixel(self, point: &[f64], index: usize, palette: &Palette) -> [u8; CHANNELS] {
        let [red, green, blue] = match self {
            Self::Grey { range: (low, high), .. } => {
                let ink = (point[index] - low) / (high - low).max(f64::MIN_POSITIVE);
                palette.paper.mixed(palette.ink, 0.07 + 0.93 * ink).rgb
            }
            Self::Colour { .. } => [0, 1, 2].map(|channel| point[3 * index + channel] as u8),
        };
        [red, green, blue, u8::MAX]
    }

    /// The images of `members` in rows of `columns`, with a clear pixel after each.
    pub fn mosaic(
        self,
        points: &Points,
        members: &[usize],
        columns: usize,
        palette: &Palette,
    ) -> Mosaic {
        let (side, pitch) = (self.side(), self.side() + 1);
        let (width, height) = (columns * pitch, members.len().div_ceil(columns) * pitch);
        let mut pixels = vec![[0; CHANNELS]; width * height];
        for (place, &member) in members.iter().enumerate() {
            let corner = (place / columns * width + place % columns) * pitch;
            for index in 0..side * side {
                let pixel = self.pixel(points.get(member), index, palette);
                pixels[corner + index / side * width + index % side] = pixel;
            }
        }
        Mosaic { width, height, pixels: pixels.into_flattened() }
    }
}
