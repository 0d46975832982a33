//! The sentences that say what was proved, refuted or searched of a class of functions.

use std::fmt;

use itertools::Itertools;

use crate::analysis::proof::{
    Check, Claim, Counterexample, Coverage, Proof, Reason, Statement, Step, Tested,
};
use crate::analysis::{Failure, Family, Hypothesis};
use crate::extension::{OperatorId, Operators};
use crate::formula::Side;
use crate::set_function::{Names, Subset};

pub const BEST_GAMMA: &str = "Proofs and searches use the best γ, not the slider’s.";

/// Such as `J₂ ≥ S`.
pub fn statement(statement: Statement, operators: &Operators) -> String {
    match statement {
        Statement::Extension(id) => format!("{} is an extension", operators.symbol(id)),
        Statement::Dominance(pair) => operators.symbols(&pair, " ≥ "),
    }
}

pub fn false_winner(id: OperatorId, operators: &Operators) -> String {
    let symbol = operators.symbol(id);
    format!(
        "But {symbol} is not an extension of every such function, so higher is not tighter here."
    )
}

fn elements(count: usize) -> String {
    if count == 1 { "1 element".into() } else { format!("{count} elements") }
}

fn up_to(count: usize) -> String {
    if count == 1 { elements(1) } else { format!("up to {}", elements(count)) }
}

/// Such as `J₂ ≥ S for every supermodular function on up to 4 elements`.
pub fn theorem(said: Statement, family: Family, size: usize, operators: &Operators) -> String {
    let kind = if family == Family::All { String::new() } else { format!("{} ", family.name()) };
    format!("{} for every {kind}function on {}", statement(said, operators), up_to(size))
}

/// `1, 2 and 3`.
fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    match &items.into_iter().map(|item| item.to_string()).collect_vec()[..] {
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        one_at_most => one_at_most.concat(),
    }
}

/// The statement of a step, and why it holds. A check takes several lines.
pub fn step(step: &Step, operators: &Operators) -> String {
    let why = match &step.reason {
        Reason::Checked(check, tested) => {
            format!("{}\n{}", inequalities(*check, operators), generators(*check, tested, operators))
        }
        Reason::Interpolates => {
            "its value is a mean of g over corners that average to x, and only a corner itself averages to that corner.".into()
        }
        Reason::SameRule => "the two have the same rules.".into(),
        Reason::Mixtures => {
            "of all the means of g over corners that average to x, C is the least, CC the greatest, and L one.".into()
        }
        Reason::OneElement => "on one element both are the line through the two corners.".into(),
        Reason::Concave => {
            "for supermodular g, L is concave by Lovász’s theorem, and CC is the lowest concave extension.".into()
        }
        Reason::HighestConvex => "C is the highest convex extension, and a maximum of planes is convex.".into(),
        Reason::Member(member) => format!("Max is at or above its member {}.", operators.symbol(*member)),
        Reason::EveryMember => {
            format!("this holds for each member of Max: {}.", operators.symbols(&operators.members, ", "))
        }
        Reason::ThroughClosure => "C lies between them.".into(),
    };
    format!("{}: {why}", statement(step.statement, operators))
}

fn inequalities(check: Check, operators: &Operators) -> String {
    match check {
        Check::UnderCorners(_) => "no plane passes above g at a corner.".into(),
        Check::OverNeighbours(_) => {
            "the plane of V is at or above g at the corners next to V, and on two elements so is that of ∅ next to ∅. These corners span the cube.".into()
        }
        Check::Slopes(_) => {
            let sides = |side, sign| check.rules(operators).map(|slopes| slopes.rule(side)).join(sign);
            format!(
                "each plane is at or above the other’s for the same A, since\n{} for i in A, and\n{} for i not in A.",
                sides(Side::Inside, " ≤ "),
                sides(Side::Outside, " ≥ ")
            )
        }
    }
}

fn generators(check: Check, tested: &[Tested], operators: &Operators) -> String {
    let linear = match check.uses_k(operators) {
        true => "linear in g on each part of the class where one i attains k = max (h(V) − h(V−i))",
        false => "linear in g",
    };
    let total: usize =
        tested.iter().map(|tested| tested.generators.len() * tested.inequalities).sum();
    format!(
        "That is {linear}, so it is enough to test the generators: {} of them for |V| = {}. All {total} inequalities hold.",
        listed(tested.iter().map(|tested| tested.generators.len())),
        listed(tested.iter().map(|tested| tested.size)),
    )
}

