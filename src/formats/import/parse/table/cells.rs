//! A table as rows of cells.

use itertools::Itertools;

use crate::formats::import::parser::Parser;
use crate::formats::import::scan;

pub type Row<'a> = Vec<&'a str>;

/// The rows that hold a subset and its value, and the one that names their columns.
pub struct Table<'a> {
    pub header: Option<Row<'a>>,
    pub body: Vec<Row<'a>>,
    /// Whether spaces separate the cells, and so also cut up titles and labels.
    pub is_spaced: bool,
}

impl<'a> Table<'a> {
    pub fn width(&self) -> usize {
        self.body.iter().map(Vec::len).max().expect("a table has a row")
    }

    pub fn is_even(&self) -> bool {
        self.body.iter().map(Vec::len).all_equal()
    }

    pub fn first_cells(&self) -> Row<'a> {
        self.body.iter().map(|row| row[0]).collect()
    }
}

pub fn is_empty(cell: &str) -> bool {
    scan::unquoted(cell).is_empty()
}

pub fn filled<'a>(row: &[&'a str]) -> Row<'a> {
    row.iter().copied().filter(|cell| !is_empty(cell)).collect()
}

/// The text from a row's first cell to its last. In a table that was turned, they are lines apart.
pub fn span<'a>(parser: &Parser<'a>, cells: &[&str]) -> &'a str {
    scan::span(parser.source.text(), cells[0], cells[cells.len() - 1])
}

/// The empty slice where a row ends.
pub fn end_of<'a>(row: &Row<'a>) -> &'a str {
    let last = row[row.len() - 1];
    &last[last.len()..]
}

pub fn leave_out(parser: &mut Parser, row: &[&str]) {
    let cells = filled(row);
    if cells.len() < 2 || span(parser, &cells).contains('\n') {
        cells.into_iter().for_each(|cell| parser.remark(cell));
    } else {
        parser.remark(span(parser, &cells));
    }
}
