//! The sentences that say what was proved, refuted or searched of a class of functions.

use std::fmt;

use itertools::Itertools;

use crate::analysis::proof::{
    Answer, Claim, Coverage, Elements, Obstacle, Proof, Refutation, Statement,
};
use crate::analysis::{Failure, Family, Hypothesis};
use crate::extension::{OperatorId, Operators};
use crate::formats::proof::listed;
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
pub fn theorem(said: Statement, family: Family, sizes: Elements, operators: &Operators) -> String {
    let kind = if family == Family::All { String::new() } else { format!("{} ", family.name()) };
    let sizes = sizes.limit().map_or("any number of elements".into(), up_to);
    format!("{} for every {kind}function on {sizes}", statement(said, operators))
}

impl Claim {
    fn theorem_on(&self, sizes: Elements) -> String {
        theorem(self.statement, Family::from(self.class), sizes, &self.operators)
    }
}

impl Proof {
    pub(crate) fn theorem(&self) -> String {
        self.claim.theorem_on(self.claim.elements)
    }

    /// How the steps stand to more elements than the claim is about.
    pub(crate) fn beyond(&self) -> Option<String> {
        let limit = self.claim.elements.limit()?;
        Some(if self.is_general {
            "The same proof holds on any number of elements.".into()
        } else {
            format!("This says nothing of {} elements.", limit + 1)
        })
    }
}

/// The theorem, then its steps.
impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = self.lines().concat().into_iter().chain(self.notation()).chain(self.beyond());
        write!(f, "{}.\n{}", self.theorem(), lines.map(|line| line.replace('\n', " ")).format("\n"))
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Proved(proof) => write!(f, "Proved. {proof}"),
            Self::Refuted(found) if found.formula.is_some() => {
                write!(f, "Refuted. {}", refutation(found))
            }
            Self::Refuted(found) => {
                let values = found.values.iter().format(", ");
                write!(f, "Refuted. {}\nIn binary order, g = ({values}).", refutation(found))
            }
            Self::Open(coverage) => write!(f, "Open. {}", open(coverage)),
        }
    }
}

pub fn refutation(found: &Refutation) -> String {
    let Refutation { claim, violation, .. } = found;
    let [low, high] = violation.values.each_ref().map(|value| value.brief());
    let symbol = |id: OperatorId| claim.operators.symbol(id);
    let set = |subset: Subset| match &found.formula {
        Some(_) if !subset.is_empty() => {
            format!("{{{}}}", subset.elements().map(|i| i + 1).join(","))
        }
        _ => Names::default().of(subset),
    };
    let fault = match (claim.statement, violation.plane, Subset::of_corner(&violation.point)) {
        (Statement::Extension(_), Some((id, plane)), Some(corner)) => format!(
            "{} is {high} at the corner {}, where g is {low}: the plane of {} passes above it",
            symbol(id),
            set(corner),
            set(plane)
        ),
        (statement, ..) => {
            let [upper, lower] =
                [0, statement.operators().len() - 1].map(|at| symbol(statement.operators()[at]));
            format!("{upper} = {low} is below {lower} = {high} at {}", violation.point.brief())
        }
    };
    let (class, size) = (claim.class, elements(violation.point.len()));
    let Some(formula) = &found.formula else {
        return format!("For the {class} function below, on {size}, {fault}.");
    };
    let sentence = format!("For the {class} function g(A) = {formula}, on {size}, {fault}.");
    if found.holds_up_to == 0 {
        sentence
    } else {
        format!("{sentence} {}", proved_up_to(found.holds_up_to))
    }
}

fn proved_up_to(limit: usize) -> String {
    format!("It is proved on {}.", up_to(limit))
}

