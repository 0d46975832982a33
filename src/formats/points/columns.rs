//! Decides whether the first row is a header, and which columns are coordinates.

use itertools::Itertools;

use super::error::Cause;
use super::rows::{Kind, Rows, unquoted};
use super::table::Layout;
use crate::formats::import::excerpt;

/// Rows that a column is judged by.
const SAMPLE: usize = 30;
/// With fewer words than this for each number, they are faults in a column of numbers.
const WORDS_PER_NUMBER: usize = 3;
/// A shorter row of 0, 1, 2, … may well be a point.
const SHORTEST_COUNT: usize = 5;
/// Headings of a column that names or classifies the points, even if it holds numbers.
const LABEL_HEADINGS: [&str; 15] = [
    "label",
    "labels",
    "class",
    "target",
    "digit",
    "category",
    "cluster",
    "group",
    "species",
    "name",
    "id",
    "index",
    "row",
    "#",
    "Unnamed: 0",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Coordinate,
    Label,
    Empty,
}

pub struct Columns {
    pub roles: Vec<Role>,
    /// One for each column, if the first row is a header.
    pub headings: Option<Vec<String>>,
}

impl Columns {
    pub fn decide(rows: &Rows, layout: Layout) -> Result<Self, Cause> {
        let sample = rows.table.iter().take(SAMPLE).map(|row| row.cells()).collect_vec();
        let mut roles = (0..rows.width).map(|column| role(&sample, column)).collect_vec();
        if let Some(column) = layout.label_column.filter(|&column| column > 0) {
            *roles.get_mut(column - 1).ok_or(Cause::NoSuchColumn(column, rows.width))? =
                Role::Label;
        }
        let has_header = layout.has_header.unwrap_or_else(|| is_header(&sample[0], &roles));
        let headings = has_header.then(|| headings(&sample[0], &roles));
        if let (Some(headings), None) = (&headings, layout.label_column) {
            for (column, role) in roles.iter_mut().enumerate() {
                // pandas and R write the row numbers under an empty first heading.
                let is_index = column == 0 && headings[0].is_empty();
                if *role == Role::Coordinate && (is_index || is_label_heading(&headings[column])) {
                    *role = Role::Label;
                }
            }
        }
        Ok(Self { roles, headings })
    }

    pub fn with_role(&self, role: Role) -> impl DoubleEndedIterator<Item = usize> {
        self.roles.iter().positions(move |&own| own == role)
    }

    /// The column's number from 1, with its heading.
    pub fn name(&self, column: usize) -> String {
        match self.headings.as_ref().map(|headings| &headings[column]) {
            Some(heading) if !heading.is_empty() => {
                format!("{} (“{}”)", column + 1, excerpt(heading))
            }
            _ => (column + 1).to_string(),
        }
    }
}

/// Judged by the rows below the first, which may be a header.
fn role(sample: &[Vec<&str>], column: usize) -> Role {
    let cells = sample.iter().map(|cells| cells.get(column).copied().unwrap_or(""));
    let kinds = cells.clone().map(Kind::of).collect_vec();
    let numbers = kinds.iter().filter(|&&kind| kind == Kind::Number).count();
    let words = kinds[1..].iter().filter(|&&kind| kind == Kind::Word).count();
    if words > WORDS_PER_NUMBER * numbers {
        Role::Label
    } else if numbers == 0 && cells.skip(1).all(|cell| unquoted(cell).is_empty()) {
        Role::Empty
    } else {
        Role::Coordinate
    }
}

fn is_label_heading(heading: &str) -> bool {
    LABEL_HEADINGS.iter().any(|known| heading.eq_ignore_ascii_case(known))
}

/// A row with both words and numbers over the coordinates is a point with a bad cell, unless it
/// shows itself to be a header in another way.
fn is_header(cells: &[&str], roles: &[Role]) -> bool {
    let above = cells.iter().zip(roles).filter(|(_, role)| **role == Role::Coordinate);
    let kinds = above.map(|(cell, _)| Kind::of(cell)).collect_vec();
    let is_worded = kinds.contains(&Kind::Word) && !kinds.contains(&Kind::Number);
    let filled = cells.iter().map(|cell| unquoted(cell)).filter(|cell| !cell.is_empty());
    let counts_up = filled.clone().enumerate().all(|(index, cell)| cell.parse() == Ok(index));
    let is_indexed = unquoted(cells[0]).is_empty() && roles[0] != Role::Empty;
    let is_numbered =
        counts_up && (filled.count() >= SHORTEST_COUNT || is_indexed && cells.len() > 2);
    is_worded || is_numbered || cells.iter().any(|cell| is_label_heading(unquoted(cell)))
}

/// R leaves out the heading of its row names.
fn headings(cells: &[&str], roles: &[Role]) -> Vec<String> {
    let missing =
        (cells.len() + 1 == roles.len() && roles.last() != Some(&Role::Empty)).then_some("");
    let given = missing.into_iter().chain(cells.iter().map(|cell| unquoted(cell)));
    given.pad_using(roles.len(), |_| "").take(roles.len()).map(String::from).collect()
}
