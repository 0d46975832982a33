//! Evaluates a list as R, MATLAB, Python, Julia or Mathematica write one.
//!
//! Only what means the same in all of them is evaluated. Everything else is refused by name.

use itertools::Itertools;

use super::{list, table};
use crate::formats::import::error::Cause;
use crate::formats::import::numbers::{is_number, is_value};
use crate::formats::import::parser::{Parser, is_prose};
use crate::formats::import::record::{Cell, Value};
use crate::formats::import::scan::{
    self, CLOSERS, Group, MINUS_SIGNS, has_digit, is_in_name, split_assignment,
};
use crate::formats::import::{DecimalMark, ReadError, Role, Separator, excerpt};
use crate::number::Rational;

/// Calls that give the numbers of their one argument, unchanged.
const WRAPPERS: [&str; 20] = [
    "array",
    "asarray",
    "tensor",
    "Tensor",
    "Series",
    "list",
    "tuple",
    "as.numeric",
    "as.double",
    "as.vector",
    "matrix",
    "Float64",
    "double",
    "collect",
    "game",
    "capacity",
    "set.func",
    "print",
    "disp",
    "DataFrame",
];
const MODULES: [&str; 6] = ["np.", "numpy.", "jnp.", "torch.", "pd.", "pandas."];
/// What turns a row into a column, or an array into a list.
const SUFFIXES: [&str; 4] = [".'", "'", ".T", ".tolist()"];
/// A range or a repetition longer than this is no set function's.
const MOST_VALUES: usize = 64;

/// The statement that holds a list, if the text is code.
pub fn list_statement(text: &str) -> Option<&str> {
    let statements =
        statements(text).into_iter().filter(|statement| has_digit(statement)).collect_vec();
    let is_assignment = |statement: &str| !split_assignment(statement).0.is_empty();
    if let Some(assignment) =
        statements.iter().find(|statement| is_assignment(statement) && holds_list(statement))
    {
        return Some(assignment);
    }
    // Otherwise it must not be a table's last row, with a label in brackets.
    let (last, titles) = statements.split_last()?;
    let is_title = |line: &&str| line.starts_with(char::is_alphabetic) && is_prose(line);
    let ends_like_code = last.trim_end_matches('\'').ends_with(CLOSERS);
    let stands_alone =
        titles.is_empty() || titles.len() < 3 && titles.iter().all(is_title) && ends_like_code;
    (stands_alone && holds_list(last) && !is_row(last)).then_some(last)
}

fn statements(text: &str) -> Vec<&str> {
    scan::split(text, |c| c == '\n' || c == ';')
}

fn holds_list(statement: &str) -> bool {
    let (name, expression) = split_assignment(statement);
    let Some(group) = scan::group(expression) else {
        return !name.is_empty() && range(expression).is_some();
    };
    let numbers =
        group.inside.split([' ', ',', ';', ':', '\n', '\t']).filter(|word| has_digit(word));
    let is_whole = group.after.is_empty() && (group.opener == '[' || !group.before.is_empty());
    let is_scalar = Separator::Space.split(expression).into_iter().all(is_number);
    (numbers.count() > 1 || is_whole || expression.contains("]*") || expression.contains("] *"))
        && !is_scalar
        && !scan::top_level(expression).any(|(_, c)| c == '=')
}

/// Whether cells stand side by side, as in `a,"(1,200)"`.
fn is_row(statement: &str) -> bool {
    scan::top_level(statement).any(|(_, c)| matches!(c, ',' | '\t' | '|' | '&'))
}

pub fn parse(parser: &mut Parser, text: &str, statement: &str) -> Result<(), ReadError> {
    parser.check_depth(text)?;
    parser.expect_points();
    let (assignment, expression) = split_assignment(statement);
    let name = assignment.split(|c| !is_in_name(c)).next().unwrap_or(assignment);
    for other in statements(text).into_iter().filter(|other| !std::ptr::eq(*other, statement)) {
        // `print(v)` and `mu <- game(v)` leave the values as they are, and `v =` waits for them.
        let shown = unwrapped(split_assignment(other).1);
        if shown == name || shown.is_empty() {
            parser.mark(other, Role::Syntax);
        } else {
            parser.prose(other)?;
        }
    }
    parser.heading(assignment);
    // The parts that matter are marked again as they are evaluated, and any other is refused.
    parser.mark(expression, Role::Syntax);
    if let Some(rows) = matrix(unwrapped(expression)) {
        return table::parse_rows(parser, rows);
    }
    for value in evaluate(parser, expression)? {
        parser.value(value);
    }
    Ok(())
}

