//! Finds what separates a table's cells.

use itertools::Itertools;

use super::numbers::{is_currency, is_number, is_value};
use super::scan;

/// More lines than these would not change the choice.
const SAMPLE_LINES: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Character(char),
    /// Any run of spaces and tabs.
    Space,
}

impl Separator {
    pub const COMMA: Self = Self::Character(',');

    /// From the least ambiguous: a comma or a space can also stand within a label or a number.
    const ALL: [Self; 6] = [
        Self::Character('\t'),
        Self::Character(';'),
        Self::Character('|'),
        Self::Character('&'),
        Self::COMMA,
        Self::Space,
    ];

    /// The first separator that sets a number apart in most of the lines where any does.
    pub fn detect(lines: &[&str]) -> Option<Self> {
        let lines = &lines[..lines.len().min(SAMPLE_LINES)];
        let counts = Self::ALL.map(|separator| separator.count_rows(lines));
        let most = counts.into_iter().max()?;
        let is_enough = |separator, count| match separator {
            // Any title that ends in a number counts for the space.
            Self::Character('\t' | ';') => count > 0 && 2 * count >= most,
            _ => 2 * count > most,
        };
        let mut candidates = Self::ALL.into_iter().zip(counts);
        candidates.find(|&(separator, count)| is_enough(separator, count)).map(|(found, _)| found)
    }

    /// Spreadsheets that write 1200 as `1.200` separate their cells by semicolons or tabs.
    pub fn expects_points(self) -> bool {
        !matches!(self, Self::Character(';' | '\t'))
    }

    /// The trimmed cells of a line, still in their quotes. Quotes and brackets keep a cell whole.
    pub fn split(self, line: &str) -> Vec<&str> {
        match self {
            Self::Character(separator) => scan::split(line, |c| c == separator),
            Self::Space => words(line),
        }
    }

    fn count_rows(self, lines: &[&str]) -> usize {
        let is_row = |line: &&&str| {
            let cells = self.split(line);
            let ends_in_two_numbers = cells.last().is_some_and(|last| {
                last.contains(' ') && !is_number(last) && words(last).into_iter().all(is_number)
            });
            cells.len() > 1 && cells.into_iter().any(is_value) && !ends_in_two_numbers
        };
        let rows: Vec<&str> = lines.iter().filter(is_row).copied().collect();
        if self != Self::COMMA {
            return rows.len();
        }
        // `a 0,5` has a decimal comma. `Shop 1,5` has not, if `Shop 2,5` follows.
        let spaced: Vec<_> = rows.iter().filter(|row| has_commas_within_numbers(row)).collect();
        let labels = spaced.iter().filter_map(|row| Some(row.trim().rsplit_once(' ')?.0));
        let mut names = labels.filter(|label| label.contains(char::is_alphabetic));
        if names.all_unique() { rows.len() - spaced.len() } else { rows.len() }
    }
}

/// Whether a text has several words, and each with a comma in it is a number.
pub fn has_commas_within_numbers(text: &str) -> bool {
    let words = words(text);
    let is_whole = |word: &&str| {
        scan::split(word, |c| c == ',').len() == 1 || is_number(word) && !word.ends_with(',')
    };
    words.len() > 1 && words.iter().all(is_whole)
}

/// Splits at spaces, but leaves a unit with its number. A no-break space groups digits.
fn words(line: &str) -> Vec<&str> {
    let is_space = |c: char| c.is_whitespace() && !matches!(c, '\u{a0}' | '\u{202f}' | '\u{2009}');
    let parts = scan::split(line, is_space).into_iter().filter(|part| !part.is_empty());
    let parts = parts.flat_map(|part| match part {
        _ if part.is_ascii() || is_number(part) => vec![part],
        _ => scan::split(part, char::is_whitespace),
    });
    let mut parts: Vec<_> = parts.filter(|part| !part.is_empty()).collect();
    let is_unit = |word: &str| word == "%" || is_currency(word);
    let units_follow = parts.last().is_some_and(|last| is_unit(last));
    parts.dedup_by(|next, word| {
        let joined = scan::span(line, word, next);
        let belong_together = is_unit(if units_follow { next } else { word }) && is_number(joined);
        if belong_together {
            *word = joined;
        }
        belong_together
    });
    parts
}
