//! Finds the table among the lines: below any preamble or count, and above any footer.
//!
//! Only text is passed over. A line that could be a damaged point stays, and is refused later.

use std::ops::Range;

use itertools::Itertools;

use super::cell::{Kind, integer, is_label_heading, whole};
use super::error::Cause;
use super::layout::Layout;
use super::rows::{Lines, Row, sample};
use crate::formats::import::{Separator, is_total, unquoted};

/// In fewer rows, a pattern may well be chance.
pub const FEWEST_FOR_A_PATTERN: usize = 5;
const YEARS: Range<i64> = 1800..2200;
/// These could name a point, so they count only below a total.
const STATISTICS: [&str; 8] = ["sd", "std", "stdev", "variance", "median", "min", "max", "count"];

pub struct Extent<'a> {
    pub header: Option<Row<'a>>,
    /// Whether the header is a comment, which may as well be a remark of the right length.
    pub is_header_a_comment: bool,
    pub body: &'a [Row<'a>],
    /// The cells in most rows.
    pub width: usize,
    /// The number of coordinates, if a line above the table gives it.
    pub stated_dimension: Option<usize>,
    /// Whether TSPLIB's keyword says that each row starts with its number.
    pub is_numbered: bool,
    pub notes: Vec<String>,
}

impl<'a> Extent<'a> {
    pub fn find(lines: &'a Lines<'a>, layout: &Layout) -> Result<Self, Cause> {
        let first_row = layout.first_row.unwrap_or(0);
        let mut rows = &lines.rows[lines.rows.partition_point(|row| row.number < first_row)..];
        let no_numbers = layout.first_row.map_or(Cause::NoNumbers, Cause::NoNumbersFrom);
        let shape = Shape::of(rows).ok_or(no_numbers)?;
        let footer_note = shape.trim_footer(&mut rows);

        let mut count = None;
        if layout.first_row.is_none() {
            if let Some(index) = shape.count_line(rows, layout) {
                count = Some(rows[index]);
                rows = &rows[index + 1..];
                // The count shows that nothing between it and the points is one of them.
                let between = rows.iter().take_while(|row| !shape.is_point(row)).count();
                let has_header = rows[..between].last().is_some_and(|row| shape.is_text(row));
                rows = &rows[between - usize::from(has_header)..];
            }
            rows = &rows[shape.start(rows)?..];
        }
        let first = rows[0];
        let is_header = shape.is_text(&first)
            || shape.is_header_of_numbers(rows)
            || names_labels(&first) && !rows.get(1).is_some_and(names_labels);
        let first_point = rows.get(usize::from(is_header)).map_or(0, |row| row.number);
        let above =
            lines.comments.iter().rfind(|row| (first_row..first_point).contains(&row.number));
        let comment = above.and_then(|comment| shape.as_header(comment));
        let (header, body) = match layout.has_header {
            Some(false) => (None, rows),
            // A title that a spreadsheet has padded looks like a header too.
            _ if is_header
                && !names_labels(&first)
                && comment.as_ref().is_some_and(names_labels) =>
            {
                (comment, &rows[1..])
            }
            _ if is_header => (Some(first), &rows[1..]),
            None => (comment, rows),
            Some(true) if layout.first_row.is_some() && comment.is_some() => (comment, rows),
            Some(true) if count.is_some() => (count, rows),
            Some(true) => (Some(first), &rows[1..]),
        };

        let top = header.unwrap_or(first).number;
        let mut above = lines.rows.iter().take_while(|row| row.number < top);
        let mut notes = Vec::new();
        if layout.first_row.is_none() && lines.rows[0].number < top {
            notes.push(format!("The text above row {top} is left out."));
        }
        notes.extend(count.map(|row| format!("Row {} gives the number of points.", row.number)));
        match header {
            _ if layout.has_header.is_some() => {}
            Some(_) => notes.push(format!("Row {top} is the header.")),
            None => notes.push(format!("There is no header: row {top} is a point.")),
        }
        notes.extend(footer_note);
        Ok(Self {
            header,
            is_header_a_comment: comment.is_some_and(|comment| comment.number == top),
            body,
            width: shape.width,
            stated_dimension: count.and_then(|row| stated_dimension(&row, body.len())),
            is_numbered: above.any(|row| row.text.trim() == "NODE_COORD_SECTION"),
            notes,
        })
    }
}

