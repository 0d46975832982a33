//! The exact comparison of two operators over the whole cube.

use serde::{Deserialize, Serialize};

use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Comparison, Gap, Point, Share};
use crate::number::Rational;

/// How a first operator stands to a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// They are the same function.
    Equal,
    /// The first is higher somewhere, and nowhere lower.
    Above,
    /// The second is higher somewhere, and nowhere lower.
    Below,
    /// Each is higher somewhere.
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

    pub(crate) fn of(comparison: &Comparison) -> Self {
        Self::of_gaps(&comparison.gap_above.size, &comparison.gap_below.size)
    }

    #[cfg(test)]
    pub(crate) fn is_at_least(self) -> bool {
        matches!(self, Self::Equal | Self::Above)
    }
}

/// By how much, and on how much of the cube, one operator is higher than the other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lead<Volume = Share> {
    pub(crate) gap: Rational,
    pub(crate) volume: Volume,
    pub(crate) witness: Option<Point>,
}

impl Lead {
    /// The most by which it is higher. This is 0 if it is nowhere higher.
    pub fn gap(&self) -> &Rational {
        &self.gap
    }

    /// The share of the cube on which it is higher.
    pub fn volume(&self) -> &Share {
        &self.volume
    }

    /// The simplest point that attains the gap, unless that is 0.
    pub fn witness(&self) -> Option<&[Rational]> {
        self.witness.as_deref()
    }
}

/// Two operators compared over the whole cube. See [`SetFunction::compare`](crate::SetFunction::compare).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict<Volume = Share> {
    pub(crate) above: Lead<Volume>,
    pub(crate) equal: Volume,
    pub(crate) below: Lead<Volume>,
}

/// A verdict without its volumes, which on long numbers take most of the time.
pub type Gaps = Verdict<()>;

fn lead<Volume>(gap: Gap, volume: Volume, size: usize) -> Lead<Volume> {
    Lead { witness: gap.witnesses(size).into_iter().next(), gap: gap.size, volume }
}

impl Gaps {
    pub(crate) fn of(extensions: &Extensions, [first, second]: [OperatorId; 2]) -> Self {
        let gaps = Gap::both(&extensions[first], &extensions[second]);
        let [above, below] = gaps.map(|gap| lead(gap, (), extensions.g().size()));
        Self { above, equal: (), below }
    }
}

impl Verdict {
    pub(crate) fn new(extensions: &Extensions, [first, second]: [OperatorId; 2]) -> Self {
        let comparison = Comparison::new(&extensions[first], &extensions[second]);
        let [above, equal, below] = comparison.shares();
        let size = extensions.g().size();
        Self {
            above: lead(comparison.gap_above, above, size),
            equal,
            below: lead(comparison.gap_below, below, size),
        }
    }

    /// Where the first operator is higher.
    pub fn above(&self) -> &Lead {
        &self.above
    }

    /// Where the second operator is higher.
    pub fn below(&self) -> &Lead {
        &self.below
    }

    /// The share of the cube on which they are equal.
    pub fn equal(&self) -> &Share {
        &self.equal
    }

    pub(crate) fn gaps(self) -> Gaps {
        let strip = |Lead { gap, witness, .. }| Lead { gap, witness, volume: () };
        Gaps { above: strip(self.above), equal: (), below: strip(self.below) }
    }
}

impl<Volume> Verdict<Volume> {
    /// Which of them dominates, if either does.
    pub fn relation(&self) -> Relation {
        Relation::of_gaps(&self.above.gap, &self.below.gap)
    }

    /// The verdict on the same pair, named the other way round.
    pub(crate) fn reversed(self) -> Self {
        Self { above: self.below, below: self.above, ..self }
    }

    /// Takes the witnesses from `slice`, where it has ones as good. `on_slice` compares the pair there.
    pub(crate) fn preferring(mut self, slice: &super::Slice, on_slice: &Comparison) -> Self {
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
