//! The mathematics as seeded property tests.

mod dominance;
mod losses;
mod minimisation;
mod operators;
mod proofs;

use crate::extension::OperatorId;
use crate::extension::built_in::{C, J1, J2, M, S, S_PLUS};

/// The edges of the paper's Figure 1, the higher operator first.
pub const FIGURE_ONE: [[OperatorId; 2]; 6] =
    [[C, J1], [C, J2], [J1, M], [J2, M], [J2, S], [S, S_PLUS]];
