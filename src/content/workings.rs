//! An operator's formula, and its pieces at a point with the numbers filled in. Both follow from
//! its rule.

use itertools::Itertools;

use super::Wording;
use crate::extension::{OperatorId, Operators, Origin, Rule};
use crate::formula::{Expression, Operation, Set, Side, Slopes, Term};
use crate::geometry::{Affine, Point};
use crate::number::Rational;
use crate::set_function::Subset;

/// Slopes that charge one price for the distance d from A's corner. Their plane is ⟨m,x⟩ + h(A) −
/// price·d with the modular part kept apart, and g(A) − price·d without.
struct Rescaling<'a> {
    keeps_modular_part: bool,
    price: &'a Expression<Term>,
}

impl<'a> Rescaling<'a> {
    fn of(slopes: &'a Slopes) -> Option<Self> {
        let singleton = Expression::Variable(Term::G(Set::I));
        let rescaling = match Side::BOTH.map(|side| slopes.rule(side)) {
            [price, Expression::Number(zero)] if zero.is_zero() => {
                Self { keeps_modular_part: false, price }
            }
            [Expression::Binary { operation: Operation::Add, operands, .. }, outside]
                if *outside == singleton && operands[0] == singleton =>
            {
                Self { keeps_modular_part: true, price: &operands[1] }
            }
            _ => return None,
        };
        let is_one_price =
            !rescaling.price.variables().iter().any(|term| term.depends_on_element());
        is_one_price.then_some(rescaling)
    }

    fn value(&self) -> Term {
        if self.keeps_modular_part { Term::H(Set::A) } else { Term::G(Set::A) }
    }

    /// Whether the price is the subset's own value, so that the plane is value·(1 − d).
    fn is_proportional(&self) -> bool {
        *self.price == Expression::Variable(self.value())
    }
}

/// A formula in lines, the first of which gives the value at x. `_{…}` marks a subscript.
pub fn formula(operator: OperatorId, operators: &Operators) -> Vec<String> {
    let mixture = |extreme| {
        vec![
            format!("{extreme}_{{p}} Σ_{{A}} p_{{A}}·g(A)"),
            "p: chances for the subsets, such that each i is drawn with chance x_{i}".into(),
        ]
    };
    match &operators[operator].rule {
        Rule::Planes { slopes, follows_gamma } => plane_formula(slopes, *follows_gamma),
        Rule::ConvexClosure => mixture("min"),
        Rule::ConcaveClosure => mixture("max"),
        Rule::Lovasz => vec![
            "Σ_{i} x_{i}·(g(B_{i}+i) − g(B_{i}))".into(),
            "B_{i}: the elements before i, with x sorted downwards".into(),
        ],
        Rule::Maximum => vec!["max_{F} F(x)".into(), "F: each of the chosen operators".into()],
    }
}

fn plane_formula(slopes: &Slopes, follows_gamma: bool) -> Vec<String> {
    let mut lines = match Rescaling::of(slopes) {
        Some(rescaling) => {
            let modular = if rescaling.keeps_modular_part { "Σ_{i} x_{i}·g(i) + " } else { "" };
            let piece = if rescaling.is_proportional() {
                format!("{}·(1 − d_{{A}})", rescaling.value())
            } else {
                format!("({} − d_{{A}}·{})", rescaling.value(), rescaling.price.as_factor())
            };
            vec![format!("{modular}max_{{A}} {piece}"), "d_{A} = Σ_{i∈A} (1 − x_{i})".into()]
        }
        None => {
            let [inside, outside] = Side::BOTH.map(|side| slopes.rule(side).as_factor());
            vec![format!(
                "max_{{A}} [g(A) + Σ_{{i∉A}} x_{{i}}·{outside} − Σ_{{i∈A}} (1 − x_{{i}})·{inside}]"
            )]
        }
    };
    if lines[0].contains("h(") {
        lines.push("h(A) = g(A) − Σ_{i∈A} g(i)".into());
    }
    if slopes.uses(Term::K) {
        lines.push(if follows_gamma { "k = 1/γ" } else { "k = 1/γ, for the best γ" }.into());
    }
    if slopes.uses(Term::Kg) {
        lines.push("kg = the largest (g(B) − g(A))/|B∖A|, or 0".into());
    }
    lines.extend(Side::BOTH.into_iter().filter_map(|side| slopes.note(side)).map(String::from));
    lines
}

