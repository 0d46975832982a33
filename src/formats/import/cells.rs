//! Splits lines into cells, leaving whole whatever stands in quotes or brackets.

use super::{Cause, ReadError, error::excerpt};
use crate::number::Rational;

const NO_VALUE: [&str; 6] = ["NA", "N/A", "#N/A", "NaN", "Inf", "?"];

/// A piece of the input, and the line that it is on.
#[derive(Clone, Debug, Default)]
pub struct Cell {
    pub text: String,
    pub line: usize,
}

impl Cell {
    pub fn new(text: &str, line: usize) -> Self {
        Self { text: text.into(), line }
    }

    pub fn number(&self) -> Result<Rational, ReadError> {
        self.text.parse().map_err(|error| Cause::Number(excerpt(&self.text), error).at(self.line))
    }

    /// Whether this is meant as a value. `2/0`, `10%` and `NA` are values to complain about, and not
    /// headings to pass over.
    pub fn is_numeric(&self) -> bool {
        let text = self.text.trim_start_matches(['-', '−', '–', '+', '.', ',', ' ']);
        let is_placeholder = NO_VALUE.iter().any(|word| word.eq_ignore_ascii_case(text));
        let is_one_word = !text.contains(' ') || text.parse::<Rational>().is_ok();
        is_placeholder
            || text.starts_with(char::is_numeric)
                && is_one_word
                && text.matches(char::is_alphabetic).count() < 2
    }
}

pub type Row = Vec<Cell>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    Character(char),
    /// `label = value`, any number of times on a line.
    Assignment,
    Space,
}

impl Separator {
    /// From the least ambiguous: a comma or a space can also stand within a label or a number.
    pub const ALL: [Self; 7] = [
        Self::Character('\t'),
        Self::Character(';'),
        Self::Assignment,
        Self::Character('&'),
        Self::Character('|'),
        Self::Character(','),
        Self::Space,
    ];

    pub fn rows(self, lines: &[Cell]) -> Vec<Row> {
        let row = |line: &Cell, cells: Vec<&str>| {
            cells.into_iter().map(|cell| Cell::new(&unquote(cell), line.line)).collect()
        };
        match self {
            Self::Character(separator) => {
                lines.iter().map(|line| row(line, split(&line.text, |c| c == separator))).collect()
            }
            Self::Space => {
                let words = |text| {
                    split(text, char::is_whitespace)
                        .into_iter()
                        .filter(|word| !word.is_empty())
                        .collect()
                };
                lines.iter().map(|line| row(line, words(&line.text))).collect()
            }
            Self::Assignment => unwrapped(lines).iter().flat_map(assignments).collect(),
        }
    }
}

pub fn split(text: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let (mut cells, mut start, mut depth) = (Vec::new(), 0, 0usize);
    let (mut quote, mut previous) = (None, ' ');
    for (index, c) in text.char_indices() {
        match (quote, c) {
            (Some(open), _) => quote = (c != open).then_some(open),
            // After a letter, a single quote is an apostrophe.
            (None, '"' | '\'') if c == '"' || !previous.is_alphanumeric() => quote = Some(c),
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_separator(c) => {
                cells.push(text[start..index].trim());
                start = index + c.len_utf8();
            }
            _ => {}
        }
        previous = c;
    }
    cells.push(text[start..].trim());
    cells
}

pub fn unquote(text: &str) -> String {
    let inside = |quote: char| text.strip_prefix(quote)?.strip_suffix(quote);
    match (inside('"'), inside('\'').or(inside('`'))) {
        (Some(inner), _) => inner.replace("\"\"", "\""),
        (_, inner) => inner.unwrap_or(text).into(),
    }
}

/// Takes the brackets off `g = {…}` or `c(…)`, where they enclose all the assignments.
fn unwrapped(lines: &[Cell]) -> Vec<Cell> {
    let mut lines = lines.to_vec();
    if let Some(last) = lines.last_mut()
        && let Some(inner) = last.text.trim_end_matches([' ', ';']).strip_suffix(['}', ')'])
    {
        last.text = inner.into();
        if let Some(first) = lines.iter_mut().find(|line| line.text.contains(['{', '('])) {
            first.text = first.text.split_once(['{', '(']).map_or("", |(_, inner)| inner).into();
        }
    }
    lines.retain(|line| !line.text.trim().is_empty());
    lines
}

/// The `label = value` pairs of a line. In `g(a) = g(b) = 0` the labels share the value.
fn assignments(line: &Cell) -> Vec<Row> {
    let text =
        ["=>", "->", ":="].iter().fold(line.text.clone(), |text, sign| text.replace(sign, "="));
    let parts = split(&text, |c| matches!(c, '=' | ':' | '↦' | '→'));
    let cell =
        |text: &str| Cell::new(&unquote(text.trim_matches([' ', '\t', '&', ',', ';'])), line.line);
    let (mut rows, mut labels) = (Vec::new(), vec![cell(parts[0])]);
    for (index, part) in parts.iter().enumerate().skip(1) {
        let is_last = index + 1 == parts.len();
        let (value, next) =
            if is_last { (part.trim_end_matches('.'), "") } else { value_and_label(part) };
        if is_last || cell(value).is_numeric() {
            rows.extend(labels.drain(..).map(|label| vec![label, cell(value)]));
            labels.push(cell(next.trim_start_matches([' ', ',']).trim_start_matches("and ")));
        } else {
            labels.push(cell(part));
        }
    }
    if parts.len() == 1 { vec![labels] } else { rows }
}

/// Splits what stands between two signs. A comma before a digit is a decimal comma if it can be.
fn value_and_label(text: &str) -> (&str, &str) {
    let ends_value = |&(index, c): &(usize, char)| match c {
        ',' => !text[index + 1..].starts_with(|next: char| next.is_ascii_digit()),
        _ => matches!(c, ';' | '&') || c.is_whitespace(),
    };
    let end = text.char_indices().find(ends_value).map(|(index, _)| index).or(text.find(','));
    end.map_or(("", text), |end| text.split_at(end))
}
