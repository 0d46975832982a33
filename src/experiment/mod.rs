//! The paper's experiment at its real size, in floating point: choose exemplars that cover the most
//! points, and bound how many any choice can cover.
//!
//! ```
//! use convex_extensions::experiment::{Points, run};
//!
//! // Five points on a line. The closest 30% of the pairs lie within ε = 1.
//! let points = Points::new(1, vec![0.0, 1.0, 2.0, 10.0, 11.0])?;
//! let summary = run(points, &"0.3".parse()?, Some(2))?;
//! let two = &summary.budgets[1];
//! assert_eq!((summary.eps, two.greedy, two.bound), (1.0, -5, -5.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod baselines;
mod coverage;
mod cutting_planes;
mod distances;
mod flow;
mod margin;
mod minimum_cut;
mod planes;
mod point_set;
mod points;
mod relaxation;
mod results;
mod separation;
mod service;
mod summary;
mod thumbnail;

#[cfg(test)]
mod tests;

pub use points::Points;
pub(crate) use points::{MAX_COORDINATES, MAX_MAGNITUDE, MAX_POINTS, shortest_decimal};
pub(crate) use results::{Cutter, Figures, Results, Selection, Settings, Source};
pub(crate) use service::{Experimenter, Progress, Request};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use summary::Runner;
pub use summary::{Budget, Summary, run};
pub(crate) use thumbnail::Thumbnail;
#[cfg(test)]
pub(crate) use {coverage::Coverage, distances::Distances};

/// Why the experiment cannot run.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ExperimentError {
    /// Fewer than two points, or more than 4,000.
    #[error("the experiment takes 2 to 4,000 points, not {0}")]
    Points(usize),
    /// No coordinates, or more than 4,096.
    #[error("a point has 1 to 4,096 coordinates, not {0}")]
    Coordinates(usize),
    /// A coordinate of this point, counted from 0, is missing, not a number, or too large.
    #[error("point {0} needs every coordinate, each between −1e300 and 1e300")]
    Value(usize),
    /// A quantile outside (0, 1].
    #[error("the quantile must be above 0 and at most 1")]
    Quantile,
    /// A budget of 0, or of more than this number of points.
    #[error("the budget must be from 1 to the number of points, {0}")]
    Budget(usize),
    /// The LP solver gave up, with this message.
    #[error("the LP solver failed: {0}")]
    Solver(String),
}
