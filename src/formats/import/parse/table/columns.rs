//! Cuts a table into columns, and tells what a column's cells are.

use itertools::Itertools;

use super::cells::{Row, Table, end_of, filled, is_empty, leave_out, span};
use crate::formats::import::error::Cause;
use crate::formats::import::numbers::{is_number, is_value};
use crate::formats::import::parser::Parser;
use crate::formats::import::scan::{is_among, unquoted};
use crate::formats::import::{DecimalMark, ReadError, words};
use crate::number::Rational;

const TRUE: [&str; 9] = ["1", "true", "t", "yes", "y", "wahr", "vrai", "x", "✓"];
const FALSE: [&str; 7] = ["0", "false", "f", "no", "n", "falsch", "faux"];

/// What a cell says about membership. NumPy writes 1 as `1.0e+00`.
pub fn truth(cell: &str) -> Option<bool> {
    let cell = unquoted(cell).trim_start_matches('\'');
    let is_decimal = cell.starts_with(['0', '1', '+']) && cell.contains(['.', ',', '+']);
    let equals = |bit| {
        let number = Ok(Rational::integer(bit));
        is_decimal && DecimalMark::BOTH.iter().any(|mark| mark.parse(cell) == number)
    };
    [true, false]
        .into_iter()
        .find(|&bit| is_among(cell, if bit { &TRUE } else { &FALSE }) || equals(bit))
}

/// Whether the cells are 0, 1, 2, … or 1, 2, 3, …
pub fn counts_up(cells: &[&str]) -> bool {
    let number = |cell: &&str| unquoted(cell).trim_end_matches(':').parse::<usize>().ok();
    [0, 1]
        .into_iter()
        .any(|first| cells.iter().map(number).eq((first..first + cells.len()).map(Some)))
}

pub struct Column<'a> {
    pub header: Option<&'a str>,
    pub cells: Vec<&'a str>,
}

impl Column<'_> {
    pub fn name(&self) -> &str {
        self.header.map_or("", unquoted)
    }

    /// Whether the table has a header, with an empty cell above this column.
    pub fn is_unnamed(&self) -> bool {
        self.header.is_some_and(is_empty)
    }

    pub fn is_headed(&self, words: &[&str]) -> bool {
        is_among(self.name(), words)
    }

    pub fn names_subsets(&self) -> bool {
        self.is_headed(&words::SET_HEADERS) || self.is_headed(&words::MASK_HEADERS)
    }

    pub fn is_numeric(&self) -> bool {
        let cells = filled(&self.cells);
        2 * cells.iter().filter(|cell| is_value(cell)).count() >= cells.len().max(1)
    }

    pub fn is_row_numbers(&self) -> bool {
        let are_distinct = self.cells.iter().all_unique()
            && self.cells.iter().all(|cell| unquoted(cell).parse::<u32>().is_ok());
        counts_up(&self.cells) && self.cells.len() > 2 || self.is_unnamed() && are_distinct
    }

    /// The cells that are neither true nor false. An empty cell is false where no other is.
    pub fn non_truths(&self) -> Vec<&str> {
        let has_false = self.cells.iter().any(|cell| truth(cell) == Some(false));
        self.cells
            .iter()
            .copied()
            .filter(|cell| truth(cell).is_none() && (has_false || !is_empty(cell)))
            .collect()
    }

    pub fn is_spins(&self) -> bool {
        let numbers = self.cells.iter().map(|cell| DecimalMark::Point.parse(cell).ok());
        numbers.sorted().dedup().eq([Some(-Rational::ONE), Some(Rational::ONE)])
    }

    pub fn is_indicator(&self) -> bool {
        // `x` and `y`, or `t` and `f`, can also be elements.
        let truths = self.cells.iter().filter(|cell| truth(cell) == Some(true));
        self.non_truths().is_empty()
            && !filled(&self.cells).is_empty()
            && !self.is_row_numbers()
            && truths
                .map(|cell| unquoted(cell).to_lowercase())
                .filter(|cell| cell.len() == 1)
                .all_equal()
    }
}

/// Short rows get empty cells.
pub fn cut<'a>(parser: &mut Parser, table: &Table<'a>) -> Result<Vec<Column<'a>>, ReadError> {
    let header = aligned_header(parser, table);
    check_row_lengths(parser, table, &header)?;
    let column = |index| {
        let cell = |row: &Row<'a>| row.get(index).copied().unwrap_or_else(|| end_of(row));
        Column { header: header.get(index).copied(), cells: table.body.iter().map(cell).collect() }
    };
    Ok((0..table.width().max(header.len())).map(column).collect())
}

/// The header with each cell above its column, or nothing if the row above is only a title.
fn aligned_header<'a>(parser: &mut Parser, table: &Table<'a>) -> Row<'a> {
    let Some(header) = &table.header else { return Vec::new() };
    let names_values = header.len() == 1 && words::value_header_rank(header[0]) > 0;
    let is_title = if table.is_spaced {
        header.len() > table.width()
    } else {
        filled(header).len() == 1 && !is_empty(header[0]) && !names_values
    };
    if is_title {
        leave_out(parser, header);
        return Vec::new();
    }
    if table.is_spaced && table.width() == 2 {
        // Two words may be one title, as `Möbius coefficients` is.
        parser.note_hints(span(parser, header));
    }
    // R and pandas write no cell above the rows' numbers.
    let is_numbered = counts_up(&table.first_cells());
    let lacks_first_cells = table.is_even() && (table.is_spaced || names_values || is_numbered);
    let lacking = if lacks_first_cells { table.width().saturating_sub(header.len()) } else { 0 };
    [vec![&header[0][..0]; lacking], header.clone()].concat()
}

/// A number beyond the other rows' cells is likely the rest of one that a comma has cut in two.
fn check_row_lengths(parser: &Parser, table: &Table, header: &Row) -> Result<(), ReadError> {
    let shortest = table.body.iter().min_by_key(|row| row.len()).expect("a table has a row");
    let width = if header.is_empty() { shortest.len().max(2) } else { header.len() };
    let overflows = |row: &&Row| row.iter().skip(width).any(|cell| is_value(cell));
    let long = table.body.iter().filter(overflows).collect_vec();
    let mut ends = long.iter().map(|row| span(parser, &row[width - 1..=width]));
    if let Some(number) =
        ends.find(|text| !header.is_empty() && !table.is_spaced && is_number(text))
    {
        return Err(parser.refuse(number, Cause::CutNumber));
    } else if long.is_empty() || table.is_even() {
        return Ok(());
    }
    let are_most_long = header.is_empty() && 2 * long.len() > table.body.len();
    let odd = if are_most_long { shortest } else { long[0] };
    Err(parser.refuse(span(parser, odd), |_| Cause::RowLength(odd.len())))
}
