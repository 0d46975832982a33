//! Finds the columns that name each row's subset: one of labels, one for each element, or several
//! over which a label is spread.

use std::ops::Range;

use itertools::Itertools;

use super::value_column::choose;
use super::{Parser, Row, Table, filled, is_empty, leave_out, span};
use crate::formats::export::CSV_VALUE_HEADER;
use crate::formats::import::error::Cause;
use crate::formats::import::labels::{look_like_labels, plain_members};
use crate::formats::import::numbers::is_value;
use crate::formats::import::record::{Cell, Condition, Label};
use crate::formats::import::scan::{self, MINUS_SIGNS, is_among, unquoted};
use crate::formats::import::{DecimalMark, ReadError, Role, words};
use crate::number::Rational;
use crate::set_function::MAX_ELEMENTS;

const TRUE: [&str; 9] = ["1", "true", "t", "yes", "y", "wahr", "vrai", "x", "✓"];
const FALSE: [&str; 7] = ["0", "false", "f", "no", "n", "falsch", "faux"];

pub fn truth(cell: &str) -> Option<bool> {
    let cell = unquoted(cell).trim_start_matches('\'');
    let number = || {
        DecimalMark::BOTH
            .into_iter()
            .find_map(|mark| mark.parse(cell).ok())
            .filter(|_| cell.starts_with(['0', '1', '+']) && cell.contains(['.', ',', '+']))
    };
    [(true, &TRUE[..]), (false, &FALSE[..])]
        .into_iter()
        .find(|&(bit, words)| is_among(cell, words) || number() == Some(Rational::integer(bit)))
        .map(|(bit, _)| bit)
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

    pub fn is_numeric(&self) -> bool {
        let cells = filled(&self.cells);
        2 * cells.iter().filter(|cell| is_value(cell)).count() >= cells.len().max(1)
    }

    pub fn is_row_numbers(&self) -> bool {
        let is_unnamed = self.header.is_some_and(is_empty);
        let are_distinct = self.cells.iter().all_unique()
            && self.cells.iter().all(|cell| unquoted(cell).parse::<u32>().is_ok());
        counts_up(&self.cells) && self.cells.len() > 2 || is_unnamed && are_distinct
    }

    /// The cells that are neither true nor false. An empty cell is false where no other is.
    fn non_truths(&self) -> Vec<&str> {
        let has_false = self.cells.iter().any(|cell| truth(cell) == Some(false));
        self.cells
            .iter()
            .copied()
            .filter(|cell| truth(cell).is_none() && (has_false || !is_empty(cell)))
            .collect()
    }

    fn is_indicator(&self) -> bool {
        // `x` and `y`, or `t` and `f`, can also be elements.
        let truths = self.cells.iter().filter(|cell| truth(cell) == Some(true));
        self.non_truths().is_empty()
            && !self.is_row_numbers()
            && truths
                .map(|cell| unquoted(cell).to_lowercase())
                .filter(|cell| cell.len() == 1)
                .all_equal()
    }
}

/// The columns that name the subsets.
enum Key {
    Labels(usize),
    Indicators(Range<usize>),
    /// A bare list, beside its positions.
    RowNumbers,
}

pub fn read(parser: &mut Parser, table: Table, is_spaced: bool) -> Result<(), ReadError> {
    if is_spread(&table, is_spaced) {
        return read_spread(parser, &table, is_spaced);
    }
    let columns = columns(parser, &table, is_spaced)?;
    let Some(key) = find_key(parser, &columns)? else {
        return read_spread(parser, &table, is_spaced);
    };
    let key_columns = match &key {
        Key::Labels(index) => *index..index + 1,
        Key::Indicators(range) => range.clone(),
        Key::RowNumbers => 0..1,
    };
    let sizes = match &key {
        Key::Labels(index) => plain_members(&columns[*index].cells).iter().map(Vec::len).collect(),
        _ => (0..table.body.len())
            .map(|row| members(&columns[key_columns.clone()], row).count())
            .collect_vec(),
    };
    let values = choose(parser, &columns, key_columns, &sizes)?;
    match key {
        Key::Labels(index) => {
            parser.record.declared.allows_masks |=
                is_among(columns[index].name(), &words::MASK_HEADERS);
            for (label, value) in columns[index].cells.iter().zip(&values.cells) {
                let label = parser.text_label(label);
                parser.entry(Condition::Is(label), value);
            }
        }
        Key::Indicators(range) => read_indicators(parser, &columns[range], values),
        Key::RowNumbers => {
            parser.record.note("The first column only numbers the rows.");
            for (number, value) in columns[0].cells.iter().zip(&values.cells) {
                parser.mark(number, Role::Syntax);
                parser.value(parser.plain_value(value));
            }
        }
    }
    Ok(())
}