fn is_wrapper(name: &str) -> bool {
    WRAPPERS.contains(&MODULES.iter().find_map(|module| name.strip_prefix(module)).unwrap_or(name))
}

/// The argument of a wrapper, if its options change nothing either.
fn wrapped(call: Group<'_>) -> Option<&str> {
    let is_harmless = |option: &&str| match option.split_once('=') {
        Some((name, value)) if name.trim() == "dtype" => {
            ["float", "double", "object"].iter().any(|kind| value.contains(kind))
                || value.contains("int")
                    && !call.inside[..scan::offset(call.inside, option)].contains(['.', '/', 'e'])
        }
        Some((name, _)) => matches!(name.trim(), "device" | "requires_grad" | "grad_fn" | "name"),
        None => false,
    };
    let arguments = scan::split(call.inside, |c| c == ',');
    (is_wrapper(call.before) && call.opener == '(' && arguments[1..].iter().all(is_harmless))
        .then(|| arguments[0])
}

fn unwrapped(mut expression: &str) -> &str {
    while let Some(argument) = scan::call(expression).and_then(wrapped) {
        expression = argument;
    }
    expression
}

/// The rows of a nested list or a MATLAB matrix, if they are a table and not one wrapped list.
fn matrix(expression: &str) -> Option<Vec<Vec<&str>>> {
    let inside = scan::call(expression).filter(|call| call.before.is_empty())?.inside;
    let nested: Option<Vec<_>> = cells(inside)
        .into_iter()
        .map(|row| scan::call(row).filter(|row| row.before.is_empty()).map(|row| cells(row.inside)))
        .collect();
    let is_table = |rows: &Vec<Vec<&str>>| rows.len() > 1 && rows.iter().all(|row| row.len() > 1);
    if let Some(rows) = nested {
        return Some(rows).filter(is_table);
    }
    let rows =
        statements(inside).into_iter().map(cells).filter(|row| !row.is_empty()).collect_vec();
    let has_indicators = |row: &Vec<&str>| row.len() == rows[0].len() && table::is_keyed(row);
    let is_complete = |width: usize| width < 8 && rows.len() + 1 >= 1 << (width - 1);
    // Only a semicolon surely ends a row: a console wraps a list where it likes.
    let has_rows =
        || inside.contains(';') || rows.iter().all(has_indicators) && is_complete(rows[0].len());
    (is_table(&rows) && has_rows()).then_some(rows)
}

fn cells(row: &str) -> Vec<&str> {
    let mut cells = scan::split(row, |c| c == ',' || c.is_whitespace());
    cells.retain(|cell| !cell.is_empty());
    cells
}

fn evaluate(parser: &mut Parser, expression: &str) -> Result<Vec<Value>, ReadError> {
    if let Some(numbers) = range(expression) {
        let place = parser.source.place(expression);
        let value = |number: i32| Value {
            cell: Cell { text: number.to_string(), place },
            factor: Rational::ONE,
        };
        return Ok(numbers.into_iter().map(value).collect());
    }
    // In code, brackets around a number only group it.
    if is_number(expression) && !expression.starts_with('(') {
        return Ok(vec![parser.plain_value(expression)]);
    }
    let (operand, factor) = split_factor(parser, expression)?;
    if operand.len() < expression.len() {
        let scaled = |value: Value| Value { factor: value.factor * &factor, ..value };
        return Ok(evaluate(parser, operand)?.into_iter().map(scaled).collect());
    }
    let bare =
        SUFFIXES.iter().find_map(|suffix| expression.strip_suffix(suffix)).unwrap_or(expression);
    match (scan::call(bare), scan::group(expression)) {
        (Some(call), _) => evaluate_call(parser, call),
        (None, Some(group)) if !group.before.chars().all(is_in_name) => {
            Err(parser.stray(group.before.trim()))
        }
        (None, Some(group)) => Err(parser.stray(group.after.trim())),
        (None, None) => Err(parser.not_a_number(expression)),
    }
}

