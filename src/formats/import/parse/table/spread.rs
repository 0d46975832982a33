//! Reads a table in which labels such as `1,2` or `a b` have been cut into several cells.

use itertools::Itertools;

use super::cells::{Row, Table, end_of, filled, is_empty, leave_out};
use super::columns::{counts_up, truth};
use crate::formats::import::labels::look_like_labels;
use crate::formats::import::numbers::is_value;
use crate::formats::import::parser::Parser;
use crate::formats::import::record::{Cell, Condition, Label};
use crate::formats::import::scan;
use crate::formats::import::{ReadError, Role, words};

/// Rows of different lengths have spread labels if they start alike. Otherwise they have remarks.
pub fn is_spread(table: &Table) -> bool {
    if table.is_spaced {
        return !table.is_even();
    }
    let is_narrow = table.header.as_ref().is_none_or(|header| filled(header).len() <= 2);
    if !is_narrow || table.first_cells().iter().all_unique() {
        return false;
    }
    let rows = table.body.iter().map(|row| filled(row)).collect_vec();
    let starts_with_indicator = table.first_cells().iter().all(|cell| truth(cell).is_some());
    let labels = rows.iter().map(|row| row[..row.len() - 1].join(",")).collect_vec();
    let are_labels =
        !table.is_even() && look_like_labels(&labels.iter().map(String::as_str).collect_vec());
    !rows.iter().map(Vec::len).all_equal() && (!starts_with_indicator || are_labels)
}

pub fn read(parser: &mut Parser, table: &Table) -> Result<(), ReadError> {
    if let Some(row) = &table.header {
        let names_values = row.iter().any(|cell| words::value_header_rank(cell) > 0);
        if names_values || filled(row).len() == 2 {
            row.iter().for_each(|cell| parser.heading(cell));
        } else {
            leave_out(parser, row);
        }
    }
    let has_text_label =
        |row: &Row| matches!(row[..], [_, label, .., value] if !is_value(label) && is_value(value));
    let is_numbered = table.body.len() > 2
        && counts_up(&table.first_cells())
        && table.body.iter().any(has_text_label);
    for row in &table.body {
        let (number, cells) = row.split_at(usize::from(is_numbered));
        number.iter().for_each(|number| parser.mark(number, Role::Syntax));
        let Some(position) = value_position(cells, is_numbered) else {
            let bad = filled(cells).into_iter().skip(1).last();
            return Err(parser.not_a_number(bad.unwrap_or_else(|| end_of(row))));
        };
        let joint = if table.is_spaced { " " } else { "," };
        read_row(parser, cells, position, joint)?;
    }
    Ok(())
}

/// The label stands before the value at `position`, and a remark may follow.
fn read_row(
    parser: &mut Parser,
    cells: &[&str],
    position: usize,
    joint: &str,
) -> Result<(), ReadError> {
    let names = filled(&cells[..position]);
    if let [_, .., sign] = names[..]
        && scan::is_minus(sign)
    {
        return Err(parser.stray(sign));
    }
    names.iter().for_each(|name| parser.mark(name, Role::Label));
    let text = names.iter().map(|name| scan::content(name)).join(joint);
    let place = parser.source.place(names.first().unwrap_or(&cells[0]));
    let label = parser.label(Label::Text(Cell { text, place }));
    parser.entry(Condition::Is(label), cells[position]);
    leave_out(parser, &cells[position + 1..]);
    Ok(())
}

/// The end of the first run of numbers after the label's first cell, unless the row ends in a number.
fn value_position(cells: &[&str], may_be_first: bool) -> Option<usize> {
    let last = cells.iter().rposition(|cell| !is_empty(cell))?;
    let start = usize::from(!may_be_first);
    if is_value(cells[last]) {
        return (last >= start).then_some(last);
    }
    let first = (start..last).find(|&index| is_value(cells[index]))?;
    (first..last).take_while(|&index| is_value(cells[index])).last()
}
