//! Builds a proof from checks of linear inequalities, and from what the operators are by definition.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::certificate::certificate;
use super::tester::Tester;
use super::{Check, Class, Elements, SlopeProof, Statement, Tested, check_certificate};
use crate::extension::built_in::{C, J1, J2, M_PLUS, S_PLUS};
use crate::extension::{OperatorId, Operators, Rule};
use crate::formula::Side;
use crate::set_function::MAX_ELEMENTS;

/// Why a statement holds, given the steps before it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reason {
    /// Each difference of slopes is a sum of facts, on any number of elements.
    Slopes(SlopeProof),
    /// Linear inequalities that hold at every generator, on each number of elements.
    Checked(Check, Vec<Tested>),
    /// The check passes on each number of elements, by one method or the other.
    SizeBySize(Check),
    /// J₁'s plane is under g on the way from A to B through A ∪ B.
    WalkUp,
    /// J₂'s is on the way through A ∩ B.
    WalkDown,
    /// S₊'s plane is at most 0 at a corner that lacks an element of A.
    FallsToZero,
    /// M₊'s plane falls as steeply as g can.
    FallsSteeply,
    /// C, L and CC are means of g over corners, and a corner is a mixture of itself alone.
    Interpolates,
    SameRule,
    /// C is the least of those means, and CC the greatest.
    Mixtures,
    /// On one element there is only one mixture.
    OneElement,
    /// L is concave for supermodular g, and so is CC.
    Concave,
    /// C is the highest convex extension.
    HighestConvex,
    /// A maximum is at or above this member.
    Member(OperatorId),
    /// It holds of each member of the maximum.
    EveryMember,
    /// C lies between the two.
    ThroughClosure,
}

/// One step of a proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lemma {
    pub statement: Statement,
    pub reason: Reason,
}

impl Lemma {
    /// Whether the step needs g to be in the class.
    pub fn uses_class(&self) -> bool {
        use Reason::*;
        matches!(
            self.reason,
            Slopes(_)
                | Checked(..)
                | SizeBySize(_)
                | WalkUp
                | WalkDown
                | FallsToZero
                | FallsSteeply
                | Concave
        )
    }
}

/// Earlier steps, then the reason that concludes from them.
type Argument = (Vec<Lemma>, Reason);

/// Proves statements for one class.
pub struct Deriver<'a> {
    operators: &'a Operators,
    class: Class,
    /// What the statement in hand is about.
    elements: Elements,
    tester: Tester<'a>,
}

impl<'a> Deriver<'a> {
    pub fn new(operators: &'a Operators, class: Class) -> Self {
        Self { operators, class, elements: Elements::ALL, tester: Tester::new(operators, class) }
    }

    /// The steps of a proof, which end in `statement`. One for all sizes has passed the checker.
    pub fn prove(&mut self, statement: Statement, elements: Elements) -> Option<Vec<Lemma>> {
        self.elements = elements;
        let steps =
            self.steps(statement)?.into_iter().unique_by(|step| step.statement).collect_vec();
        if elements == Elements::ALL
            && let Err(error) = check_certificate(&certificate(&steps, self.class, self.operators))
        {
            debug_assert!(false, "the checker rejects a proof: {error}");
            return None;
        }
        Some(steps)
    }

    /// Whether some argument was given up for the number of its cases.
    pub fn has_met_too_many_cases(&self) -> bool {
        self.tester.has_met_too_many_cases()
    }

    fn steps(&mut self, statement: Statement) -> Option<Vec<Lemma>> {
        if !statement.rules(self.operators).all(|(id, _)| self.tester.is_defined(id, self.elements))
        {
            return None;
        }
        let (mut steps, reason) = match statement {
            Statement::Extension(id) => self.extension(id),
            Statement::Dominance([upper, lower]) => self.dominance(upper, lower),
        }?;
        steps.push(Lemma { statement, reason });
        Some(steps)
    }

