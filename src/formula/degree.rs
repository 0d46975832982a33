//! Whether a formula for g is linear in a parameter.

use super::elements::{Variable, parse_for_g};
use super::{Expression, Operation, Parameter};
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Names};

/// The degree in the number that differs between two readings of one text. There is none for what
/// is no polynomial in it, or may be rounded.
fn degree(pair: [&Expression<Variable>; 2]) -> Option<usize> {
    use Expression::{Binary, Call, Negated, Number, Variable};
    match pair {
        [Number(one), Number(other)] => Some(usize::from(one != other)),
        [Variable(_), Variable(_)] => Some(0),
        [Negated(one), Negated(other)] => degree([one, other]),
        [Binary { operation, operands: one, .. }, Binary { operands: other, .. }] => {
            let (left, right) = (degree([&one[0], &other[0]])?, degree([&one[1], &other[1]])?);
            match operation {
                Operation::Add | Operation::Subtract => Some(left.max(right)),
                Operation::Multiply => Some(left + right),
                Operation::Divide => (right == 0).then_some(left),
                Operation::Power => {
                    let is_whole = matches!(&one[1], Number(exponent) if exponent.is_integer());
                    (is_whole && left + right == 0).then_some(0)
                }
            }
        }
        [Call { function, arguments: one, .. }, Call { arguments: other, .. }] => {
            let is_constant = one.iter().zip(other).all(|pair| degree(pair.into()) == Some(0));
            (function.is_exact() && is_constant).then_some(0)
        }
        _ => None,
    }
}

/// Whether each value is a + b·`name` with exact a and b, as far as the formula's form shows.
pub fn is_linear_in(name: &str, text: &str, names: &Names, parameters: &[Parameter]) -> bool {
    let read = |value: Rational| {
        let mut parameters = parameters.to_vec();
        parameters.iter_mut().find(|parameter| parameter.name == name)?.value = value;
        Some(parse_for_g(text, names.first(MAX_ELEMENTS), &parameters).ok()?.expression)
    };
    let readings = read(Rational::ZERO).zip(read(Rational::ONE));
    readings.and_then(|(one, other)| degree([&one, &other])).is_some_and(|degree| degree <= 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_sum_of_exact_multiples_is_linear() {
        let (value, least, most) = (Rational::ONE, Rational::ZERO, Rational::ONE);
        let p = [Parameter { name: "p".into(), value, least, most }];
        let is_linear = |text| is_linear_in("p", text, &Names::default(), &p);
        for text in ["ab + p*abc", "(1-p)*|A|^2/3 - p*max(a,b)", "a"] {
            assert!(is_linear(text), "{text}");
        }
        for text in ["p*p*a", "a/p", "|A|^p", "(a+p)^2", "max(p,a)", "p*sqrt(|A|)", "p*|A|^0.5"] {
            assert!(!is_linear(text), "{text}");
        }
    }
}
