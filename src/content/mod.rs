//! What the page says: the examples, the tour, the paper's results, and sentences about a function.

pub mod changes;
mod contrast;
mod corners;
pub mod cutting;
mod examples;
pub mod experiment;
pub mod goal;
mod loss;
mod paper;
pub mod proof;
mod proposition;
mod query;
pub mod recent;
mod shares;
pub mod sharing;
mod starters;
pub mod tour;
mod wording;
mod workings;
mod writer;

pub use examples::{EXAMPLES, JACCARD};
pub use paper::{CITATION, RESULTS, SLIPS};
pub use proposition::{Supplements, proposition};
#[cfg(not(target_arch = "wasm32"))]
pub use query::{Comparison, QueryError};
pub use query::{Query, value_at};
pub use shares::Fractions;
pub use starters::{STARTERS, Starter};
pub use wording::Wording;
pub use workings::{PieceRow, PieceTable};
pub use writer::{Latex, LatexWriter};
