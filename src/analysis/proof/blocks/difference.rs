//! The difference of two slopes as a linear form. Each extremum in it is one more unknown.

use super::extremum::{Choice, Extrema};
use super::unknowns::{Blocks, Quantity, UNKNOWNS};
use crate::analysis::proof::linearity::Sizes;
use crate::formula::{Expression, Operation, Side, Term};
use crate::number::Rational;

/// A multiple, or a value, of each of the blocks' unknowns and then of each extremum.
pub type Form = Vec<Rational>;

pub fn dot(form: &[Rational], values: &[Rational]) -> Rational {
    let terms = form.iter().zip(values).filter(|(a, b)| !a.is_zero() && !b.is_zero());
    terms.map(|(multiple, value)| multiple * value).sum()
}

/// Where a slope is taken.
#[derive(Clone, Copy)]
pub struct Place {
    pub side: Side,
    pub sizes: Sizes,
    pub blocks: Blocks,
}

/// What must be at least 0 for a plane to be at or below a mixture of two others. From A's corner x_i
/// can only fall for i in A, where the higher plane has the smaller slope, and only rise otherwise.
pub struct Difference {
    pub extrema: Extrema,
    /// The terms of each extremum.
    terms: Vec<Vec<Form>>,
    /// With all the weight on the first of the two, and with all on the last.
    pub ends: [Form; 2],
}

impl Difference {
    /// The rules must be linear but for their extrema.
    pub fn new(below: &Expression<Term>, above: [&Expression<Term>; 2], place: Place) -> Self {
        let extrema = Extrema::of([below].into_iter().chain(above));
        let form = |summands: &[(i64, &Expression<Term>)]| {
            let mut form = vec![Rational::ZERO; UNKNOWNS + extrema.len()];
            for &(sign, rule) in summands {
                place.add(&mut form, &sign.into(), rule, &extrema);
            }
            form
        };
        let sign = if place.side == Side::Inside { 1 } else { -1 };
        let ends = above.map(|upper| form(&[(sign, below), (-sign, upper)]));
        let terms = extrema.iter().map(|one| one.terms.iter().map(|term| form(&[(1, term)])));
        let terms = terms.map(Iterator::collect).collect();
        Self { extrema, terms, ends }
    }

    /// With `weight` on the first, and the rest on the last.
    pub fn mixed(&self, weight: &Rational) -> Form {
        let [first, last] = &self.ends;
        first.iter().zip(last).map(|(first, last)| last + (first - last) * weight).collect()
    }

    /// How far a term is above its minimum, or below its maximum. That is never negative.
    pub fn gap(&self, Choice { extremum, term }: Choice) -> Form {
        let mut gap = self.terms[extremum][term].clone();
        gap[UNKNOWNS + extremum] = -Rational::ONE;
        if self.extrema[extremum].is_least { gap } else { gap.iter().map(|entry| -entry).collect() }
    }

    /// The same values of the blocks' unknowns, with those that the extrema truly have there.
    pub fn settled(&self, mut values: Form) -> Form {
        for (index, (extremum, terms)) in self.extrema.iter().zip(&self.terms).enumerate() {
            let terms = terms.iter().map(|term| dot(term, &values));
            let value = if extremum.is_least { terms.min() } else { terms.max() };
            values[UNKNOWNS + index] = value.expect("an extremum has a term");
        }
        values
    }

    pub fn uses(&self, unknown: usize) -> bool {
        self.ends.iter().chain(self.terms.iter().flatten()).any(|form| !form[unknown].is_zero())
    }
}

impl Place {
    fn add(self, form: &mut Form, times: &Rational, rule: &Expression<Term>, extrema: &Extrema) {
        // The only constant term of a linear rule is 0.
        if self.sizes.constant(rule).is_some() {
            return;
        }
        let mut add = |times: &Rational, part| self.add(form, times, part, extrema);
        match rule {
            Expression::Negated(inner) => add(&-times, inner),
            Expression::Binary { operation, operands, .. } => {
                let [left, right] = &**operands;
                match (operation, self.sizes.constant(left), self.sizes.constant(right)) {
                    (Operation::Multiply, Some(factor), _) => add(&(times * factor), right),
                    (Operation::Multiply, _, Some(factor)) => add(&(times * factor), left),
                    (Operation::Divide, _, Some(divisor)) => add(&(times / divisor), left),
                    _ => {
                        add(times, left);
                        add(
                            &if *operation == Operation::Add { times.clone() } else { -times },
                            right,
                        );
                    }
                }
            }
            _ => {
                for unknown in self.unknowns(rule, extrema) {
                    form[unknown] = &form[unknown] + times;
                }
            }
        }
    }

    /// Those that add up to a variable, or the one that is an extremum.
    fn unknowns(self, rule: &Expression<Term>, extrema: &Extrema) -> Vec<usize> {
        if let Expression::Variable(term) = rule {
            self.blocks.unknowns(Quantity::of(*term, self.side).expect("a size is a constant"))
        } else {
            vec![UNKNOWNS + extrema.find(rule).expect("a call that is no constant is an extremum")]
        }
    }
}
