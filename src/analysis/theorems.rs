//! All that the prover can prove of some operators, and how one function bears it out.

use std::collections::HashMap;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::proof::{Class, Deriver, Elements, Lemma, Statement};
use super::{Family, Hasse, Service};
use crate::extension::{OperatorId, Operators, Problem};
use crate::number::Rational;
use crate::set_function::Property;

/// Each statement about `ids` that is proved for supermodular functions on these ground sets, with the best γ.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Theorems {
    pub ids: Vec<OperatorId>,
    pub elements: Elements,
    /// With the widest family for which it is.
    proved: HashMap<Statement, Family>,
}

/// What a theorem assumes, and one problem lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hypothesis {
    Has(Property),
    GammaAtMostBest,
    GammaAtLeastBest,
}

/// A theorem whose conclusion is false for one problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Failure {
    pub statement: Statement,
    /// Without one to blame, the prover or the comparison is wrong.
    pub unmet: Option<Hypothesis>,
}

impl Theorems {
    pub fn new(operators: &Operators, ids: &[OperatorId], elements: Elements) -> Self {
        let mut derivers = [Class::Supermodular, Class::NonNegative]
            .map(|class| (class, Deriver::new(operators, class)));
        let mut widest = |statement| {
            derivers.iter_mut().find_map(|(class, deriver)| {
                let uses_class = deriver.prove(statement, elements)?.iter().any(Lemma::uses_class);
                Some((statement, if uses_class { Family::from(*class) } else { Family::All }))
            })
        };
        let proved = statements(ids).filter_map(&mut widest).collect();
        Self { ids: ids.into(), elements, proved }
    }

    /// The widest family for which a statement is proved.
    pub fn family(&self, statement: Statement) -> Option<Family> {
        self.proved.get(&statement).copied()
    }

    /// The statements that are proved for no class.
    pub fn unproved(&self) -> impl Iterator<Item = Statement> {
        statements(&self.ids).filter(|statement| !self.proved.contains_key(statement))
    }

    /// What holds only for non-negative functions counts too, unless it would merge two operators.
    fn is_at_least(&self, upper: OperatorId, lower: OperatorId) -> bool {
        match self.family(Statement::Dominance([upper, lower])) {
            Some(Family::NonNegativeSupermodular) => {
                self.family(Statement::Dominance([lower, upper])).is_none()
            }
            family => family.is_some(),
        }
    }

    /// The proved order. `apart` are the operators that are known not to be extensions.
    pub fn hasse(&self, apart: &[OperatorId]) -> Hasse {
        Hasse::new(&self.ids, apart, |upper, lower| self.is_at_least(upper, lower))
    }

    /// The proved orders that do not `hold` for a problem. One that has a hypothesis to blame is
    /// left out if it only follows from two others.
    pub fn failures(
        &self,
        problem: &Problem,
        holds: impl Fn([OperatorId; 2]) -> bool,
    ) -> Vec<Failure> {
        let is_above = |a, b| self.is_at_least(a, b) && !self.is_at_least(b, a);
        let failure = |pair @ [upper, lower]: [OperatorId; 2]| {
            let statement = Statement::Dominance(pair);
            let unmet = unmet(self.family(statement)?, pair, problem);
            let follows = self.ids.iter().any(|&id| is_above(upper, id) && is_above(id, lower));
            (unmet.is_none() || !follows).then_some(Failure { statement, unmet })
        };
        pairs(&self.ids).filter(|&pair| !holds(pair)).filter_map(failure).collect()
    }
}

fn pairs(ids: &[OperatorId]) -> impl Iterator<Item = [OperatorId; 2]> {
    ids.iter().cartesian_product(ids).filter(|(a, b)| a != b).map(|(&a, &b)| [a, b])
}

fn statements(ids: &[OperatorId]) -> impl Iterator<Item = Statement> {
    ids.iter().copied().map(Statement::Extension).chain(pairs(ids).map(Statement::Dominance))
}

/// M_γ rises with γ, so a theorem survives a change of γ that widens its gap.
fn unmet(family: Family, [upper, lower]: [OperatorId; 2], problem: &Problem) -> Option<Hypothesis> {
    let Problem { g, operators } = problem;
    if let Some(&lacking) = family.properties().iter().find(|property| !property.holds(g)) {
        Some(Hypothesis::Has(lacking))
    } else if operators.gamma_scale > Rational::ONE && operators.follows_gamma(lower) {
        Some(Hypothesis::GammaAtMostBest)
    } else if operators.gamma_scale < Rational::ONE && operators.follows_gamma(upper) {
        Some(Hypothesis::GammaAtLeastBest)
    } else {
        None
    }
}

/// Proves what it can of some operators.
#[derive(Default)]
pub struct TheoremProver;

impl Service for TheoremProver {
    const NAME: &str = "theorems";
    const IS_APART: bool = true;
    type Request = (Operators, Vec<OperatorId>, Elements);
    type Response = Theorems;

    fn respond(&mut self, (operators, ids, elements): Self::Request) -> Theorems {
        Theorems::new(&operators, &ids, elements)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::laws::FIGURE_ONE;
    use crate::extension::built_in::{C, J1, L, M, S, S_PLUS, SIX};
    use crate::testing::{COUNTEREXAMPLE, function};

    #[test]
    fn the_proved_order_is_figure_one() {
        let theorems = Theorems::new(&Operators::default(), &SIX, Elements::ALL);
        let hasse = theorems.hasse(&[]);
        let edges = hasse.edges.iter().map(|edge| edge.map(|node| hasse.nodes[node][0]));
        assert_eq!(edges.sorted().collect_vec(), FIGURE_ONE.into_iter().sorted().collect_vec());
        assert_eq!(hasse.levels, [0, 2, 3, 2, 1, 1]);
        let family = |pair| theorems.family(Statement::Dominance(pair));
        assert_eq!(family([S, S_PLUS]), Some(Family::NonNegativeSupermodular));
        assert_eq!(family([C, M]), Some(Family::Supermodular));
    }

    #[test]
    fn a_failure_blames_a_hypothesis_only_if_that_is_unmet() {
        let theorems =
            Theorems::new(&Operators::default(), &[C, S, S_PLUS, M, J1, L], Elements::ALL);
        let mut problem = Problem::new(function(COUNTEREXAMPLE));
        let blame = |failing: [OperatorId; 2], problem: &Problem| {
            let failures = theorems.failures(problem, |pair| pair != failing);
            failures.into_iter().map(|failure| failure.unmet).collect_vec()
        };
        assert_eq!(blame([S, S_PLUS], &problem), [Some(Hypothesis::Has(Property::NonNegative))]);
        assert_eq!(blame([J1, M], &problem), [None]);
        assert_eq!(blame([L, M], &problem), [None]);
        problem.operators.gamma_scale = 2.into();
        assert_eq!(blame([J1, M], &problem), [Some(Hypothesis::GammaAtMostBest)]);
        problem.g = function("0 1 1 1");
        assert_eq!(blame([L, C], &problem), [None]);
    }
}
