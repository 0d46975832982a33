//! How an operator's slopes depend on g. Only linear ones can be tested at generators.

use crate::extension::{OperatorId, Operators, Rule, Terms};
use crate::formula::{Expression, Operation, Side, Slopes, Term};
use crate::geometry::Affine;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// What the form of a rule guarantees, from most to least. It errs towards less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dependence {
    /// A sum of multiples of g's values and `k`, with no constant term.
    Linear,
    /// Not linear, but with a value for every g.
    Defined,
    /// It may have no value for some g, as when it divides by one of g's values.
    Partial,
}

impl Dependence {
    /// Of both rules, for every subset on up to `elements` elements.
    pub fn of(slopes: &Slopes, elements: usize) -> Self {
        let of_size = |n: usize| {
            let inside = (1..=n).map(move |a| (Side::Inside, Sizes { a, n }));
            inside.chain((0..n).map(move |a| (Side::Outside, Sizes { a, n })))
        };
        let cases = (1..=elements).flat_map(of_size);
        cases.map(|(side, sizes)| sizes.dependence(slopes.rule(side))).fold(Self::Linear, Self::max)
    }
}

/// |A| and |V|, which settle every part of a rule that does not mention g.
#[derive(Clone, Copy)]
struct Sizes {
    a: usize,
    n: usize,
}

impl Sizes {
    fn term(self, term: &Term) -> Option<Rational> {
        match term {
            Term::SubsetSize => Some(Rational::integer(self.a)),
            Term::GroundSetSize => Some(Rational::integer(self.n)),
            Term::G(_) | Term::H(_) | Term::K | Term::Kg => None,
        }
    }

    /// The value of an expression that does not mention g, if it has one.
    fn constant(self, expression: &Expression<Term>) -> Option<Rational> {
        let is_constant = expression.variables().into_iter().all(|term| self.term(term).is_some());
        let value = |term: &Term| self.term(term).expect("the term is a size");
        is_constant.then(|| expression.evaluate(value).ok())?
    }

    fn dependence(self, expression: &Expression<Term>) -> Dependence {
        if let Some(constant) = self.constant(expression) {
            return if constant.is_zero() { Dependence::Linear } else { Dependence::Defined };
        }
        match expression {
            Expression::Variable(Term::Kg) => Dependence::Defined,
            Expression::Number(_) | Expression::Variable(_) => Dependence::Linear,
            Expression::Negated(inner) => self.dependence(inner),
            Expression::Binary { operation, operands, .. } => self.of_binary(*operation, operands),
            Expression::Call { arguments, .. } => {
                let arguments = arguments.iter().map(|argument| self.dependence(argument));
                arguments.fold(Dependence::Defined, Dependence::max)
            }
        }
    }

    fn of_binary(self, operation: Operation, [left, right]: &[Expression<Term>; 2]) -> Dependence {
        let both = || self.dependence(left).max(self.dependence(right));
        match (operation, self.constant(left), self.constant(right)) {
            (Operation::Add | Operation::Subtract, ..) => both(),
            (Operation::Multiply, Some(_), None) => self.dependence(right),
            (Operation::Multiply, None, Some(_)) => self.dependence(left),
            (Operation::Multiply, ..) => both().max(Dependence::Defined),
            (Operation::Divide, None, Some(divisor)) if !divisor.is_zero() => self.dependence(left),
            (Operation::Power, None, Some(exponent))
                if exponent.is_integer() && !exponent.is_negative() =>
            {
                self.dependence(left).max(Dependence::Defined)
            }
            (Operation::Divide | Operation::Power, ..) => Dependence::Partial,
        }
    }
}

/// Whether adding a modular function to g is sure to add the same to the operator.
pub fn shifts_with_modular_part(id: OperatorId, operators: &Operators, size: usize) -> bool {
    match &operators[id].rule {
        Rule::ConvexClosure | Rule::ConcaveClosure | Rule::Lovasz => true,
        Rule::Maximum => operators
            .members
            .iter()
            .all(|&member| shifts_with_modular_part(member, operators, size)),
        Rule::Planes { slopes, .. } => {
            // A modular function leaves k alone, so linear planes gain that function's own planes.
            let is_reproduced = |element: usize| {
                let g =
                    SetFunction::from_fn(size, |a: Subset| Rational::integer(a.contains(element)));
                let is_itself = |plane: &Affine| (plane - &Affine::coordinate(element)).is_zero();
                let planes = Terms::new(&g).planes(slopes, &Rational::ONE);
                planes.is_ok_and(|planes| planes.iter().all(is_itself))
            };
            Dependence::of(slopes, size) == Dependence::Linear && (0..size).all(is_reproduced)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::S_PLUS;

    fn assert_all(expected: Dependence, rules: &[&str]) {
        for rule in rules {
            assert_eq!(Dependence::of(&Slopes::new(rule, "0").unwrap(), 4), expected, "{rule}");
        }
    }

    #[test]
    fn coefficients_may_depend_on_sizes_in_any_way() {
        assert_all(Dependence::Linear, &["g(i)+2*h(A)/|A|", "-k*max(|A|,2)^2", "0", "g(A)+(n-n)"]);
    }

    #[test]
    fn nothing_else_is_linear() {
        assert_all(
            Dependence::Defined,
            &[
                "1",
                "g(A)+1",
                "g(A)+|A|-1",
                "g(A)*k",
                "abs(g(A))",
                "min(k,h(V))",
                "kg",
                "k^2",
                "k^0",
                "2*(k+1)",
            ],
        );
        assert_all(Dependence::Defined, &["g(A)+max(n-3,0)", "g(A)+(|A|-1)*(|A|-2)*(|A|-3)"]);
        assert_all(Dependence::Partial, &["1/k", "0*(k/k)", "k^-1", "2^k", "k/(n-4)", "abs(1/k)"]);
    }

    #[test]
    fn of_the_built_in_operators_only_plain_slack_does_not_shift() {
        let operators = Operators::default();
        let mut others = operators.ids();
        others.retain(|&id| !shifts_with_modular_part(id, &operators, 3));
        assert_eq!(others, [S_PLUS]);
    }
}
