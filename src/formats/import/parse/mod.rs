//! Decides what kind of text the input is, and has that kind's parser read it.

mod code;
mod conditions;
mod equations;
mod json;
mod json_tokens;
mod list;
mod shapiq;
mod table;

use super::error::Cause;
use super::markup::{self, CASES_BRACE};
use super::numbers::is_value;
use super::parser::Parser;
use super::record::{Record, is_punctuation};
use super::scan::{self, has_digit};
use super::source::Source;
use super::{Choices, ReadError, Role, lines};
use crate::formats::export::{CSV_VALUE_HEADER, LATEX_TABLE_MARK};
use crate::number::{NumberError, Rational};

/// Fills the record with the labels and values of the input.
pub fn parse(input: &str, choices: &Choices, record: &mut Record) -> Result<(), ReadError> {
    let source = Source::new(input);
    let mut parser = Parser::new(&source, choices, record);
    if let Some(json) = json::find(source.text()) {
        return json::parse(&mut parser, json);
    }
    parser.check_length(source.text())?;
    if let Some(line) = source.text().lines().find(|line| line.starts_with("p qubo ")) {
        return Err(parser.refuse(line, |_| Cause::Matrix));
    }
    let (is_own_csv, is_own_latex) =
        (is_own_csv(input), input.lines().next() == Some(LATEX_TABLE_MARK));
    let edits = if is_own_csv { Vec::new() } else { markup::edits(source.text(), is_own_latex) };
    for (part, _) in edits.iter().filter(|(_, shown)| shown.chars().all(is_punctuation)) {
        parser.mark(part, Role::Syntax);
    }
    let shown = source.edited(edits);

    let mut parser = Parser::new(&shown, choices, record);
    shown.text().lines().try_for_each(|line| parser.check_depth(line))?;
    let data = lines::without_surroundings(&mut parser, is_own_csv);

    let mut parser = Parser { source: &data, ..parser };
    parser.record.declared.has_exact_names = is_own_latex;
    parser.record.declared.is_own = is_own_csv || is_own_latex;
    if parser.record.declared.is_own {
        table::parse(&mut parser, data.text(), true)
    } else {
        parse_by_shape(&mut parser, data.text())
    }
}

fn parse_by_shape<'a>(parser: &mut Parser<'a>, text: &'a str) -> Result<(), ReadError> {
    let (lines, left_sides) = (scan::lines(text), equations::left_sides(text));
    let is_assignments = has_mostly_equations(&lines);
    let is_call = |left: &&str| left.trim_end_matches(['&', ' ']).ends_with(scan::CLOSERS);
    let is_list = || parser.record.declared.is_printed_list || list::is_list(&lines);
    if text.parse::<Rational>() == Err(NumberError::Ambiguous) {
        // `1,200` is one number to ask about, and not the list of 1 and 200.
        parser.value(parser.plain_value(text.trim()));
        Ok(())
    } else if let Some(call) =
        scan::call(text.trim()).filter(|call| call.before == "InteractionValues")
    {
        shapiq::parse(parser, call)
    } else if text.contains(CASES_BRACE)
        || equations::dictionary(text).is_some()
        || is_assignments && left_sides.iter().any(is_call)
    {
        equations::parse(parser, text)
    } else if let Some(statement) = code::list_statement(text) {
        code::parse(parser, text, statement)
    } else if is_assignments && (left_sides.len() > 1 || !is_list()) {
        equations::parse(parser, text)
    } else if is_list() {
        list::parse(parser, text)
    } else {
        table::parse(parser, text, false)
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

/// Our header, above a row for ∅. A list of subsets could be headed `A,g(A)` too.
fn is_own_csv(input: &str) -> bool {
    let mut lines = input.lines();
    let last_header = lines.next().and_then(|header| header.rsplit_once([',', ';', '\t']));
    last_header.is_some_and(|(_, last)| last == CSV_VALUE_HEADER)
        && lines.all(|row| row.trim().is_empty() || row.starts_with(['0', '1']))
}
