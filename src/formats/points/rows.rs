//! The lines that hold anything, and their cells.

use itertools::Itertools;

use super::cell::Kind;
use super::error::Cause;
use super::layout::Layout;
use crate::experiment::{ExperimentError, MAX_POINTS};
use crate::formats::import::{Separator, has_digit, is_rule, unquoted};
use crate::number::DecimalMark;

/// Lines beyond the most points, for a preamble and for rows with gaps.
const SPARE_LINES: usize = 1_000;
const MAX_LINE_BYTES: usize = 1_000_000;
/// Rows that the separator and the table's shape are found from.
const SAMPLE: usize = 15;
const COMMENT_MARKS: [&str; 5] = ["#", "##", "%", "%%", "//"];

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Its line in the file, from 1.
    pub number: usize,
    pub text: &'a str,
    pub separator: Option<Separator>,
}

impl<'a> Row<'a> {
    pub fn cells(&self) -> Vec<&'a str> {
        match self.separator {
            // A stray bracket or apostrophe in a label must not swallow the rest of its row.
            Some(Separator::Character(separator)) if !self.text.contains('"') => {
                self.text.split(separator).map(str::trim).collect()
            }
            Some(separator) => separator.split(self.text),
            None => vec![self.text.trim()],
        }
    }

    pub fn kinds(&self) -> Vec<Kind> {
        self.cells().into_iter().map(Kind::of).collect()
    }

    pub fn has_numbers(&self) -> bool {
        self.cells().into_iter().any(|cell| Kind::of(cell) == Kind::Number)
    }

    /// The cells that are not empty.
    pub fn filled(&self) -> Vec<&'a str> {
        self.cells().into_iter().filter(|cell| !unquoted(cell).is_empty()).collect()
    }
}

pub struct Lines<'a> {
    pub rows: Vec<Row<'a>>,
    /// Without their marks.
    pub comments: Vec<Row<'a>>,
    /// The row of a header that has too few cells, unless commas below it are decimal marks.
    pub narrow_header: Option<usize>,
}

impl<'a> Lines<'a> {
    /// The separator is the one that suits the lines from the layout's first row on.
    pub fn split(text: &'a str, layout: &Layout) -> Result<Self, Cause> {
        let lines = (1..).zip(text.lines()).filter(|(_, line)| has_content(line));
        let lines = lines.map(|(number, text)| Row { number, text, separator: None });
        let comments =
            lines.clone().filter_map(|row| Some(Row { text: comment(row.text)?, ..row }));
        let mut others = lines.filter(|row| comment(row.text).is_none());
        let mut rows = others.by_ref().take(MAX_POINTS + SPARE_LINES).collect_vec();
        if let Some(row) = rows.iter().find(|row| row.text.len() > MAX_LINE_BYTES) {
            return Err(Cause::LongRow(row.number));
        }
        let more = others.count();
        if more > 0 {
            let titles = rows.iter().take_while(|row| !has_digit(row.text)).count();
            return Err(ExperimentError::Points(rows.len() - titles + more).into());
        }
        let table = &rows[rows.partition_point(|row| Some(row.number) < layout.first_row)..];
        let mut separator =
            Separator::detect(&sample(table).iter().map(|row| row.text).collect_vec());
        let mut narrow = narrow_header(table).filter(|_| separator == Some(Separator::COMMA));
        let is_one_column = narrow.is_some_and(|row| !row.text.contains(','));
        match layout.mark {
            Some(DecimalMark::Point) => narrow = None,
            Some(DecimalMark::Comma) if is_one_column => (narrow, separator) = (None, None),
            _ => {}
        }
        let narrow_header = narrow.map(|row| row.number);
        rows.iter_mut().for_each(|row| row.separator = separator);
        Ok(Self { rows, comments: comments.take(SPARE_LINES).collect(), narrow_header })
    }
}

/// Such as `x` above `1,5`, or `x,y` above `1,5,2,25`.
fn narrow_header<'a>(rows: &[Row<'a>]) -> Option<Row<'a>> {
    let is_number = |text: &str| Kind::of(text.trim()) == Kind::Number;
    let first = rows.iter().position(|row| row.text.split(',').any(is_number))?;
    let (header, body) = (*rows[..first].last()?, &rows[first..]);
    let width = |row: &Row| row.text.trim_end_matches(',').split(',').count();
    let headings = header.text.split(',').count();
    let may_have_decimals = |row: &Row| match headings {
        1 => is_number(row.text),
        _ => !row.text.contains(['.', '"']) && width(row) <= 2 * headings,
    };
    let is_narrow =
        body.iter().all(may_have_decimals) && body.iter().any(|row| width(row) > headings);
    is_narrow.then_some(header)
}

/// A few rows with digits, from all parts of the text.
pub fn sample<'a>(rows: &[Row<'a>]) -> Vec<Row<'a>> {
    let rows = rows.iter().filter(|row| has_digit(row.text)).collect_vec();
    rows.iter().rev().step_by(rows.len() / SAMPLE + 1).rev().map(|&&row| row).collect()
}

/// What follows a comment's mark. `#1` is a label, and `#,x,y` a header.
fn comment(line: &str) -> Option<&str> {
    let (mark, text) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
    COMMENT_MARKS.contains(&mark).then_some(text)
}

/// Not blank, Excel's `sep=;` or Markdown's fence or rule.
fn has_content(line: &str) -> bool {
    !(is_rule(line) || ["sep=", "```"].iter().any(|start| line.trim_start().starts_with(start)))
}
