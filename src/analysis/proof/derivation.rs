//! Builds a proof from checks at generators and from what the operators are by definition.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};

use super::class::function;
use super::linearity::Dependence;
use super::{Check, Class, Statement, Tested};
use crate::extension::built_in::C;
use crate::extension::{OperatorId, Operators, Rule};
use crate::formula::Side;
use crate::set_function::SetFunction;

/// Why a statement holds, given the steps before it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reason {
    /// Linear inequalities that hold at every generator, on each number of elements.
    Checked(Check, Vec<Tested>),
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    pub statement: Statement,
    pub reason: Reason,
}

impl Step {
    /// Whether the step needs g to be in the class.
    pub fn uses_class(&self) -> bool {
        matches!(self.reason, Reason::Checked(..) | Reason::Concave)
    }
}

/// Earlier steps, then the reason that concludes from them.
type Argument = (Vec<Step>, Reason);

/// Proves statements for one class on up to `elements` elements, and makes each check only once.
pub struct Deriver<'a> {
    operators: &'a Operators,
    class: Class,
    elements: usize,
    generators: HashMap<(usize, bool), Vec<SetFunction>>,
    checks: HashMap<Check, Option<Vec<Tested>>>,
}

impl<'a> Deriver<'a> {
    pub fn new(operators: &'a Operators, class: Class, elements: usize) -> Self {
        Self { operators, class, elements, generators: HashMap::new(), checks: HashMap::new() }
    }

    /// The steps of a proof, which end in `statement`.
    pub fn prove(&mut self, statement: Statement) -> Option<Vec<Step>> {
        let mut rules = statement.rules(self.operators);
        if rules.any(|(_, slopes)| Dependence::of(slopes, self.elements) == Dependence::Partial) {
            return None;
        }
        let (mut steps, reason) = match statement {
            Statement::Extension(id) => self.extension(id),
            Statement::Dominance([upper, lower]) => self.dominance(upper, lower),
        }?;
        steps.push(Step { statement, reason });
        Some(steps)
    }

    fn extension(&mut self, id: OperatorId) -> Option<Argument> {
        match self.operators[id].rule {
            Rule::Planes { .. } => self.checked(Check::UnderCorners(id)),
            Rule::Maximum => self.of_every_member(Statement::Extension),
            Rule::ConvexClosure | Rule::ConcaveClosure | Rule::Lovasz => {
                Some((Vec::new(), Reason::Interpolates))
            }
        }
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
            (Lovasz, ConcaveClosure) => at_once(Reason::Concave),
            (ConvexClosure, Planes { .. }) => {
                Some((self.prove(Statement::Extension(lower))?, Reason::HighestConvex))
            }
            (ConvexClosure, _) if self.elements == 1 => at_once(Reason::OneElement),
            // Only there do the simplices at V and at ∅ cover the cube.
            (Planes { .. }, ConvexClosure) if self.elements <= 2 => {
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
        let proofs = self.operators.members.iter().map(|&member| self.prove(about(member)));
        Some((proofs.collect::<Option<Vec<_>>>()?.concat(), Reason::EveryMember))
    }

    fn by_a_member(&mut self, lower: OperatorId) -> Option<Argument> {
        if self.operators.members.contains(&lower) {
            return Some((Vec::new(), Reason::Member(lower)));
        }
        self.operators.members.iter().find_map(|&member| {
            Some((self.prove(Statement::Dominance([member, lower]))?, Reason::Member(member)))
        })
    }

    fn through_closure(&mut self, upper: OperatorId, lower: OperatorId) -> Option<Argument> {
        let above = self.prove(Statement::Dominance([upper, C]))?;
        let below = self.prove(Statement::Dominance([C, lower]))?;
        Some(([above, below].concat(), Reason::ThroughClosure))
    }

    fn checked(&mut self, check: Check) -> Option<Argument> {
        if !self.checks.contains_key(&check) {
            let tested = self.run(check);
            self.checks.insert(check, tested);
        }
        Some((Vec::new(), Reason::Checked(check, self.checks[&check].clone()?)))
    }

    fn run(&mut self, check: Check) -> Option<Vec<Tested>> {
        let is_linear = |slopes| Dependence::of(slopes, self.elements) == Dependence::Linear;
        if !check.rules(self.operators).all(is_linear) {
            return None;
        }
        (1..=self.elements).map(|size| self.run_on(check, size)).collect()
    }

    fn run_on(&mut self, check: Check, size: usize) -> Option<Tested> {
        let is_split = check.uses_k(self.operators);
        let generators = self.generators.entry((size, is_split)).or_insert_with(|| {
            self.class.generators(size, is_split).iter().map(|values| function(values)).collect()
        });
        let mut count = 0;
        for g in generators.iter() {
            let inequalities = check.inequalities(self.operators, g).ok()?;
            if inequalities.iter().any(|inequality| inequality.low > inequality.high) {
                return None;
            }
            count = inequalities.len();
        }
        Some(Tested { size, generators: generators.clone(), inequalities: count })
    }
}
