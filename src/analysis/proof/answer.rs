//! The three answers to a claim, and how the prover comes to one.

use serde::{Deserialize, Serialize};
use serde_json::json;

use super::certificate::certificate;
use super::class::Split;
use super::large::MOST_SEARCHED;
use super::linearity::{Dependence, has_extrema};
use super::search::{Found, Position, Violation};
use super::{Claim, ClaimError, Deriver, Elements, Lemma};
use crate::extension::OperatorId;
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, SetFunction};
use crate::text::Phrase;

/// The most elements on which a claim is tested size by size.
const MOST_TESTED: usize = 100;

/// What [`Claim::answer`] found. It prints as sentences.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Answer {
    /// The claim holds for every function of its class, on every size that it is about.
    Proved(Proof),
    /// A function of the class breaks it.
    Refuted(Refutation),
    /// The method gives no proof for all those sizes, and the search no counterexample.
    Open(Coverage),
}

/// Why a claim holds. It prints as sentences, and [`Proof::to_latex`] writes it for a paper.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Proof {
    pub(crate) claim: Claim,
    pub(crate) steps: Vec<Lemma>,
    /// Whether the steps hold on any number of elements, be the claim about fewer or not.
    pub(crate) is_general: bool,
}

/// A function on up to ten elements, and a point at which a claim fails for it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Refutation {
    pub(crate) claim: Claim,
    /// In binary order.
    pub(crate) values: Vec<Rational>,
    /// g(A), for a function that is too large for a table.
    pub(crate) formula: Option<Phrase>,
    pub(crate) violation: Violation,
    pub(crate) holds_up_to: usize,
    position: Position,
}

/// How far an open claim is proved, and what was searched.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Coverage {
    pub(crate) claim: Claim,
    pub(crate) holds_up_to: usize,
    pub(crate) obstacle: Obstacle,
    pub(crate) searched: Vec<(usize, usize)>,
}

/// Why a proof goes no further.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Obstacle {
    /// Every size passed, up to the most that are tested.
    Limit,
    MayHaveNoValue(Vec<OperatorId>),
    NotLinear(Vec<OperatorId>),
    /// The class gives too little hold on the `k` or `kg` that a rule uses.
    Steepest,
    TooManyCases,
    TestFails,
}

impl Claim {
    /// Looks for a proof, and failing that for a counterexample on as few elements as it can.
    pub fn answer(&self) -> Result<Answer, ClaimError> {
        // A rule that divides by a size fails for every g, so this finds it whatever else is true.
        for size in 1..=self.elements.capped(MAX_ELEMENTS) {
            self.apply(SetFunction::from_fn(size, |_| Rational::ZERO))?;
        }
        let mut deriver = Deriver::new(&self.operators, self.class);
        if let Some(proof) = self.proof_by(&mut deriver) {
            return Ok(Answer::Proved(proof));
        }
        let holds_up_to = (1..=self.elements.capped(self.most_tested()))
            .take_while(|&size| deriver.prove(self.statement, Elements::up_to(size)).is_some())
            .count();
        Ok(match self.search((holds_up_to + 1, 0))? {
            Found::Counterexample(found) => Answer::Refuted(Refutation { holds_up_to, ..*found }),
            Found::Nothing(searched) => {
                let obstacle = self.obstacle(holds_up_to + 1, &deriver);
                Answer::Open(Coverage { claim: self.clone(), holds_up_to, obstacle, searched })
            }
        })
    }

    /// A proof, if there is one. This searches nothing, so it is quick.
    pub(crate) fn proof(&self) -> Option<Proof> {
        self.proof_by(&mut Deriver::new(&self.operators, self.class))
    }

    fn proof_by(&self, deriver: &mut Deriver) -> Option<Proof> {
        [Elements::ALL, self.elements].into_iter().find_map(|elements| {
            let steps = deriver.prove(self.statement, elements)?;
            Some(Proof { claim: self.clone(), steps, is_general: elements == Elements::ALL })
        })
    }

    /// Cases make each size dear, so they are tested only as far as the search goes.
    fn most_tested(&self) -> usize {
        let mut rules = self.statement.rules(&self.operators);
        if rules.any(|(_, rule)| has_extrema(rule)) { MOST_SEARCHED } else { MOST_TESTED }
    }

