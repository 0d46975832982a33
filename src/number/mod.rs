//! Exact fractions, and how people write and read them.

mod notation;
mod numeral;
mod rational;
mod written;

pub use notation::Notation;
pub use numeral::{MAX_DIGITS, NumberError};
pub use rational::Rational;
pub use written::{Magnitude, Written};
