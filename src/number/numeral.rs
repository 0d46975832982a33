//! Reads a number as people write it, exactly: in a field, in a function's file and among points.

use std::str::FromStr;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use serde::{Deserialize, Serialize};

use super::Rational;

/// The most digits that a numerator or a denominator may have, written out.
pub const MAX_DIGITS: usize = 60;
/// A decimal with up to this many digits is the shortest one for its float.
pub const FLOAT_DIGITS: usize = f64::DIGITS as usize;
/// Below this, a number that spells out a float has so many decimals that a program printed it.
const PRINTED_BELOW: f64 = 1e9;

/// Why a text is not a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NumberError {
    /// The text is blank.
    #[error("a number is needed, such as -2/3, 0.25 or 1e-3")]
    Empty,
    /// The text is neither a decimal nor a fraction.
    #[error("not a number; write it like -2/3, 0.25 or 1e-3")]
    Malformed,
    /// A fraction divides by zero.
    #[error("the denominator is zero")]
    ZeroDenominator,
    /// The number is past the limit of 60 digits.
    #[error("more than {MAX_DIGITS} digits when written out")]
    TooLong,
    /// The text is such as `1,200`, which is two different numbers.
    #[error("the comma could mark decimals or thousands; write it like 1.2 or 1200")]
    Ambiguous,
}

pub const MINUS_SIGNS: [char; 5] = ['-', '−', '–', '‐', '‑'];
/// What separates thousands whichever the decimal mark is.
const GROUP_MARKS: [char; 7] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’', '_'];

const FRACTION_SIGNS: [(char, u8, u8); 18] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅕', 1, 5),
    ('⅖', 2, 5),
    ('⅗', 3, 5),
    ('⅘', 4, 5),
    ('⅙', 1, 6),
    ('⅚', 5, 6),
    ('⅐', 1, 7),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
    ('⅑', 1, 9),
    ('⅒', 1, 10),
];

/// What stands before a number's decimals. The other of the two may separate thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    /// 1,200.5
    Point,
    /// 1.200,5
    Comma,
}

impl DecimalMark {
    pub(crate) const BOTH: [Self; 2] = [Self::Point, Self::Comma];

    /// The mark of the first number that can have only one. If there is none, a number that the two
    /// read differently is the error: `1,200`, and `1.200` unless the text's form `expects_points`.
    pub(crate) fn of<'a>(
        numbers: impl IntoIterator<Item = &'a str>,
        expects_points: bool,
    ) -> Result<Self, &'a str> {
        let mut open = None;
        for number in numbers.into_iter().filter(|number| number.contains(['.', ','])) {
            match Self::BOTH.map(|mark| mark.ungrouped(number).is_some()) {
                [true, false] => return Ok(Self::Point),
                [false, true] => return Ok(Self::Comma),
                [true, true] if !expects_points || number.contains(',') => {
                    open = open.or(Some(number));
                }
                _ => {}
            }
        }
        open.map_or(Ok(Self::Point), Err)
    }

    pub(crate) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }

    pub(crate) fn symbol(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }

    pub(crate) fn read(self, number: &str) -> Result<Rational, NumberError> {
        fraction(&self.ungrouped(number).ok_or(NumberError::Malformed)?)?.within_limit()
    }

    /// The number without what separates its thousands, if each mark stands where it may.
    fn ungrouped(self, number: &str) -> Option<String> {
        let (thousands, number) = (self.other().symbol(), number.trim());
        let digits = split_sign(number).1.trim_start();
        let sign = &number[..number.len() - digits.len()];
        let is_in_whole =
            |c: char| c.is_ascii_digit() || c == thousands || GROUP_MARKS.contains(&c);
        let (whole, rest) =
            digits.split_at(digits.find(|c| !is_in_whole(c)).unwrap_or(digits.len()));
        let groups: Vec<_> = whole.split(|c: char| !c.is_ascii_digit()).collect();
        // Neither 1.000e3 nor 1 100/200 has thousands.
        let is_numerator = rest.starts_with('/') && whole.contains(thousands);
        let may_have_groups = rest.is_empty() || rest.starts_with(self.symbol()) || is_numerator;
        let has_two_marks = |part: &str| part.matches(self.symbol()).count() > 1;
        if rest.contains(thousands) || rest.split('/').any(has_two_marks) {
            None
        } else if may_have_groups && are_thousands(&groups) {
            Some([sign, &groups.concat(), rest].concat())
        } else {
            (!whole.contains(thousands)).then(|| number.into())
        }
    }
}

