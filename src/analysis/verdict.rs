//! The exact comparison of two operators over the whole cube.

use serde::{Deserialize, Serialize};

use crate::extension::{Extensions, OperatorId};
use crate::geometry::{Comparison, Gap, Point, Share};
use crate::number::Rational;

/// How a first operator stands to a second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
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
    pub(crate) fn of_gaps(above: &Rational, below: &Rational) -> Self {
        Self::of_sides([above.is_positive(), below.is_positive()])
    }

    /// From whether the first is higher somewhere, and whether the second is.
    pub(crate) fn of_sides(is_higher: [bool; 2]) -> Self {
        match is_higher {
            [false, false] => Self::Equal,
            [true, false] => Self::Above,
            [false, true] => Self::Below,
            [true, true] => Self::Crossing,
        }
    }

    /// Those of a pair that are higher somewhere.
    pub(crate) fn leaders(self, pair: &[OperatorId; 2]) -> &[OperatorId] {
        match self {
            Self::Equal => &[],
            Self::Above => &pair[..1],
            Self::Below => &pair[1..],
            Self::Crossing => pair,
        }
    }

    /// Its name in JSON.
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Equal => "equal",
            Self::Above => "above",
            Self::Below => "below",
            Self::Crossing => "crossing",
        }
    }

    pub(crate) fn of(comparison: &Comparison) -> Self {
        Self::of_gaps(&comparison.gap_above.size, &comparison.gap_below.size)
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

impl Gaps {
    pub(crate) fn of(extensions: &Extensions, [first, second]: [OperatorId; 2]) -> Self {
        let lead = |higher, lower| {
            let gap = Gap::between(&extensions[higher], &extensions[lower]);
            let witness = gap.witnesses(extensions.g().size()).into_iter().next();
            Lead { gap: gap.size, volume: (), witness }
        };
        Self { above: lead(first, second), equal: (), below: lead(second, first) }
    }
}

impl<Volume> Lead<Volume> {
    fn with_volume<Other>(self, volume: Other) -> Lead<Other> {
        Lead { gap: self.gap, volume, witness: self.witness }
    }
}

impl Verdict {
    pub(crate) fn new(extensions: &Extensions, pair: [OperatorId; 2]) -> Self {
        let (gaps, [first, second]) = (Gaps::of(extensions, pair), pair.map(|id| &extensions[id]));
        let relation = gaps.relation();
        let equal =
            if relation == Relation::Equal { Share::ALL } else { first.share_equal(second) };
        // A side without a gap is empty, and the last side is what the others leave.
        let [above, below] = match relation {
            Relation::Equal | Relation::Below => [Share::NONE, equal.rest(&Share::NONE)],
            Relation::Above => [equal.rest(&Share::NONE), Share::NONE],
            Relation::Crossing => {
                let above = first.share_above(second);
                [above.clone(), equal.rest(&above)]
            }
        };
        Self { above: gaps.above.with_volume(above), equal, below: gaps.below.with_volume(below) }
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
        Gaps { above: self.above.with_volume(()), equal: (), below: self.below.with_volume(()) }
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
