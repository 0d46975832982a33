//! Tells a table's rows from its titles, its header, its totals and its footers.

use itertools::Itertools;

use super::cells::{Row, Table, filled, is_empty, leave_out};
use super::columns::truth;
use crate::formats::import::error::Cause;
use crate::formats::import::labels::{is_special, plain_members};
use crate::formats::import::numbers::is_value;
use crate::formats::import::parser::Parser;
use crate::formats::import::{DecimalMark, ReadError, scan, words};
use crate::number::Rational;

/// With `is_spaced`, the words of a title are cells too.
pub fn find_table<'a>(
    parser: &mut Parser,
    rows: Vec<Row<'a>>,
    is_spaced: bool,
) -> Result<Table<'a>, ReadError> {
    let is_first = |&index: &usize| {
        let (row, later) = (&rows[index], &rows[index + 1..]);
        // Under a header, a row with a word for its value is a bad row, and no second header.
        let is_headed = rows[..index].last().is_some_and(|above| {
            !is_spaced && !has_value(above) && filled(above).len() == row.len()
        });
        has_value(row)
            && !heads_subsets(row, later)
            && !is_title(row, later, is_spaced)
            && (is_headed || !is_header(row, later, is_spaced))
    };
    let mut first = (0..rows.len()).find(is_first).ok_or(Cause::NothingFound)?;
    let labels = Labels::of(&rows[first..]);
    // The row above is a bad row if it has a subset of its own. That of ∅ may go without a value.
    let has_digits = |row: &Row| !is_spaced && row[1..].iter().any(|cell| scan::has_digit(cell));
    let is_bad = |row: &Row| labels.lack(row) || labels.is_empty_set(row) && has_digits(row);
    if first > 0 && is_bad(&rows[first - 1]) {
        first -= 1;
    }
    let mut above = rows[..first].to_vec();
    let header = above.iter().rposition(|row| {
        (!is_title(row, &rows[first..], is_spaced) || !has_value(row)) && !labels.is_empty_set(row)
    });
    let header = header.map(|index| above.remove(index));
    above.iter().for_each(|row| leave_out(parser, row));

    let last = rows.iter().rposition(|row| has_value(row)).expect("the first row has one");
    let mut body = Vec::new();
    for (index, row) in rows.iter().enumerate().skip(first) {
        let is_amid = index < last && filled(row).len() > 1 && Some(row) != header.as_ref();
        let is_row = has_value(row) || labels.explain(row) || is_amid && !is_spaced;
        if is_row && !is_total(row, &body, index == last) {
            body.push(row.clone());
        } else {
            leave_out(parser, row);
        }
    }
    Ok(Table { header, body, is_spaced })
}

fn has_value(row: &[&str]) -> bool {
    row.len() > 1 && row.iter().any(|cell| is_value(cell))
}

/// `Coalition` heads the subsets even beside a number, such as a year.
fn heads_subsets(row: &[&str], later: &[Row]) -> bool {
    let word = row.iter().find(|cell| !is_value(cell)).map_or("", |cell| scan::unquoted(cell));
    scan::is_among(word.trim_end_matches(" S"), &words::SET_HEADERS)
        && !later.iter().flatten().any(|cell| cell.contains(word))
}

/// `Game 1` looks like a row. It is a title if it is shaped like one, and its word is in no other row.
fn is_title(row: &[&str], later: &[Row], is_spaced: bool) -> bool {
    let cells = filled(row);
    let rows = later.iter().filter(|row| has_value(row)).collect_vec();
    let is_above_header =
        later.first().is_some_and(|next| !has_value(next) && filled(next).len() > 1);
    if rows.len() < 2 {
        return false;
    } else if cells.len() == 1 && !is_empty(row[0]) && is_above_header {
        return true;
    }
    let is_narrow =
        cells.len() == 1 || rows.iter().all(|other| filled(other).len() > cells.len() + 1);
    let fits_columns = row.len() > 2 && rows.iter().all(|other| other.len() == row.len());
    let word = scan::unquoted(cells[0]);
    let is_mentioned = rows.iter().copied().flatten().any(|cell| cell.contains(word));
    (is_above_header || is_narrow || is_spaced && !fits_columns)
        && is_plain_word(word)
        && !is_mentioned
}

/// A word that names no subset by itself.
fn is_plain_word(word: &str) -> bool {
    let is_word = word.starts_with(char::is_alphabetic) && word.chars().count() > 2;
    is_word && scan::group(word).is_none() && !is_special(word) && truth(word).is_none()
}

