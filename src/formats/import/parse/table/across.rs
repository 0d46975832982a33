//! Turns a table that runs across the page, so that each subset has a row.

use itertools::Itertools;

use super::cells::{Row, filled, is_empty, leave_out, span};
use super::columns::truth;
use crate::formats::import::error::Cause;
use crate::formats::import::labels::look_like_labels;
use crate::formats::import::numbers::is_value;
use crate::formats::import::parser::Parser;
use crate::formats::import::{ReadError, scan, words};

/// A table across the page has no more rows of numbers than this under its labels.
const MOST_VALUE_ROWS: usize = 4;

/// The table's columns as rows, if it runs across the page.
pub fn turned<'a>(
    parser: &mut Parser,
    rows: &[Row<'a>],
) -> Result<Option<Vec<Row<'a>>>, ReadError> {
    let is_numbers =
        |row: &Row| 2 * row.iter().filter(|cell| is_value(cell)).count() > filled(row).len();
    let Some(last) = rows.iter().rposition(is_numbers) else { return Ok(None) };
    let Some(first) = first_row(&rows[..=last]) else { return Ok(None) };
    let block = &rows[first..=last];
    // Without labels to go by, two rows of a longer table would pass for one that runs across.
    let is_alike = |row: &Row| row.len() == block[0].len() && filled(row).len() > 2;
    if !look_like_labels(&block[0]) && rows[..first].iter().chain(&rows[last + 1..]).any(is_alike) {
        return Ok(None);
    }
    for row in rows[..first].iter().chain(&rows[last + 1..]) {
        leave_out(parser, row);
    }
    let height = if is_wrapped(block) { 2 } else { block.len() };
    let parts = block.chunks(height).map(|part| columns(parser, part));
    parts.flatten_ok().try_collect().map(Some)
}

/// Where the table starts, if it runs across and ends with the last of the `rows`.
fn first_row(rows: &[Row]) -> Option<usize> {
    let values = |row: &Row| row.iter().filter(|cell| is_value(cell)).count();
    let last = rows.len() - 1;
    let labelled = rows[..last].iter().position(|row| look_like_labels(row));
    let first = labelled.or_else(|| rows.iter().position(|row| values(row) > 2));
    let first = first.filter(|&first| first < last).or(last.checked_sub(1))?;
    let (titles, block) = rows.split_at(first);
    if titles.iter().filter(|row| values(row) > 0 && filled(row).len() > 1).count()
        > usize::from(labelled.is_some())
    {
        return None;
    }
    let is_wide = |row: &Row| values(row) > 2 && row.len().abs_diff(block[0].len()) <= 1;
    let starts_with_empty_set =
        |row: &Row| words::EMPTY_SET[1..].contains(&row[0]) && !is_value(row[row.len() - 1]);
    let is_labels_over_values = match block {
        [labels, _] if starts_with_empty_set(labels) => true,
        [labels, row] => {
            values(row) > 2 && (labelled.is_some() || labels.len().abs_diff(row.len()) <= 1)
        }
        [_, others @ ..] => {
            labelled.is_some() && others.len() <= MOST_VALUE_ROWS && others.iter().all(is_wide)
        }
        [] => false,
    };
    (is_labels_over_values || is_wrapped(block) || has_indicator_rows(block)).then_some(first)
}

/// R wraps a long named vector into several pairs of rows.
fn is_wrapped(block: &[Row]) -> bool {
    let is_pair = |pair: &[Row]| match pair {
        [labels, values] => {
            labels.len() == values.len() && values.iter().all(|cell| is_value(cell))
        }
        _ => false,
    };
    block.len() > 2
        && block[0].len() > 2
        && look_like_labels(&block[0])
        && block.chunks(2).all(is_pair)
}

/// Whether each element has a row of 0 and 1, above the row of values.
fn has_indicator_rows(block: &[Row]) -> bool {
    let (width, indicators) = (block[0].len(), &block[..block.len() - 1]);
    let is_indicator =
        |row: &Row| row.len() == width && row[1..].iter().all(|cell| truth(cell).is_some());
    indicators.len() > 1
        && width > block.len()
        && indicators.iter().all(is_indicator)
        && (1..width)
            .map(|column| indicators.iter().map(|row| row[column]).collect_vec())
            .all_unique()
}

fn columns<'a>(parser: &mut Parser, block: &[Row<'a>]) -> Result<Vec<Row<'a>>, ReadError> {
    let mut block = block.to_vec();
    let width = block[1].len();
    // The row of labels may lack the cell above the other rows' names.
    if block[0].len() + 1 == width {
        let corner = &block[0][0][..0];
        block[0].insert(0, corner);
    }
    if let Some(odd) = block.iter().find(|row| row.len() != block[0].len()) {
        return Err(parser.refuse(span(parser, odd), |_| Cause::RowLength(odd.len())));
    }
    let column = |index| block.iter().map(|row: &Row<'a>| row[index]).collect_vec();
    // R numbers a data frame's only row 1, which is no value of ∅.
    let is_numbered =
        block.len() == 2 && is_empty(block[0][0]) && scan::unquoted(block[1][0]) == "1";
    if is_numbered {
        parser.remark(block[1][0]);
    }
    Ok((usize::from(is_numbered)..width).map(column).collect())
}
