use itertools::Itertools;

use super::columns::{Columns, Role};
use super::error::{Cause, Fault, PointsError};
use super::rows::{Row, Rows, unquoted};
use crate::experiment::{ExperimentError, MAX_COORDINATES, MAX_MAGNITUDE, Points};
use crate::formats::import::{DecimalMark, decode, excerpt};

const MAX_MEGABYTES: usize = 200;
/// Cells with a point or a comma that the decimal mark is chosen by.
const SAMPLE: usize = 5_000;
const TOTALS: [&str; 5] = ["total", "totals", "grand total", "sum", "mean"];

/// What the user says of a table. `None` leaves it to the reader.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    pub has_header: Option<bool>,
    /// From 1, and 0 for none. A column of words is never a coordinate.
    pub label_column: Option<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PointTable {
    pub points: Points,
    /// Each point's label, with its row in the file if the label alone does not tell.
    pub labels: Vec<String>,
    /// Each coordinate's heading, or else its column.
    pub axes: Vec<String>,
    /// What was taken for what.
    pub notes: Vec<String>,
}

/// Lets a file be refused before it is loaded.
pub fn check_points_size(bytes: usize) -> Result<(), PointsError> {
    if bytes > MAX_MEGABYTES * 1_000_000 {
        Err(Cause::TooLarge(MAX_MEGABYTES).into())
    } else {
        Ok(())
    }
}

impl PointTable {
    pub fn read(bytes: &[u8], layout: Layout) -> Result<Self, PointsError> {
        check_points_size(bytes.len())?;
        let text = decode(bytes).map_err(|_| Cause::NotText)?;
        Ok(Self::of(&Rows::find(&text)?, layout)?)
    }

    fn of(rows: &Rows, layout: Layout) -> Result<Self, Cause> {
        if rows.width > 2 * MAX_COORDINATES {
            return Err(ExperimentError::Coordinates(rows.width).into());
        }
        let columns = Columns::decide(rows, layout)?;
        let mut notes = notes(rows, &columns);
        let chosen = layout.label_column.and_then(|column| column.checked_sub(1));
        let label_column = chosen.or(columns.with_role(Role::Label).next_back());
        let label =
            |row: &Row| match label_column.and_then(|column| row.cells().get(column).copied()) {
                Some(cell) if !unquoted(cell).is_empty() => {
                    excerpt(&unquoted(cell).replace("\"\"", "\""))
                }
                _ => format!("row {}", row.number),
            };
        let mut body = &rows.table[usize::from(columns.headings.is_some())..];
        if let [rest @ .., last] = body
            && TOTALS.contains(&&*unquoted(last.cells()[0]).to_lowercase())
        {
            notes.push(format!("Row {} sums up the others, and is left out.", last.number));
            body = rest;
        }
        let dimension = columns.with_role(Role::Coordinate).count();
        Points::check_size(body.len(), dimension)?;

        let mark = decimal_mark(body, &columns, &mut notes);
        let mut values = Vec::with_capacity(body.len() * dimension);
        body.iter().try_for_each(|row| read_row(row, &columns.roles, mark, &mut values))?;
        let axis = |column: usize| match &columns.headings {
            Some(headings) => excerpt(&headings[column]),
            None => format!("column {}", column + 1),
        };
        Ok(Self {
            points: Points::new(dimension, values)?,
            labels: made_distinct(body.iter().map(label).collect(), body),
            axes: columns.with_role(Role::Coordinate).map(axis).collect(),
            notes,
        })
    }
}

/// Adds its row to a label that several points have.
fn made_distinct(labels: Vec<String>, body: &[Row]) -> Vec<String> {
    let counts = labels.iter().counts();
    let distinct = |(label, row): (&String, &Row)| match counts[label] {
        1 => label.clone(),
        _ => format!("{label} (row {})", row.number),
    };
    labels.iter().zip(body).map(distinct).collect()
}

fn notes(rows: &Rows, columns: &Columns) -> Vec<String> {
    let first = rows.table[0].number;
    let titles =
        (!rows.titles.is_empty()).then(|| format!("The text above row {first} is left out."));
    let header = match columns.headings {
        Some(_) => format!("Row {first} is the header."),
        None => format!("There is no header: row {first} is a point."),
    };
    let labels = columns.with_role(Role::Label).map(|column| columns.name(column)).collect_vec();
    let labels = match &labels[..] {
        [] => "There are no labels: every column is a coordinate.".into(),
        [only] => format!("Column {only} holds labels, not coordinates."),
        _ => format!("Columns {} hold labels, not coordinates.", labels.join(", ")),
    };
    titles.into_iter().chain([header, labels]).collect()
}

/// One mark for the whole table.
fn decimal_mark(body: &[Row], columns: &Columns, notes: &mut Vec<String>) -> DecimalMark {
    let cells = body.iter().flat_map(|row| row.cells().into_iter().zip(&columns.roles));
    let marked =
        cells.filter(|(cell, role)| **role == Role::Coordinate && cell.contains(['.', ',']));
    let marked = marked.map(|(cell, _)| cell).take(SAMPLE).collect_vec();
    DecimalMark::detect(marked.iter().copied()).unwrap_or_else(|| {
        // Such as 1,234, which could as well have a thousands separator.
        let is_comma = marked.iter().any(|cell| unquoted(cell).contains(','));
        let mark = if is_comma { DecimalMark::Comma } else { DecimalMark::Point };
        if let Some(cell) = marked.first() {
            let (symbol, cell) = (mark.symbol(), excerpt(unquoted(cell)));
            notes.push(format!("The “{symbol}” in {cell} is read as the decimal mark."));
        }
        mark
    })
}

fn read_row(
    row: &Row,
    roles: &[Role],
    mark: DecimalMark,
    values: &mut Vec<f64>,
) -> Result<(), Cause> {
    let cells = row.cells();
    for column in 0..cells.len().max(roles.len()) {
        let at = |fault| Cause::Cell { row: row.number, column: column + 1, fault };
        match (roles.get(column).unwrap_or(&Role::Empty), cells.get(column)) {
            (Role::Coordinate, Some(cell)) => values.push(number(cell, mark).map_err(at)?),
            (Role::Coordinate | Role::Label, None) => return Err(at(Fault::Missing(roles.len()))),
            (Role::Empty, Some(cell)) if !unquoted(cell).is_empty() => {
                return Err(at(Fault::Extra(excerpt(cell))));
            }
            _ => {}
        }
    }
    Ok(())
}

/// A table can have millions of cells, so the exact reader gets only those that std does not take.
fn number(cell: &str, mark: DecimalMark) -> Result<f64, Fault> {
    let text = unquoted(cell);
    let plain = match mark {
        DecimalMark::Point => text.parse().ok(),
        DecimalMark::Comma if text.contains('.') => None,
        DecimalMark::Comma => text.replacen(',', ".", 1).parse().ok(),
    };
    match plain.or_else(|| Some(mark.parse(cell).ok()?.to_f64())) {
        Some(value) if value.abs() <= MAX_MAGNITUDE => Ok(value),
        Some(_) if text.contains(|c: char| c.is_ascii_digit()) => {
            Err(Fault::TooLarge(excerpt(text)))
        }
        None if text.is_empty() => Err(Fault::Empty),
        None if mark.other().parse(cell).is_ok() => Err(Fault::OtherMark(excerpt(text))),
        _ => Err(Fault::NotANumber(excerpt(text))),
    }
}
