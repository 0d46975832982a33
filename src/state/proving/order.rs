//! Every claim about the Order tab's operators: first the proofs, then a search for each of the rest.

use super::{Findings, OfOperators, Surveyed};
use crate::analysis::proof::{Claim, Class, Elements, Statement};
use crate::analysis::{Family, Hasse, Theorems};
use crate::content::proof::Finding;
use crate::document::Tab;
use crate::extension::OperatorId;
use crate::state::InForce;
use crate::state::scheduler::Scheduler;

#[derive(Clone, Default, PartialEq)]
pub struct Theory {
    pub theorems: Option<Theorems>,
    /// Why there will be none.
    pub failure: Option<String>,
    /// The statements that are no theorems.
    pub(super) searched: Findings,
}

/// An operator is set apart only if it is no extension even of the non-negative functions.
fn searched_class(statement: Statement) -> Class {
    match statement {
        Statement::Extension(_) => Class::NonNegative,
        Statement::Dominance(_) => Class::Supermodular,
    }
}

impl Theory {
    /// Asks for the theorems, and gives the claims that they leave to be searched.
    pub(super) fn ask(
        &mut self,
        prover: &mut Scheduler<OfOperators>,
        in_force: &InForce,
    ) -> Vec<Claim> {
        if in_force.document.view.tab != Tab::Order {
            *self = Self::default();
            prover.want(Vec::new());
            return Vec::new();
        }
        let (operators, ids) = (&in_force.document.operators, in_force.listed());
        let question = OfOperators(operators.needed_for(&ids), ids, Elements::ALL);
        prover.want(vec![question.clone()]);
        self.theorems = prover.answer(&question).cloned();
        self.failure = prover.failure(&question).map(String::from);
        let claim = |statement| Claim::new(statement, operators).within(searched_class(statement));
        self.theorems.iter().flat_map(Theorems::unproved).map(claim).collect()
    }

    pub fn is_busy(&self) -> bool {
        self.searched.is_busy() || self.theorems.is_none() && self.failure.is_none()
    }

    /// For the widest class for which it is proved, or else for the one that is searched.
    pub fn of(&self, statement: Statement) -> Surveyed {
        let family = self.theorems.as_ref().and_then(|theorems| theorems.family(statement));
        let class = match family {
            Some(Family::NonNegativeSupermodular) => Class::NonNegative,
            Some(_) => Class::Supermodular,
            None => return self.searched.of(statement, searched_class(statement)),
        };
        Surveyed { statement, class, finding: Finding::Proved }
    }

    fn is_refuted(&self, statement: Statement) -> bool {
        self.of(statement).finding == Finding::Refuted
    }

    pub fn is_no_extension(&self, id: OperatorId) -> bool {
        self.is_refuted(Statement::Extension(id))
    }

    /// A dashed line needs a counterexample each way, so an open pair has no line at all.
    pub fn hasse(&self) -> Option<Hasse> {
        let theorems = self.theorems.as_ref()?;
        let mut apart = theorems.ids.clone();
        apart.retain(|&id| self.is_no_extension(id));
        let mut hasse = theorems.hasse(&apart);
        hasse.unordered.retain(|ends| {
            let [a, b] = ends.map(|node| hasse.nodes[node][0]);
            [[a, b], [b, a]].into_iter().all(|pair| self.is_refuted(Statement::Dominance(pair)))
        });
        Some(hasse)
    }
}
