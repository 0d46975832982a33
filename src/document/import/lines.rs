//! Keeps the lines that may hold data, without the markup and the console noise around it.

use super::{Cell, latex};
use crate::document::export::{CSV_VALUE_HEADER, LATEX_TABLE_MARK};

pub struct Source {
    pub lines: Vec<Cell>,
    /// Whether this is a table that the explorer wrote.
    pub is_own_latex: bool,
    pub is_own_csv: bool,
}

const PROMPTS: [&str; 4] = [">>>", ">>", ">", "octave:"];
const NOISE: [&str; 7] = ["#", "%", "//", "```", "dtype:", "Name:", "sep="];

impl Source {
    pub fn new(text: &str) -> Self {
        let first_line = text.lines().next().unwrap_or_default();
        let is_own_csv = first_line
            .rsplit_once([',', ';', '\t'])
            .is_some_and(|(_, last)| last == CSV_VALUE_HEADER);
        let mut lines: Vec<_> =
            text.lines().zip(1..).map(|(text, line)| Cell::new(text, line)).collect();
        if !is_own_csv && text.contains(['\\', '$']) || first_line == LATEX_TABLE_MARK {
            lines = lines.iter().flat_map(latex::plain_rows).collect();
        }
        lines.retain(|line| !is_noise(&line.text));
        lines.iter_mut().for_each(|line| line.text = without_number_types(&line.text));
        Self {
            lines: without_prompts(lines),
            is_own_latex: first_line == LATEX_TABLE_MARK,
            is_own_csv,
        }
    }
}

/// Blank lines, rules, comments and footers. A header may start with `#`, as in `#,set,value`.
fn is_noise(text: &str) -> bool {
    let text = text.trim();
    let is_rule = text.chars().all(|c| c.is_whitespace() || "-=+|:,;&\"".contains(c));
    is_rule
        || NOISE.iter().any(|start| text.starts_with(start))
            && !text.starts_with("#,")
            && !text.starts_with("#;")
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
