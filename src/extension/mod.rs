//! The operators: from a set function to a piecewise-affine function on the cube.
//!
//! Each is one `Definition`. Those of the app are in `built_in`, and `Operators` adds the user's own.

pub mod built_in;
mod closure;
mod definition;
mod extensions;
mod gamma;
pub mod loss;
mod lovasz;
mod multilinear;
mod operator;
mod operators;
mod planes;

pub use definition::{Definition, Look, OperatorId, Rule};
pub use extensions::{Extensions, Origin, Problem};
pub use gamma::{best_inverse_gamma, steepest_rise};
pub use loss::Domain;
pub use multilinear::{MULTILINEAR, multilinear};
pub use operator::{DimensionError, Operator, UnknownOperator};
pub use operators::{MAX_MEMBERS, Operators};
pub use planes::{Terms, Undefined};
