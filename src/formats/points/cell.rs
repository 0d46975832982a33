//! What one cell holds.

use super::error::Fault;
use crate::experiment::{MAX_MAGNITUDE, shortest_decimal};
use crate::formats::import::{excerpt, is_number, unquoted};
use crate::number::{DecimalMark, Rational, stands_for_float};

const NO_VALUE: [&str; 10] = ["", "-", ".", "?", "NA", "N/A", "#N/A", "NaN", "null", "None"];
/// Headings of a column that names or classifies the points, even if it holds numbers.
const LABEL_HEADINGS: [&str; 15] = [
    "label",
    "labels",
    "class",
    "target",
    "digit",
    "category",
    "cluster",
    "group",
    "species",
    "name",
    "id",
    "index",
    "row",
    "#",
    "Unnamed: 0",
];
/// Letters in a unit such as `cm`.
const LONGEST_UNIT: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    Word,
    /// Empty, or a sign for a missing value.
    Gap,
}

impl Kind {
    pub fn of(cell: &str) -> Self {
        let text = unquoted(cell);
        if NO_VALUE.iter().any(|sign| text.eq_ignore_ascii_case(sign)) {
            Self::Gap
        } else if text.replacen(',', ".", 1).parse::<f64>().is_ok() || is_number(cell) {
            Self::Number
        } else {
            Self::Word
        }
    }
}

/// Such as `[0.5, 2]`: several coordinates in one cell.
fn is_list(cell: &str) -> bool {
    let items =
        unquoted(cell).strip_prefix(['[', '(']).and_then(|rest| rest.split_once([',', ' ']));
    items.is_some_and(|(first, _)| is_number(first))
}

/// Such as `3.5 cm` or `5 7`, which no one means as a label.
pub fn is_mangled_number(cell: &str) -> bool {
    let parts = unquoted(cell).split(|c: char| c.is_whitespace() || ",;=\\()".contains(c));
    let numbers: Vec<_> = parts.filter(|part| part.parse::<f64>().is_ok()).collect();
    let letters = cell.matches(char::is_alphabetic).count();
    let has_decimals = numbers.iter().any(|number| number.contains('.'));
    let starts_with_number =
        unquoted(cell).split_once(' ').is_some_and(|(first, _)| is_number(first));
    (has_decimals || starts_with_number) && letters <= LONGEST_UNIT
        || numbers.len() > 1 && letters == 0
        || is_list(cell)
}

pub fn is_label_heading(cell: &str) -> bool {
    LABEL_HEADINGS.iter().any(|known| unquoted(cell).eq_ignore_ascii_case(known))
}

/// A number that is written with no decimal mark.
pub fn integer(cell: &str) -> Option<i64> {
    unquoted(cell).parse().ok()
}

/// A whole number, even if it is written as `7.0`.
pub fn whole(cell: &str) -> Option<i64> {
    integer(cell).or_else(|| {
        let value: f64 = unquoted(cell).parse().ok()?;
        (value.fract() == 0.0).then_some(value as i64)
    })
}

pub struct Number {
    pub value: f64,
    /// The number as written, unless that is the float's shortest decimal.
    pub exception: Option<Rational>,
}

/// A table can have millions of cells, so the exact reader gets only those that need it.
pub fn number(cell: &str, mark: DecimalMark) -> Result<Number, Fault> {
    let text = unquoted(cell);
    let plain: Option<f64> = match mark {
        DecimalMark::Point => text.parse().ok(),
        DecimalMark::Comma if text.contains('.') => None,
        DecimalMark::Comma => text.replacen(',', ".", 1).parse().ok(),
    };
    let (value, exact) = match plain {
        Some(value) if stands_for_float(text, value) => (Some(value), None),
        _ => {
            let exact = mark.parse(cell).ok();
            (exact.as_ref().map(Rational::to_f64).or(plain), exact)
        }
    };
    match value {
        Some(value) if value.abs() <= MAX_MAGNITUDE => {
            Ok(Number { value, exception: exact.filter(|exact| *exact != shortest_decimal(value)) })
        }
        None if is_list(cell) => Err(Fault::List(excerpt(text))),
        Some(_) if text.contains(|c: char| c.is_ascii_digit()) => {
            Err(Fault::TooLarge(excerpt(text)))
        }
        _ if text.is_empty() => Err(Fault::Empty),
        _ if Kind::of(cell) == Kind::Gap => Err(Fault::NoValue(excerpt(text))),
        None if mark.other().parse(cell).is_ok() => Err(Fault::OtherMark(excerpt(text))),
        _ => Err(Fault::NotANumber(excerpt(text))),
    }
}
