use serde::{Deserialize, Serialize};

use crate::experiment::ExperimentError;

/// Why a table of points was refused. Rows are the file's lines, and count from 1 as columns do.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct PointsError {
    pub(super) message: String,
    pub(super) remedy: Option<Remedy>,
}

/// The choice in a `Layout` that is likeliest to get past a refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Remedy {
    SkipGaps,
    FirstRowOrRoles,
    NameCoordinates,
    NameLabels,
    DecimalMark,
}

impl PointsError {
    pub(crate) fn remedy(&self) -> Option<Remedy> {
        self.remedy
    }
}

impl From<Cause> for PointsError {
    fn from(cause: Cause) -> Self {
        let remedy = match &cause {
            Cause::Cell { fault, .. } if fault.is_gap() => Some(Remedy::SkipGaps),
            Cause::Cell { .. } | Cause::SeveralTables(_) | Cause::NoNumbersFrom(_) => {
                Some(Remedy::FirstRowOrRoles)
            }
            Cause::Distances | Cause::NoCoordinates => Some(Remedy::NameCoordinates),
            Cause::RoleNeeded(_) => Some(Remedy::NameLabels),
            Cause::MarkNeeded(_) | Cause::NarrowHeader(_) => Some(Remedy::DecimalMark),
            _ => None,
        };
        Self { message: cause.to_string(), remedy }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("this is not text; save the points as CSV in UTF-8")]
    NotText,
    #[error("there are no numbers here; give a table with one point in each row")]
    NoNumbers,
    #[error("there are no numbers from row {0} on")]
    NoNumbersFrom(usize),
    #[error("no column is taken as a coordinate")]
    NoCoordinates,
    #[error("row {0} is too long; a point has at most 4,096 coordinates")]
    LongRow(usize),
    #[error("row {row}, column {column}: {fault}")]
    Cell { row: usize, column: usize, fault: Fault },
    #[error("there is no column {column} for the {purpose}; the table has {width}")]
    NoSuchColumn { column: usize, purpose: &'static str, width: usize },
    #[error("column {0} cannot be both a label and a coordinate")]
    TwoRoles(usize),
    #[error("column {0} could be a coordinate, or only number or classify the rows")]
    RoleNeeded(String),
    #[error("{0}")]
    MarkNeeded(String),
    #[error(
        "row {0} has fewer cells than the rows below it, whose commas may be decimal marks; \
         beside other columns, such numbers need quotes"
    )]
    NarrowHeader(usize),
    #[error("row {0} has “...”, so this print is shortened; save the whole table to a file")]
    Shortened(usize),
    #[error("there is another table above the one in row {0}; give one at a time")]
    SeveralTables(usize),
    #[error("this looks like a matrix of distances or similarities; give the points' coordinates")]
    Distances,
    #[error("this looks like one triangle of a distance matrix; give the points' coordinates")]
    Triangle,
    #[error(
        "this is a sparse format, such as LIBSVM's index:value; write out every coordinate, with \
         one point in each row"
    )]
    Sparse,
    #[error(
        "the brackets hold more than a list of points; give one list of numbers for each point"
    )]
    Nested,
    #[error("each list here seems to be a column; give one list of numbers for each point")]
    ListsOfColumns,
    #[error("point {0} has other keys than the first, or has them in another order")]
    OtherKeys(usize),
    #[error(transparent)]
    Points(#[from] ExperimentError),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("the cell is empty")]
    Empty,
    #[error("the cell is missing; the other rows have {0}")]
    Missing(usize),
    #[error("“{0}” is not a number")]
    NoValue(String),
    #[error("“{0}” stands where the other rows have nothing")]
    Extra(String),
    #[error("“{0}” is not a number")]
    NotANumber(String),
    #[error("“{0}” is a list; give each coordinate a column of its own")]
    List(String),
    #[error("“{0}” has another decimal mark than the numbers before it")]
    OtherMark(String),
    #[error("“{0}” is too large; the limit is 1e300")]
    TooLarge(String),
}

impl Fault {
    pub fn is_gap(&self) -> bool {
        matches!(self, Self::Empty | Self::Missing(_) | Self::NoValue(_))
    }
}