/// Groups of three, or of two before the last as in India.
fn are_thousands(groups: &[&str]) -> bool {
    let [first, middle @ .., last] = groups else { return false };
    let are_all = |length| middle.iter().all(|group| group.len() == length);
    (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && last.len() == 3
        && (are_all(3) || are_all(2) && first.len() < 3)
}

/// Accepts `-2/3`, `0.25`, `0,25`, `1,200.5`, `1e-3`, `−1½`, `1 1/2` and the like, but not `1,200`.
impl FromStr for Rational {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        DecimalMark::of([text], true).map_err(|_| NumberError::Ambiguous)?.read(text)
    }
}

fn fraction(text: &str) -> Result<Rational, NumberError> {
    if text.is_empty() {
        return Err(NumberError::Empty);
    }
    let Some((numerator, denominator)) = text.split_once(['/', '⁄', '∕']) else {
        return signed(text);
    };
    let denominator = signed(denominator)?;
    if denominator.is_zero() {
        return Err(NumberError::ZeroDenominator);
    }
    let (is_negative, magnitude) = split_sign(numerator.trim());
    // A spreadsheet's fraction format writes 3/2 as `1 1/2`.
    let Some((whole, part)) = magnitude.trim_start().split_once(' ') else {
        return Ok(signed(numerator)? / denominator);
    };
    let part = digits(part.trim_start(), "")? / denominator;
    if !part.is_positive() || part >= Rational::ONE {
        return Err(NumberError::Malformed);
    }
    let magnitude = digits(whole, "")? + part;
    Ok(if is_negative { -magnitude } else { magnitude })
}

