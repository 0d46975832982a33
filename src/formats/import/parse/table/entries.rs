//! Records a subset and a value for each row of a table.

use itertools::Itertools;

use super::cells::Table;
use super::columns::{self, Column};
use super::key::{Key, members};
use super::{spread, value_column};
use crate::formats::export::{CSV_VALUE_HEADER, GUARDED_SIGNS};
use crate::formats::import::parser::Parser;
use crate::formats::import::record::{Condition, Label};
use crate::formats::import::{ReadError, Role, scan, words};

pub fn read(parser: &mut Parser, table: &Table) -> Result<(), ReadError> {
    if spread::is_spread(table) {
        return spread::read(parser, table);
    }
    let columns = columns::cut(parser, table)?;
    let Some(key) = Key::find(parser, &columns)? else { return spread::read(parser, table) };
    let values = value_column::choose(parser, &columns, key.columns())?;
    match key {
        Key::Labels(index) => read_labels(parser, &columns[index], values),
        Key::Indicators(range) => read_indicators(parser, &columns[range], values),
        Key::RowNumbers => read_list(parser, &columns[0], values),
    }
    Ok(())
}

fn read_labels(parser: &mut Parser, labels: &Column, values: &Column) {
    parser.record.declared.allows_masks |= labels.is_headed(&words::MASK_HEADERS);
    for (label, value) in labels.cells.iter().zip(&values.cells) {
        let label = parser.text_label(label);
        parser.entry(Condition::Is(label), value);
    }
}

fn read_list(parser: &mut Parser, numbers: &Column, values: &Column) {
    parser.record.note("The first column only numbers the rows.");
    for (number, value) in numbers.cells.iter().zip(&values.cells) {
        parser.mark(number, Role::Syntax);
        parser.value(parser.plain_value(value));
    }
}

fn read_indicators(parser: &mut Parser, columns: &[Column], values: &Column) {
    let are_named =
        columns.iter().all(|column| !column.name().is_empty() && !column.name().starts_with("[,"));
    let name = |(column, letter): (&Column, char)| match column.header {
        Some(header) if are_named => without_guard(scan::content(header)),
        _ => letter.to_string(),
    };
    let names = columns.iter().zip(('a'..='z').cycle()).map(name).collect_vec();
    for (row, value) in values.cells.iter().enumerate() {
        columns.iter().for_each(|column| parser.mark(column.cells[row], Role::Label));
        let members = members(columns, row).map(|index| names[index].clone()).collect();
        let label =
            parser.label(Label::Members(members, parser.source.place(columns[0].cells[row])));
        parser.entry(Condition::Is(label), value);
    }
    let declared = &mut parser.record.declared;
    if values.name() == CSV_VALUE_HEADER {
        (declared.is_own, declared.has_exact_names) = (true, true);
    }
    declared.columns = Some(names);
}

/// Our CSV puts an apostrophe before a name that a spreadsheet would run.
fn without_guard(name: String) -> String {
    match name.strip_prefix('\'') {
        Some(rest) if rest.starts_with(GUARDED_SIGNS) => rest.into(),
        _ => name,
    }
}
