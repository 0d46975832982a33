//! Gives each column its role, by its heading and its contents.

use itertools::Itertools;

use super::cell::{Kind, is_label_heading, is_mangled_number, whole};
use super::error::Cause;
use super::extent::{Extent, FEWEST_FOR_A_PATTERN};
use super::layout::{Layout, Role};
use super::rows::Row;
use crate::formats::import::{excerpt, first_few, unquoted};

/// Rows that tell words from numbers.
const SAMPLE: usize = 30;
/// With fewer words than this for each number, they are faults in a column of numbers.
const WORDS_PER_NUMBER: usize = 3;
const MOST_CELLS: usize = 10_000_000;
/// Each class has this many points on average, at least.
const POINTS_PER_CLASS: usize = 5;
/// The last word of a heading that marks whole numbers as labels, as in `CustomerID`.
const LABEL_ENDINGS: [&str; 6] = ["id", "label", "labels", "class", "cluster", "rownames"];
/// These do so only if no number comes twice, as in `Customer No.`
const KEY_ENDINGS: [&str; 4] = ["no", "nr", "index", "row"];
/// These may then as well end the name of a quantity, such as `atomic number`.
const OPEN_ENDINGS: [&str; 3] = ["number", "code", "key"];

pub struct Columns {
    pub roles: Vec<Role>,
    /// One for each column, if there is a header.
    pub headings: Option<Vec<String>>,
    /// The columns that are as likely labels as coordinates.
    open: Vec<usize>,
}

impl Columns {
    pub fn find(extent: &Extent, layout: &Layout) -> Self {
        let sample = extent.body.iter().take(SAMPLE).map(Row::cells).collect_vec();
        let roles = (0..extent.width).map(|column| role_by_kinds(&sample, column)).collect_vec();
        let headings = extent.header.map(|row| headings(&row.cells(), &roles));
        let mut columns = Self { roles, headings, open: Vec::new() };
        if layout.labels.as_ref().is_none_or(|labels| !labels.is_empty()) {
            columns.find_labels_by_heading(extent, layout.labels.is_some());
        }
        if layout.labels.is_none() && layout.coordinates.is_none() {
            columns.find_labels_by_contents(extent, &sample);
        }
        columns
    }

    /// Where the user `has_named` labels, only the rows' numbers are added to them.
    fn find_labels_by_heading(&mut self, extent: &Extent, has_named: bool) {
        for (column, heading) in self.headings.iter().flatten().enumerate() {
            // pandas and R write the row numbers under an empty first heading.
            let is_label = is_label_heading(heading) || column == 0 && heading.is_empty();
            let ends_in = |words: &[&str]| words.contains(&&*last_word(heading).to_lowercase());
            let is_key = ends_in(&KEY_ENDINGS) || ends_in(&OPEN_ENDINGS);
            let is_marked = is_label || is_key || ends_in(&LABEL_ENDINGS);
            if !is_marked || self.roles[column] != Role::Coordinate {
                continue;
            }
            let is_label = match whole_numbers(extent, column) {
                Some(values) if has_named => numbers_the_rows(&values) && !ends_in(&OPEN_ENDINGS),
                Some(values) => !is_key || values.iter().all_unique(),
                None => is_label && !is_key && !has_named && !extent.is_header_a_comment,
            };
            if is_label && ends_in(&OPEN_ENDINGS) {
                self.open.push(column);
            } else if is_label {
                self.roles[column] = Role::Label;
            }
        }
    }

    /// A column under an ordinary heading is a coordinate, whatever it holds.
    fn find_labels_by_contents(&mut self, extent: &Extent, sample: &[Vec<&str>]) {
        let coordinates = self.with_role(Role::Coordinate).collect_vec();
        let [first, .., last] = coordinates[..] else { return };
        let has_one_too_many = extent.stated_dimension == Some(coordinates.len() - 1);
        for column in [first, last] {
            let heading = self.headings.as_ref().map_or("", |headings| &headings[column]);
            let values = heading.is_empty().then(|| whole_numbers(extent, column));
            let Some(values) = values.flatten() else { continue };
            let mut others = (coordinates.iter().filter(|&&other| other != column))
                .map(|&other| sample.iter().filter_map(move |cells| cells.get(other).copied()));
            // Points such as (1, 0), (2, 0), (3, 0), … have nothing else to tell them apart.
            let tells_apart = |cells| {
                let cells = Vec::from_iter(cells);
                let wholes = cells.iter().copied().map_while(whole).collect_vec();
                !cells.iter().all_equal() && !numbers_the_rows(&wholes)
            };
            let is_running = numbers_the_rows(&values) && others.clone().any(tells_apart);
            let is_class = repeats(&values)
                && (has_one_too_many && column == last
                    || others.all(|mut cells| cells.any(|cell| whole(cell).is_none())));
            if (is_running || is_class) && (has_one_too_many || extent.is_numbered) {
                self.roles[column] = Role::Label;
                return;
            } else if is_running || is_class {
                self.open.push(column);
            }
        }
    }

    /// Gives the columns that the user has named their roles, and refuses any that stays open.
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
            None if self.open.is_empty() || layout.coordinates.is_some() => Ok(()),
            None => Err(Cause::RoleNeeded(self.open.iter().map(|column| column + 1).join(" or "))),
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

    /// Says which columns are labels, other than those that the user has named.
    pub fn note(&self, layout: &Layout) -> Option<String> {
        let is_named = |column: usize| layout.labels.iter().flatten().contains(&(column + 1));
        let labels = self.with_role(Role::Label).filter(|&column| !is_named(column));
        let names = labels.map(|column| self.name(column)).collect_vec();
        match &names[..] {
            [] => None,
            [name] => Some(format!("Column {name} holds labels, not coordinates.")),
            _ => Some(format!("Columns {} hold labels, not coordinates.", first_few(&names))),
        }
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

/// The numbers of a column that has only whole ones and gaps, or of its start in a wide table.
fn whole_numbers(extent: &Extent, column: usize) -> Option<Vec<i64>> {
    // Every column may be asked for, and each time the rows are split again.
    let rows = extent.body.iter().take(MOST_CELLS / extent.width.pow(2) + 2 * FEWEST_FOR_A_PATTERN);
    let cells = rows.filter_map(|row| row.cells().get(column).copied());
    cells.filter(|cell| Kind::of(cell) != Kind::Gap).map(whole).collect()
}

/// 1, 2, 3, … from any start. In a longer table they may be shuffled, or miss some.
fn numbers_the_rows(values: &[i64]) -> bool {
    let Some((least, most)) = values.iter().minmax().into_option() else { return false };
    let (count, span) = (values.len() as u64, most.abs_diff(*least));
    let rises = values.is_sorted_by(|a, b| a < b);
    if values.len() < 2 * FEWEST_FOR_A_PATTERN {
        return values.len() >= FEWEST_FOR_A_PATTERN && rises && span < count;
    }
    span < count && values.iter().all_unique() || rises && span < 2 * count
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
