//! Decides what kind of text is left once its surroundings are set aside.

use super::markup::CASES_BRACE;
use super::numbers::is_value;
use super::parse::{code, equations, list, shapiq};
use super::record::Declared;
use super::scan::{self, has_digit};
use crate::formats::export::{CSV_VALUE_HEADER, LATEX_TABLE_MARK};

/// The kinds that are told by their shape. JSON is told by its syntax, before anything is set aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `v({1,2}) = 4`, `cases`, or a dictionary.
    Equations,
    /// An expression such as `-np.array([0, 1, 1, 3])`.
    Code,
    /// Numbers and nothing else.
    List,
    /// shapiq's `InteractionValues(…)`.
    Shapiq,
    Table,
}

impl Kind {
    pub fn of(text: &str, declared: &Declared) -> Self {
        let lines = scan::lines(text);
        let is_assignments = has_mostly_equations(&lines);
        let left_sides = equations::left_sides(text);
        let is_call = |left: &&str| left.trim_end_matches(['&', ' ']).ends_with(scan::CLOSERS);
        if declared.has_exact_names {
            Self::Table
        } else if shapiq::printout(text).is_some() {
            Self::Shapiq
        } else if text.contains(CASES_BRACE)
            || equations::dictionary(text).is_some()
            || is_assignments && left_sides.iter().any(is_call)
        {
            Self::Equations
        } else if code::list_statement(text).is_some() {
            Self::Code
        } else if is_assignments && left_sides.len() > 1 {
            Self::Equations
        } else if declared.is_printed_list || list::is_list(&lines) {
            Self::List
        } else if is_assignments {
            Self::Equations
        } else {
            Self::Table
        }
    }
}

fn has_mostly_equations(lines: &[&str]) -> bool {
    let is_equation = |line: &str| {
        equations::left_sides(line)
            .first()
            .is_some_and(|left| has_digit(&line[left.len()..]) && !is_row(left))
    };
    // The later branches of a definition by cases end in a condition, and so are no rows.
    let is_plain_row = |line: &str| {
        !is_equation(line) && line.trim_end_matches(['|', '"', ' ']).ends_with(char::is_numeric)
    };
    let equations = lines.iter().filter(|line| is_equation(line)).count();
    let rows = lines.iter().filter(|line| is_plain_row(line)).count();
    equations > 0 && 2 * equations > rows
}

/// Whether a label and a value come before the sign, which then stands in a remark.
fn is_row(left: &str) -> bool {
    let cells = scan::split(left, |c| ",;\t|".contains(c));
    let before_remark = &cells[..cells.len() - 1];
    before_remark.iter().any(|cell| is_value(cell))
        && before_remark.len() > 1
        && !cells.iter().all(|cell| cell.parse::<u8>().is_ok())
}

pub fn is_own_latex(input: &str) -> bool {
    input.lines().next() == Some(LATEX_TABLE_MARK)
}

/// Our header, above a row for ∅. A list of subsets could be headed `A,g(A)` too.
pub fn is_own_csv(input: &str) -> bool {
    let mut lines = input.lines();
    let last_header = lines.next().and_then(|header| header.rsplit_once([',', ';', '\t']));
    last_header.is_some_and(|(_, last)| last == CSV_VALUE_HEADER)
        && lines.all(|row| row.trim().is_empty() || row.starts_with(['0', '1']))
}
