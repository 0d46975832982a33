//! A rule in LaTeX's maths mode, with no package.

use itertools::Itertools;

use super::expression::NEGATION;
use super::{Expression, Function, Operation, Term};

pub fn latex_rule(rule: &Expression<Term>) -> String {
    match rule {
        Expression::Number(_) => rule.to_string(),
        Expression::Variable(Term::Kg) => "k_g".into(),
        Expression::Variable(term) => term.to_string().replace('−', "-").replace('∅', r"\emptyset"),
        Expression::Negated(inner) => format!("-{}", within(inner, NEGATION)),
        Expression::Binary { operation, operands, .. } => {
            let ([left, right], own) = (&**operands, operation.precedence());
            let sign = match operation {
                Operation::Add => " + ",
                Operation::Subtract => " - ",
                Operation::Multiply => r" \cdot ",
                Operation::Divide => "/",
                Operation::Power => {
                    return format!("{}^{{{}}}", within(left, own + 1), latex_rule(right));
                }
            };
            format!("{}{sign}{}", within(left, own), within(right, own + 1))
        }
        Expression::Call { function, arguments, .. } => {
            let arguments = arguments.iter().map(latex_rule).join(", ");
            match function {
                Function::Abs => format!(r"\left|{arguments}\right|"),
                _ => format!(r"\{}({arguments})", function.name()),
            }
        }
    }
}

fn within(rule: &Expression<Term>, precedence: u8) -> String {
    let latex = latex_rule(rule);
    if rule.precedence() < precedence { format!("({latex})") } else { latex }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::{Side, Slopes};

    #[test]
    fn a_rule_keeps_its_meaning() {
        for (rule, expected) in [
            ("g(i)+2*h(A)/|A|^2", r"g(i) + 2 \cdot h(A)/|A|^{2}"),
            ("(k^2)^(n-1) - (-kg)^10", r"(k^{2})^{n - 1} - (-k_g)^{10}"),
            ("max(abs(g(V-A-i)), g({}))", r"\max(\left|g(V-A-i)\right|, g(\emptyset))"),
            ("k/(2*n) - (k-0.5)", r"k/(2 \cdot n) - (k - 0.5)"),
        ] {
            assert_eq!(latex_rule(Slopes::new(rule, "0").unwrap().rule(Side::Inside)), expected);
        }
    }
}
