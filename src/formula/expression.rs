use std::fmt;
use std::ops::Range;

use itertools::Itertools;

use crate::number::Rational;

/// A parsed formula over variables of type `V`. A span is where its sign or name stands in the text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression<V> {
    Number(Rational),
    Variable(V),
    Negated(Box<Self>),
    Binary {
        operation: Operation,
        operands: Box<[Self; 2]>,
        span: Range<usize>,
    },
    /// There is at least one argument, and only `min` and `max` take more.
    Call {
        function: Function,
        arguments: Vec<Self>,
        span: Range<usize>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

/// How tightly a leading minus binds: −a·b is (−a)·b, but −a^b is −(a^b).
pub const NEGATION: u8 = 3;

impl Operation {
    pub(super) fn of(sign: char) -> Option<Self> {
        Some(match sign {
            '+' => Self::Add,
            '-' => Self::Subtract,
            '*' => Self::Multiply,
            '/' => Self::Divide,
            '^' => Self::Power,
            _ => return None,
        })
    }

    pub fn precedence(self) -> u8 {
        match self {
            Self::Add | Self::Subtract => 1,
            Self::Multiply | Self::Divide => 2,
            Self::Power => 4,
        }
    }

    fn sign(self) -> &'static str {
        match self {
            Self::Add => " + ",
            Self::Subtract => " − ",
            Self::Multiply => "·",
            Self::Divide => "/",
            Self::Power => "^",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Min,
    Max,
    Abs,
    Sqrt,
    Log,
    Exp,
}

impl Function {
    /// In upper or lower case.
    pub(super) fn named(word: &str) -> Option<Self> {
        let all = [Self::Min, Self::Max, Self::Abs, Self::Sqrt, Self::Log, Self::Exp];
        match word.to_ascii_lowercase().as_str() {
            "ln" => Some(Self::Log),
            name => all.into_iter().find(|function| function.name() == name),
        }
    }

    /// Whether it keeps fractions rational.
    pub(super) fn is_exact(self) -> bool {
        matches!(self, Self::Min | Self::Max | Self::Abs)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Min => "min",
            Self::Max => "max",
            Self::Abs => "abs",
            Self::Sqrt => "sqrt",
            Self::Log => "log",
            Self::Exp => "exp",
        }
    }
}

impl<V> Expression<V> {
    /// How tightly it holds together when it is written out.
    pub fn precedence(&self) -> u8 {
        match self {
            Self::Binary { operation, .. } => operation.precedence(),
            Self::Negated(_) => Operation::Add.precedence(),
            Self::Number(_) | Self::Variable(_) | Self::Call { .. } => u8::MAX,
        }
    }

    /// Its operands or arguments.
    pub fn parts(&self) -> &[Self] {
        match self {
            Self::Number(_) | Self::Variable(_) => &[],
            Self::Negated(inner) => std::slice::from_ref(inner),
            Self::Binary { operands, .. } => &**operands,
            Self::Call { arguments, .. } => arguments,
        }
    }

    /// The same operation or call on other parts.
    pub fn with_parts(&self, change: impl Fn(&Self) -> Self) -> Self
    where
        V: Clone,
    {
        match self {
            Self::Number(_) | Self::Variable(_) => self.clone(),
            Self::Negated(inner) => Self::Negated(change(inner).into()),
            Self::Binary { operation, operands, span } => {
                let operands = operands.each_ref().map(change).into();
                Self::Binary { operation: *operation, operands, span: span.clone() }
            }
            Self::Call { function, arguments, span } => {
                let arguments = arguments.iter().map(change).collect();
                Self::Call { function: *function, arguments, span: span.clone() }
            }
        }
    }

    /// Every variable, from left to right.
    pub fn variables(&self) -> Vec<&V> {
        match self {
            Self::Variable(variable) => vec![variable],
            _ => self.parts().iter().flat_map(Self::variables).collect(),
        }
    }
}

impl<V: fmt::Display> Expression<V> {
    /// The text, in brackets if it binds less tightly than `precedence`.
    fn within(&self, precedence: u8) -> String {
        if self.precedence() < precedence { format!("({self})") } else { self.to_string() }
    }
}

/// The formula for reading, with true signs. It parses again.
impl<V: fmt::Display> fmt::Display for Expression<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => match number.terminating_decimal() {
                Some(decimal) => f.write_str(&decimal),
                None => write!(f, "({number})"),
            },
            Self::Variable(variable) => variable.fmt(f),
            Self::Negated(inner) => write!(f, "−{}", inner.within(NEGATION)),
            Self::Binary { operation, operands, .. } => {
                let ([left, right], own) = (&**operands, operation.precedence());
                let left = left.within(own + u8::from(*operation == Operation::Power));
                write!(f, "{left}{}{}", operation.sign(), right.within(own + 1))
            }
            Self::Call { function, arguments, .. } => {
                write!(f, "{}({})", function.name(), arguments.iter().join(", "))
            }
        }
    }
}
