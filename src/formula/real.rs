//! A real number as a sum of exact multiples of irrational terms. Each term is rounded once, for all
//! subsets, so that sums and multiples of it keep their equalities.

use std::collections::BTreeMap;
use std::ops::{Add, Neg, Sub};

use itertools::iproduct;

use super::error::Cause;
use super::evaluate::Arithmetic;
use super::interval::Interval;
use super::{Function, Operation};
use crate::number::Rational;

/// A product with more terms than these is not multiplied out.
const MOST_TERMS: usize = 16;
/// Decimal places kept of an irrational value, counted from the first digit of a small function.
const PLACES: i32 = 6;

/// Each term with its multiple, which is not 0. The rational part is a multiple of `Interval::ONE`.
#[derive(Clone, Debug, Default)]
pub(super) struct Real(BTreeMap<Interval, Rational>);

impl From<Rational> for Real {
    fn from(number: Rational) -> Self {
        Self::default().plus(Interval::ONE, number)
    }
}

impl From<Interval> for Real {
    fn from(term: Interval) -> Self {
        if term.is_point() { term.low.into() } else { Self::default().plus(term, Rational::ONE) }
    }
}

impl Neg for Real {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.into_iter().map(|(term, multiple)| (term, -multiple)).collect())
    }
}

impl Add for Real {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        other.0.into_iter().fold(self, |sum, (term, multiple)| sum.plus(term, multiple))
    }
}

impl Sub for Real {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Real {
    fn plus(mut self, term: Interval, multiple: Rational) -> Self {
        let total = self.0.remove(&term).unwrap_or_default() + multiple;
        if !total.is_zero() {
            self.0.insert(term, total);
        }
        self
    }

    pub fn bounds(&self) -> Interval {
        let mut sum = Interval::point(Rational::ZERO);
        for (term, multiple) in &self.0 {
            let (first, second) = (&term.low * multiple, &term.high * multiple);
            let (low, high) = if first < second { (first, second) } else { (second, first) };
            sum = Interval { low: sum.low + low, high: sum.high + high };
        }
        sum
    }

    fn times(&self, other: &Self) -> Self {
        if self.0.len().min(other.0.len()) > 1 && self.0.len() * other.0.len() > MOST_TERMS {
            return self.bounds().times(&other.bounds()).into();
        }
        iproduct!(&self.0, &other.0).fold(Self::default(), |sum, (left, right)| {
            sum.plus(left.0.times(right.0), left.1 * right.1)
        })
    }

    fn greater(self, other: Self) -> Self {
        let lead = (self.clone() - other.clone()).bounds();
        if !lead.low.is_negative() {
            self
        } else if !lead.high.is_positive() {
            other
        } else {
            let (first, second) = (self.bounds(), other.bounds());
            Interval { low: first.low.max(second.low), high: first.high.max(second.high) }.into()
        }
    }

    fn irrational_terms(&self) -> impl Iterator<Item = (&Interval, &Rational)> {
        self.0.iter().filter(|(term, _)| !term.is_point())
    }
}

impl Arithmetic for Real {
    fn operate(self, operation: Operation, right: Self) -> Result<Self, Cause> {
        Ok(match operation {
            Operation::Add => self + right,
            Operation::Subtract => self - right,
            Operation::Multiply => self.times(&right),
            Operation::Divide => self.times(&right.bounds().reciprocal()?.into()),
            Operation::Power => self.bounds().power(&right.bounds())?.into(),
        })
    }

    fn call(self, function: Function, others: Vec<Self>) -> Result<Self, Cause> {
        Ok(match function {
            Function::Min => -others.into_iter().map(Neg::neg).fold(-self, Self::greater),
            Function::Max => others.into_iter().fold(self, Self::greater),
            Function::Abs => self.clone().greater(-self),
            Function::Sqrt => self.bounds().power(&Interval::point(Rational::new(1, 2)))?.into(),
            Function::Log => self.bounds().log()?.into(),
            Function::Exp => self.bounds().exp()?.into(),
        })
    }

    fn digits(&self) -> usize {
        let parts = self.0.iter().flat_map(|(term, multiple)| [&term.low, &term.high, multiple]);
        parts.map(Rational::digits).max().unwrap_or(0)
    }
}

pub(super) struct Rounded {
    pub values: Vec<Rational>,
    /// No value is further than this from the true one. It is 0 if all are exact.
    pub error: Rational,
}

/// Rounds so that each value is right to `PLACES` places, as far as floats know it.
pub(super) fn round(numbers: &[Real]) -> Rounded {
    // What is rounded is the largest multiple of a term that divides all the others, so that
    // `sqrt(|A|)/3` has decimals that end.
    let mut units = BTreeMap::<&Interval, Rational>::new();
    for (term, multiple) in numbers.iter().flat_map(Real::irrational_terms) {
        let unit = units.entry(term).or_default();
        *unit = unit.common_divisor(multiple);
    }
    let count_units = |number: &Real| -> Rational {
        number.irrational_terms().map(|(term, multiple)| multiple.abs() / &units[term]).sum()
    };
    let leading = numbers.iter().filter_map(|number| number.bounds().middle().exponent()).max();
    let mut places = PLACES - leading.unwrap_or(0).min(0);
    // Each unit may be off by half of the last place.
    let mut most_units = numbers.iter().map(count_units).max().unwrap_or_default();
    while most_units > Rational::from(2) {
        (most_units, places) = (most_units / Rational::from(10), places + 1);
    }
    let value = |(term, multiple): (&Interval, &Rational)| {
        let Some(unit) = units.get(term) else { return multiple.clone() };
        let doubt = ((&term.high - &term.low) * unit).exponent().expect("the term is no point");
        (term.middle() * unit).rounded_to(places.min(-doubt - 1)) * multiple / unit
    };
    let values: Vec<Rational> =
        numbers.iter().map(|number| number.0.iter().map(value).sum()).collect();
    let error = |(number, value): (&Real, &Rational)| {
        let Interval { low, high } = number.bounds();
        (value - low).max(high - value)
    };
    Rounded { error: numbers.iter().zip(&values).map(error).max().unwrap_or_default(), values }
}
