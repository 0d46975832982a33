//! What spreadsheets and programs write around a number: currency signs, percent signs,
//! accounting's brackets and the names of number types.

use super::scan::{self, MINUS_SIGNS, unquoted};
use crate::number::{DecimalMark, NumberError, Rational};

/// Longer names come first, so that `US$` is not taken for `$`.
const CURRENCIES: [&str; 38] = [
    "US$", "CA$", "AU$", "NZ$", "HK$", "R$", "A$", "C$", "USD", "EUR", "GBP", "CHF", "JPY", "CNY",
    "INR", "CAD", "AUD", "SEK", "NOK", "DKK", "PLN", "CZK", "BRL", "Fr.", "Rs.", "kr.", "kr", "zł",
    "Kč", "$", "€", "£", "¥", "￥", "₹", "₽", "₩", "₺",
];
/// Calls that give the number in their brackets.
const NUMBER_TYPES: [&str; 7] =
    ["float", "float64", "float32", "Decimal", "Fraction", "Rational", "tensor"];
const INTEGER_TYPES: [&str; 4] = ["int", "int64", "int32", "Integer"];
const NO_VALUE: [&str; 9] = ["na", "n/a", "nan", "inf", "?", "∞", "#n/a", "#div/0!", "#value!"];

impl DecimalMark {
    /// The one mark of all these cells, or else the number that leaves it open.
    pub(crate) fn of_cells<'a>(
        cells: impl IntoIterator<Item = &'a str>,
        expects_points: bool,
    ) -> Result<Self, &'a str> {
        let amounts: Vec<_> = cells.into_iter().filter_map(Amount::new).collect();
        // A price seldom has three decimals.
        let has_prices = amounts.iter().any(|amount| amount.currency.is_some());
        Self::of(amounts.iter().map(|amount| amount.digits), expects_points && !has_prices)
    }

    /// Reads a cell exactly.
    pub(crate) fn parse(self, cell: &str) -> Result<Rational, NumberError> {
        let cell = unquoted(cell.trim());
        if cell.is_empty() {
            return Err(NumberError::Empty);
        }
        if let Some(call) =
            scan::call(cell).filter(|call| call.before.contains(char::is_alphabetic))
            && !is_currency(call.before)
        {
            return typed_number(call.before, call.inside);
        }
        let amount = Amount::new(cell).ok_or(NumberError::Malformed)?;
        // Julia writes a fraction as 1//2.
        let magnitude = self.read(&amount.digits.replacen("//", "/", 1))?;
        let magnitude = magnitude * Rational::power_of_ten(amount.exponent);
        if amount.is_negative { -magnitude } else { magnitude }.within_limit()
    }
}

/// Asks for the decimal mark of a number that leaves it open.
pub fn two_readings(number: &str) -> String {
    let (whole, decimal) = (number.replace(['.', ','], ""), number.replace(',', "."));
    let decimal = decimal.trim_end_matches('0').trim_end_matches('.');
    format!("“{number}” could be {whole} or {decimal}; say which sign is the decimal mark")
}

/// `np.float64(0.5)`, `Fraction(1, 2)` and the like.
fn typed_number(name: &str, arguments: &str) -> Result<Rational, NumberError> {
    let name = name.rsplit_once('.').map_or(name, |(_, last)| last);
    let plain = |text| unquoted(text).parse::<Rational>();
    match scan::split(arguments, |c| c == ',')[..] {
        [only] if NUMBER_TYPES.contains(&name) => plain(only),
        [only] if INTEGER_TYPES.contains(&name) && plain(only)?.is_integer() => plain(only),
        [above, below] if matches!(name, "Fraction" | "Rational") => {
            format!("{above}/{below}").parse()
        }
        _ => Err(NumberError::Malformed),
    }
}

/// A number's digits, and what is written around them.
#[derive(Clone, Copy, Debug, Default)]
pub struct Amount<'a> {
    digits: &'a str,
    is_negative: bool,
    /// −2 for a percentage.
    exponent: i32,
    pub currency: Option<&'static str>,
    /// Whether it is negative by brackets or by a minus at the end.
    pub is_accounting: bool,
}

impl<'a> Amount<'a> {
    pub fn new(cell: &'a str) -> Option<Self> {
        // A spreadsheet keeps a cell as text by a leading apostrophe, or by ="…".
        let cell = unquoted(cell.trim());
        let digits = unquoted(cell.strip_prefix(['\'', '=']).unwrap_or(cell));
        let mut amount = Self { digits, ..Self::default() };
        amount.strip_units();
        if amount.currency.is_some() && scan::is_minus(amount.digits) {
            return Some(Self { digits: "0", ..amount });
        }
        amount.strip_sign();
        amount.strip_units();
        // R marks an integer with L.
        amount.digits = amount.digits.strip_suffix('L').unwrap_or(amount.digits);
        let is_unsigned = amount.digits.starts_with(|c: char| c.is_numeric() || ".,".contains(c));
        // Brackets around a fraction only group it.
        (is_unsigned && !(amount.is_accounting && amount.digits.contains('/'))).then_some(amount)
    }

