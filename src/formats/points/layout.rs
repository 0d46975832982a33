use serde::{Deserialize, Serialize};

use crate::number::DecimalMark;

/// What the user says of a table. `None` leaves it to the reader. Rows and columns count from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Layout {
    /// Where the table starts, with its header if it has one.
    pub first_row: Option<usize>,
    pub has_header: Option<bool>,
    /// Columns that are labels, whatever the headings say. An empty list keeps running numbers too
    /// as coordinates. A column of words is a label in any case.
    pub labels: Option<Vec<usize>>,
    /// All the columns that are coordinates.
    pub coordinates: Option<Vec<usize>>,
    /// Whether a row that lacks a coordinate is left out. If not, it is refused.
    pub skips_gaps: bool,
    pub mark: Option<DecimalMark>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Coordinate,
    Label,
    LeftOut,
    /// Has nothing in it, and so must not have further down.
    Empty,
}
