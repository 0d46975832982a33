//! Reads a table, down the page or across it.

mod across;
mod cells;
mod columns;
mod entries;
mod key;
mod rows;
mod spread;
mod value_column;

pub use columns::{counts_up, truth};
pub use key::FEWEST_ROW_NUMBERS;

use itertools::Itertools;

use crate::formats::import::error::Cause;
use crate::formats::import::numbers::{is_number, is_value};
use crate::formats::import::parser::Parser;
use crate::formats::import::{DecimalMark, ReadError, Separator, scan};
use cells::{Row, Table, filled, is_empty, span};

/// With `has_header`, the first line is the header whatever it holds.
pub fn parse<'a>(
    parser: &mut Parser<'a>,
    text: &'a str,
    has_header: bool,
) -> Result<(), ReadError> {
    let lines = scan::lines(text);
    let separator = Separator::detect(&lines[usize::from(has_header).min(lines.len())..])
        .ok_or(Cause::NothingFound)?;
    parser.record.declared.usual_mark = match separator {
        Separator::Character(';') => Some(DecimalMark::Comma),
        Separator::Character('\t') => None,
        _ => Some(DecimalMark::Point),
    };
    let mut rows = without_blanks(lines.iter().map(|line| separator.split(line)).collect());
    let is_spaced = separator == Separator::Space;
    if is_spaced {
        join_thousands(parser, &mut rows);
    }
    let table = if has_header && rows.len() > 1 {
        Table { header: Some(rows.remove(0)), body: rows, is_spaced }
    } else if let Some(turned) = across::turned(parser, &rows)? {
        rows::find_table(parser, without_blanks(turned), false)?
    } else {
        rows::find_table(parser, rows, is_spaced)?
    };
    entries::read(parser, &table)
}

/// Reads rows that code or JSON has already cut into cells.
pub fn parse_rows(parser: &mut Parser, rows: Vec<Row>) -> Result<(), ReadError> {
    let table = rows::find_table(parser, without_blanks(rows), false)?;
    entries::read(parser, &table)
}

/// Makes one cell of `1 200` again, if every row is words and then one such number.
fn join_thousands<'a>(parser: &mut Parser<'a>, rows: &mut [Row<'a>]) {
    let first_value = |row: &Row| row.iter().position(|cell| is_value(cell));
    let numbers = rows.iter().filter_map(|row| Some((first_value(row)?, row))).collect_vec();
    let is_one_number =
        |&(first, row): &(usize, &Row)| first > 0 && is_number(span(parser, &row[first..]));
    let is_cut = |&(first, row): &(usize, &Row)| first + 1 < row.len();
    let has_wide_header = first_value(&rows[0]).is_none() && rows[0].len() > 2;
    if numbers.len() < 2
        || has_wide_header
        || !numbers.iter().all(is_one_number)
        || !numbers.iter().any(is_cut)
    {
        return;
    }
    parser.record.note("Spaces between digits were read as part of one number.");
    for row in rows {
        if let Some(first) = first_value(row) {
            row[first] = span(parser, &row[first..]);
            row.truncate(first + 1);
        }
    }
}

/// Drops the empty rows and columns. All later code counts on a filled cell in each row.
fn without_blanks(mut rows: Vec<Row>) -> Vec<Row> {
    let mut is_used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        is_used[column] |= !is_empty(cell);
    }
    for row in &mut rows {
        let mut is_used = is_used.iter();
        row.retain(|_| is_used.next() == Some(&true));
    }
    rows.retain(|row| !filled(row).is_empty());
    rows
}