/// Short rows get empty cells. A short header lacks its first cells, as R writes one.
fn columns<'a>(
    parser: &mut Parser,
    table: &Table<'a>,
    is_spaced: bool,
) -> Result<Vec<Column<'a>>, ReadError> {
    let widest = table.body.iter().map(Vec::len).max().expect("a table has a row");
    let is_even = table.body.iter().all(|row| row.len() == widest);
    let mut header = table.header.clone().unwrap_or_default();
    let is_title = match filled(&header).len() {
        1 => header.len() == 1 && !is_spaced || widest > 1 && !is_empty(header[0]) && !is_spaced,
        count => is_spaced && count > widest,
    };
    if is_title && (header.len() > 1 || words::value_header_rank(header[0]) == 0) {
        leave_out(parser, &std::mem::take(&mut header));
    }
    let ends_in_number = |row: &Row| row.last().is_some_and(|cell| is_value(cell));
    let is_indented = is_even
        && (is_spaced
            || header.len() == 1
            || table.body.iter().all(ends_in_number)
                && counts_up(&table.body.iter().map(|row| row[0]).collect_vec()));
    if is_indented && (1..widest).contains(&header.len()) {
        let corner = &header[0][..0];
        header.splice(..0, vec![corner; widest - header.len()]);
    }
    // A number beyond the header is likely the rest of one that a comma has cut in two.
    let width = if header.is_empty() {
        table.body.iter().map(Vec::len).min().unwrap_or(0).max(2)
    } else {
        header.len()
    };
    let overflows = |row: &&Row| row.iter().skip(width).any(|cell| is_value(cell));
    if let Some(row) = table.body.iter().find(overflows).filter(|_| !is_even) {
        let odd = table
            .body
            .iter()
            .min_by_key(|row| row.len())
            .filter(|_| {
                header.is_empty()
                    && 2 * table.body.iter().filter(overflows).count() > table.body.len()
            })
            .unwrap_or(row);
        return Err(parser.refuse(span(parser, odd), |_| Cause::RowLength(odd.len())));
    }
    let column = |index| {
        let cell = |row: &Row<'a>| row.get(index).copied().unwrap_or_else(|| end_of(row));
        Column { header: header.get(index).copied(), cells: table.body.iter().map(cell).collect() }
    };
    Ok((0..widest.max(header.len())).map(column).collect())
}

fn end_of<'a>(row: &Row<'a>) -> &'a str {
    let last = row[row.len() - 1];
    &last[last.len()..]
}

fn find_key(parser: &Parser, columns: &[Column]) -> Result<Option<Key>, ReadError> {
    let (first, rows) = (&columns[0], columns[0].cells.len());
    let is_own = columns.split_last().is_some_and(|(last, others)| {
        last.name() == CSV_VALUE_HEADER
            && others
                .iter()
                .all(|column| column.non_truths().is_empty() && !column.name().is_empty())
    });
    if is_own && columns.len() > 1 {
        return Ok(Some(Key::Indicators(0..columns.len() - 1)));
    }
    let is_numbered = first.header.is_some_and(is_empty) || parser.has_row_numbers || rows >= 7;
    if columns.len() == 2
        && is_numbered
        && counts_up(&first.cells)
        && !is_among(first.name(), &words::MASK_HEADERS)
    {
        return Ok(Some(Key::RowNumbers));
    }
    let run = indicator_run(columns);
    let patterns = (0..rows).map(|row| members(&columns[run.clone()], row).collect_vec());
    let tells_rows_apart = !run.is_empty() && patterns.into_iter().all_unique();
    let is_complete = tells_rows_apart && run.len() <= MAX_ELEMENTS && rows + 1 >= 1 << run.len();
    let labels = label_column(columns);
    let has_text = columns.iter().any(|column| !column.is_numeric() && !column.is_indicator());
    if is_complete && (run.len() > 1 || !has_text && rows == 2) {
        return Ok(Some(Key::Indicators(run)));
    }
    if let Some(index) = labels {
        return Ok(Some(Key::Labels(index)));
    }
    if !run.is_empty() && !tells_rows_apart {
        check_neighbours(parser, columns, &run)?;
    }
    if run.len() > 1 || is_complete && !has_text {
        return Ok(Some(Key::Indicators(run)));
    }
    let is_distinct = |column: &Column| column.cells.iter().all_unique();
    let is_set_header = |column: &Column| {
        is_among(column.name(), &words::SET_HEADERS)
            || is_among(column.name(), &words::MASK_HEADERS)
    };
    let skipped = usize::from(
        columns.len() > 2
            && first.is_row_numbers()
            && (first.header.is_some_and(is_empty) || !columns[1].is_numeric()),
    );
    let key = columns.iter().position(is_set_header).unwrap_or(skipped);
    Ok((is_distinct(&columns[key]) || columns.len() == 2).then_some(Key::Labels(key)))
}