/// Takes one sign or one factor off an expression, or else nothing.
fn split_factor<'a>(
    parser: &mut Parser,
    expression: &'a str,
) -> Result<(&'a str, Rational), ReadError> {
    let operators = scan::top_level(expression).filter(|(_, c)| "*/×".contains(*c)).collect_vec();
    let scalar = |text: &str| {
        if text.contains(['(', ',']) { None } else { DecimalMark::Point.parse(text).ok() }
    };
    // In `2*1:3`, R and MATLAB disagree on what is multiplied.
    if scan::top_level(expression).any(|(_, c)| c == ':') {
        return Err(parser.refuse(expression, Cause::Call));
    }
    let (operand, factor, written) = match operators[..] {
        [] => match expression.strip_prefix(MINUS_SIGNS).map(str::trim_start) {
            Some(rest) if !rest.starts_with(MINUS_SIGNS) => {
                (rest, -Rational::ONE, &expression[..expression.len() - rest.len()])
            }
            _ => return Ok((expression, Rational::ONE)),
        },
        [(offset, operator)] => {
            let left = expression[..offset].trim_end_matches('.').trim();
            let right = expression[offset + operator.len_utf8()..].trim();
            match (scalar(left), operator, scalar(right)) {
                (_, '/', Some(divisor)) if !divisor.is_zero() => {
                    (left, Rational::ONE / divisor, right)
                }
                (Some(factor), '*' | '×', _) if !is_python_list(right) => (right, factor, left),
                (_, '*' | '×', Some(factor)) if !is_python_list(left) => (left, factor, right),
                _ => return Err(parser.refuse(expression, Cause::Call)),
            }
        }
        _ => return Err(parser.refuse(expression, Cause::Call)),
    };
    parser.mark(written, Role::Heading);
    if !is_value(operand) {
        parser.record.note(format!(
            "“{}” was multiplied by {}.",
            excerpt(operand),
            factor.as_typed()
        ));
    }
    Ok((operand, factor))
}

/// Python repeats such a list where MATLAB multiplies it.
fn is_python_list(text: &str) -> bool {
    scan::group(text).is_some_and(|list| {
        matches!(list.before.trim_start_matches(MINUS_SIGNS), "" | "list" | "tuple")
            && range(list.inside).is_none()
            && (list.inside.contains(',') || !list.inside.trim().contains([' ', ';']))
    })
}

fn evaluate_call(parser: &mut Parser, call: Group) -> Result<Vec<Value>, ReadError> {
    if let Some(argument) = wrapped(call) {
        return evaluate(parser, argument);
    }
    let arguments = scan::split(call.inside, |c| c == ',');
    match (call.before, call.opener, &arguments[..]) {
        ("" | "c" | "list" | "List", ..) | ("Float64", '[', _) => {
            evaluate_items(parser, call.inside)
        }
        ("rep", '(', [values, times]) => {
            let times = times
                .strip_prefix("times")
                .map_or(*times, |rest| rest.trim_start_matches([' ', '=']));
            let (values, times) = (evaluate(parser, values)?, times.parse::<u8>().map(usize::from));
            match times {
                Ok(times) if times * values.len() <= MOST_VALUES => {
                    Ok(vec![values; times].concat())
                }
                _ => Err(parser.refuse(call.before, Cause::Call)),
            }
        }
        (name, _, [_, _, ..]) if is_wrapper(name) => {
            let whole = scan::span(parser.source.text(), name, call.inside);
            let options = scan::span(whole, arguments[1], call.inside);
            Err(parser.refuse(name, |name| Cause::Call(format!("{name}(…, {})", excerpt(options)))))
        }
        (name, ..) => Err(parser.refuse(name, Cause::Call)),
    }
}

fn evaluate_items(parser: &mut Parser, inside: &str) -> Result<Vec<Value>, ReadError> {
    let mut values = Vec::new();
    for item in list::items(inside) {
        // MATLAB continues a line with three points.
        let rest = inside[scan::offset(inside, item) + item.len()..].trim_start_matches(' ');
        let continued = item.strip_suffix("...").filter(|_| rest.starts_with('\n'));
        if continued != Some("") {
            let item = continued.map_or(item, str::trim_end);
            values.extend(evaluate(parser, item)?);
        }
    }
    Ok(values)
}

/// The whole numbers of `a:b`.
fn range(text: &str) -> Option<Vec<i32>> {
    let (first, last) = text.split_once(':')?;
    let [first, last] = [first, last].map(|end| end.trim().parse::<i16>().ok().map(i32::from));
    let (first, last) = (first?, last?);
    let step = if last < first { -1 } else { 1 };
    let count = (last - first).abs() + 1;
    (count as usize <= MOST_VALUES).then(|| (0..count).map(|index| first + step * index).collect())
}
