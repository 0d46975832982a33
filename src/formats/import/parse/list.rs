//! Reads numbers that have no labels: a row, a column, or a vector that a console has wrapped.

use itertools::Itertools;

use super::table;
use crate::formats::import::error::Cause;
use crate::formats::import::labels::look_like_labels;
use crate::formats::import::numbers::{is_number, is_value};
use crate::formats::import::parser::Parser;
use crate::formats::import::separator::has_commas_within_numbers;
use crate::formats::import::source::Location;
use crate::formats::import::{ReadError, Role, Separator, scan, words};
use crate::number::NumberError;

const SEPARATORS: [char; 5] = [',', ';', '\t', '&', '|'];

/// A text's lines of numbers, and those around them.
struct Parts<'a> {
    above: &'a [&'a str],
    body: &'a [&'a str],
    below: &'a [&'a str],
}

impl<'a> Parts<'a> {
    /// The body runs from the first line that starts with a number to the last. If none does, it is
    /// the one line that has a name and then several numbers.
    fn of(lines: &'a [&'a str]) -> Option<Self> {
        let starts_with_value =
            |line: &&str| items(line).first().is_some_and(|item| is_value(item));
        let has_values =
            |line: &&str| items(line).into_iter().filter(|item| is_value(item)).count() > 2;
        let range = match lines.iter().positions(starts_with_value).minmax().into_option() {
            Some((first, last)) => first..last + 1,
            None => {
                lines.iter().positions(has_values).exactly_one().ok().map(|only| only..only + 1)?
            }
        };
        Some(Self { above: &lines[..range.start], below: &lines[range.end..], body: &lines[range] })
    }

    fn is_column(&self) -> bool {
        let singles = self.body.iter().filter(|line| is_value(trimmed(line))).count();
        2 * singles > self.body.len() && (self.body.len() > 1 || !self.body[0].contains([' ', ',']))
    }

    /// Whether `1,4`, `2,3`, `12,9` are labels with their values, and not three decimals.
    fn is_pairs(&self) -> bool {
        [',', ' '].into_iter().any(|separator| {
            let labels: Option<Vec<_>> = self
                .body
                .iter()
                .map(|line| Some(trimmed(line).rsplit_once(separator)?.0))
                .collect();
            let has_header = separator == ','
                && self.above.last().is_some_and(|line| {
                    Separator::COMMA.split(line.trim_end_matches(SEPARATORS)).len() > 1
                });
            let is_quoted = self.body.iter().any(|line| line.trim_start().starts_with('"'));
            labels.is_some_and(|labels| {
                let is_numbering = table::counts_up(&labels)
                    && (separator == ' ' || labels.len() >= table::FEWEST_ROW_NUMBERS);
                !is_quoted
                    && (has_header
                        || is_numbering
                        || labels == ["0", "1"]
                        || look_like_labels(&labels))
            })
        })
    }

    /// One line of numbers, without a line of labels above it.
    fn is_row(&self) -> bool {
        let [row] = self.body else { return false };
        let cells = items(row);
        let Some(above) = self.above.last() else {
            return cells.len() > 2 || cells.len() == 2 && cells[0] != "1";
        };
        let labels = Separator::detect(&[row]).unwrap_or(Separator::Space).split(above);
        let filled = labels.iter().filter(|label| !label.is_empty()).count();
        let values = cells.iter().filter(|cell| is_value(cell)).count();
        let is_header = filled == values
            || filled == cells.len()
            || filled > 2 && row.contains(SEPARATORS)
            || look_like_labels(&labels);
        cells.len() > 2 && !is_header
    }

    /// Whether a lone `3` stands above a line of 7 or 8 values.
    fn starts_with_count(&self) -> bool {
        let [first, row] = self.body else { return false };
        let count = items(row).len();
        let fits = |size: u8| (2..=4).contains(&size) && [count, count + 1].contains(&(1 << size));
        first.trim().parse().is_ok_and(fits)
    }

    /// Full lines of five numbers or more, as R's `write` gives, and then the rest.
    fn is_wrapped(&self) -> bool {
        let lengths = self.body.iter().map(|line| items(line).len()).collect_vec();
        let is_numeric = self.body.iter().flat_map(|line| items(line)).all(is_value);
        let has_labels = look_like_labels(&items(self.body[0]));
        is_numeric
            && match lengths[..] {
                [5, 5, 5] | [5, 5, 5, 1] | [5, 2 | 3] => self.above.is_empty(),
                [first, .., last] => first > 5 && first > last && lengths.len() < 5 && !has_labels,
                _ => false,
            }
    }
}

