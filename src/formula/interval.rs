//! Two fractions that enclose a real number, so that the error of a rounded value is known.

use itertools::{Itertools, iproduct};

use super::error::Cause;
use super::evaluate::rational_power;
use crate::number::Rational;

/// Covers the rounding of a float's argument, and a library's error of one or two last bits.
const RELATIVE_ERROR: f64 = 4.0 * f64::EPSILON;
/// Covers underflow. It is far below the least value of g.
const ABSOLUTE_ERROR: f64 = 1e-150;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Interval {
    pub low: Rational,
    pub high: Rational,
}

impl Interval {
    pub const ONE: Self = Self { low: Rational::ONE, high: Rational::ONE };

    pub fn point(number: Rational) -> Self {
        Self { low: number.clone(), high: number }
    }

    /// Holds all the `numbers`. Its ends have only a few digits beyond those that they share.
    fn around(numbers: impl IntoIterator<Item = Rational>) -> Self {
        let (low, high) = numbers.into_iter().minmax().into_option().expect("there is a number");
        let Some(exponent) = (&high - &low).exponent() else { return Self { low, high } };
        let unit = Rational::power_of_ten(exponent - 3);
        Self { low: (low / &unit).floor() * &unit, high: (high / &unit).ceil() * &unit }
    }

    fn around_float(value: f64, relative_error: f64) -> Result<Self, Cause> {
        let error = value.abs() * relative_error + ABSOLUTE_ERROR;
        let end = |end| Rational::from_f64(end).ok_or(Cause::OutOfRange);
        Ok(Self::around([end(value - error)?, end(value + error)?]))
    }

    pub fn is_point(&self) -> bool {
        self.low == self.high
    }

    pub fn middle(&self) -> Rational {
        (&self.low + &self.high) / Rational::from(2)
    }

    fn ends(&self) -> Vec<&Rational> {
        if self.is_point() { vec![&self.low] } else { vec![&self.low, &self.high] }
    }

    fn holds_zero(&self) -> bool {
        !self.low.is_positive() && !self.high.is_negative()
    }

    pub fn times(&self, other: &Self) -> Self {
        if *self == Self::ONE {
            other.clone()
        } else if *other == Self::ONE {
            self.clone()
        } else {
            Self::around(iproduct!(self.ends(), other.ends()).map(|(left, right)| left * right))
        }
    }

    pub fn reciprocal(&self) -> Result<Self, Cause> {
        if self.holds_zero() {
            return Err(Cause::DivisionByZero);
        }
        Ok(Self::around(self.ends().into_iter().map(|end| Rational::ONE / end)))
    }

    pub fn log(&self) -> Result<Self, Cause> {
        if !self.low.is_positive() {
            return Err(Cause::Logarithm);
        }
        Ok(Self { low: log(&self.low)?.low, high: log(&self.high)?.high })
    }

    pub fn exp(&self) -> Result<Self, Cause> {
        Ok(Self { low: exp(&self.low)?.low, high: exp(&self.high)?.high })
    }

    /// A power is monotonic in its exponent, and in its base on each side of 0.
    pub fn power(&self, exponent: &Self) -> Result<Self, Cause> {
        let (mut bases, zero) = (self.ends(), Rational::ZERO);
        if self.holds_zero() {
            bases.push(&zero);
            // What cannot be told from 0 has a root.
            let is_whole = exponent.is_point() && exponent.low.is_integer();
            bases.retain(|base| is_whole || !base.is_negative());
        }
        let mut ends = Vec::new();
        for (base, exponent) in iproduct!(bases, exponent.ends()) {
            let Self { low, high } = match rational_power(base, exponent)? {
                Some(power) => Self::point(power),
                None => log(base)?.times(&Self::point(exponent.clone())).exp()?,
            };
            ends.extend([low, high]);
        }
        Ok(Self::around(ends))
    }
}

fn log(number: &Rational) -> Result<Interval, Cause> {
    let (float, excess) = (number.to_f64(), number - Rational::ONE);
    if excess.is_zero() {
        Ok(Interval::point(Rational::ZERO))
    } else if (0.5..2.0).contains(&float) {
        // Near 1, the float of the number itself has lost the digits that matter.
        Interval::around_float(excess.to_f64().ln_1p(), RELATIVE_ERROR)
    } else if float.is_normal() {
        Interval::around_float(float.ln(), RELATIVE_ERROR)
    } else {
        Err(Cause::OutOfRange)
    }
}

fn exp(number: &Rational) -> Result<Interval, Cause> {
    let float = number.to_f64();
    if number.is_zero() {
        Ok(Interval::ONE)
    } else if float.abs() < 1.0 {
        let Interval { low, high } = Interval::around_float(float.exp_m1(), RELATIVE_ERROR)?;
        Ok(Interval { low: low + Rational::ONE, high: high + Rational::ONE })
    } else {
        Interval::around_float(float.exp(), RELATIVE_ERROR * float.abs())
    }
}
