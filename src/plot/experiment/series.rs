//! The chart's curves: what each is called, where its values come from, and how it looks.

use super::floats;
use crate::experiment::Figures;
use crate::extension::built_in::{J1, M};
use crate::plot::flat::Xy;
use crate::plot::scene::Scene;
use crate::plot::style::{Colour, Palette, Pen};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series {
    MarginBound,
    MarginRounded,
    MixedBound,
    MixedRounded,
    GreedyBound,
    Greedy,
    Random,
}

impl Series {
    /// Each bound before its set, as the legend pairs them.
    pub const ALL: [Self; 7] = [
        Self::MixedBound,
        Self::MixedRounded,
        Self::MarginBound,
        Self::MarginRounded,
        Self::GreedyBound,
        Self::Greedy,
        Self::Random,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::MarginBound => "Mγ bound",
            Self::MarginRounded => "Mγ rounded",
            Self::MixedBound => "Mixed bound",
            Self::MixedRounded => "Mixed rounded",
            Self::GreedyBound => "Greedy/(1−1/e)",
            Self::Greedy => "Greedy",
            Self::Random => "Random",
        }
    }

    pub fn is_mixed(self) -> bool {
        matches!(self, Self::MixedBound | Self::MixedRounded)
    }

    /// A series whose values are known from the start, and are about as long.
    pub fn stand_in(self) -> Self {
        match self {
            Self::MixedBound => Self::GreedyBound,
            Self::MixedRounded => Self::Greedy,
            _ => self,
        }
    }

    pub fn value(self, figures: &Figures) -> Option<f64> {
        Some(match self {
            Self::MarginBound => figures.margin_bound,
            Self::MarginRounded => figures.margin_rounded,
            Self::MixedBound => figures.mixed?.bound,
            Self::MixedRounded => figures.mixed?.rounded,
            Self::GreedyBound => figures.greedy_bound,
            Self::Greedy => figures.greedy,
            Self::Random => figures.random,
        })
    }

    /// The value in words: a count as it is, and anything else to one decimal.
    pub fn reading(self, figures: &Figures) -> Option<String> {
        let is_count = matches!(self, Self::MarginRounded | Self::MixedRounded | Self::Greedy);
        Some(floats::label(self.value(figures)?, if is_count { 1.0 } else { 0.1 }))
    }

    /// Bounds are dashed, and sets are solid.
    pub fn pen(self, palette: &Palette) -> Pen {
        match self {
            Self::MarginBound => Pen::new(palette.of(M), 2.25).dashed(9.0, 5.0),
            Self::MarginRounded => Pen::new(palette.of(M), 1.5),
            Self::MixedBound => Pen::new(palette.of(J1), 2.75).dashed(3.5, 5.5),
            Self::MixedRounded => Pen::new(palette.of(J1), 1.5),
            Self::GreedyBound => Pen::new(palette.ink, 1.25).dashed(14.0, 4.0),
            Self::Greedy => Pen::new(palette.ink, 1.75),
            Self::Random => Pen::new(palette.muted, 2.0).dashed(0.5, 5.0),
        }
    }

    /// What tells the solid curves apart without colour.
    pub fn mark(self, scene: &mut Scene, at: Xy, palette: &Palette) {
        let colour = self.pen(palette).colour;
        match self {
            Self::MarginRounded => {
                scene.fill(vec![at + (0.0, -4.5), at + (4.25, 3.0), at + (-4.25, 3.0)], colour);
            }
            Self::MixedRounded => scene.dot(at, 2.0, colour, colour),
            _ => {}
        }
    }
}

/// For the band between the best set found and the best bound.
pub fn gap_colour(palette: &Palette) -> Colour {
    Series::MixedBound.pen(palette).colour.faded(0.22)
}