impl Proof {
    pub(crate) fn theorem(&self) -> String {
        let Claim { statement, class, elements, operators } = &self.claim;
        theorem(*statement, Family::from(*class), *elements, operators)
    }
}

/// The theorem, then its steps.
impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = self.steps.iter().map(|one| step(one, &self.claim.operators));
        write!(f, "{}.\n{}", self.theorem(), steps.format("\n"))
    }
}

pub fn refutation(claim: &Claim, found: &Counterexample) -> String {
    let [low, high] = found.values.each_ref().map(|value| value.brief());
    let symbol = |id: OperatorId| claim.operators.symbol(id);
    let fault = match claim.statement {
        Statement::Extension(id) => {
            let corner = Subset::of_corner(&found.point).expect("an extension fails at a corner");
            format!(
                "{} is {high} at the corner {}, where g is {low}",
                symbol(id),
                Names::default().of(corner)
            )
        }
        Statement::Dominance([upper, lower]) => {
            format!(
                "{} = {low} is below {} = {high} at {}",
                symbol(upper),
                symbol(lower),
                found.point.brief()
            )
        }
    };
    format!(
        "For the {} function below, on {}, {fault}.",
        claim.class,
        elements(found.function.size())
    )
}

/// Why there is no proof, and what was searched.
pub fn open(claim: &Claim, coverage: &Coverage) -> String {
    let no_proof = match &coverage.not_linear[..] {
        [] => "The tests at generators give no proof, but a true claim can fail them.".into(),
        ids => format!(
            "The rules of {} are not linear in g, so they can only be searched.",
            listed(ids.iter().map(|&id| claim.operators.symbol(id)))
        ),
    };
    let proved = coverage.searched.first().filter(|(size, _)| *size > 1);
    let proved = proved.map(|(size, _)| format!("It is proved on {}.", up_to(size - 1)));
    let scaled = if coverage.not_linear.is_empty() { "" } else { ", some of them rescaled" };
    let searched = format!(
        "No counterexample is among {} functions for |V| = {}: the generators, their sums in twos, and random sums{scaled}. That is not a proof.",
        listed(coverage.searched.iter().map(|(_, count)| count)),
        listed(coverage.searched.iter().map(|(size, _)| size)),
    );
    [no_proof].into_iter().chain(proved).chain([searched]).join(" ")
}

/// How one function bears out the theorems.
pub fn failures(failures: &[Failure], operators: &Operators) -> String {
    if failures.is_empty() {
        return "Every order that is proved below holds for this g too.".into();
    }
    let sentence = |unmet: Option<Hypothesis>| {
        let group = failures.iter().filter(|failure| failure.unmet == unmet).collect_vec();
        let orders = listed(group.iter().map(|failure| statement(failure.statement, operators)));
        let why = match unmet {
            Some(Hypothesis::Has(property)) => format!("because g is not {}", property.name()),
            Some(Hypothesis::GammaAtMostBest) => "because γ is past its best value".into(),
            Some(Hypothesis::GammaAtLeastBest) => "because γ is below its best value".into(),
            None => "although every hypothesis holds. That is a fault in this app: please report it, with the link".into(),
        };
        format!("{orders} {} here, {why}.", if group.len() == 1 { "fails" } else { "fail" })
    };
    failures.iter().map(|failure| sentence(failure.unmet)).unique().join(" ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::Outcome;
    use crate::extension::Operator;
    use crate::extension::built_in::{J1, M};

    #[test]
    fn a_proof_names_its_inequalities_and_counts_its_generators() {
        let claim = Claim::dominance(Operator::J2.into(), Operator::S.into());
        let Outcome::Proved(proof) = claim.decide().unwrap() else { panic!("it is a theorem") };
        let text = proof.to_string();
        assert!(text.starts_with("J₂ ≥ S for every supermodular function on up to 4 elements.\n"));
        assert!(text.contains("g(A) − g(A−i) ≤ g(i) + h(A) for i in A"), "{text}");
        assert!(
            text.contains("2, 5, 11 and 45 of them for |V| = 1, 2, 3 and 4. All 3188 "),
            "{text}"
        );
    }

    #[test]
    fn a_failure_without_an_excuse_is_called_a_fault() {
        let failure = Failure { statement: Statement::Dominance([J1, M]), unmet: None };
        let text = failures(&[failure], &Operators::default());
        assert!(text.starts_with("J₁ ≥ Mγ fails here, although every hypothesis holds."));
    }
}