    /// `size` is the least for which there is no proof.
    fn obstacle(&self, size: usize, deriver: &Deriver) -> Obstacle {
        let rules = || self.statement.rules(&self.operators);
        let with = |dependence| -> Vec<OperatorId> {
            rules()
                .filter(|(_, rule)| Dependence::on(rule, size) == dependence)
                .map(|(id, _)| id)
                .collect()
        };
        let (partial, not_linear) = (with(Dependence::Partial), with(Dependence::Defined));
        if deriver.has_met_too_many_cases() {
            Obstacle::TooManyCases
        } else if size > self.most_tested() {
            Obstacle::Limit
        } else if !partial.is_empty() {
            Obstacle::MayHaveNoValue(partial)
        } else if !not_linear.is_empty() {
            Obstacle::NotLinear(not_linear)
        } else if !self.class.can_split(Split::of(rules().map(|(_, rule)| rule))) {
            Obstacle::Steepest
        } else {
            Obstacle::TestFails
        }
    }

    /// The counterexample that the search finds after `last`. None is a relabelling of an earlier one.
    pub fn another(&self, last: &Refutation) -> Result<Option<Refutation>, ClaimError> {
        let (size, index) = last.position;
        Ok(match self.search((size, index + 1))? {
            Found::Counterexample(found) => {
                Some(Refutation { holds_up_to: last.holds_up_to, ..*found })
            }
            Found::Nothing(_) => None,
        })
    }
}

impl Proof {
    /// The proof as JSON that [`check_certificate`](super::check_certificate) verifies, if it holds on
    /// any number of elements.
    pub fn certificate(&self) -> Option<String> {
        self.is_general.then(|| certificate(&self.steps, self.claim.class, &self.claim.operators))
    }
}

impl Refutation {
    pub(super) fn new(
        claim: &Claim,
        g: &SetFunction,
        formula: Option<Phrase>,
        violation: Violation,
        position: Position,
    ) -> Self {
        assert!(violation.values[0] < violation.values[1], "a counterexample refutes its claim");
        let (claim, values) = (claim.clone(), g.values().into());
        Self { claim, values, formula, violation, holds_up_to: 0, position }
    }

    /// The function's values, in binary order.
    pub fn values(&self) -> &[Rational] {
        &self.values
    }

    /// A corner where the operator is not g, or a point where the first is below the second.
    pub fn point(&self) -> &[Rational] {
        &self.violation.point
    }

    /// The function, if it has at most four elements.
    pub fn function(&self) -> Option<SetFunction> {
        SetFunction::new(self.values.clone()).ok()
    }
}

impl Coverage {
    /// Each number of elements that was searched, with how many functions were tried on it.
    /// For fewer elements than the first, the claim is proved.
    pub fn searched(&self) -> &[(usize, usize)] {
        &self.searched
    }
}

impl Answer {
    /// The proof's certificate, if there is a proof for any number of elements.
    pub fn certificate(&self) -> Option<String> {
        if let Self::Proved(proof) = self { proof.certificate() } else { None }
    }

    /// The JSON that `convex-extensions prove --json` prints.
    pub fn to_json(&self) -> String {
        let (result, limit, found) = match self {
            Self::Proved(proof) => ("proved", proof.claim.elements.limit(), None),
            Self::Refuted(found) => ("refuted", Some(found.holds_up_to), Some(found)),
            Self::Open(coverage) => ("open", Some(coverage.holds_up_to), None),
        };
        let holds_up_to = limit.map_or(json!("all"), |limit| json!(limit));
        let counterexample = found.map_or("null".into(), |found| {
            let formula = found
                .formula
                .as_ref()
                .map(|formula| format!(r#","formula":{}"#, json!(formula.to_string())));
            let (values, point) = (json!(found.values), json!(found.point()));
            format!(r#"{{"values":{values},"point":{point}{}}}"#, formula.unwrap_or_default())
        });
        format!(
            r#"{{"format":1,"result":"{result}","holds_up_to":{holds_up_to},"counterexample":{counterexample}}}"#
        )
    }
}
