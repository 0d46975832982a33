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

pub use error::PointsError;
pub(crate) use error::Remedy;
pub(crate) use layout::{Layout, Role};
pub(crate) use preview::{Part, Preview, PreviewRow};
#[cfg(not(target_arch = "wasm32"))]
pub(crate) use table::MAX_BYTES;
pub(crate) use table::{PointReader, PointTable, Reading, TableRequest, check_points_size};

use crate::experiment::Points;

/// Reads a table with a point in each row, and says in words what it took for what.
///
/// `has_header` and `label_column` override what the table suggests. Columns count from 1, and 0 is none.
pub fn read_points(
    bytes: &[u8],
    has_header: Option<bool>,
    label_column: Option<usize>,
) -> Result<(Points, Vec<String>), PointsError> {
    let labels = label_column.map(|column| if column == 0 { Vec::new() } else { vec![column] });
    let table = PointTable::read(bytes, &Layout { has_header, labels, ..Layout::default() })?;
    Ok((table.points, table.notes))
}
