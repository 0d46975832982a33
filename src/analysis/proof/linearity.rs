//! How an operator's slopes depend on g. Only those that are linear, at least in each case, have proofs.

use super::blocks::Extrema;
use crate::extension::{OperatorId, Operators, Rule, Terms};
use crate::formula::{Expression, Operation, Side, Slopes, Term};
use crate::geometry::Affine;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// What the form of a rule guarantees, from most to least. It errs towards less.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dependence {
    /// A sum of multiples of g's values, `k` and `kg`, with no constant term.
    Linear,
    /// Linear but for `min`, `max` and `abs` of such sums, and so linear in each of some cases.
    Piecewise,
    /// Neither, but with a value for every g.
    Defined,
    /// It may have no value for some g, as when it divides by one of g's values.
    Partial,
}

impl Dependence {
    /// Of both rules, for every subset of `n` elements.
    pub fn on(slopes: &Slopes, n: usize) -> Self {
        let inside = (1..=n).map(|a| (Side::Inside, Sizes { a, n }));
        let cases = inside.chain((0..n).map(|a| (Side::Outside, Sizes { a, n })));
        cases.map(|(side, sizes)| sizes.dependence(slopes.rule(side))).fold(Self::Linear, Self::max)
    }
}

pub fn mentions_sizes(slopes: &Slopes) -> bool {
    slopes.uses(Term::SubsetSize) || slopes.uses(Term::GroundSetSize)
}

pub fn has_extrema(slopes: &Slopes) -> bool {
    !Extrema::of(Side::BOTH.map(|side| slopes.rule(side))).is_empty()
}

/// |A| and |V|, which settle every part of a rule that does not mention g.
#[derive(Clone, Copy)]
pub struct Sizes {
    pub a: usize,
    pub n: usize,
}

impl Sizes {
    /// For a rule that mentions neither.
    pub const ANY: Self = Self { a: 1, n: 2 };

    fn term(self, term: &Term) -> Option<Rational> {
        match term {
            Term::SubsetSize => Some(Rational::integer(self.a)),
            Term::GroundSetSize => Some(Rational::integer(self.n)),
            Term::G(_) | Term::H(_) | Term::K | Term::Kg => None,
        }
    }

    /// The value of an expression that does not mention g, if it has one.
    pub fn constant(self, expression: &Expression<Term>) -> Option<Rational> {
        let is_constant = expression.variables().into_iter().all(|term| self.term(term).is_some());
        let value = |term: &Term| self.term(term).expect("the term is a size");
        if is_constant { expression.evaluate(value).ok() } else { None }
    }

    fn dependence(self, expression: &Expression<Term>) -> Dependence {
        if let Some(constant) = self.constant(expression) {
            return if constant.is_zero() { Dependence::Linear } else { Dependence::Defined };
        }
        match expression {
            Expression::Number(_) | Expression::Variable(_) => Dependence::Linear,
            Expression::Negated(inner) => self.dependence(inner),
            Expression::Binary { operation, operands, .. } => self.of_binary(*operation, operands),
            Expression::Call { arguments, .. } => {
                let arguments = arguments.iter().map(|argument| self.dependence(argument));
                arguments.fold(Dependence::Piecewise, Dependence::max)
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
            Dependence::on(slopes, size) == Dependence::Linear
                && !slopes.uses(Term::Kg)
                && (0..size).all(is_reproduced)
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{M_PLUS, S_PLUS};

    fn assert_all(expected: Dependence, rules: &[&str]) {
        for rule in rules {
            assert_eq!(Dependence::on(&Slopes::new(rule, "0").unwrap(), 4), expected, "{rule}");
        }
    }

    #[test]
    fn coefficients_may_depend_on_sizes_in_any_way() {
        assert_all(Dependence::Linear, &["g(i)+2*h(A)/|A|", "-k*max(|A|,2)^2", "0", "g(A)+(n-n)"]);
    }

    #[test]
    fn extrema_of_linear_terms_are_piecewise_linear() {
        assert_all(Dependence::Piecewise, &["abs(g(A))", "k-n*min(k,max(0,h(V)))/2"]);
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
                "min(k,1)",
                "k*abs(k)",
                "k^2",
                "k^0",
                "2*(k+1)",
            ],
        );
        assert_all(Dependence::Defined, &["g(A)+max(n-3,0)", "g(A)+(|A|-1)*(|A|-2)*(|A|-3)"]);
        assert_all(Dependence::Partial, &["1/k", "0*(k/k)", "k^-1", "2^k", "k/(n-4)", "abs(1/k)"]);
    }

    #[test]
    fn of_the_built_in_operators_only_the_plain_rescalings_do_not_shift() {
        let operators = Operators::default();
        let mut others = operators.ids();
        others.retain(|&id| !shifts_with_modular_part(id, &operators, 3));
        assert_eq!(others, [S_PLUS, M_PLUS]);
    }
}
