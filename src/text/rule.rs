//! A parsed formula as a phrase.

use super::{Phrase, phrase};
use crate::formula::{Expression, Function, NEGATION, Operation, Set, Term};
use crate::number::{Magnitude, Notation};

impl From<Set> for Phrase {
    fn from(set: Set) -> Self {
        let token =
            |c: char| if c.is_alphabetic() { Self::Name(c.into()) } else { Self::Signs(c.into()) };
        phrase!("${}$", set.to_string().chars().map(token).collect::<Self>())
    }
}

impl From<Term> for Phrase {
    fn from(term: Term) -> Self {
        match term {
            Term::G(set) => phrase!("$g({})$", set),
            Term::H(set) => phrase!("$h({})$", set),
            Term::K => phrase!("$k$"),
            Term::Kg => phrase!("$kg$"),
            Term::SubsetSize => phrase!("$|A|$"),
            Term::GroundSetSize => phrase!("$n$"),
        }
    }
}

impl From<&Expression<Term>> for Phrase {
    fn from(rule: &Expression<Term>) -> Self {
        Self::of_expression(rule, &|&term| term.into())
    }
}

impl Phrase {
    pub fn of_expression<V>(expression: &Expression<V>, variable: &dyn Fn(&V) -> Self) -> Self {
        bracketed(expression, 0, variable)
    }

    /// A rule as one factor of a product.
    pub fn factor(rule: &Expression<Term>) -> Self {
        bracketed(rule, Operation::Multiply.precedence(), &|&term| term.into())
    }
}

/// In brackets, if it binds less tightly than `precedence`.
fn bracketed<V>(rule: &Expression<V>, precedence: u8, variable: &dyn Fn(&V) -> Phrase) -> Phrase {
    let within = |part: &Expression<V>, precedence| bracketed(part, precedence, variable);
    let mut own = rule.precedence();
    let formula = match rule {
        Expression::Number(number) => {
            let written = Notation::Decimals.full_number(number);
            if number.is_negative() || matches!(written.magnitude, Magnitude::Fraction(..)) {
                own = Operation::Add.precedence();
            }
            phrase!("${}$", written)
        }
        Expression::Variable(own) => variable(own),
        Expression::Negated(inner) => phrase!("$−{}$", within(inner, NEGATION)),
        Expression::Binary { operation, operands, .. } => {
            let [first, second] = &**operands;
            let (left, right) = (within(first, own), within(second, own + 1));
            match operation {
                Operation::Add => phrase!("${} + {}$", left, right),
                Operation::Subtract => phrase!("${} − {}$", left, right),
                Operation::Multiply => phrase!("${}·{}$", left, right),
                Operation::Divide => phrase!("${}/{}$", left, right),
                Operation::Power => phrase!("${}^{}$", within(first, own + 1), within(second, 0)),
            }
        }
        Expression::Call { function, arguments, .. } => {
            let arguments =
                Phrase::join(arguments.iter().map(|part| within(part, 0)), phrase!("$, $"));
            match function {
                Function::Abs => phrase!("$|{}|$", arguments),
                Function::Sqrt => phrase!("$({})^{1/2}$", arguments),
                _ => phrase!("${}({})$", Phrase::Name(function.name().into()), arguments),
            }
        }
    };
    if own < precedence { phrase!("$({})$", formula) } else { formula }
}
