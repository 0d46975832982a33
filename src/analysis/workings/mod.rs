//! An operator's value worked out as a person would, for Why and for a proof that can be checked by
//! hand. Planes need no polytope, so this serves on more elements than a table has.

mod mixture;
mod symmetry;
mod table;
mod witness;

use itertools::Itertools;
pub use mixture::best_mixture;
pub use symmetry::Symmetry;
pub use witness::simplest_witness;

use crate::extension::{OperatorId, Operators, Problem, Terms};
use crate::formula::Term;
use crate::geometry::Point;
use crate::number::{Notation, Rational, Written};
use crate::set_function::{SetFunction, Subset};
use crate::sorting::Arranged;
use crate::text::{Phrase, Rescaling, phrase};

pub struct Workings<'a> {
    pub g: &'a SetFunction,
    pub operators: &'a Operators,
    names: &'a [String],
    pub notation: Notation,
    write: fn(Notation, &Rational) -> Written,
    terms: Terms,
}

impl<'a> Workings<'a> {
    /// The operators that it is asked about must have values for this g.
    pub fn new(
        problem: &'a Problem,
        names: &'a [String],
        notation: Notation,
        write: fn(Notation, &Rational) -> Written,
    ) -> Self {
        let Problem { g, operators } = problem;
        Self { g, operators, names, notation, write, terms: Terms::new(g) }
    }

    pub fn number(&self, number: &Rational) -> Phrase {
        phrase!("${}$", (self.write)(self.notation, number))
    }

    /// A number that follows a sign.
    pub fn operand(&self, number: &Rational) -> Phrase {
        if number.is_negative() {
            phrase!("$({})$", self.number(number))
        } else {
            self.number(number)
        }
    }

    /// `= 1/2`, or `≈ 1.414`.
    pub fn stated(&self, number: &Rational) -> Phrase {
        let (relation, digits) = (self.write)(self.notation, number).stated();
        phrase!("${} {}$", Phrase::Signs(relation.into()), digits)
    }

    pub fn point(&self, x: &[Rational]) -> Phrase {
        phrase!("$({})$", Phrase::join(x.iter().map(|x| self.number(x)), phrase!("$, $")))
    }

    pub fn element(&self, element: usize) -> Phrase {
        Phrase::Element(self.names[element].clone())
    }

    pub fn set(&self, subset: Subset) -> Phrase {
        Phrase::set_of(subset.elements().map(|element| self.element(element)).collect())
    }

    pub fn operator(&self, id: OperatorId) -> Phrase {
        Phrase::operator(id, self.operators)
    }

    pub fn members(&self, id: OperatorId) -> Vec<OperatorId> {
        self.operators.members_of(id)
    }

    /// For a term that names no element.
    pub fn term(&self, term: Term, a: Subset) -> Rational {
        self.terms.value(term, &Rational::ONE, a, 0)
    }

    pub fn slopes(&self, member: OperatorId, a: Subset) -> Point {
        let slopes = self.operators[member].slopes().expect("a member has planes");
        let values = self.terms.slopes(slopes, &self.operators.gamma_scale_for(member), a);
        Point(values.expect("the operator has a value for this g"))
    }

    /// The height of A's plane at x.
    pub fn height(&self, member: OperatorId, a: Subset, x: &[Rational]) -> Rational {
        let (slopes, corner) = (self.slopes(member, a), a.corner(x.len()));
        &self.g[a] + (0..x.len()).map(|i| &slopes[i] * (&x[i] - &corner[i])).sum::<Rational>()
    }

    /// Σ x_i·g(i).
    pub fn modular_part(&self, x: &[Rational]) -> Rational {
        (0..x.len()).map(|i| &x[i] * &self.g[Subset::single(i)]).sum()
    }

    /// The sum that gives A's plane its height at x, in the order of the operator's formula.
    pub fn plane_sum(&self, member: OperatorId, a: Subset, x: &[Rational]) -> Phrase {
        let slopes = self.slopes(member, a);
        let Some(rescaling) = Rescaling::of(member, self.operators) else {
            return self.steps_from(a, &slopes, x);
        };
        let (value, distance) = (self.term(rescaling.value(), a), self.number(&distance(a, x)));
        let piece = match a.elements().next() {
            _ if rescaling.is_proportional() => {
                phrase!("${}·(1 − {})$", self.operand(&value), distance)
            }
            None => self.operand(&value),
            Some(i) => {
                let singleton = &self.g[Subset::single(i)];
                let price = if rescaling.keeps_modular_part {
                    &slopes[i] - singleton
                } else {
                    slopes[i].clone()
                };
                phrase!("${} − {}·{}$", self.operand(&value), self.operand(&price), distance)
            }
        };
        let modular = || phrase!("${} + $", self.number(&self.modular_part(x)));
        phrase!("${}{}$", rescaling.keeps_modular_part.then(modular), piece)
    }

    /// g at A's corner, and the rise along each element that moves from there to x. Equal rises
    /// are taken together.
    pub fn steps_from(&self, a: Subset, slopes: &[Rational], x: &[Rational]) -> Phrase {
        let corner = a.corner(x.len());
        let moving = (0..x.len()).filter(|&i| x[i] != corner[i]);
        let steps =
            moving.map(|i| (a.contains(i), (&x[i] - &corner[i]).abs(), &slopes[i])).arranged();
        let term = |(count, (is_down, length, slope)): (usize, (bool, Rational, &Rational))| {
            let times = (count > 1).then(|| phrase!("${}·$", count));
            (is_down, phrase!("${}{}·{}$", times, self.number(&length), self.operand(slope)))
        };
        let start = (false, self.number(&self.g[a]));
        Phrase::sum([start].into_iter().chain(steps.dedup_with_count().map(term)))
    }

    /// Terms with their multiples, of which those that are 0 are left out.
    pub fn combination(&self, terms: impl IntoIterator<Item = (Rational, Phrase)>) -> Phrase {
        let signed = |(multiple, term): (Rational, Phrase)| {
            let size = multiple.abs();
            let product = match term {
                constant if constant == Phrase::EMPTY => self.number(&size),
                term if size == Rational::ONE => term,
                term => phrase!("${}·{}$", self.number(&size), term),
            };
            (multiple.is_negative(), product)
        };
        Phrase::sum(terms.into_iter().filter(|(multiple, _)| !multiple.is_zero()).map(signed))
    }
}

/// d_A(x).
fn distance(a: Subset, x: &[Rational]) -> Rational {
    a.elements().map(|i| Rational::ONE - &x[i]).sum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{J1, M, S, S_PLUS};
    use crate::set_function::Names;
    use crate::testing::{function, point};

    #[test]
    fn each_formula_is_filled_in() {
        let (problem, names) = (Problem::new(function("0 -1 2 5")), Names::default());
        let workings =
            Workings::new(&problem, names.first(2), Notation::Fractions, Notation::brief_number);
        let of = |id, a| workings.plane_sum(id, Subset::at(a), &point("1/2 3/4")).to_string();
        assert_eq!(of(S, 3), "1 + 4·(1 − 3/4)");
        assert_eq!(of(S_PLUS, 1), "(−1)·(1 − 1/2)");
        assert_eq!(of(M, 3), "1 + 4 − 4·3/4");
        assert_eq!(of(J1, 1), "−1 + 3/4·6 − 1/2·3");
    }
}
