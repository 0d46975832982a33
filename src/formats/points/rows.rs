//! The lines that make up the table, and the kinds of their cells.

use itertools::Itertools;

use super::error::Cause;
use crate::experiment::{ExperimentError, MAX_POINTS};
use crate::formats::import::{DecimalMark, Separator};

/// Lines above the points, at most.
const MAX_PREAMBLE: usize = 100;
const MAX_LINE_BYTES: usize = 1_000_000;
/// Lines that the separator and the width are found from.
const SAMPLE: usize = 9;
const NO_VALUE: [&str; 8] = ["", "-", "?", "NA", "N/A", "#N/A", "null", "None"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Word,
    /// Empty, or a sign for a missing value.
    Nothing,
}

impl Kind {
    pub fn of(cell: &str) -> Self {
        let text = unquoted(cell);
        let is_written_number = || DecimalMark::BOTH.iter().any(|mark| mark.parse(cell).is_ok());
        if NO_VALUE.iter().any(|sign| text.eq_ignore_ascii_case(sign)) {
            Self::Nothing
        } else if text.replacen(',', ".", 1).parse::<f64>().is_ok() || is_written_number() {
            Self::Number
        } else {
            Self::Word
        }
    }
}

pub fn unquoted(cell: &str) -> &str {
    cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell).trim()
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Its line in the file, from 1.
    pub number: usize,
    text: &'a str,
    separator: Option<Separator>,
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

    fn has_numbers(&self) -> bool {
        self.cells().into_iter().any(|cell| Kind::of(cell) == Kind::Number)
    }
}

pub struct Rows<'a> {
    /// Lines above the table.
    pub titles: Vec<Row<'a>>,
    /// The header if there is one, and the points. At least one has a number.
    pub table: Vec<Row<'a>>,
    /// The cells in most rows.
    pub width: usize,
}

impl<'a> Rows<'a> {
    pub fn find(text: &'a str) -> Result<Self, Cause> {
        let mut lines = (1..).zip(text.lines()).filter(|(_, line)| has_content(line));
        let kept: Vec<(usize, &str)> = lines.by_ref().take(MAX_POINTS + MAX_PREAMBLE).collect();
        if let Some((number, _)) = kept.iter().find(|(_, line)| line.len() > MAX_LINE_BYTES) {
            return Err(Cause::LongRow(*number));
        }
        let spread = || kept.iter().rev().step_by(kept.len() / SAMPLE + 1).rev();
        let separator = Separator::detect(&spread().map(|(_, line)| *line).collect_vec());
        let row = |&(number, text): &(usize, &'a str)| Row { number, text, separator };
        let mut table = kept.iter().map(row).collect_vec();
        let first_numbers = table.iter().position(Row::has_numbers).ok_or(Cause::NoNumbers)?;
        let more = lines.count();
        if more > 0 {
            return Err(ExperimentError::Points(table.len() - first_numbers + more).into());
        }

        let widths = table[first_numbers..].iter().take(SAMPLE).map(|row| row.cells().len());
        let widths = widths.collect_vec();
        let votes = |width: &&usize| widths.iter().filter(|other| other == width).count();
        let width = *widths.iter().rev().max_by_key(votes).expect("one row has numbers");
        // Of the lines above the numbers only the last can be a header, and a lone phrase is none.
        let is_header = |row: &Row| {
            let cells = row.cells();
            let filled = cells.iter().filter(|cell| !unquoted(cell).is_empty()).count();
            filled > 1 || cells.len() + 1 >= width && (width == 1 || cells.len() > 1)
        };
        let header = table[..first_numbers].last().filter(|row| is_header(row));
        let start = first_numbers - usize::from(header.is_some());
        Ok(Self { titles: table.drain(..start).collect(), table, width })
    }
}

/// Not blank, a comment, Excel's `sep=;` or Markdown's fence or rule.
fn has_content(line: &str) -> bool {
    let line = line.trim();
    let is_comment = line == "#" || ["# ", "sep=", "```"].iter().any(|mark| line.starts_with(mark));
    let is_blank = line.chars().all(|c| c.is_whitespace() || ",;|\"".contains(c));
    let is_rule = line.contains("--") && line.chars().all(|c| "-:|+ ".contains(c));
    !(is_comment || is_blank || is_rule)
}
