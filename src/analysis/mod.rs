//! What can be said of one function (slices, verdicts, the order, minima, the report) and of a class
//! (proofs, the search).

mod checker;
mod contrast;
mod corners;
mod cutting_planes;
mod exemplars;
mod inner_problem;
mod library;
mod loss;
mod minimum;
mod order;
mod piece;
pub mod proof;
mod report;
mod search;
mod section;
pub mod service;
mod slice;
mod solver;
mod theorems;
mod verdict;
pub mod workings;

#[cfg(test)]
mod laws;

pub use contrast::Contrast;
pub use corners::{Form, LocalFormula, Near, Neighbourhood, Sight};
pub use cutting_planes::{CuttingPlanes, Round, Step};
pub use exemplars::Exemplars;
pub use inner_problem::inner_problem;
pub use loss::{LossVerdict, Surrogate};
pub use minimum::{Minimum, budget_constraint, greedy, greedy_bound, optimum, round_to_set};
pub use order::Hasse;
pub use piece::Piece;
pub use report::Report;
pub use search::{Aim, Family, Search, Searched, Searcher};
pub use section::{Section, Segment};
pub use service::{Letter, Service};
pub use slice::{Coordinate, Slice};
pub use solver::{Answer, Question, Reporter, Solver};
pub use theorems::{Failure, Hypothesis, TheoremProver, Theorems};
pub use verdict::{Gaps, Lead, Relation, Verdict};