pub fn is_list(lines: &[&str]) -> bool {
    Parts::of(lines).is_some_and(|parts| {
        let is_row = |line: &&&str| {
            let cells = items(line);
            cells.len() > 1
                && cells.last().is_some_and(|last| is_value(last))
                && !words::is_total(cells[0])
        };
        let is_amid_rows = parts.above.iter().chain(parts.below).filter(is_row).count() > 1;
        !is_amid_rows
            && !parts.is_pairs()
            && (parts.is_column()
                || parts.starts_with_count()
                || parts.is_row()
                || parts.is_wrapped())
    })
}

pub fn parse(parser: &mut Parser, text: &str) -> Result<(), ReadError> {
    let lines = scan::lines(text);
    let Some(parts) = Parts::of(&lines) else { return Ok(()) };
    let is_column = parts.is_column() && !parser.record.declared.is_printed_list;
    for line in parts.above {
        let (name, rest) = scan::split_assignment(trimmed(line));
        parser.heading(name);
        parser.prose(rest)?;
    }
    for line in parts.below {
        // A last word alone is likelier a bad value than a footer.
        if is_column && Separator::Space.split(line).len() == 1 {
            return Err(parser.not_a_number(trimmed(line)));
        }
        parser.prose(trimmed(line))?;
    }
    let body = scan::span(text, parts.body[0], parts.body[parts.body.len() - 1]);
    let (name, body) = scan::split_assignment(body);
    parser.heading(name);
    let mut cells = if is_column && name.is_empty() {
        parts.body.iter().map(|line| trimmed(line)).collect()
    } else {
        items(body)
    };
    if let Some(first) = cells.iter().position(|cell| is_value(cell)).filter(|&first| first > 0) {
        parser.prose(scan::span(body, cells[0], cells[first - 1]))?;
        cells.drain(..first);
    }
    if is_column {
        check_no_empty_cell(parser, &cells)?;
    } else if !body.contains([';', '\t']) {
        parser.expect_points();
    }
    if parts.starts_with_count() {
        parser.mark(cells.remove(0), Role::Heading);
        parser.record.note("The first line was read as the number of elements.");
    }
    for cell in cells {
        parser.value(parser.plain_value(cell));
    }
    Ok(())
}

/// Three values and one empty line among them would otherwise pass for a list without ∅.
fn check_no_empty_cell(parser: &Parser, column: &[&str]) -> Result<(), ReadError> {
    let places = column.iter().map(|cell| parser.source.place(cell));
    let gaps = places.tuple_windows().filter(|(above, below)| below.line > above.line + 1);
    let Ok((above, below)) = gaps.exactly_one() else { return Ok(()) };
    let is_noted = parser.record.roles[above.end..below.start].contains(&Some(Role::Remark));
    if is_noted || below.line > above.line + 2 || column.len().is_power_of_two() {
        return Ok(());
    }
    let gap = Location { start: above.end, end: above.end, line: above.line + 1 };
    Err(Cause::Number(String::new(), NumberError::Empty).at(gap))
}

fn trimmed(line: &str) -> &str {
    line.trim_matches(|c: char| c.is_whitespace() || SEPARATORS.contains(&c))
}

/// The items of a list, with an empty one wherever two separators enclose nothing.
pub fn items<'a>(text: &'a str) -> Vec<&'a str> {
    let commas_separate = !has_decimal_commas(text);
    let is_separator = |c| SEPARATORS.contains(&c) && (c != ',' || commas_separate);
    // Where something else separates the items, a space can stand within one.
    let has_separators = scan::top_level(text.trim()).any(|(_, c)| is_separator(c));
    let words = |field: &'a str| {
        let is_whole = has_separators && (is_number(field) || has_operator(field));
        if is_whole || field.is_empty() { vec![field] } else { Separator::Space.split(field) }
    };
    let lines = scan::split(text, |c| c == '\n').into_iter().map(trimmed);
    let fields =
        lines.filter(|line| !line.is_empty()).flat_map(|line| scan::split(line, is_separator));
    fields.flat_map(words).collect()
}

/// Commas belong to the numbers if something else separates those.
fn has_decimal_commas(text: &str) -> bool {
    let is_other_separator = |c| c != ',' && SEPARATORS.contains(&c);
    let is_whole = |field: &str| {
        !field.contains(',')
            || is_number(field) && !field.ends_with(',')
            || has_commas_within_numbers(field)
    };
    let is_separated = scan::top_level(text).any(|(_, c)| is_other_separator(c))
        || has_commas_within_numbers(text);
    is_separated
        && scan::split(text, |c| c == '\n' || is_other_separator(c)).into_iter().all(is_whole)
}

/// `1 - 2` is one item, which will be refused whole.
fn has_operator(field: &str) -> bool {
    [" - ", " + ", " * ", " / ", " : "].iter().any(|operator| field.contains(operator))
}
