//! The small language in which people write a set function, or the slopes of an operator.
//! `docs/formulas.md` specifies it.

mod comma;
mod cursor;
mod degree;
mod elements;
mod error;
mod evaluate;
mod expression;
mod interval;
mod members;
mod parameters;
mod parse;
mod real;
mod rewrite;
mod set;
mod slopes;
mod values;

#[cfg(test)]
mod tests;

pub use degree::is_linear_in;
pub use elements::Variable;
pub use error::FormulaError;
pub use expression::{Expression, Function, NEGATION, Operation};
pub use parameters::{Parameter, ParameterError, Parameters, Setting};
pub use rewrite::{negated, renamed};
pub use set::Set;
pub use slopes::{Side, Slopes, SlopesError, Term};
pub use values::{Tabulated, parsed, tabulate, uses};
