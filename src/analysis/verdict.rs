//! The exact comparison of two operators over the whole cube.

use serde::{Deserialize, Serialize};

use crate::extension::{Extensions, Operator};
use crate::geometry::{Comparison, Gap, Point, Share};
use crate::number::Rational;

/// How a first operator stands to a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Equal,
    Above,
    Below,
    Crossing,
}

impl Relation {
    fn of_gaps(above: &Rational, below: &Rational) -> Self {
        match (above.is_positive(), below.is_positive()) {
            (false, false) => Self::Equal,
            (true, false) => Self::Above,
            (false, true) => Self::Below,
            (true, true) => Self::Crossing,
        }
    }

    pub fn of(comparison: &Comparison) -> Self {
        Self::of_gaps(&comparison.gap_above.size, &comparison.gap_below.size)
    }

    #[cfg(test)]
    pub fn is_at_least(self) -> bool {
        matches!(self, Self::Equal | Self::Above)
    }
}

/// By how much, and on how much of the cube, one operator is higher than the other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lead {
    pub gap: Rational,
    pub volume: Share,
    /// The simplest point that attains a positive gap.
    pub witness: Option<Point>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub above: Lead,
    pub equal: Share,
    pub below: Lead,
}

impl Verdict {
    pub fn new(extensions: &Extensions, [first, second]: [Operator; 2]) -> Self {
        let comparison = Comparison::new(&extensions[first], &extensions[second]);
        let [above, equal, below] = comparison.shares();
        let lead = |gap: Gap, volume| Lead {
            witness: gap.witnesses(extensions.g().size()).into_iter().next(),
            gap: gap.size,
            volume,
        };
        Self {
            above: lead(comparison.gap_above, above),
            equal,
            below: lead(comparison.gap_below, below),
        }
    }

    pub fn relation(&self) -> Relation {
        Relation::of_gaps(&self.above.gap, &self.below.gap)
    }

    /// The verdict on the same pair, named the other way round.
    pub fn reversed(self) -> Self {
        Self { above: self.below, below: self.above, ..self }
    }

    /// Takes the witnesses from `slice`, where it has ones as good. `on_slice` compares the pair there.
    pub fn preferring(mut self, slice: &super::Slice, on_slice: &Comparison) -> Self {
        for (lead, gap) in
            [(&mut self.above, &on_slice.gap_above), (&mut self.below, &on_slice.gap_below)]
        {
            if gap.size == lead.gap {
                let witnesses =
                    gap.witnesses(2).into_iter().map(|parameters| slice.at(&parameters));
                lead.witness = witnesses.min_by_key(Point::complexity);
            }
        }
        self
    }
}
