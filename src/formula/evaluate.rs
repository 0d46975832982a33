use super::error::{Cause, MAX_EXPONENT, MAX_STEP_DIGITS};
use super::{Expression, FormulaError, Function, Operation};
use crate::number::Rational;

/// One evaluation of a formula. It is exact but for irrational roots and logarithms.
pub(super) struct Evaluation<F> {
    value_of: F,
    may_round: bool,
    pub has_rounded: bool,
}

impl<F> Evaluation<F> {
    pub fn new(value_of: F, may_round: bool) -> Self {
        Self { value_of, may_round, has_rounded: false }
    }

    pub fn of<V>(&mut self, expression: &Expression<V>) -> Result<Rational, FormulaError>
    where
        F: Fn(&V) -> Rational,
    {
        let (outcome, span) = match expression {
            Expression::Number(number) => return Ok(number.clone()),
            Expression::Variable(variable) => return Ok((self.value_of)(variable)),
            Expression::Negated(inner) => return Ok(-self.of(inner)?),
            Expression::Binary { operation, operands, span } => {
                let (left, right) = (self.of(&operands[0])?, self.of(&operands[1])?);
                (self.operate(*operation, left, right), span)
            }
            Expression::Call { function, arguments, span } => {
                let values = arguments.iter().map(|argument| self.of(argument));
                let values = values.collect::<Result<_, _>>()?;
                (self.call(*function, values), span)
            }
        };
        let value = outcome.map_err(|cause| cause.at(span.clone()))?;
        if value.digits() > MAX_STEP_DIGITS {
            return Err(Cause::StepTooLong.at(span.clone()));
        }
        Ok(value)
    }

    fn operate(
        &mut self,
        operation: Operation,
        left: Rational,
        right: Rational,
    ) -> Result<Rational, Cause> {
        match operation {
            Operation::Add => Ok(left + right),
            Operation::Subtract => Ok(left - right),
            Operation::Multiply => Ok(left * right),
            Operation::Divide if right.is_zero() => Err(Cause::DivisionByZero),
            Operation::Divide => Ok(left / right),
            Operation::Power => self.power(left, &right),
        }
    }

    fn call(&mut self, function: Function, values: Vec<Rational>) -> Result<Rational, Cause> {
        let mut values = values.into_iter();
        let first = values.next().expect("a call has an argument");
        match function {
            Function::Min => Ok(values.fold(first, Rational::min)),
            Function::Max => Ok(values.fold(first, Rational::max)),
            Function::Abs => Ok(first.abs()),
            Function::Sqrt => self.power(first, &Rational::new(1, 2)),
            Function::Log if !first.is_positive() => Err(Cause::Logarithm),
            Function::Log if first == Rational::ONE => Ok(Rational::ZERO),
            Function::Log => self.rounded(first.to_f64().ln()),
        }
    }

    fn power(&mut self, base: Rational, exponent: &Rational) -> Result<Rational, Cause> {
        if exponent.abs() > Rational::integer(MAX_EXPONENT) {
            return Err(Cause::Exponent);
        }
        if base.is_zero() && exponent.is_negative() {
            return Err(Cause::DivisionByZero);
        }
        if !exponent.is_integer() && !self.may_round {
            return Err(Cause::Inexact("a fractional exponent"));
        }
        if !exponent.is_integer() && base.is_negative() {
            return Err(Cause::NegativeRoot);
        }
        match base.exact_power(exponent) {
            Some(power) => Ok(power),
            None => self.rounded(base.to_f64().powf(exponent.to_f64())),
        }
    }

    fn rounded(&mut self, value: f64) -> Result<Rational, Cause> {
        self.has_rounded = true;
        Rational::from_f64(value).ok_or(Cause::StepTooLong)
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
                }
            }
        }
    }
}
