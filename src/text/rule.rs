//! A parsed formula as a phrase.

use super::{Phrase, Style, phrase};
use crate::formula::{Expression, Function, NEGATION, Operation, Set, Term};
use crate::number::{Magnitude, Notation};

impl From<Set> for Phrase {
    fn from(set: Set) -> Self {
        let token =
            |c: char| if c.is_alphabetic() { Self::Name(c.into()) } else { Self::Signs(c.into()) };
        set.to_string().chars().map(token).collect::<Self>().styled(Style::Formula)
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
        within(rule, 0)
    }
}

impl Phrase {
    /// A rule as one factor of a product.
    pub fn factor(rule: &Expression<Term>) -> Self {
        within(rule, Operation::Multiply.precedence())
    }
}

/// In brackets, if it binds less tightly than `precedence`.
fn within(rule: &Expression<Term>, precedence: u8) -> Phrase {
    let mut own = rule.precedence();
    let formula = match rule {
        Expression::Number(number) => {
            let written = Notation::Decimals.full_number(number);
            if number.is_negative() || matches!(written.magnitude, Magnitude::Fraction(..)) {
                own = Operation::Add.precedence();
            }
            phrase!("${}$", written)
        }
        Expression::Variable(term) => Phrase::from(*term),
        Expression::Negated(inner) => phrase!("$−{}$", within(inner, NEGATION)),
        Expression::Binary { operation, operands, .. } => {
            let [first, second] = &**operands;
            let (left, right) = (within(first, own), within(second, own + 1));
            match operation {
                Operation::Add => phrase!("${} + {}$", left, right),
                Operation::Subtract => phrase!("${} − {}$", left, right),
                Operation::Multiply => phrase!("${}·{}$", left, right),
                Operation::Divide => phrase!("${}/{}$", left, right),
                Operation::Power => phrase!("${}^{}$", within(first, own + 1), second),
            }
        }
        Expression::Call { function, arguments, .. } => {
            let arguments = Phrase::join(arguments.iter().map(Phrase::from), phrase!("$, $"));
            match function {
                Function::Abs => phrase!("$|{}|$", arguments),
                _ => phrase!("${}({})$", Phrase::Name(function.name().into()), arguments),
            }
        }
    };
    if own < precedence { phrase!("$({})$", formula) } else { formula }
}
