//! Reads the experiment's table of points.
//!
//! `brackets` turns lists into lines, `rows` splits lines into cells, `extent` finds the table among
//! them, `columns` gives each column its role, and `table` reads the numbers. A `Layout` overrules
//! them and settles what is open, and a `Preview` shows the result.

mod brackets;
mod cell;
mod columns;
mod error;
mod extent;
mod layout;
mod other_tables;
mod preview;
mod rows;
mod table;

#[cfg(test)]
mod tests;

pub(crate) use error::{PointsError, Remedy};
pub(crate) use layout::{Layout, Role};
pub(crate) use preview::{Part, Preview, PreviewRow};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use table::MAX_BYTES;
pub(crate) use table::{PointReader, PointTable, Reading, TableRequest, check_points_size};
