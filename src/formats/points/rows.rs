//! The lines that hold anything, and their cells.

use itertools::Itertools;

use super::cell::{Kind, unquoted};
use super::error::Cause;
use super::layout::Layout;
use crate::experiment::{ExperimentError, MAX_POINTS};
use crate::formats::import::Separator;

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
    /// On commas that separate, but could as well stand within the numbers of one column.
    pub doubt: Option<String>,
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
        let mut separator = separator(&sample(table).iter().map(|row| row.text).collect_vec());
        let mut doubt = None;
        match heading_of_one_column(table).filter(|_| separator == Some(Separator::COMMA)) {
            Some(_) if layout.has_header == Some(true) => separator = None,
            Some(row) => {
                doubt = Some(format!(
                    "The commas separate two coordinates. If each row is one number, make row {row} the header."
                ));
            }
            None => {}
        }
        rows.iter_mut().for_each(|row| row.separator = separator);
        Ok(Self { rows, comments: comments.take(SPARE_LINES).collect(), doubt })
    }
}

/// The line of a lone phrase above lines such as `1,5`, which are one number or two.
fn heading_of_one_column(rows: &[Row]) -> Option<usize> {
    let is_number = |row: &Row| Kind::of(row.text.trim()) == Kind::Number;
    let first = rows.iter().position(is_number)?;
    let heading = rows[..first].last().filter(|row| !row.text.contains(','))?;
    rows[first..].iter().all(is_number).then_some(heading.number)
}

fn separator(lines: &[&str]) -> Option<Separator> {
    // In `3,5 7,3` the commas are decimal marks.
    let is_spaced = |line: &&&str| {
        let mut words = line.split_whitespace();
        words.clone().count() > 1
            && words.all(|word| !word.ends_with(',') && Kind::of(word) == Kind::Number)
    };
    match Separator::detect(lines) {
        Some(Separator::COMMA) if 2 * lines.iter().filter(is_spaced).count() > lines.len() => {
            Some(Separator::Space)
        }
        detected => detected,
    }
}

/// A few rows with digits, from all parts of the text.
pub fn sample<'a>(rows: &[Row<'a>]) -> Vec<Row<'a>> {
    let rows = rows.iter().filter(|row| has_digit(row.text)).collect_vec();
    rows.iter().rev().step_by(rows.len() / SAMPLE + 1).rev().map(|&&row| row).collect()
}

pub fn has_digit(text: &str) -> bool {
    text.contains(char::is_numeric)
}

/// What follows a comment's mark. `#1` is a label, and `#,x,y` a header.
fn comment(line: &str) -> Option<&str> {
    let (mark, text) = line.trim().split_once(' ').unwrap_or((line.trim(), ""));
    COMMENT_MARKS.contains(&mark).then_some(text)
}

/// Not blank, Excel's `sep=;` or Markdown's fence or rule.
fn has_content(line: &str) -> bool {
    let line = line.trim();
    let is_markup = line.starts_with("sep=") || line.starts_with("```");
    let is_blank = line.chars().all(|c| c.is_whitespace() || ",;|\"".contains(c));
    let is_rule = line.contains("--") && line.chars().all(|c| "-:|+ ".contains(c));
    !(is_markup || is_blank || is_rule)
}