/// The longest run of columns of 0 and 1, short of the values if those are 0 and 1 too.
fn indicator_run(columns: &[Column]) -> Range<usize> {
    let has_other_values = columns.iter().enumerate().any(|(index, column)| {
        let is_numbering = index == 0 && column.is_row_numbers()
            || is_among(column.name(), &words::COUNTING_HEADERS);
        column.is_numeric() && !column.is_indicator() && !is_numbering
    });
    let numeric = || {
        columns
            .iter()
            .enumerate()
            .filter(|(_, column)| column.is_numeric() && column.is_indicator())
    };
    let values = numeric()
        .max_by_key(|(_, column)| words::value_header_rank(column.name()))
        .map(|(index, _)| index);
    let is_member =
        |index: usize| columns[index].is_indicator() && (has_other_values || Some(index) != values);
    let runs = (0..columns.len()).chunk_by(|&index| is_member(index));
    let runs = runs
        .into_iter()
        .filter(|(is_run, _)| *is_run)
        .filter_map(|(_, run)| run.minmax().into_option());
    runs.map(|(first, last)| first..last + 1)
        .min_by_key(|run| std::cmp::Reverse(run.len()))
        .unwrap_or(0..0)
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
            || is_among(columns[index].name(), &words::SET_HEADERS);
        leaves_values
            && words::value_header_rank(columns[index].name()) < 2
            && look_like_labels(&columns[index].cells)
    };
    (0..columns.len()).filter(is_candidate).min_by_key(|&index| columns[index].is_numeric())
}

fn members(columns: &[Column], row: usize) -> impl Iterator<Item = usize> {
    columns.iter().positions(move |column| truth(column.cells[row]) == Some(true))
}

fn read_indicators(parser: &mut Parser, columns: &[Column], values: &Column) {
    let are_named =
        columns.iter().all(|column| !column.name().is_empty() && !column.name().starts_with("[,"));
    let name = |(column, letter): (&Column, char)| match column.header.filter(|_| are_named) {
        Some(header) => without_guard(scan::content(header)),
        None => letter.to_string(),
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
        declared.has_exact_names = true;
    }
    declared.columns = Some(names);
}

/// Our CSV puts an apostrophe before a name that a spreadsheet would run.
fn without_guard(name: String) -> String {
    match name.strip_prefix('\'') {
        Some(rest) if rest.starts_with(['=', '+', '-', '@', '\'']) => rest.into(),
        _ => name,
    }
}

/// Whether labels such as `1,2` or `a b` have been cut into several cells.
fn is_spread(table: &Table, is_spaced: bool) -> bool {
    let rows = table.body.iter().map(|row| filled(row)).collect_vec();
    let is_ragged = !table.body.iter().map(Vec::len).all_equal();
    if is_spaced {
        return is_ragged;
    }
    let is_narrow = table.header.as_ref().is_none_or(|header| filled(header).len() <= 2);
    let is_padded = !rows.iter().map(Vec::len).all_equal()
        && !table.body.iter().all(|row| truth(row[0]).is_some());
    let labels = rows.iter().map(|row| row[..row.len() - 1].join(",")).collect_vec();
    let repeats_first = !table.body.iter().map(|row| row[0]).all_unique();
    is_narrow
        && repeats_first
        && (is_padded
            || is_ragged && look_like_labels(&labels.iter().map(String::as_str).collect_vec()))
}

/// Each row's last number is its value. Its label stands before that, and a remark may follow.
fn read_spread(parser: &mut Parser, table: &Table, is_spaced: bool) -> Result<(), ReadError> {
    match &table.header {
        Some(header)
            if filled(header).len() == 2
                || header.iter().any(|cell| words::value_header_rank(cell) > 0) =>
        {
            header.iter().for_each(|cell| parser.heading(cell))
        }
        Some(title) => leave_out(parser, title),
        None => {}
    }
    let firsts = table.body.iter().map(|row| row[0]).collect_vec();
    let is_numbered = firsts.len() > 2
        && counts_up(&firsts)
        && table
            .body
            .iter()
            .any(|row| row.len() > 2 && !is_value(row[1]) && is_value(row[row.len() - 1]));
    for row in &table.body {
        let (number, cells) = row.split_at(usize::from(is_numbered));
        number.iter().for_each(|number| parser.mark(number, Role::Syntax));
        let Some(position) = value_position(cells, is_numbered) else {
            let bad = filled(cells).into_iter().skip(1).last();
            return Err(parser.not_a_number(bad.unwrap_or_else(|| end_of(row))));
        };
        let names = filled(&cells[..position]);
        if let [_, .., sign] = names[..]
            && sign.strip_prefix(MINUS_SIGNS) == Some("")
        {
            return Err(parser.stray(sign));
        }
        names.iter().for_each(|name| parser.mark(name, Role::Label));
        let text =
            names.iter().map(|name| scan::content(name)).join(if is_spaced { " " } else { "," });
        let label = parser.label(Label::Text(Cell {
            text,
            place: parser.source.place(names.first().unwrap_or(&cells[0])),
        }));
        parser.entry(Condition::Is(label), cells[position]);
        leave_out(parser, &cells[position + 1..]);
    }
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
