//! The small language in which people write a set function, or the slopes of an operator.
//! `docs/formulas.md` specifies it.

mod elements;
mod error;
mod evaluate;
mod expression;
mod latex;
mod parse;
mod slopes;
mod values;

#[cfg(test)]
mod tests;

pub use elements::renamed;
pub use error::FormulaError;
pub use expression::{Expression, Function, Operation};
pub use latex::latex_rule;
pub use slopes::{Set, Side, Slopes, SlopesError, Term};
pub use values::{Tabulated, tabulate};