    pub fn is_percentage(self) -> bool {
        self.exponent != 0
    }

    fn strip_units(&mut self) {
        let text = self.digits;
        let without = |unit| Some((unit, text.strip_prefix(unit).or(text.strip_suffix(unit))?));
        if self.currency.is_some() || self.is_percentage() {
            return;
        }
        if let Some(rest) = text.strip_suffix(['%', '％']) {
            (self.digits, self.exponent) = (rest.trim(), -2);
        } else if let Some((unit, rest)) = CURRENCIES.into_iter().find_map(without) {
            // Two dollar signs are LaTeX's.
            let rest = text.strip_prefix('$').and(rest.strip_suffix('$')).unwrap_or(rest);
            (self.digits, self.currency) = (rest.trim(), Some(unit));
        }
    }

    fn strip_sign(&mut self) {
        let text = self.digits;
        let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let before_minus = text.strip_suffix(MINUS_SIGNS);
        if let Some(rest) = text.strip_prefix(MINUS_SIGNS) {
            (self.digits, self.is_negative) = (rest.trim(), true);
        } else if let Some(rest) = text.strip_prefix('+') {
            self.digits = rest.trim();
        } else if let Some(rest) = before_minus.filter(|rest| rest.ends_with(['.', ','])) {
            // A price such as 5,– has no cents.
            self.digits = rest;
        } else if let Some(rest) = bracketed.or(before_minus.filter(|rest| !rest.ends_with(' '))) {
            (self.digits, self.is_negative, self.is_accounting) = (rest.trim(), true, true);
        }
    }
}

pub fn is_currency(word: &str) -> bool {
    CURRENCIES.contains(&word)
}

/// Whether the cell is a number with one decimal mark or the other.
pub fn is_number(cell: &str) -> bool {
    // Most cells are plain words or plain decimals, which need no exact arithmetic.
    if !scan::has_digit(cell) && !cell.contains(MINUS_SIGNS) {
        return false;
    }
    let is_plain = scan::has_digit(cell) && cell.parse::<f64>().is_ok();
    is_plain || DecimalMark::BOTH.iter().any(|mark| mark.parse(cell).is_ok())
}

/// Whether the cell is meant as a number. `2/0`, `4x` and `NA` are values to complain about, and not
/// headings to pass over.
pub fn is_value(cell: &str) -> bool {
    let text = unquoted(cell).trim_start_matches(MINUS_SIGNS).trim_start_matches(['+', '.']);
    let is_date = text.matches(['-', '/', '.', ':']).count() > 1 && !text.contains(['e', 'E']);
    let is_mistyped = text.starts_with(char::is_numeric)
        && !is_date
        && !text.contains(|c: char| c.is_whitespace() || ",;+&|:".contains(c))
        && text.matches(char::is_alphabetic).count() < 2;
    is_mistyped || scan::is_among(text, &NO_VALUE) || is_number(cell)
}

/// A value has at most so many bytes, and so many spaces and commas among them.
const LONGEST_VALUE: usize = 400;
const MOST_BREAKS_IN_VALUE: usize = 24;

/// The longest number at the start of `text` that is not the label of the next of the `signs`.
pub fn take_value<'a>(text: &'a str, signs: &[&str]) -> Option<(&'a str, &'a str)> {
    let text = text.trim_start_matches([' ', '\t', '&', '\u{a0}']);
    let line = text[..text.floor_char_boundary(LONGEST_VALUE)].lines().next()?;
    let is_break = |&(offset, c): &(usize, char)| match c {
        '.' => !line[offset + 1..].starts_with(char::is_alphanumeric),
        _ => c.is_whitespace() || ",;&".contains(c),
    };
    let ends = scan::top_level(line).filter(is_break).map(|(offset, _)| offset).chain([line.len()]);
    let candidates =
        ends.take(MOST_BREAKS_IN_VALUE).map(|end| text.split_at(end)).filter(|(value, rest)| {
            let is_label = signs.iter().any(|sign| rest.trim_start_matches(' ').starts_with(sign));
            let is_one_word = !value.contains([' ', ',']);
            !is_label
                && !value.ends_with([' ', ',', '.'])
                && (is_number(value)
                    || is_one_word && is_value(value) && !value.contains(['(', '[', '*']))
        });
    candidates.last()
}
