//! Reads a table, down the page or across it.

mod across;
mod cells;
mod columns;
mod entries;
mod key;
mod rows;
mod spread;
mod value_column;

pub use columns::counts_up;
pub use key::FEWEST_ROW_NUMBERS;

use crate::formats::import::error::Cause;
use crate::formats::import::numbers::is_number;
use crate::formats::import::parser::Parser;
use crate::formats::import::{ReadError, Separator, scan};
use cells::{Row, Table, filled, is_empty};
use columns::truth;

/// With `has_header`, the first line is the header whatever it holds.
pub fn parse<'a>(
    parser: &mut Parser<'a>,
    text: &'a str,
    has_header: bool,
) -> Result<(), ReadError> {
    let lines = scan::lines(text);
    let separator = Separator::detect(&lines[usize::from(has_header).min(lines.len())..])
        .ok_or(Cause::NothingFound)?;
    parser.record.declared.expects_points = separator.expects_points();
    let mut rows = without_blanks(lines.iter().map(|line| separator.split(line)).collect());
    let is_spaced = separator == Separator::Space;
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
    // Numbers alone are a table if they have labels to the left of one column, or columns of bits.
    let is_table = match &rows[..] {
        [empty, full] if full.len() == 2 => empty[0] == "0" && full[0] == "1",
        _ => rows.iter().all(|row| row.len() <= 2 || is_keyed(row)),
    };
    if !is_table && rows.iter().flatten().all(|cell| is_number(cell)) {
        return Err(parser.refuse(rows[0][0], |_| Cause::Matrix));
    }
    let table = rows::find_table(parser, without_blanks(rows), false)?;
    entries::read(parser, &table)
}

/// Whether all cells but the last say if an element is in or out.
pub fn is_keyed(row: &[&str]) -> bool {
    row.iter().rev().skip(1).all(|cell| truth(cell).is_some())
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
