//! Chooses the column that holds the values, and accounts for the others.

use std::ops::Range;

use itertools::Itertools;

use super::cells::filled;
use super::columns::Column;
use crate::formats::import::error::Cause;
use crate::formats::import::parser::Parser;
use crate::formats::import::scan;
use crate::formats::import::{ReadError, Role, excerpt, first_few, words};

/// `key` is the columns that name the subsets.
pub fn choose<'c, 'a>(
    parser: &mut Parser,
    columns: &'c [Column<'a>],
    key: Range<usize>,
) -> Result<&'c Column<'a>, ReadError> {
    let others = (0..columns.len()).filter(|index| !key.contains(index)).collect_vec();
    let rank = |&index: &usize| words::value_header_rank(columns[index].name());
    let mut candidates = others.clone();
    candidates.retain(|index| columns[*index].is_numeric() || rank(index) == 2);
    if candidates.is_empty() {
        // Its cells will be refused one by one.
        let after_key = others.iter().find(|&&index| index >= key.end);
        candidates.push(*after_key.or(others.last()).ok_or(Cause::NothingFound)?);
    }
    let is_counting = |index: &usize| {
        let column = &columns[*index];
        let is_named = column.is_headed(&words::COUNTING_HEADERS) || column.names_subsets();
        rank(index) == 0 && (is_named || *index == 0 && column.is_row_numbers())
    };
    let mut best = candidates.clone();
    if !best.iter().all(is_counting) {
        best.retain(|index| !is_counting(index));
    }
    if best.iter().any(|index| rank(index) == 2) {
        // A column without a heading may be the decimals of the one before it.
        best.retain(|index| rank(index) == 2 || columns[*index].name().is_empty());
    }

    let name = |&index: &usize| name(columns, index);
    let findings = &mut parser.record.findings;
    findings.columns = candidates.iter().map(|index| (index + 1, name(index))).collect();
    let chosen = match (parser.choices.column, &best[..]) {
        (Some(number), _) => *candidates
            .iter()
            .find(|&index| index + 1 == number)
            .ok_or(Cause::NoSuchColumn(number))?,
        (None, &[chosen]) => chosen,
        _ => {
            let names = first_few(&best.iter().map(name).collect_vec());
            let first = columns[best[0]].header.unwrap_or(columns[best[0]].cells[0]);
            return Err(parser.refuse(first, |_| Cause::ColumnNeeded(names)));
        }
    };
    findings.column = Some(chosen + 1);
    for header in columns.iter().filter_map(|column| column.header) {
        parser.mark(header, Role::Heading);
    }
    parser.note_hints(columns[chosen].name());
    let mut left_out = others;
    left_out.retain(|&index| index != chosen);
    leave_out(parser, columns, &left_out, chosen)?;
    Ok(&columns[chosen])
}

fn name(columns: &[Column], index: usize) -> String {
    match columns[index].name() {
        "" => format!("column {}", index + 1),
        name => format!("column {} (“{}”)", index + 1, excerpt(name)),
    }
}

fn leave_out(
    parser: &mut Parser,
    columns: &[Column],
    indices: &[usize],
    values: usize,
) -> Result<(), ReadError> {
    let mut names = Vec::new();
    for &index in indices {
        let column = &columns[index];
        let cells = filled(&column.cells);
        let sign = cells.iter().find(|cell| scan::is_minus(cell));
        if index + 1 == values
            && column.name().is_empty()
            && let Some(sign) = sign
        {
            return Err(parser.stray(sign));
        }
        let is_numbering = index == 0 && column.is_row_numbers();
        cells.iter().for_each(|cell| {
            parser.mark(cell, if is_numbering { Role::Syntax } else { Role::Remark })
        });
        if !is_numbering && !cells.is_empty() && parser.choices.column.is_none() {
            names.push(name(columns, index));
        }
    }
    if !names.is_empty() {
        parser.record.note(format!("Left out: {}.", first_few(&names)));
    }
    Ok(())
}
