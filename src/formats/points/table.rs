//! Reads the numbers, once it is known where they stand.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::cell::{Number, number};
use super::columns::Columns;
use super::error::{Cause, Fault, PointsError};
use super::extent::Extent;
use super::layout::{Layout, Role};
use super::preview::Preview;
use super::rows::{Lines, Row};
use super::{brackets, other_tables};
use crate::analysis::Service;
use crate::experiment::{ExperimentError, MAX_COORDINATES, MAX_POINTS, Points};
use crate::formats::import::{Separator, decode, excerpt, first_few, two_readings, unquoted};
use crate::number::DecimalMark;

pub const MAX_BYTES: usize = 200_000_000;
/// Cells with a point or a comma that the decimal mark is chosen by.
const SAMPLE: usize = 5_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PointTable {
    pub points: Points,
    /// Each point's label, with its row in the file if the label alone does not tell.
    pub labels: Vec<String>,
    /// Each coordinate's heading, or else its column.
    pub axes: Vec<String>,
    /// What was taken for what.
    pub notes: Vec<String>,
}

/// One attempt at a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub table: Result<PointTable, PointsError>,
    /// Wherever a table was found, even if it was then refused.
    pub preview: Option<Preview>,
}

/// Lets a file be refused before it is loaded.
pub fn check_points_size(bytes: usize) -> Result<(), PointsError> {
    let message = format!("the file is larger than {} MB", MAX_BYTES / 1_000_000);
    if bytes > MAX_BYTES { Err(PointsError { message, remedy: None }) } else { Ok(()) }
}

/// Reads a table for the page.
#[derive(Default)]
pub struct PointReader;

#[derive(Serialize, Deserialize)]
pub enum TableRequest {
    Digits,
    Table(Vec<u8>, Layout),
}

impl Service for PointReader {
    const NAME: &str = "points";
    const IS_APART: bool = true;
    type Request = TableRequest;
    type Response = Reading;

    fn respond(&mut self, request: TableRequest) -> Reading {
        match request {
            TableRequest::Digits => {
                Reading::new(include_bytes!("../../../assets/digits.csv"), &Layout::default())
            }
            TableRequest::Table(bytes, layout) => Reading::new(&bytes, &layout),
        }
    }
}

impl Reading {
    pub fn new(bytes: &[u8], layout: &Layout) -> Self {
        Self::of_table(bytes, layout)
            .unwrap_or_else(|error| Self { table: Err(error), preview: None })
    }

    fn of_table(bytes: &[u8], layout: &Layout) -> Result<Self, PointsError> {
        check_points_size(bytes.len())?;
        let mut text = decode(bytes).map_err(|_| Cause::NotText)?;
        other_tables::check_is_whole(&text)?;
        let (mut notes, mut is_code) = (Vec::new(), false);
        if let Some(lines) = brackets::as_lines(&text)? {
            notes.push("The rows are what stands in brackets, and the rest is left out.".into());
            (text, is_code) = (lines, true);
        }
        let lines = Lines::split(&text, layout)?;
        other_tables::check_rows(&lines.rows)?;
        let extent = Extent::find(&lines, layout)?;
        if extent.width > 2 * MAX_COORDINATES {
            return Err(Cause::from(ExperimentError::Coordinates(extent.width)).into());
        }
        let mut columns = Columns::find(&extent, layout);
        let is_wide_enough =
            lines.narrow_header.map_or(Ok(()), |row| Err(Cause::NarrowHeader(row)));
        let table = is_wide_enough.and(columns.overrule(layout)).and_then(|()| {
            let mark =
                layout.mark.map_or_else(|| decimal_mark(extent.body, &columns, is_code), Ok)?;
            PointTable::of(&extent, &columns, layout, mark, notes)
        });
        let refused = if let Err(Cause::Cell { row, .. }) = table { Some(row) } else { None };
        let preview = Preview::new(&lines, &extent, &columns, refused);
        Ok(Self { table: table.map_err(PointsError::from), preview: Some(preview) })
    }
}

impl PointTable {
    #[cfg(not(target_arch = "wasm32"))]
    pub fn read(bytes: &[u8], layout: &Layout) -> Result<Self, PointsError> {
        Reading::new(bytes, layout).table
    }

