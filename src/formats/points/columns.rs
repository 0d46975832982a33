//! Gives each column its role, by its heading and its contents.

use itertools::Itertools;

use super::cell::{Kind, is_label_heading, is_mangled_number, unquoted, whole};
use super::error::Cause;
use super::extent::{Extent, FEWEST_FOR_A_PATTERN};
use super::layout::{Layout, Role};
use super::rows::Row;
use crate::formats::import::excerpt;

/// Rows that tell words from numbers.
const SAMPLE: usize = 30;
/// With fewer words than this for each number, they are faults in a column of numbers.
const WORDS_PER_NUMBER: usize = 3;
/// Running numbers and classes stand among the first or the last few columns.
const EDGE: usize = 8;
/// Each class has this many points on average, at least.
const POINTS_PER_CLASS: usize = 5;
/// The last word of a heading that marks whole numbers as labels, as in `CustomerID`.
const LABEL_ENDINGS: [&str; 6] = ["id", "label", "labels", "class", "cluster", "rownames"];
/// These do so only if no number comes twice, as in `Customer No.`
const KEY_ENDINGS: [&str; 5] = ["no", "nr", "number", "code", "key"];

pub struct Columns {
    pub roles: Vec<Role>,
    /// One for each column, if there is a header.
    pub headings: Option<Vec<String>>,
    /// The columns that were taken as labels because they number the rows.
    running: Vec<usize>,
    /// On coordinates that may well be labels.
    pub doubts: Vec<String>,
}

impl Columns {
    pub fn guess(extent: &Extent, layout: &Layout) -> Self {
        let sample = extent.body.iter().take(SAMPLE).map(Row::cells).collect_vec();
        let roles = (0..extent.width).map(|column| role_by_kinds(&sample, column)).collect_vec();
        let headings = extent.header.map(|row| headings(&row.cells(), &roles));
        let mut columns = Self { roles, headings, running: Vec::new(), doubts: Vec::new() };
        let wholes = whole_columns(extent);
        if layout.labels.is_none() {
            columns.find_labels_by_heading(extent, &wholes);
        }
        let keeps_all = layout.labels.as_ref().is_some_and(Vec::is_empty);
        if layout.coordinates.is_none() && !keeps_all {
            for column in layout.labels.iter().flatten() {
                columns
                    .roles
                    .get_mut(column.wrapping_sub(1))
                    .into_iter()
                    .for_each(|role| *role = Role::Label);
            }
            columns.find_labels_by_contents(extent, &wholes);
        }
        columns
    }

    fn find_labels_by_heading(&mut self, extent: &Extent, wholes: &[Option<Vec<i64>>]) {
        for (column, heading) in self.headings.iter().flatten().enumerate() {
            // pandas and R write the row numbers under an empty first heading.
            let is_label = is_label_heading(heading) || column == 0 && heading.is_empty();
            let is_label = if let Some(values) = &wholes[column] {
                let ending = last_word(heading).to_lowercase();
                let is_key = KEY_ENDINGS.contains(&&*ending) && values.iter().all_unique();
                is_label || is_key || LABEL_ENDINGS.contains(&&*ending)
            } else {
                is_label && !extent.is_header_a_comment
            };
            if is_label && self.roles[column] == Role::Coordinate {
                self.roles[column] = Role::Label;
            }
        }
    }

    fn find_labels_by_contents(&mut self, extent: &Extent, wholes: &[Option<Vec<i64>>]) {
        let coordinates = self.with_role(Role::Coordinate).collect_vec();
        let is =
            |test: fn(&[i64]) -> bool, column: usize| wholes[column].as_deref().is_some_and(test);
        let is_running = |column| is(numbers_the_rows, column) && !self.is_x_before_y(column);
        let (running, others): (Vec<usize>, Vec<usize>) =
            coordinates.iter().partition(|&&column| is_running(column));
        // Points such as (1, 0), (2, 0), (3, 0), … have nothing else to tell them apart.
        if others.iter().any(|&column| !is(|values| values.iter().all_equal(), column)) {
            running.iter().for_each(|&column| self.roles[column] = Role::Label);
            self.running = running;
        }

        let coordinates = self.with_role(Role::Coordinate).collect_vec();
        let [first, .., last] = coordinates[..] else { return };
        if extent.stated_dimension == Some(coordinates.len() - 1) && is(repeats, last) {
            self.roles[last] = Role::Label;
            return;
        }
        let is_only_whole =
            |column| coordinates.iter().all(|&other| other == column || wholes[other].is_none());
        for column in [first, last] {
            let name = self.name(column);
            if is(rises, column) {
                self.doubts.push(format!(
                    "Column {name} is a coordinate, though it only rises, as an ID may."
                ));
            } else if is(repeats, column) && is_only_whole(column) {
                self.doubts.push(format!(
                    "Column {name} is a coordinate, though its few whole numbers may be classes."
                ));
            }
        }
    }

    fn is_x_before_y(&self, column: usize) -> bool {
        let Some([first, second, ..]) = self.headings.as_ref().map(|all| &all[column..]) else {
            return false;
        };
        first.eq_ignore_ascii_case("x") && second.eq_ignore_ascii_case("y")
    }

