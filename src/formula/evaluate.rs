use std::ops::Neg;

use super::error::{Cause, MAX_EXPONENT, MAX_STEP_DIGITS};
use super::{Expression, FormulaError, Function, Operation};
use crate::number::Rational;

/// Numbers that a formula can be evaluated in.
pub(super) trait Arithmetic: From<Rational> + Neg<Output = Self> {
    fn operate(self, operation: Operation, right: Self) -> Result<Self, Cause>;

    /// `others` are the further arguments of `min` and `max`.
    fn call(self, function: Function, others: Vec<Self>) -> Result<Self, Cause>;

    fn digits(&self) -> usize;
}

pub(super) fn evaluate<V, N: Arithmetic>(
    expression: &Expression<V>,
    value_of: &impl Fn(&V) -> Rational,
) -> Result<N, FormulaError> {
    let of = |part| evaluate::<V, N>(part, value_of);
    let (outcome, span) = match expression {
        Expression::Number(number) => return Ok(number.clone().into()),
        Expression::Variable(variable) => return Ok(value_of(variable).into()),
        Expression::Negated(inner) => return Ok(-of(inner)?),
        Expression::Binary { operation, operands, span } => {
            (of(&operands[0])?.operate(*operation, of(&operands[1])?), span)
        }
        Expression::Call { function, arguments, span } => {
            let first = of(&arguments[0])?;
            let others = arguments[1..].iter().map(of).collect::<Result<_, _>>()?;
            (first.call(*function, others), span)
        }
    };
    let value = outcome.map_err(|cause| cause.at(span.clone()))?;
    if value.digits() > MAX_STEP_DIGITS {
        return Err(Cause::StepTooLong.at(span.clone()));
    }
    Ok(value)
}

impl Arithmetic for Rational {
    fn operate(self, operation: Operation, right: Self) -> Result<Self, Cause> {
        let inexact = Cause::Inexact("a fractional exponent");
        match operation {
            Operation::Add => Ok(self + right),
            Operation::Subtract => Ok(self - right),
            Operation::Multiply => Ok(self * right),
            Operation::Divide if right.is_zero() => Err(Cause::DivisionByZero),
            Operation::Divide => Ok(self / right),
            Operation::Power if right.is_integer() => rational_power(&self, &right)?.ok_or(inexact),
            Operation::Power => Err(inexact),
        }
    }

    fn call(self, function: Function, others: Vec<Self>) -> Result<Self, Cause> {
        match function {
            Function::Min => Ok(others.into_iter().fold(self, Self::min)),
            Function::Max => Ok(others.into_iter().fold(self, Self::max)),
            Function::Abs => Ok(self.abs()),
            Function::Sqrt | Function::Log | Function::Exp => Err(Cause::Inexact(function.name())),
        }
    }

    fn digits(&self) -> usize {
        Rational::digits(self)
    }
}

/// `None` if the power is irrational.
pub(super) fn rational_power(
    base: &Rational,
    exponent: &Rational,
) -> Result<Option<Rational>, Cause> {
    if exponent.abs() > Rational::integer(MAX_EXPONENT) {
        Err(Cause::Exponent)
    } else if base.is_zero() && exponent.is_negative() {
        Err(Cause::DivisionByZero)
    } else if base.is_zero() && exponent.is_positive() {
        Ok(Some(Rational::ZERO))
    } else if base.is_negative() && !exponent.is_integer() {
        Err(Cause::NegativeRoot)
    } else {
        Ok(base.exact_power(exponent))
    }
}

impl<V> Expression<V> {
    /// The value in floating point, where a division by zero gives no finite number.
    pub fn approximate(&self, value_of: &impl Fn(&V) -> f64) -> f64 {
        match self {
            Self::Number(number) => number.to_f64(),
            Self::Variable(variable) => value_of(variable),
            Self::Negated(inner) => -inner.approximate(value_of),
            Self::Binary { operation, operands, .. } => {
                let [left, right] = operands.each_ref().map(|side| side.approximate(value_of));
                match operation {
                    Operation::Add => left + right,
                    Operation::Subtract => left - right,
                    Operation::Multiply => left * right,
                    Operation::Divide => left / right,
                    Operation::Power => left.powf(right),
                }
            }
            Self::Call { function, arguments, .. } => {
                let mut values = arguments.iter().map(|argument| argument.approximate(value_of));
                let first = values.next().expect("a call has an argument");
                match function {
                    Function::Min => values.fold(first, f64::min),
                    Function::Max => values.fold(first, f64::max),
                    Function::Abs => first.abs(),
                    Function::Sqrt => first.sqrt(),
                    Function::Log => first.ln(),
                    Function::Exp => first.exp(),
                }
            }
        }
    }
}
