//! Reads a number as people write it, exactly.

use std::str::FromStr;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::Rational;

/// The most digits that a numerator or a denominator may have, written out.
pub const MAX_DIGITS: usize = 60;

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
}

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

/// Accepts `-2/3`, `0.25`, `0,25`, `1e-3`, `−1½`, `1 1/2` and the like.
impl FromStr for Rational {
    type Err = NumberError;

    fn from_str(text: &str) -> Result<Self, NumberError> {
        if text.trim().is_empty() {
            return Err(NumberError::Empty);
        }
        let Some((numerator, denominator)) = text.split_once(['/', '⁄', '∕']) else {
            return signed(text)?.within_limit();
        };
        let denominator = signed(denominator)?;
        if denominator.is_zero() {
            return Err(NumberError::ZeroDenominator);
        }
        let (is_negative, magnitude) = split_sign(numerator.trim());
        // A spreadsheet's fraction format writes 3/2 as `1 1/2`.
        let Some((whole, part)) = magnitude.trim_start().split_once(' ') else {
            return (signed(numerator)? / denominator).within_limit();
        };
        let part = digits(part.trim_start(), "")? / denominator;
        if !part.is_positive() || part >= Self::ONE {
            return Err(NumberError::Malformed);
        }
        let magnitude = digits(whole, "")? + part;
        if is_negative { -magnitude } else { magnitude }.within_limit()
    }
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
    match text.strip_prefix(['-', '−', '–', '‐', '‑']) {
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
        ] {
            assert_eq!(read(text).as_deref(), Ok(expected), "{text}");
        }
    }

    #[test]
    fn names_the_cause_of_a_refusal() {
        assert_eq!(read(" "), Err(NumberError::Empty));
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