impl Wording {
    fn factor(&self, number: &Rational) -> String {
        if number.is_negative() {
            format!("({})", self.number(number))
        } else {
            self.number(number)
        }
    }

    /// The sum that gives one piece of `operator` its value at `x`, in the order of its formula.
    pub fn workings(&self, operator: OperatorId, piece: usize, x: &Point) -> String {
        let plane = &self.extensions[operator].pieces()[piece];
        match self.extensions.origin(operator, piece) {
            Origin::Ranking(elements) => {
                elements.iter().map(|&i| self.term(plane, &x[i], i)).join(" + ")
            }
            Origin::Facet(_) => self.steps_from(Subset::EMPTY, plane, x),
            Origin::Plane(owner, a) => {
                match self.extensions.operators()[owner].slopes().and_then(Rescaling::of) {
                    Some(rescaling) => self.rescaled(&rescaling, a, plane, x),
                    None => self.steps_from(a, plane, x),
                }
            }
        }
    }

    fn term(&self, plane: &Affine, weight: &Rational, element: usize) -> String {
        format!("{}·{}", weight.brief(), self.factor(&plane.slope(element)))
    }

    /// The height at `a`'s corner, and the rise along each element from there to `x`.
    fn steps_from(&self, a: Subset, plane: &Affine, x: &Point) -> String {
        let outside = Subset::full(x.len()).minus(a).elements();
        let added = outside.map(|i| format!(" + {}", self.term(plane, &x[i], i)));
        let dropped =
            a.elements().map(|i| format!(" − {}", self.term(plane, &(Rational::ONE - &x[i]), i)));
        self.number(&plane.at(&a.corner(x.len()))) + &added.chain(dropped).collect::<String>()
    }

    fn rescaled(&self, rescaling: &Rescaling, a: Subset, plane: &Affine, x: &Point) -> String {
        let g = self.extensions.g();
        let base = |i| {
            if rescaling.keeps_modular_part { g[Subset::single(i)].clone() } else { Rational::ZERO }
        };
        let modular = if rescaling.keeps_modular_part {
            self.number(&(0..g.size()).map(|i| &x[i] * base(i)).sum()) + " + "
        } else {
            String::new()
        };
        let value = self.factor(&(&g[a] - a.elements().map(base).sum::<Rational>()));
        let distance = a.elements().map(|i| Rational::ONE - &x[i]).sum::<Rational>().brief();
        match a.elements().next() {
            _ if rescaling.is_proportional() => format!("{modular}{value}·(1 − {distance})"),
            Some(i) => format!(
                "{modular}{value} − {distance}·{}",
                self.factor(&(plane.slope(i) - base(i)))
            ),
            None => format!("{modular}{value}"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{J1, J2, L, M, S, S_PLUS};
    use crate::testing::{point, wording};

    #[test]
    fn each_formula_is_filled_in() {
        let (wording, x) = (wording("0 -1 2 5"), point("1/2 3/4"));
        let of = |operator, piece| wording.workings(operator, piece, &x);
        assert_eq!(of(S, 3), "1 + 4·(1 − 3/4)");
        assert_eq!(of(S_PLUS, 1), "(−1)·(1 − 1/2)");
        assert_eq!(of(M, 3), "1 + 4 − 3/4·4");
        assert_eq!(of(J1, 1), "−1 + 3/4·6 − 1/2·3");
        assert_eq!(of(L, 1), "3/4·2 + 1/2·3");
    }

    #[test]
    fn a_formula_follows_from_the_slopes() {
        let first_line = |operator| formula(operator, &Operators::default()).swap_remove(0);
        assert_eq!(first_line(S), "Σ_{i} x_{i}·g(i) + max_{A} h(A)·(1 − d_{A})");
        assert_eq!(first_line(M), "Σ_{i} x_{i}·g(i) + max_{A} (h(A) − d_{A}·k)");
        assert_eq!(
            first_line(J2),
            "max_{A} [g(A) + Σ_{i∉A} x_{i}·g(i) − Σ_{i∈A} (1 − x_{i})·(g(A) − g(A−i))]"
        );
    }
}