fn names_labels(row: &Row) -> bool {
    row.cells().into_iter().any(is_label_heading)
}

/// The number that follows the count, as in `150,4,setosa,versicolor,virginica`.
fn stated_dimension(row: &Row, count: usize) -> Option<usize> {
    let [first, second, ..] = row.filled()[..] else { return None };
    if first.parse() == Ok(count) { second.parse().ok() } else { None }
}

/// What most rows look like.
struct Shape {
    width: usize,
    /// The columns that mostly hold numbers. There is at least one.
    numeric: Vec<usize>,
    /// Whether the first of them holds any number that is not whole.
    starts_with_decimals: bool,
}

impl Shape {
    fn of(rows: &[Row]) -> Option<Self> {
        let mut sample = sample(rows).into_iter().filter(Row::has_numbers).collect_vec();
        let widths = sample.iter().map(|row| row.cells().len()).collect_vec();
        let votes = |width: &&usize| widths.iter().filter(|other| other == width).count();
        let width = *widths.iter().max_by_key(votes)?;
        sample.retain(|row| row.cells().len() == width);

        let kinds = sample.iter().map(Row::kinds).collect_vec();
        let numbers = |column| kinds.iter().filter(|row| row[column] == Kind::Number).count();
        let most = (0..width).map(numbers).max()?;
        let numeric = (0..width).filter(|&column| 2 * numbers(column) >= most).collect_vec();
        let starts_with_decimals = sample.iter().any(|row| {
            let cell = row.cells()[numeric[0]];
            Kind::of(cell) == Kind::Number && whole(cell).is_none()
        });
        Some(Self { width, numeric, starts_with_decimals })
    }

    /// The kinds of a row's cells in the numeric columns, as far as it reaches.
    fn kinds(&self, row: &Row) -> Vec<Kind> {
        let cells = row.cells();
        self.numeric.iter().filter_map(|&column| cells.get(column).copied().map(Kind::of)).collect()
    }

    fn is_point(&self, row: &Row) -> bool {
        let kinds = self.kinds(row);
        row.cells().len() == self.width
            && kinds.contains(&Kind::Number)
            && !kinds.contains(&Kind::Word)
    }

    /// A title, a remark or a header. A row with a mistyped number is none.
    fn is_text(&self, row: &Row) -> bool {
        if !row.has_numbers() && row.filled().len() == 1 && self.width > 2 {
            return row.kinds().contains(&Kind::Word);
        }
        let kinds = self.kinds(row);
        let count = |kind| kinds.iter().filter(|&&own| own == kind).count();
        match kinds.iter().find(|&&kind| kind != Kind::Gap) {
            Some(Kind::Word) => {
                row.cells().len() != self.width || count(Kind::Word) > count(Kind::Number)
            }
            Some(_) => false,
            None => row.filled().len() == 1 && row.kinds().contains(&Kind::Word),
        }
    }

    /// Takes off the text below the points, and a row of totals. It returns a note if there is any.
    fn trim_footer(&self, rows: &mut &[Row]) -> Option<String> {
        let is_statistic =
            |row: &Row| STATISTICS.contains(&&*unquoted(row.cells()[0]).to_lowercase());
        let is_footer = |row: &Row| {
            is_total(row.cells()[0]) || row.filled().len() != self.width && self.is_text(row)
        };
        let end = rows.iter().rposition(|row| !is_footer(row) && !is_statistic(row))? + 1;
        let end = end + rows[end..].iter().position(is_footer)?;
        let first = rows.get(end)?.number;
        *rows = &rows[..end];
        Some(format!("The text from row {first} on is left out."))
    }

