//! What the paper promises about the order of the operators.

use crate::extension::OperatorId;
use crate::extension::built_in::{C, J1, J2, L, M, S, S_PLUS};
use crate::extension::{Operators, Problem};
use crate::number::Rational;
use crate::set_function::Property;

/// The edges of the paper's Figure 1, the higher operator first.
pub const FIGURE_ONE: [[OperatorId; 2]; 6] =
    [[C, J1], [C, J2], [J1, M], [J2, M], [J2, S], [S, S_PLUS]];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hypothesis {
    Has(Property),
    GammaAtMostBest,
}

impl Hypothesis {
    pub fn holds(self, problem: &Problem) -> bool {
        match self {
            Self::Has(property) => property.holds(&problem.g),
            Self::GammaAtMostBest => problem.operators.gamma_scale <= Rational::ONE,
        }
    }

    pub fn failure(self) -> String {
        match self {
            Self::Has(property) => format!("g is not {}", property.name()),
            Self::GammaAtMostBest => "γ is past its best value".into(),
        }
    }
}

/// A theorem that `upper ≥ lower` on the whole cube.
#[derive(Clone, Debug, PartialEq)]
pub struct Promise {
    pub upper: OperatorId,
    pub lower: OperatorId,
    pub hypotheses: Vec<Hypothesis>,
}

fn descends(upper: OperatorId, lower: OperatorId) -> bool {
    FIGURE_ONE.iter().any(|&[from, to]| from == upper && (to == lower || descends(to, lower)))
}

impl Promise {
    pub fn of(upper: OperatorId, lower: OperatorId) -> Option<Self> {
        // L is a mixture of corners and C the least one, so L is above all that C is above.
        let hypotheses = match (upper, lower) {
            (L, C) => Vec::new(),
            _ if !descends(if upper == L { C } else { upper }, lower) => return None,
            (_, S_PLUS) => vec![
                Hypothesis::Has(Property::Supermodular),
                Hypothesis::Has(Property::NonNegative),
            ],
            (_, M) => vec![Hypothesis::Has(Property::Supermodular), Hypothesis::GammaAtMostBest],
            _ => vec![Hypothesis::Has(Property::Supermodular)],
        };
        Some(Self { upper, lower, hypotheses })
    }

    /// The first hypothesis that `problem` breaks.
    pub fn broken_by(&self, problem: &Problem) -> Option<Hypothesis> {
        self.hypotheses.iter().copied().find(|hypothesis| !hypothesis.holds(problem))
    }

    pub fn properties(&self) -> impl Iterator<Item = Property> {
        self.hypotheses.iter().filter_map(|hypothesis| match hypothesis {
            Hypothesis::Has(property) => Some(*property),
            Hypothesis::GammaAtMostBest => None,
        })
    }

    pub fn statement(&self) -> String {
        let mut kind: Vec<_> =
            self.properties().map(|property| format!("{} ", property.name())).collect();
        kind.reverse();
        format!(
            "{} ≥ {} for every {}function",
            Operators::default().symbol(self.upper),
            Operators::default().symbol(self.lower),
            kind.concat()
        )
    }
}
