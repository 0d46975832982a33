//! A number as it is written: in parts, so that no writer has to read it again.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Written {
    pub is_rounded: bool,
    pub sign: Option<Sign>,
    pub magnitude: Magnitude,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sign {
    Plus,
    Minus,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Magnitude {
    /// A whole number or a decimal.
    Digits(String),
    Fraction(String, String),
    /// Digits, and the power of ten that they are multiplied by.
    Scientific(String, String),
}

impl Magnitude {
    pub(super) fn scientific(digits: String, exponent: i32) -> Self {
        let sign = if exponent < 0 { "−" } else { "" };
        Self::Scientific(digits, format!("{sign}{}", exponent.unsigned_abs()))
    }
}

impl Written {
    pub fn sign(&self) -> &'static str {
        match self.sign {
            None => "",
            Some(Sign::Plus) => "+",
            Some(Sign::Minus) => "−",
        }
    }

    /// The mark of rounding and the sign.
    pub fn prefix(&self) -> String {
        format!("{}{}", if self.is_rounded { "≈" } else { "" }, self.sign())
    }

    /// For a change: with a plus, if it is positive.
    pub fn signed(self) -> Self {
        let is_zero = self.magnitude == Magnitude::Digits("0".into());
        Self { sign: self.sign.or((!is_zero).then_some(Sign::Plus)), ..self }
    }

    /// The relation in which the true number stands to these digits, and the digits without it.
    pub fn stated(self) -> (char, Self) {
        (if self.is_rounded { '≈' } else { '=' }, Self { is_rounded: false, ..self })
    }

    pub(super) fn length(&self) -> usize {
        self.to_string().chars().count()
    }

    pub(super) fn is_fraction(&self) -> bool {
        matches!(self.magnitude, Magnitude::Fraction(..))
    }
}

impl fmt::Display for Written {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.prefix())?;
        match &self.magnitude {
            Magnitude::Digits(digits) => f.write_str(digits),
            Magnitude::Fraction(above, below) => write!(f, "{above}/{below}"),
            Magnitude::Scientific(digits, exponent) => write!(f, "{digits}e{exponent}"),
        }
    }
}
