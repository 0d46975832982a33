//! Chooses the column that holds the values, and accounts for the others.

use std::ops::Range;

use itertools::Itertools;

use super::cells::filled;
use super::columns::Column;
use crate::formats::import::error::Cause;
use crate::formats::import::parser::Parser;
use crate::formats::import::scan::{self, unquoted};
use crate::formats::import::{ReadError, Role, excerpt, words};

/// `key` is the columns that name the subsets, and `sizes` how many members each row's subset has.
pub fn choose<'c, 'a>(
    parser: &mut Parser,
    columns: &'c [Column<'a>],
    key: Range<usize>,
    sizes: &[usize],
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
        let numbers = column.cells.iter().map(|cell| unquoted(cell).parse().ok());
        let is_sizes = numbers.eq(sizes.iter().copied().map(Some));
        let is_named = column.is_headed(&words::COUNTING_HEADERS) || column.names_subsets();
        rank(index) == 0 && (is_named || is_sizes || *index == 0 && column.is_row_numbers())
    };
    let plausible = narrowed(candidates.clone(), |index| !is_counting(index));
    let best = narrowed(plausible.iter().copied().max_set_by_key(rank), |&index| {
        !columns[index].cells.iter().all_equal()
    });

    let name = |&index: &usize| name(columns, index);
    let findings = &mut parser.record.findings;
    findings.columns = candidates.iter().map(name).collect();
    let chosen = match (parser.choices.column.and_then(|choice| candidates.get(choice)), &best[..])
    {
        (Some(&chosen), _) | (None, &[chosen]) => chosen,
        _ => {
            let candidates = best.iter().map(name).join(" and ");
            let first = columns[best[0]].header.unwrap_or(columns[best[0]].cells[0]);
            return Err(
                parser.refuse(first, |_| Cause::Columns { width: columns.len(), candidates })
            );
        }
    };
    findings.column = candidates.iter().position(|&index| index == chosen);
    if plausible.len() > 1 {
        parser.record.doubt(format!("The values were taken from {}.", name(&chosen)));
    }
    for header in columns.iter().filter_map(|column| column.header) {
        parser.mark(header, Role::Heading);
    }
    parser.note_hints(columns[chosen].name());
    let mut left_out = others;
    left_out.retain(|&index| index != chosen);
    leave_out(parser, columns, &left_out, chosen)?;
    Ok(&columns[chosen])
}

/// Those that pass the test, or all if none does.
fn narrowed(indices: Vec<usize>, test: impl Fn(&usize) -> bool) -> Vec<usize> {
    if indices.iter().any(&test) { indices.into_iter().filter(test).collect() } else { indices }
}

fn name(columns: &[Column], index: usize) -> String {
    match columns[index].name() {
        "" => format!("column {}", index + 1),
        name => format!("“{}”", excerpt(name)),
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
        if !is_numbering && !cells.is_empty() {
            names.push(name(columns, index));
        }
    }
    if !names.is_empty() {
        let noun = if names.len() == 1 { "One column was" } else { "Some columns were" };
        parser.record.note(format!("{noun} left out: {}.", names.iter().take(8).join(", ")));
    }
    Ok(())
}
