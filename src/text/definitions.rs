//! What the operators and the letters in their formulas stand for. All of it follows from the rules.

use super::{Phrase, phrase};
use crate::extension::{OperatorId, Operators, Rule};
use crate::formula::{Expression, Operation, Set, Side, Slopes, Term};
use crate::number::Rational;

/// Slopes that charge one price for the distance d from A's corner. Their plane is Σ x_i·g(i) + h(A)
/// − price·d with the modular part kept apart, and g(A) − price·d without.
pub struct Rescaling<'a> {
    pub keeps_modular_part: bool,
    price: &'a Expression<Term>,
    /// Whether the price is a 1/γ of the user's choice, and so not the k of its rule.
    pub has_chosen_gamma: bool,
}

impl<'a> Rescaling<'a> {
    pub fn of(id: OperatorId, operators: &'a Operators) -> Option<Self> {
        let (slopes, singleton) = (operators[id].slopes()?, Expression::Variable(Term::G(Set::I)));
        let (keeps_modular_part, price) = match Side::BOTH.map(|side| slopes.rule(side)) {
            [price, Expression::Number(zero)] if zero.is_zero() => (false, price),
            [Expression::Binary { operation: Operation::Add, operands, .. }, outside]
                if *outside == singleton && operands[0] == singleton =>
            {
                (true, &operands[1])
            }
            _ => return None,
        };
        let has_chosen_gamma = operators.gamma_scale_for(id) != Rational::ONE;
        let is_one_price = !price.variables().iter().any(|term| term.depends_on_element());
        is_one_price.then_some(Self { keeps_modular_part, price, has_chosen_gamma })
    }

    /// What a plane is worth at its own corner, apart from any modular part.
    pub fn value(&self) -> Term {
        if self.keeps_modular_part { Term::H(Set::A) } else { Term::G(Set::A) }
    }

    /// Whether the price is the subset's own value, so that the plane is value·(1 − d).
    pub fn is_proportional(&self) -> bool {
        *self.price == Expression::Variable(self.value())
    }

    /// A's plane, apart from any modular part.
    pub fn piece(&self) -> Phrase {
        if self.is_proportional() {
            phrase!("${}·(1 − d_A)$", self.value())
        } else if self.has_chosen_gamma {
            phrase!("${} − d_A/γ$", self.value())
        } else {
            phrase!("${} − {}·d_A$", self.value(), Phrase::factor(&self.price.folded()))
        }
    }

    /// With the plus that follows it.
    pub fn modular_part(&self) -> Option<Phrase> {
        self.keeps_modular_part.then(|| phrase!("$Σ_i x_i·g(i) + $"))
    }

    fn formula(&self) -> Phrase {
        let modular = self.modular_part();
        if self.is_proportional() {
            phrase!("${}max_A {}$", modular, self.piece())
        } else {
            phrase!("${}max_A ({})$", modular, self.piece())
        }
    }
}

fn planes(slopes: &Slopes) -> Phrase {
    let [inside, outside] = Side::BOTH.map(|side| Phrase::factor(&slopes.rule(side).folded()));
    phrase!("$max_A [g(A) + Σ_{i∉A} x_i·{} − Σ_{i∈A} (1 − x_i)·{}]$", outside, inside)
}

/// An operator's value at x.
pub fn formula(id: OperatorId, operators: &Operators) -> Phrase {
    match &operators[id].rule {
        Rule::Planes { slopes, .. } => {
            Rescaling::of(id, operators).map_or_else(|| planes(slopes), |it| it.formula())
        }
        Rule::ConvexClosure => phrase!("$min_p Σ_A p_A·g(A)$"),
        Rule::ConcaveClosure => phrase!("$max_p Σ_A p_A·g(A)$"),
        Rule::Lovasz => phrase!("$Σ_i x_i·(g(B_i+i) − g(B_i))$"),
        Rule::Maximum => {
            let value = |&member| phrase!("${}(x)$", Phrase::operator(member, operators));
            phrase!("$max({})$", Phrase::join(operators.members.iter().map(value), phrase!("$, $")))
        }
    }
}

/// What the letters in a phrase stand for, a clause for each.
pub fn meanings(phrase: &Phrase) -> Vec<Phrase> {
    let uses = |name| phrase.uses(name);
    let meanings = [
        (uses("d"), phrase!("$d_A = Σ_{i∈A} (1 − x_i)$")),
        (uses("m"), phrase!("$m(A) = Σ_{i∈A} g(i)$")),
        (uses("h") || uses("k"), phrase!("$h(A) = g(A) − Σ_{i∈A} g(i)$")),
        (
            uses("k"),
            phrase!(
                "$k$, the best $1/γ$, is the largest $(h(B) − h(A))/|B∖A|$ over $B ⊄ A$, or 0 if that is negative"
            ),
        ),
        (
            uses("kg"),
            phrase!(
                "$kg$ is the largest $(g(B) − g(A))/|B∖A|$ over $B ⊄ A$, or 0 if that is negative"
            ),
        ),
        (uses("n"), phrase!("$n = |V|$")),
    ];
    meanings.into_iter().filter(|(is_used, _)| *is_used).map(|(_, meaning)| meaning).collect()
}

/// What the letters of an operator's formula alone stand for.
pub fn own_letters(id: OperatorId, operators: &Operators) -> Option<Phrase> {
    match operators[id].rule {
        Rule::ConvexClosure | Rule::ConcaveClosure => Some(phrase!(
            "$p$ is any distribution on the subsets that draws each $i$ with probability $x_i$"
        )),
        Rule::Lovasz => {
            Some(phrase!("$B_i$ holds the elements before $i$, with $x$ sorted downwards"))
        }
        Rule::Planes { .. } | Rule::Maximum => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::extension::built_in::{J2, M, S};

    #[test]
    fn a_formula_follows_from_the_slopes() {
        let mut operators = Operators::default();
        let written = |id, operators: &Operators| formula(id, operators).to_string();
        assert_eq!(written(S, &operators), "Σ_i x_i·g(i) + max_A h(A)·(1 − d_A)");
        assert_eq!(written(M, &operators), "Σ_i x_i·g(i) + max_A (h(A) − k·d_A)");
        assert_eq!(
            written(J2, &operators),
            "max_A [g(A) + Σ_{i∉A} x_i·g(i) − Σ_{i∈A} (1 − x_i)·(g(A) − g(A−i))]"
        );
        assert_eq!([S, M, J2].map(|id| meanings(&formula(id, &operators)).len()), [2, 3, 0]);
        operators.gamma_scale = 2.into();
        assert_eq!(written(M, &operators), "Σ_i x_i·g(i) + max_A (h(A) − d_A/γ)");
    }
}
