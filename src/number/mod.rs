//! Exact fractions, and how people write and read them.

mod notation;
mod numeral;
mod rational;

pub use notation::Notation;
pub use numeral::{MAX_DIGITS, NumberError};
pub use rational::Rational;