impl Rational {
    /// Passes the numbers that can be written down and read again.
    pub(crate) fn within_limit(self) -> Result<Self, NumberError> {
        let limit = UBig::from(10u8).pow(MAX_DIGITS);
        let fits = self.numerator().unsigned_abs() < limit && *self.denominator() <= limit;
        if fits { Ok(self) } else { Err(NumberError::TooLong) }
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(MINUS_SIGNS) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn signed(text: &str) -> Result<Rational, NumberError> {
    let (negative, text) = split_sign(text.trim());
    let magnitude = unsigned(text.trim_start())?;
    Ok(if negative { -magnitude } else { magnitude })
}

fn unsigned(text: &str) -> Result<Rational, NumberError> {
    for (sign, numerator, denominator) in FRACTION_SIGNS {
        if let Some(whole) = text.strip_suffix(sign) {
            return Ok(digits(whole.trim_end(), "")? + Rational::new(numerator, denominator));
        }
    }
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, decimals) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let (shrinks, exponent) = split_sign(exponent);
    if whole.len() + decimals.len() == 0 || exponent.is_empty() || !is_digits(exponent) {
        return Err(NumberError::Malformed);
    }
    let mantissa = digits(whole, decimals)?;
    // Checked before the power is taken: 1e999999999 would fill the memory.
    let exponent = exponent.parse::<u8>().map_err(|_| NumberError::TooLong)?;
    Ok(mantissa * Rational::power_of_ten(i32::from(exponent) * if shrinks { -1 } else { 1 }))
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn digits(whole: &str, decimals: &str) -> Result<Rational, NumberError> {
    if !is_digits(whole) || !is_digits(decimals) {
        return Err(NumberError::Malformed);
    }
    let whole = whole.trim_start_matches('0');
    // One digit spare for 10^60, the denominator of a decimal with 60 places.
    if whole.len() + decimals.len() > MAX_DIGITS + usize::from(decimals.is_empty()) {
        return Err(NumberError::TooLong);
    }
    let numerator: IBig =
        format!("0{whole}{decimals}").parse().map_err(|_| NumberError::Malformed)?;
    Ok(Rational::new(numerator, IBig::from(10).pow(decimals.len())))
}

/// Whether the text is the float's shortest decimal, or that float spelled out: NumPy saves 0.1 as
/// 1.000000000000000056e-01.
pub fn stands_for_float(text: &str, value: f64) -> bool {
    if text.len() <= FLOAT_DIGITS {
        return true;
    }
    let digits = significant_digits(text);
    let is_printed_as = |printed: String| significant_digits(&printed) == digits;
    // Formatting panics on a huge precision.
    let places = digits.len().clamp(1, 100) - 1;
    digits.len() <= FLOAT_DIGITS
        || is_printed_as(format!("{value:e}"))
        || value.abs() < PRINTED_BELOW && is_printed_as(format!("{value:.places$e}"))
}

fn significant_digits(text: &str) -> String {
    let mantissa = text.chars().take_while(|c| !matches!(c, 'e' | 'E'));
    mantissa.filter(char::is_ascii_digit).collect::<String>().trim_matches('0').into()
}

impl Rational {
    /// The float that this number stands for, with the count of its digits.
    pub(crate) fn as_printed_float(&self) -> Option<(f64, usize)> {
        let text = self.terminating_decimal()?;
        let value = text.parse().ok().filter(|&value| stands_for_float(&text, value))?;
        Some((value, significant_digits(&text).len()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, NumberError> {
        text.parse::<Rational>().map(|number| number.to_string())
    }

    #[test]
    fn reads_numbers_exactly_as_written() {
        for (text, expected) in [
            ("-2/3", "-2/3"),
            ("0.25", "1/4"),
            ("1e-3", "1/1000"),
            ("0,5", "1/2"),
            ("−½", "-1/2"),
            ("1 ¾", "7/4"),
            ("-1 1/2", "-3/2"),
            ("- 1 / 2", "-1/2"),
            (" +.5 ", "1/2"),
            ("1.", "1"),
            ("1.0e+04", "10000"),
            ("0.5/-3", "-1/6"),
            ("1.200", "6/5"),
            ("0,125", "1/8"),
            ("−1,200.5", "-2401/2"),
            ("1.200,5", "2401/2"),
            ("1 200", "1200"),
        ] {
            assert_eq!(read(text).as_deref(), Ok(expected), "{text}");
        }
    }

    #[test]
    fn names_the_cause_of_a_refusal() {
        assert_eq!(read(" "), Err(NumberError::Empty));
        assert_eq!(read("1,200"), Err(NumberError::Ambiguous));
        assert_eq!(read("-1,200/7"), Err(NumberError::Ambiguous));
        assert_eq!(read("2/0"), Err(NumberError::ZeroDenominator));
        for text in [
            "-", ".", "1e", "e1", "1/", "1.2.3", "1 2", "1 3/2", "1 -1/2", "1 1/-2", "NaN", "1_0",
            "--1",
        ] {
            assert_eq!(read(text), Err(NumberError::Malformed), "{text}");
        }
    }

    #[test]
    fn sixty_digits_is_the_limit() {
        for text in ["9".repeat(60), "1e59".into(), format!("0.{}", "7".repeat(60))] {
            let canonical = read(&text).unwrap();
            assert_eq!(read(&canonical), Ok(canonical));
        }
        for text in ["9".repeat(61), "1e60".into(), "1e-61".into(), "1e999999999".into()] {
            assert_eq!(read(&text), Err(NumberError::TooLong), "{text}");
        }
    }
}
