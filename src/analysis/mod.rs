//! What can be said of a function: slices, verdicts, the order, minima, the search and the report.

mod cutting_planes;
mod exemplars;
mod inner_problem;
mod minimum;
mod order;
mod report;
mod search;
mod section;
mod slice;
mod task;
mod theorems;
mod verdict;

#[cfg(test)]
mod laws;

pub use cutting_planes::{CuttingPlanes, Stage, Step};
pub use exemplars::Exemplars;
pub use inner_problem::inner_problem;
pub use minimum::{Minimum, budget_constraint, greedy, greedy_bound, optimum, round};
pub use order::Hasse;
pub use report::Report;
pub use search::{Family, Finding, Goal, Query};
pub use section::{Section, Segment};
pub use slice::{Coordinate, Slice};
pub use task::{Answer, Question, Solver, Task};
pub use theorems::{FIGURE_ONE, Promise};
pub use verdict::{Lead, Relation, Verdict};
