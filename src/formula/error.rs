use std::ops::Range;

use crate::number::{MAX_DIGITS, NumberError};

pub const MAX_LENGTH: usize = 500;
pub const MAX_DEPTH: usize = 30;
pub const MAX_EXPONENT: usize = 100;
/// For each step of a calculation. The built-in rules stay under it on any function.
pub const MAX_STEP_DIGITS: usize = 600;

/// Why a formula has no value, and which of its characters are to blame.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("at character {}, {cause}{}", .span.start + 1, .case)]
pub struct FormulaError {
    /// Counted in characters, from 0.
    pub span: Range<usize>,
    cause: Cause,
    /// Such as " for A = {a,b}". Empty for an error of syntax.
    case: String,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Cause {
    #[error("the formula passes the limit of {MAX_LENGTH} characters")]
    TooLong,
    #[error("the formula passes the limit of {MAX_DEPTH} levels of nesting")]
    TooDeep,
    #[error("{expected} is needed, not {found}")]
    Expected { expected: &'static str, found: String },
    #[error("“{word}” is unknown; use {known}")]
    Unknown { word: String, known: String },
    #[error("{0}")]
    Number(NumberError),
    #[error("a number cannot hold a comma; write {0}")]
    CommaInNumber(String),
    #[error("this factor could be above or below the line; write it like (1/2)*a or 1/(2*a)")]
    FactorAfterDivisor,
    #[error(
        "this could be one number or a multiple of {name}; write {factor}*{name}, or the number in full"
    )]
    NameAsExponent { factor: String, name: String },
    #[error("“{found}” is no element; the elements are {names}")]
    NoElement { found: String, names: String },
    #[error("this element is in the set already")]
    RepeatedElement,
    #[error("{0} takes one argument")]
    OneArgument(&'static str),
    #[error("a slope must be exact, so it cannot use {0}")]
    Inexact(&'static str),
    #[error("division by zero")]
    DivisionByZero,
    #[error("a negative number has no root")]
    NegativeRoot,
    #[error("only a positive number has a logarithm")]
    Logarithm,
    #[error("the exponent passes the limit of {MAX_EXPONENT}")]
    Exponent,
    #[error("the result passes the limit of {MAX_STEP_DIGITS} digits")]
    StepTooLong,
    #[error("the number is too large or too small for a root, a logarithm or exp")]
    OutOfRange,
    #[error("the value passes the limit of {MAX_DIGITS} digits")]
    ValueTooLong,
}

impl Cause {
    pub fn at(self, span: Range<usize>) -> FormulaError {
        FormulaError { span, cause: self, case: String::new() }
    }
}

impl FormulaError {
    /// The letter that the formula fails on, if it is only unknown. It could become a parameter.
    pub fn unknown_letter(&self) -> Option<&str> {
        match &self.cause {
            Cause::Unknown { word, .. } if word.chars().count() == 1 => Some(word),
            _ => None,
        }
    }

    /// Says for which subset, or subset and element, the formula failed.
    pub fn in_case(self, case: &str) -> Self {
        Self { case: format!(" for {case}"), ..self }
    }
}
