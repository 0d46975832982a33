//! Two operators as losses, decided exactly on the box of margins from −1 to 2.

use serde::{Deserialize, Serialize};

use super::{Gaps, Lead};
use crate::extension::loss::staircase;
use crate::extension::{Domain, Extensions, OperatorId};
use crate::geometry::{Gap, Piecewise, Point};

/// What a learner asks of a stand-in for the true loss.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Surrogate {
    pub is_convex: bool,
    /// Whether it is nowhere below the true loss.
    pub is_upper_bound: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LossVerdict {
    pub surrogates: [Surrogate; 2],
    pub gaps: Gaps,
}

impl LossVerdict {
    /// Both must be defined on the margins.
    pub fn new(extensions: &Extensions, pair: [OperatorId; 2]) -> Self {
        let (size, domain) = (extensions.g().size(), Domain::Margins);
        let embedding = domain.embedding(size);
        let [first, second] = pair.map(|id| extensions.on(domain, id).after(&embedding));
        let truth = staircase(extensions.g()).after(&embedding);
        // A loss is continuous, so it bounds a step exactly if it bounds the step with its edges.
        let surrogate = |loss: &Piecewise| Surrogate {
            is_convex: loss.is_convex(),
            is_upper_bound: Gap::between(&truth, loss).size.is_zero(),
        };
        let lead = |higher, lower| {
            let gap = Gap::between(higher, lower);
            let witnesses = gap.witnesses(size).into_iter().map(|at| domain.point(&at));
            let witness = witnesses.min_by_key(Point::complexity);
            Lead { gap: gap.size, volume: (), witness }
        };
        Self {
            surrogates: [&first, &second].map(surrogate),
            gaps: Gaps { above: lead(&first, &second), equal: (), below: lead(&second, &first) },
        }
    }
}
