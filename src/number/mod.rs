//! Exact fractions, and how people write and read them.

mod notation;
mod numeral;
mod rational;
mod written;

pub use notation::Notation;
pub use numeral::{
    DecimalMark, FLOAT_DIGITS, MAX_DIGITS, MINUS_SIGNS, NumberError, stands_for_float,
};
pub use rational::Rational;
pub use written::{Magnitude, Written};
