//! Exact convex extensions of set functions on up to four elements.
//!
//! ```
//! use convex_extensions::{Operator, Rational, Relation, read};
//!
//! let import = read(b"g(a) = 1/2, g(b) = 3/2, g(ab) = 4", None)?;
//! let middle: [Rational; 2] = ["1/2".parse()?, "1/2".parse()?];
//! assert_eq!(Operator::S.evaluate(import.function(), &middle)?.to_string(), "1");
//! assert_eq!(Operator::SPlus.evaluate(import.function(), &middle)?.to_string(), "3/4");
//!
//! // Two operators compared over the whole cube, with gaps, volumes and witnesses.
//! let verdict = import.function().compare(Operator::S, Operator::SPlus);
//! assert_eq!(verdict.relation(), Relation::Above);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! With `default-features = false`, the library builds without the command's dependencies.
//!
//! The operators are those of M. B. Blaschko, *Slack and Margin Rescaling as Convex Extensions of
//! Supermodular Functions*, EMMCVPR 2017.

// Much of the core serves only the page. The WebAssembly build is the one that finds dead code.
#![cfg_attr(not(target_arch = "wasm32"), allow(dead_code, unused_imports))]

// Each module uses only those above it.
mod sorting;

mod number;

mod geometry;

mod set_function;

mod formula;

mod extension;

mod text;

mod analysis;

pub mod experiment;

mod document;

mod formats;

mod content;

mod state;

mod plot;

#[cfg(all(feature = "command", not(target_arch = "wasm32")))]
mod command;
#[cfg(all(feature = "opening-view", not(target_arch = "wasm32")))]
mod opening_view;

#[cfg(target_arch = "wasm32")]
mod ui;

#[cfg(fuzzing)]
pub mod fuzzing;
#[cfg(test)]
mod testing;

pub use analysis::proof;
pub use analysis::{Lead, Minimum, Piece, Relation, Report, Verdict};
pub use extension::{DimensionError, Operator, UnknownOperator};
pub use formats::import::{Choices, Import, Numbers, Order, ReadError, ReadErrorKind, read};
pub use geometry::Share;
pub use number::{DecimalMark, NumberError, Rational};
pub use set_function::{Property, SetFunction, SetFunctionError};

// The entry points of the crate's own programs.
#[cfg(all(feature = "command", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub use command::run_command;
#[cfg(all(feature = "opening-view", not(target_arch = "wasm32")))]
#[doc(hidden)]
pub use opening_view::opening_view;
#[cfg(target_arch = "wasm32")]
#[doc(hidden)]
pub use ui::{start, start_worker};