    /// A line such as `60` or `60 2` above 60 points. It may look like a point itself.
    fn count_line(&self, rows: &[Row], layout: &Layout) -> Option<usize> {
        let mut points = rows.iter().positions(|row| self.is_point(row));
        let first = points.next()?;
        let states = |row: &Row, count: usize| {
            row.filled().iter().take(2).any(|cell| cell.parse() == Ok(count))
                && row
                    .filled()
                    .iter()
                    .all(|cell| integer(cell).is_some() || Kind::of(cell) == Kind::Word)
        };
        // In a short table, a point that lacks a cell could pass for a count by chance.
        let is_long = rows.len() - first >= FEWEST_FOR_A_PATTERN;
        let is_count = |row: &Row| {
            (is_long || row.filled().len() == 1)
                && !self.is_text(row)
                && states(row, rows.len() - first)
        };
        if let Some(index) = rows[..first].iter().position(is_count) {
            return Some(index);
        }
        let (row, count) = (&rows[first], rows.len() - points.next()?);
        let states_width = self.width == 2 && states(row, self.width);
        let is_unlike_a_point = states_width || self.starts_with_decimals;
        let may_be_count = count >= FEWEST_FOR_A_PATTERN && layout.has_header != Some(false);
        (may_be_count && is_unlike_a_point && states(row, count)).then_some(first)
    }

    /// The table's first row, which may be its header.
    fn start(&self, rows: &[Row]) -> Result<usize, Cause> {
        let first_point = rows.iter().position(|row| self.is_point(row));
        let first_point =
            first_point.or_else(|| rows.iter().position(Row::has_numbers)).unwrap_or(0);
        let Some(last_text) = rows[..first_point].iter().rposition(|row| self.is_text(row)) else {
            return Ok(0);
        };
        let is_numeric = |row: &&Row| !row.kinds().contains(&Kind::Word);
        if rows[..last_text].iter().filter(is_numeric).count() >= FEWEST_FOR_A_PATTERN {
            return Err(Cause::SeveralTables(rows[last_text + 1].number));
        }
        // R leaves out the heading of its row names. A lone phrase is a title.
        let (cells, filled) = (rows[last_text].cells().len(), rows[last_text].filled().len());
        let fits =
            cells + 1 >= self.width && filled <= self.width && (cells > 1 || self.width == 1);
        Ok(if fits { last_text } else { last_text + 1 })
    }

    /// Headings that count up: pandas's 0, 1, 2, …, or years.
    fn is_header_of_numbers(&self, rows: &[Row]) -> bool {
        let cells = rows[0].cells();
        let numbers = cells.iter().skip_while(|cell| Kind::of(cell) != Kind::Number);
        let numbers = numbers.take_while(|cell| Kind::of(cell) == Kind::Number);
        let Some(numbers) = numbers.map(|cell| integer(cell)).collect::<Option<Vec<_>>>() else {
            return false;
        };
        let counts_up = numbers.iter().tuple_windows().all(|(&a, &b)| a.checked_add(1) == Some(b));
        if numbers.len() < 2 || !counts_up || cells.len() > self.width {
            return false;
        }
        let below = sample(&rows[1..]);
        let has_row_names = below.iter().any(|row| !unquoted(row.cells()[0]).is_empty());
        let has_empty_corner = unquoted(cells[0]).is_empty() && has_row_names;
        let has_decimals_below = below.len() >= FEWEST_FOR_A_PATTERN
            && below.iter().all(|row| {
                row.cells().iter().skip(self.numeric[0]).all(|cell| integer(cell).is_none())
            });
        let is_long = numbers[0] == 0 && numbers.len() >= FEWEST_FOR_A_PATTERN;
        has_empty_corner
            || is_long
            || has_decimals_below && (numbers[0] == 0 || YEARS.contains(&numbers[0]))
    }

    /// A comment with a word for each column, as NumPy writes a header.
    fn as_header<'a>(&self, comment: &Row<'a>) -> Option<Row<'a>> {
        let separators =
            ['\t', ';', ','].map(Separator::Character).into_iter().chain([Separator::Space]);
        let mut readings =
            separators.map(|separator| Row { separator: Some(separator), ..*comment });
        let row = readings.find(|row| row.cells().len() > 1)?;
        (row.cells().len() == self.width && !row.has_numbers()).then_some(row)
    }
}