    fn extension(&mut self, id: OperatorId) -> Option<Argument> {
        let reason = match self.operators[id].rule {
            _ if id == J1 && self.class.is_supermodular() => Reason::WalkUp,
            _ if id == J2 && self.class.is_supermodular() => Reason::WalkDown,
            _ if id == S_PLUS && self.class.is_increasing() => Reason::FallsToZero,
            _ if id == M_PLUS && self.class.is_increasing() => Reason::FallsSteeply,
            Rule::ConvexClosure | Rule::ConcaveClosure | Rule::Lovasz => Reason::Interpolates,
            Rule::Planes { .. } => return self.checked(Check::UnderCorners(id)),
            Rule::Maximum => return self.of_every_member(Statement::Extension),
        };
        Some((Vec::new(), reason))
    }

    fn dominance(&mut self, upper: OperatorId, lower: OperatorId) -> Option<Argument> {
        use Rule::{ConcaveClosure, ConvexClosure, Lovasz, Maximum, Planes};
        let at_once = |reason| Some((Vec::new(), reason));
        if self.have_same_rule(upper, lower) {
            return at_once(Reason::SameRule);
        }
        match (&self.operators[upper].rule, &self.operators[lower].rule) {
            (_, Maximum) => self.of_every_member(|member| Statement::Dominance([upper, member])),
            (Maximum, _) => self.by_a_member(lower),
            (ConcaveClosure, Lovasz | ConvexClosure) | (Lovasz, ConvexClosure) => {
                at_once(Reason::Mixtures)
            }
            (Lovasz, ConcaveClosure) if self.class.is_supermodular() => at_once(Reason::Concave),
            (ConvexClosure, Planes { .. }) => {
                Some((self.steps(Statement::Extension(lower))?, Reason::HighestConvex))
            }
            (ConvexClosure, _) if self.elements == Elements::up_to(1) => {
                at_once(Reason::OneElement)
            }
            // Only there do the simplices at V and at ∅ cover the cube.
            (Planes { .. }, ConvexClosure) if self.elements <= Elements::up_to(2) => {
                self.checked(Check::OverNeighbours(upper))
            }
            (ConvexClosure, _) | (_, ConvexClosure) => None,
            (Planes { .. }, Planes { .. }) => self
                .checked(Check::Slopes([upper, lower]))
                .or_else(|| self.through_closure(upper, lower)),
            _ => self.through_closure(upper, lower),
        }
    }

    fn have_same_rule(&self, first: OperatorId, second: OperatorId) -> bool {
        let text = |id: OperatorId| {
            let slopes = self.operators[id].slopes()?;
            Some(Side::BOTH.map(|side| slopes.rule(side).to_string()))
        };
        first == second || text(first).is_some_and(|first| Some(first) == text(second))
    }

    fn of_every_member(&mut self, about: impl Fn(OperatorId) -> Statement) -> Option<Argument> {
        let proofs = self.operators.members.iter().map(|&member| self.steps(about(member)));
        Some((proofs.collect::<Option<Vec<_>>>()?.concat(), Reason::EveryMember))
    }

    fn by_a_member(&mut self, lower: OperatorId) -> Option<Argument> {
        if self.operators.members.contains(&lower) {
            return Some((Vec::new(), Reason::Member(lower)));
        }
        self.operators.members.iter().find_map(|&member| {
            Some((self.steps(Statement::Dominance([member, lower]))?, Reason::Member(member)))
        })
    }

    fn through_closure(&mut self, upper: OperatorId, lower: OperatorId) -> Option<Argument> {
        let above = self.steps(Statement::Dominance([upper, C]))?;
        let below = self.steps(Statement::Dominance([C, lower]))?;
        Some(([above, below].concat(), Reason::ThroughClosure))
    }

    /// By the shortest argument that covers the sizes in hand.
    fn checked(&mut self, check: Check) -> Option<Argument> {
        if let Some(slopes) = self.tester.for_every_size(check) {
            let mut steps = Vec::new();
            if matches!(check, Check::UnderCorners(_)) {
                for (id, _) in slopes.mixture() {
                    steps.extend(self.steps(Statement::Extension(id))?);
                }
            }
            return Some((steps, Reason::Slopes(slopes)));
        }
        let limit = self.elements.limit()?;
        if limit <= MAX_ELEMENTS
            && let Some(tested) =
                (1..=limit).map(|size| self.tester.at_generators(check, size)).collect()
        {
            return Some((Vec::new(), Reason::Checked(check, tested)));
        }
        let holds = (1..=limit).all(|size| self.tester.holds_on(check, size));
        holds.then(|| (Vec::new(), Reason::SizeBySize(check)))
    }
}
