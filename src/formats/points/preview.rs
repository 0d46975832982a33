//! The first rows of a table, with what each row and column was taken for.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::columns::Columns;
use super::extent::Extent;
use super::layout::{Layout, Role};
use super::rows::{Lines, Row};
use crate::formats::import::{excerpt, unquoted};

const ROWS_ABOVE: usize = 2;
const POINTS: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// One for each column of the table.
    pub roles: Vec<Role>,
    pub rows: Vec<PreviewRow>,
    pub first_row: usize,
    pub has_header: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct PreviewRow {
    pub number: usize,
    pub part: Part,
    /// One for each column, but only one for a row above the table.
    pub cells: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Part {
    Above,
    Header,
    Point,
    /// The row that the table was refused for.
    Refused,
}

impl Preview {
    pub(super) fn new(
        lines: &Lines,
        extent: &Extent,
        columns: &Columns,
        refused: Option<usize>,
    ) -> Self {
        let cells = |all: Vec<&str>| {
            all.into_iter().pad_using(extent.width, |_| "").map(unquoted).map(excerpt).collect()
        };
        let first_row = extent.header.iter().chain(extent.body).next().map_or(1, |row| row.number);
        let above = lines.rows.iter().take_while(|row| row.number < first_row).tail(ROWS_ABOVE);
        let above = above.map(|row| PreviewRow {
            number: row.number,
            part: Part::Above,
            cells: vec![excerpt(row.text)],
        });
        let header = columns.headings.as_ref().map(|headings| PreviewRow {
            number: first_row,
            part: Part::Header,
            cells: cells(headings.iter().map(String::as_str).collect()),
        });
        let point = |(index, row): (usize, &Row)| {
            let part = if refused == Some(row.number) { Part::Refused } else { Part::Point };
            let is_shown = index < POINTS || part == Part::Refused;
            is_shown.then(|| PreviewRow { number: row.number, part, cells: cells(row.cells()) })
        };
        let rows =
            above.chain(header).chain(extent.body.iter().enumerate().filter_map(point)).collect();
        let has_header = extent.header.is_some();
        Self { roles: columns.roles.clone(), rows, first_row, has_header }
    }

    /// The layout in which this column, from 0, has this role, and every other keeps its own.
    pub fn with_role(&self, layout: Layout, column: usize, role: Role) -> Layout {
        let mut roles = self.roles.clone();
        roles[column] = role;
        let all = |role| {
            Some(roles.iter().positions(|&own| own == role).map(|index| index + 1).collect())
        };
        Layout { labels: all(Role::Label), coordinates: all(Role::Coordinate), ..layout }
    }
}