/// Why the proof goes no further.
pub fn obstacle(Coverage { claim, holds_up_to, obstacle, .. }: &Coverage) -> String {
    let rules = |ids: &[OperatorId]| listed(ids.iter().map(|&id| claim.operators.symbol(id)));
    let next = elements(holds_up_to + 1);
    match obstacle {
        Obstacle::Limit => {
            "It was tested one size after another, which says nothing of more.".into()
        }
        Obstacle::MayHaveNoValue(ids) => {
            format!("The rules of {} may have no value on {next}.", rules(ids))
        }
        Obstacle::NotLinear(ids) if *holds_up_to == 0 => {
            format!(
                "The rules of {} are not linear in g, so they can only be searched.",
                rules(ids)
            )
        }
        Obstacle::NotLinear(ids) => {
            format!("On {next} the rules of {} are not linear in g.", rules(ids))
        }
        Obstacle::Steepest if claim.class.is_supermodular() => {
            "The prover knows too little of kg for functions that may fall.".into()
        }
        Obstacle::Steepest => {
            "The prover knows too little of k for functions that are not supermodular.".into()
        }
        Obstacle::TestFails => {
            format!("On {next} the planes alone give no proof, but it may still be true.")
        }
    }
}

/// How far an open claim is proved, why no further, and what was searched.
pub fn open(coverage: &Coverage) -> String {
    let mut sentences = Vec::new();
    if coverage.holds_up_to > 0 {
        sentences.push(proved_up_to(coverage.holds_up_to));
    }
    sentences.push(obstacle(coverage));
    let tried: usize = coverage.searched.iter().map(|(_, count)| count).sum();
    let sizes = match coverage.searched[..] {
        [] => return sentences.join(" "),
        [(only, _)] => elements(only),
        [(first, _), .., (last, _)] => format!("{first} to {last} elements"),
    };
    sentences.push(format!(
        "No counterexample is among {tried} functions on {sizes}. That is not a proof."
    ));
    sentences.join(" ")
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
    use crate::analysis::proof::Class;
    use crate::extension::built_in::{J1, M};

    fn said(first: &str, second: Option<&str>, class: Class) -> String {
        let claim = match second {
            Some(second) => Claim::dominance(first.parse().unwrap(), second.parse().unwrap()),
            None => Claim::extension(first.parse().unwrap()),
        };
        let answer = claim.within(class).on(Elements::ALL).answer().unwrap();
        format!("{first} {}, {class}\n{answer}\n", second.unwrap_or("extends"))
    }

    #[test]
    fn the_answers_read_as_they_should() {
        use Class::{Increasing, NonNegative, Supermodular};
        let answers = [
            said("J2", Some("S"), Supermodular),
            said("J1", Some("M"), Supermodular),
            said("J2", Some("M"), Supermodular),
            said("S", Some("S+"), NonNegative),
            said("C", Some("Max"), Supermodular),
            said("(g(V)-g(V-i)+2*(g(A)-g(A-i)))/3;(g(A+i)-g(A)+2*g(i))/3", None, Supermodular),
            said("g(i)+h(V)+2*k;g(i)-h(V-A)", None, Supermodular),
            said("(g(V)+kg)/2;0", None, Increasing),
            said("g(A)-g(A-i);g(A+i)-g(A)", None, Supermodular),
            said("g(A)-g(A-i)+(4-n)*h(A);g(i)", None, Supermodular),
            said("S", Some("g(i)+3*k;g(i)"), Supermodular),
            said("S", Some("g(i)+20*k;g(i)"), Supermodular),
            said("S", Some("g(i)+|A|*k;g(i)"), Supermodular),
            said("g(i)+k+k*k;g(i)", None, Supermodular),
        ];
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!("answers", answers.join("\n"));
        });
    }

    #[test]
    fn a_failure_without_an_excuse_is_called_a_fault() {
        let failure = Failure { statement: Statement::Dominance([J1, M]), unmet: None };
        let text = failures(&[failure], &Operators::default());
        assert!(text.starts_with("J₁ ≥ Mγ fails here, although every hypothesis holds."));
    }
}