/// A header can have numbers as the names of elements, but not above the values.
fn is_header(row: &[&str], later: &[Row], is_spaced: bool) -> bool {
    let Some(next) = later.iter().find(|row| has_value(row)) else { return false };
    let values = next.iter().rposition(|cell| is_value(cell)).expect("the row has a value");
    // Where spaces separate the cells, the columns line up from the right.
    let above = if is_spaced { (values + row.len()).checked_sub(next.len()) } else { Some(values) };
    let name = above.and_then(|column| row.get(column));
    let names_values = name.is_some_and(|cell| !is_value(cell) && !is_empty(cell));
    let numbers = |row: &[&str]| row.iter().filter(|cell| is_value(cell)).count();
    let has_columns = numbers(next) > 2 || numbers(row) < numbers(next) && row.len() == next.len();
    let has_indicators = has_columns && next.iter().any(|cell| truth(cell).is_some());
    names_values && has_indicators && row.len().abs_diff(next.len()) <= 1
        || is_numbered_header(row, later)
}

/// pandas heads unnamed columns `,0,1,2`, and numbers the rows under them.
fn is_numbered_header(row: &[&str], later: &[Row]) -> bool {
    let counts = |(number, cell): (usize, &str)| cell == number.to_string();
    let names = if is_empty(row[0]) { &row[1..] } else { row };
    later.iter().all(|other| other.len() == names.len() + 1)
        && names.iter().copied().enumerate().all(counts)
        && later.iter().map(|row| row[0]).enumerate().all(counts)
}

/// A row that says `Total`, or a last one that has no label and holds the sum of the others.
fn is_total(row: &[&str], earlier: &[Row], is_last: bool) -> bool {
    let cells = filled(row);
    if words::is_total(cells[0]) {
        return !earlier.iter().flatten().any(|cell| cell.contains(scan::unquoted(cells[0])))
            && earlier.len() > 1;
    }
    let column = row.iter().rposition(|cell| is_value(cell));
    let is_sum = |mark: DecimalMark| {
        let number = |row: &[&str]| mark.parse(row.get(column?)?).ok();
        let sum: Option<Rational> = earlier.iter().map(|row| number(row)).sum();
        sum.is_some_and(|sum| !sum.is_zero() && Some(sum) == number(row))
    };
    is_last && earlier.len() > 1 && is_empty(row[0]) && DecimalMark::BOTH.into_iter().any(is_sum)
}

/// The first cells of the rows that have a value, as sets.
struct Labels<'a> {
    cells: Vec<&'a str>,
}

impl<'a> Labels<'a> {
    fn of(rows: &[Row<'a>]) -> Self {
        const MOST_ROWS: usize = 32;
        let cells = rows.iter().filter(|row| has_value(row)).map(|row| row[0]);
        Self {
            cells: cells.filter(|cell| !is_special(scan::unquoted(cell))).take(MOST_ROWS).collect(),
        }
    }

    /// The row's first cell as a set, and then the others.
    fn sets_with(&self, row: &[&'a str]) -> Vec<Vec<String>> {
        plain_members(&[&row[..1], &self.cells].concat())
    }

    /// Whether the row starts with a subset, and so is part of the table whatever is wrong with it.
    fn explain(&self, row: &[&'a str]) -> bool {
        let sets = self.sets_with(row);
        let is_known = |name| sets[1..].iter().any(|set| set.contains(name));
        !is_empty(row[0]) && sets[0].iter().all(is_known)
    }

    fn are_indicators(&self) -> bool {
        self.cells.iter().all(|cell| truth(cell).is_some())
    }

    /// Whether the row starts with a sign or a word for ∅. A header may start with a blank or a dash.
    fn is_empty_set(&self, row: &[&'a str]) -> bool {
        let label = scan::unquoted(row[0]);
        let is_alias = scan::is_among(label, &words::EMPTY_SET_ALIASES);
        !label.trim_matches(['-', '–', '—']).is_empty()
            && !self.are_indicators()
            && (is_alias || self.sets_with(row)[0].is_empty())
    }

    /// Whether the row starts with a subset that no other row has. A header such as `A` does not.
    fn lack(&self, row: &[&'a str]) -> bool {
        let sets = self.sets_with(row);
        self.explain(row)
            && !self.are_indicators()
            && !sets[0].is_empty()
            && !is_special(row[0])
            && !sets[1..].contains(&sets[0])
    }
}
