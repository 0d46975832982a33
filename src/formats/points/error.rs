use crate::experiment::ExperimentError;

/// Why a table of points was refused. Rows are the file's lines, and count from 1 as columns do.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct PointsError(#[from] pub(super) Cause);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("the file is larger than {0} MB")]
    TooLarge(usize),
    #[error("this is not text; save the points as CSV")]
    NotText,
    #[error("there are no numbers here; give a table with one point in each row")]
    NoNumbers,
    #[error("row {0} is too long; a point has at most 4,096 coordinates")]
    LongRow(usize),
    #[error("row {row}, column {column}: {fault}")]
    Cell { row: usize, column: usize, fault: Fault },
    #[error("there is no column {0} for the labels; the table has {1}")]
    NoSuchColumn(usize, usize),
    #[error(transparent)]
    Points(#[from] ExperimentError),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("the cell is empty")]
    Empty,
    #[error("the cell is missing; the other rows have {0}")]
    Missing(usize),
    #[error("“{0}” stands where the other rows have nothing")]
    Extra(String),
    #[error("“{0}” is not a number")]
    NotANumber(String),
    #[error("“{0}” has another decimal mark than the numbers before it")]
    OtherMark(String),
    #[error("“{0}” is too large; the limit is 1e300")]
    TooLarge(String),
}