    /// Gives the columns that the user has named their roles.
    pub fn overrule(&mut self, layout: &Layout) -> Result<(), Cause> {
        let width = self.roles.len();
        if layout.coordinates.is_some() {
            for role in self.roles.iter_mut().filter(|role| **role != Role::Empty) {
                if *role == Role::Coordinate || layout.labels.is_some() {
                    *role = Role::LeftOut;
                }
            }
        }
        for (columns, role, purpose) in [
            (&layout.labels, Role::Label, "labels"),
            (&layout.coordinates, Role::Coordinate, "coordinates"),
        ] {
            for &column in columns.iter().flatten() {
                let missing = Cause::NoSuchColumn { column, purpose, width };
                *self.roles.get_mut(column.wrapping_sub(1)).ok_or(missing)? = role;
            }
        }
        match layout.labels.iter().flatten().find(|&&column| self.roles[column - 1] != Role::Label)
        {
            Some(&column) => Err(Cause::TwoRoles(column)),
            None => Ok(()),
        }
    }

    pub fn with_role(&self, role: Role) -> impl DoubleEndedIterator<Item = usize> {
        self.roles.iter().positions(move |&own| own == role)
    }

    /// The column's number from 1, with its heading.
    fn name(&self, column: usize) -> String {
        match self.headings.as_ref().map(|headings| &headings[column]) {
            Some(heading) if !heading.is_empty() => {
                format!("{} (“{}”)", column + 1, excerpt(heading))
            }
            _ => (column + 1).to_string(),
        }
    }

    /// Says which columns are no coordinates.
    pub fn notes(&self) -> Vec<String> {
        let labels = self.with_role(Role::Label).filter(|column| !self.running.contains(column));
        let groups = [
            (self.running.clone(), "seems only to number the rows", "seem only to number the rows"),
            (labels.collect(), "holds labels, not coordinates", "hold labels, not coordinates"),
            (self.with_role(Role::LeftOut).collect(), "is left out", "are left out"),
        ];
        let note = |(columns, one, several): (Vec<usize>, &str, &str)| {
            let names = columns.iter().take(EDGE).map(|&column| self.name(column)).join(", ");
            match columns.len() {
                0 => None,
                1 => Some(format!("Column {names} {one}.")),
                2..=EDGE => Some(format!("Columns {names} {several}.")),
                all => Some(format!("Columns {names} and {} more {several}.", all - EDGE)),
            }
        };
        let notes = groups.into_iter().filter_map(note).collect_vec();
        if notes.is_empty() {
            return vec!["There are no labels: every column is a coordinate.".into()];
        }
        notes
    }
}

fn role_by_kinds(sample: &[Vec<&str>], column: usize) -> Role {
    let mut cells = sample.iter().map(|cells| cells.get(column).copied().unwrap_or(""));
    let count = |kind| cells.clone().filter(|cell| Kind::of(cell) == kind).count();
    let mangled = cells
        .clone()
        .filter(|cell| Kind::of(cell) == Kind::Word && is_mangled_number(cell))
        .count();
    if count(Kind::Word) - mangled > WORDS_PER_NUMBER * (count(Kind::Number) + mangled) {
        Role::Label
    } else if cells.all(|cell| unquoted(cell).is_empty()) {
        Role::Empty
    } else {
        Role::Coordinate
    }
}

/// The first and the last few of this many columns.
pub fn edge_columns(width: usize) -> impl Iterator<Item = usize> {
    (0..width).filter(move |&column| column < EDGE || column + EDGE >= width)
}

/// For each column at an edge that has only whole numbers and gaps, those numbers.
fn whole_columns(extent: &Extent) -> Vec<Option<Vec<i64>>> {
    let (mut wholes, edges) = (vec![None; extent.width], edge_columns(extent.width).collect_vec());
    edges.iter().for_each(|&column| wholes[column] = Some(Vec::new()));
    for cells in extent.body.iter().map(Row::cells) {
        for &column in &edges {
            let (Some(values), Some(cell)) = (&mut wholes[column], cells.get(column)) else {
                continue;
            };
            match whole(cell) {
                Some(value) => values.push(value),
                None if Kind::of(cell) == Kind::Gap => {}
                None => wholes[column] = None,
            }
        }
    }
    wholes
}

/// 1, 2, 3, … from any start. In a longer table they may be shuffled, miss some, or take
/// larger steps.
fn numbers_the_rows(values: &[i64]) -> bool {
    let Some((least, most)) = values.iter().minmax().into_option() else { return false };
    let (count, span) = (values.len() as u64, most.abs_diff(*least));
    if values.len() < 2 * FEWEST_FOR_A_PATTERN {
        return values.len() >= FEWEST_FOR_A_PATTERN
            && span < count
            && values.is_sorted_by(|a, b| a < b);
    }
    let has_even_steps = values.iter().tuple_windows().map(|(a, b)| a.abs_diff(*b)).all_equal();
    span < count && values.iter().all_unique()
        || rises(values) && (span < 2 * count || has_even_steps)
}

fn rises(values: &[i64]) -> bool {
    values.len() >= 2 * FEWEST_FOR_A_PATTERN && values.is_sorted_by(|a, b| a < b)
}

fn repeats(values: &[i64]) -> bool {
    (2..=values.len() / POINTS_PER_CLASS).contains(&values.iter().unique().count())
}

/// A word starts after a sign or a space, or with a capital after a small letter.
fn last_word(heading: &str) -> &str {
    let heading = heading.trim_end_matches('.');
    let mut start = 0;
    for ((_, before), (offset, letter)) in heading.char_indices().tuple_windows() {
        if !before.is_alphabetic() || before.is_lowercase() && letter.is_uppercase() {
            start = offset;
        }
    }
    &heading[start..]
}

/// R leaves out the heading of its row names.
fn headings(cells: &[&str], roles: &[Role]) -> Vec<String> {
    let missing =
        (cells.len() + 1 == roles.len() && roles.last() != Some(&Role::Empty)).then_some("");
    let given = missing.into_iter().chain(cells.iter().map(|cell| unquoted(cell)));
    given.pad_using(roles.len(), |_| "").take(roles.len()).map(String::from).collect()
}
