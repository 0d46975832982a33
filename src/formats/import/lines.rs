//! Keeps the lines that may hold data, without the markup and the console noise around it.

use super::cells::Row;
use super::columns::truth;
use super::{Cause, Cell, ReadError, latex};
use crate::formats::export::{CSV_VALUE_HEADER, LATEX_TABLE_MARK};

pub struct Source {
    pub lines: Vec<Cell>,
    /// Whether this is a table that the explorer wrote.
    pub is_own_latex: bool,
    pub is_own_csv: bool,
}

/// Many times what the largest table of four elements holds.
const MOST_PIECES: usize = 5000;
const PROMPTS: [&str; 4] = [">>>", ">>", ">", "octave:"];
const NOISE: [&str; 7] = ["#", "%", "//", "```", "dtype:", "Name:", "sep="];

impl Source {
    pub fn new(text: &str) -> Result<Self, ReadError> {
        let first_line = text.lines().next().unwrap_or_default();
        let is_own_csv = first_line
            .rsplit_once([',', ';', '\t'])
            .is_some_and(|(_, last)| last == CSV_VALUE_HEADER);
        let lines = text.lines().zip(1..).map(|(text, line)| (without_output_mark(text), line));
        let lines = lines.filter(|(text, _)| !is_noise(text));
        let mut lines: Vec<_> =
            lines.take(MOST_PIECES + 1).map(|(text, line)| Cell::new(text, line)).collect();
        check_extent(&lines)?;
        if !is_own_csv && text.contains(['\\', '$']) || first_line == LATEX_TABLE_MARK {
            lines = lines.iter().flat_map(latex::plain_rows).collect();
        }
        lines.retain(|line| !is_noise(&line.text));
        lines.iter_mut().for_each(|line| line.text = without_number_types(&line.text));
        let lines = without_prompts(lines);
        let lines = matrix_rows(&lines).unwrap_or(lines);
        Ok(Self { lines, is_own_latex: first_line == LATEX_TABLE_MARK, is_own_csv })
    }
}

/// Refuses at once what is far too much for four elements, since each reading goes over it all.
fn check_extent(lines: &[Cell]) -> Result<(), ReadError> {
    let mut pieces = 0;
    for line in lines {
        pieces += line
            .text
            .split([' ', ',', ';', '\t', '=', '&'])
            .filter(|piece| !piece.is_empty())
            .count()
            .max(1);
        if pieces > MOST_PIECES {
            return Err(Cause::TooManyElements(format!(
                "the input goes on past {MOST_PIECES} words and numbers"
            ))
            .at(line.line));
        }
    }
    Ok(())
}

/// knitr and reprex put a comment sign before R's output.
fn without_output_mark(text: &str) -> &str {
    let output = text.strip_prefix("## ").or(text.strip_prefix("#> "));
    output.filter(|output| output.trim_start().starts_with(['[', '{'])).unwrap_or(text)
}

/// The rows of a NumPy or MATLAB matrix whose columns, but for the last, hold only 0 and 1.
fn matrix_rows(lines: &[Cell]) -> Option<Vec<Cell>> {
    let first = lines.iter().position(|line| line.text.contains('['))?;
    let mut rows: Vec<Row> = Vec::new();
    for line in &lines[first..] {
        for row in line.text.split([']', ';']).map(|row| row.rsplit('[').next().unwrap_or(row)) {
            let cells = row
                .split([' ', ',', '\t', ')'])
                .filter(|cell| !cell.is_empty() && !cell.starts_with("dtype"));
            rows.push(cells.map(|cell| Cell::new(cell, line.line)).collect());
        }
    }
    rows.retain(|row| !row.is_empty());
    let is_like_first = |row: &Row| {
        row.len() == rows[0].len() && row[..row.len() - 1].iter().all(|cell| truth(cell).is_some())
    };
    let line = |row: &Row| {
        Cell::new(
            &row.iter().map(|cell| cell.text.as_str()).collect::<Vec<_>>().join(" "),
            row[0].line,
        )
    };
    (rows.len() > 1 && rows[0].len() > 1 && rows.iter().all(is_like_first))
        .then(|| rows.iter().map(line).collect())
}

/// Blank lines, rules, comments and footers. A header may start with `#`, as in `#,set,value`.
fn is_noise(text: &str) -> bool {
    let text = text.trim();
    let is_rule = text.chars().all(|c| c.is_whitespace() || "-=+|:,;&\"".contains(c));
    let is_tibble_types = text.starts_with('<')
        && text.split_whitespace().all(|word| word.starts_with('<') && word.ends_with('>'));
    is_rule
        || is_tibble_types
        || NOISE.iter().any(|start| text.starts_with(start))
            && !["#,", "#;", "#N/A"].iter().any(|start| text.starts_with(start))
}

/// Python prints numbers as `np.float64(0.5)` and `Fraction(1, 2)`.
fn without_number_types(text: &str) -> String {
    ["np.float64(", "np.float32(", "np.int64(", "Fraction("].iter().fold(
        text.into(),
        |text, opening| {
            let bare =
                |(index, part): (usize, &str)| match part.split_once(')').filter(|_| index > 0) {
                    Some((number, rest)) => number.replace(", ", "/") + rest,
                    None => part.into(),
                };
            text.split(opening).enumerate().map(bare).collect()
        },
    )
}

/// Of a console's transcript, keeps the output if there is any, and otherwise what was typed.
fn without_prompts(mut lines: Vec<Cell>) -> Vec<Cell> {
    fn typed(line: &Cell) -> Option<&str> {
        PROMPTS.iter().chain(&["+ ", "... "]).find_map(|prompt| line.text.strip_prefix(prompt))
    }
    if !lines.iter().any(|line| PROMPTS.iter().any(|prompt| line.text.starts_with(prompt))) {
        return lines;
    }
    if lines
        .iter()
        .any(|line| typed(line).is_none() && line.text.contains(|c: char| c.is_ascii_digit()))
    {
        lines.retain(|line| typed(line).is_none());
    }
    lines.iter().map(|line| Cell::new(typed(line).unwrap_or(&line.text), line.line)).collect()
}
