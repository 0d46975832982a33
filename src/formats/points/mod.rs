//! The experiment's files: a table of points comes in, and a table of figures goes out.
//!
//! `rows` finds the lines and cells, `columns` decides what each column is, and `table` reads the numbers.

mod columns;
mod error;
mod figures;
mod rows;
mod table;

#[cfg(test)]
mod tests;

pub use error::PointsError;
pub(crate) use figures::figures_csv;
pub(crate) use table::{Layout, PointTable, check_points_size};

use crate::experiment::Points;

/// Reads a table with a point in each row, and says in words what it took for what.
///
/// `has_header` and `label_column` override what the table suggests. Columns count from 1, and 0 is none.
pub fn read_points(
    bytes: &[u8],
    has_header: Option<bool>,
    label_column: Option<usize>,
) -> Result<(Points, Vec<String>), PointsError> {
    let table = PointTable::read(bytes, Layout { has_header, label_column })?;
    Ok((table.points, table.notes))
}