    fn of(
        extent: &Extent,
        columns: &Columns,
        layout: &Layout,
        mark: DecimalMark,
        mut notes: Vec<String>,
    ) -> Result<Self, Cause> {
        let dimension = columns.with_role(Role::Coordinate).count();
        if dimension == 0 && !extent.body.is_empty() {
            return Err(Cause::NoCoordinates);
        }
        let most = if layout.skips_gaps { MAX_POINTS } else { usize::MAX };
        Points::check_size(extent.body.len().min(most), dimension.max(1))?;
        notes.extend(extent.notes.iter().cloned().chain(columns.note(layout)));
        if layout.mark.is_none() && mark == DecimalMark::Comma {
            notes.push("The comma is read as the decimal mark.".into());
        }

        let (mut values, mut exceptions) =
            (Vec::with_capacity(extent.body.len() * dimension), Vec::new());
        let (mut kept, mut skipped) = (Vec::new(), Vec::new());
        for row in extent.body {
            match read_row(row, &columns.roles, mark) {
                Ok(numbers) => {
                    for Number { value, exception } in numbers {
                        exceptions.extend(exception.map(|exact| (values.len(), exact)));
                        values.push(value);
                    }
                    kept.push(row);
                }
                Err(Cause::Cell { fault, .. }) if layout.skips_gaps && fault.is_gap() => {
                    skipped.push(row.number)
                }
                Err(cause) => return Err(cause),
            }
        }
        if !skipped.is_empty() {
            notes.push(format!("Rows with gaps are left out: {}.", first_few(&skipped)));
        }
        let points = Points::new(dimension, values)?.with_exceptions(exceptions);
        if layout.coordinates.is_none() && other_tables::is_distance_matrix(&points) {
            return Err(Cause::Distances);
        }

        let axis = |column: usize| match &columns.headings {
            Some(headings) => excerpt(&headings[column]),
            None => format!("column {}", column + 1),
        };
        let chosen = layout.labels.as_ref().and_then(|labels| Some(labels.last()? - 1));
        let labels = labels(&kept, chosen.or(columns.with_role(Role::Label).next_back()));
        Ok(Self {
            points,
            labels,
            axes: columns.with_role(Role::Coordinate).map(axis).collect(),
            notes,
        })
    }
}

/// A label that several points have gets its row too.
fn labels(rows: &[&Row], column: Option<usize>) -> Vec<String> {
    let label = |row: &&Row| match column.and_then(|column| row.cells().get(column).copied()) {
        Some(cell) if !unquoted(cell).is_empty() => excerpt(&unquoted(cell).replace("\"\"", "\"")),
        _ => format!("row {}", row.number),
    };
    let labels = rows.iter().map(label).collect_vec();
    let counts = labels.iter().counts();
    let distinct = |(label, row): (&String, &&Row)| match counts[label] {
        1 => label.clone(),
        _ => format!("{label} (row {})", row.number),
    };
    labels.iter().zip(rows).map(distinct).collect()
}

/// One mark for the whole table.
fn decimal_mark(body: &[Row], columns: &Columns, is_code: bool) -> Result<DecimalMark, Cause> {
    let cells = body.iter().flat_map(|row| row.cells().into_iter().zip(&columns.roles));
    let marked =
        cells.filter(|(cell, role)| **role == Role::Coordinate && cell.contains(['.', ',']));
    let separator = body.first().and_then(|row| row.separator);
    let expects_points = is_code || separator.is_some_and(Separator::expects_points);
    DecimalMark::of_cells(marked.map(|(cell, _)| cell).take(SAMPLE), expects_points)
        .map_err(|number| Cause::MarkNeeded(two_readings(number)))
}

fn read_row(row: &Row, roles: &[Role], mark: DecimalMark) -> Result<Vec<Number>, Cause> {
    let cells = row.cells();
    let mut numbers = Vec::with_capacity(roles.len());
    for column in 0..cells.len().max(roles.len()) {
        let at = |fault| Cause::Cell { row: row.number, column: column + 1, fault };
        match (roles.get(column).unwrap_or(&Role::Empty), cells.get(column)) {
            (Role::Coordinate, Some(cell)) => numbers.push(number(cell, mark).map_err(at)?),
            (Role::Coordinate | Role::Label, None) => return Err(at(Fault::Missing(roles.len()))),
            (Role::Empty, Some(cell)) if !unquoted(cell).is_empty() => {
                return Err(at(Fault::Extra(excerpt(cell))));
            }
            _ => {}
        }
    }
    Ok(numbers)
}
