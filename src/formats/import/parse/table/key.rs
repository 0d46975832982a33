//! Finds the columns that name each row's subset: one of labels, or one for each element.

use std::ops::Range;

use itertools::Itertools;

use super::columns::{Column, counts_up, truth};
use crate::formats::export::CSV_VALUE_HEADER;
use crate::formats::import::error::Cause;
use crate::formats::import::labels::look_like_labels;
use crate::formats::import::parser::Parser;
use crate::formats::import::{ReadError, words};
use crate::set_function::MAX_ELEMENTS;

/// Fewer consecutive numbers than these could be the labels of single elements.
pub const FEWEST_ROW_NUMBERS: usize = 7;

pub enum Key {
    Labels(usize),
    Indicators(Range<usize>),
    /// A bare list, beside its positions.
    RowNumbers,
}

impl Key {
    /// `None` if no column tells the rows apart.
    pub fn find(parser: &Parser, columns: &[Column]) -> Result<Option<Self>, ReadError> {
        if is_own_export(columns) {
            return Ok(Some(Self::Indicators(0..columns.len() - 1)));
        } else if is_numbered_list(columns, parser.has_row_numbers) {
            return Ok(Some(Self::RowNumbers));
        } else if lists_matrix_entries(columns) {
            return Err(parser.refuse(columns[0].cells[0], |_| Cause::Matrix));
        }
        let (run, rows) = (indicator_run(columns), columns[0].cells.len());
        let mut sets = (0..rows).map(|row| members(&columns[run.clone()], row).collect_vec());
        let is_distinct = !run.is_empty() && sets.all_unique();
        let is_complete = is_distinct && run.len() <= MAX_ELEMENTS && rows + 1 >= 1 << run.len();
        // One column of 0 and 1 beside a column of text is likelier a remark than an element.
        let has_text = columns.iter().any(|column| !column.is_numeric() && !column.is_indicator());
        if is_complete && (run.len() > 1 || !has_text) {
            return Ok(Some(Self::Indicators(run)));
        } else if let Some(index) = label_column(columns) {
            return Ok(Some(Self::Labels(index)));
        }
        if let Some((spins, _)) = columns.iter().filter(|column| column.is_spins()).next_tuple() {
            return Err(parser.refuse(spins.cells[0], |_| Cause::Spins));
        }
        // The table is incomplete or has a bad cell. The key only decides what the refusal says.
        if !run.is_empty() && !is_distinct {
            check_neighbours(parser, columns, &run)?;
        }
        Ok(if run.len() > 1 { Some(Self::Indicators(run)) } else { first_labels(columns) })
    }

    pub fn columns(&self) -> Range<usize> {
        match self {
            Self::Labels(index) => *index..index + 1,
            Self::Indicators(range) => range.clone(),
            Self::RowNumbers => 0..1,
        }
    }
}

fn is_own_export(columns: &[Column]) -> bool {
    let [elements @ .., values] = columns else { return false };
    let is_element = |column: &Column| column.non_truths().is_empty() && !column.name().is_empty();
    values.name() == CSV_VALUE_HEADER && !elements.is_empty() && elements.iter().all(is_element)
}

/// With the indices 0 and 1, these would pass for a truth table.
fn lists_matrix_entries(columns: &[Column]) -> bool {
    let [row, column, _] = columns else { return false };
    row.is_headed(&["i", "row"]) && column.is_headed(&["j", "col", "column"])
}

fn is_numbered_list(columns: &[Column], is_known: bool) -> bool {
    let [first, _] = columns else { return false };
    let is_likely = first.is_unnamed() || first.cells.len() >= FEWEST_ROW_NUMBERS;
    (is_known || is_likely) && counts_up(&first.cells) && !first.is_headed(&words::MASK_HEADERS)
}

/// The column whose header says so, or else the first after the rows' numbers.
fn first_labels(columns: &[Column]) -> Option<Key> {
    let is_numbered = match columns {
        [first, second, _, ..] => {
            first.is_row_numbers() && (first.is_unnamed() || !second.is_numeric())
        }
        _ => false,
    };
    let index = columns.iter().position(Column::names_subsets).unwrap_or(usize::from(is_numbered));
    (columns[index].cells.iter().all_unique() || columns.len() == 2).then_some(Key::Labels(index))
}

/// The longest run of columns of 0 and 1, short of the values if those are 0 and 1 too.
fn indicator_run(columns: &[Column]) -> Range<usize> {
    let is_counting = |index: usize| {
        index == 0 && columns[0].is_row_numbers()
            || columns[index].is_headed(&words::COUNTING_HEADERS)
    };
    let numeric =
        (0..columns.len()).filter(|&index| columns[index].is_numeric() && !is_counting(index));
    let rank = |&index: &usize| {
        (!columns[index].is_indicator(), words::value_header_rank(columns[index].name()))
    };
    let values = numeric.max_by_key(rank);
    let is_member = |&index: &usize| columns[index].is_indicator() && Some(index) != values;
    let run_from = |start| start..start + (start..columns.len()).take_while(is_member).count();
    // No table has more elements than this, and so a wide one is not searched to its end.
    let starts = 0..columns.len().min(8 * MAX_ELEMENTS);
    starts.rev().map(run_from).max_by_key(Range::len).expect("a table has a column")
}

/// Refuses a column beside the run that would be part of it but for one cell.
fn check_neighbours(
    parser: &Parser,
    columns: &[Column],
    run: &Range<usize>,
) -> Result<(), ReadError> {
    let neighbours =
        [run.start.checked_sub(1), Some(run.end).filter(|&index| index + 1 < columns.len())];
    for column in neighbours.into_iter().flatten().map(|index| &columns[index]) {
        if let [stray] = column.non_truths()[..] {
            return Err(parser.refuse(stray, Cause::Indicator));
        }
    }
    Ok(())
}

/// The column in which some label is made of others. Values such as 1, 2 and 12 are not it.
fn label_column(columns: &[Column]) -> Option<usize> {
    let is_candidate = |&index: &usize| {
        let leaves_values = !columns[index].is_numeric()
            || columns[index + 1..].iter().any(Column::is_numeric)
            || columns[index].is_headed(&words::SET_HEADERS);
        leaves_values
            && words::value_header_rank(columns[index].name()) < 2
            && look_like_labels(&columns[index].cells)
    };
    (0..columns.len()).filter(is_candidate).min_by_key(|&index| columns[index].is_numeric())
}

/// The columns that are true in a row.
pub fn members(columns: &[Column], row: usize) -> impl Iterator<Item = usize> {
    columns.iter().positions(move |column| truth(column.cells[row]) == Some(true))
}
