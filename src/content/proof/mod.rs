//! The sentences that say what was proved, refuted or searched of a class of functions.

mod explanation;
mod finding;

use std::fmt;

use itertools::Itertools;

use crate::analysis::proof::{
    Answer, Coverage, Elements, MOST_CASES, Obstacle, Proof, Refutation, Statement,
};
use crate::analysis::{Failure, Family, Hypothesis};
use crate::extension::{OperatorId, Operators};
use crate::number::Notation;
use crate::set_function::{Names, Subset};
use crate::text::{Phrase, counted, phrase};
pub use explanation::{Explanation, OfClaim, Passage, Prover, Ruling};
pub use finding::{Finding, Surveyor};

pub const BEST_GAMMA: &str = "Proofs and searches use the best γ, not the slider’s.";

pub fn false_winner(id: OperatorId, operators: &Operators) -> Phrase {
    phrase!(
        "But ${}$ is not an extension of every such function, so higher is not tighter here.",
        Phrase::operator(id, operators)
    )
}

fn elements(count: usize) -> String {
    counted(count, "element")
}

fn up_to(count: usize) -> String {
    if count == 1 { elements(1) } else { format!("up to {}", elements(count)) }
}

fn proved_up_to(limit: usize) -> Option<Phrase> {
    (limit > 0).then(|| phrase!("It is proved on {}.", up_to(limit)))
}

/// Such as `J₂ ≥ S for every supermodular function on up to 4 elements`.
pub fn theorem(said: Statement, family: Family, sizes: Elements, operators: &Operators) -> Phrase {
    let kind = if family == Family::All { String::new() } else { format!("{} ", family.name()) };
    let sizes = sizes.limit().map_or("any number of elements".into(), up_to);
    phrase!("{} for every {}function on {}", said.phrase(operators), kind, sizes)
}

impl Proof {
    fn sentence(&self) -> Phrase {
        let claim = &self.claim;
        phrase!(
            "{}.",
            theorem(claim.statement, claim.class.into(), claim.elements, &claim.operators)
        )
    }

    /// What its letters stand for, and how it stands to more elements than the claim is about.
    fn notes(&self) -> impl Iterator<Item = Phrase> {
        let beyond = self.claim.elements.limit().map(|limit| {
            if self.is_general {
                phrase!("The same proof holds on any number of elements.")
            } else {
                phrase!("This says nothing of {} elements.", limit + 1)
            }
        });
        self.notation().into_iter().chain(beyond)
    }
}

/// The theorem, then its steps.
impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let lines = self.paragraphs().into_iter().flatten().chain(self.notes());
        write!(f, "{}\n{}", self.sentence(), lines.format("\n"))
    }
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Proved(proof) => write!(f, "Proved. {proof}"),
            Self::Refuted(found) => {
                write!(f, "Refuted. {}", found.sentence(Notation::Fractions))?;
                if found.formula.is_none() {
                    write!(f, "\nIn binary order, g = ({}).", found.values.iter().format(", "))?;
                }
                Ok(())
            }
            Self::Open(coverage) => write!(f, "Open. {}", coverage.sentences()),
        }
    }
}

impl Refutation {
    fn sentence(&self, notation: Notation) -> Phrase {
        let (class, size) = (self.claim.class.to_string(), elements(self.point().len()));
        let fault = self.fault(notation);
        let Some(formula) = &self.formula else {
            return phrase!("For the {} function below, on {}, {}.", class, size, fault);
        };
        let sentence =
            phrase!("For the {} function $g(A) = {}$, on {}, {}.", class, formula, size, fault);
        Phrase::join([sentence].into_iter().chain(proved_up_to(self.holds_up_to)), " ")
    }

    fn fault(&self, notation: Notation) -> Phrase {
        let Self { claim, violation, .. } = self;
        let [low, high] = violation.values.each_ref().map(|value| notation.brief_number(value));
        let symbol = |id: OperatorId| Phrase::operator(id, &claim.operators);
        let set = |subset: Subset| match &self.formula {
            Some(_) if !subset.is_empty() => {
                let elements = subset.elements().map(|i| (i + 1).into());
                phrase!("${{}}$", Phrase::join(elements, phrase!("$,$")))
            }
            _ => Phrase::set(subset, &Names::default()),
        };
        match (claim.statement, violation.plane, Subset::of_corner(&violation.point)) {
            (Statement::Extension(_), Some((id, plane)), Some(corner)) => phrase!(
                "${}$ is ${}$ at the corner {}, where $g$ is ${}$: the plane of {} passes above it",
                symbol(id),
                high,
                set(corner),
                low,
                set(plane)
            ),
            (statement, ..) => {
                let ids = statement.operators();
                let [upper, lower] = [ids[0], ids[ids.len() - 1]].map(symbol);
                let point = Phrase::point(&violation.point, notation);
                phrase!("${} = {}$ is below ${} = {}$ at {}", upper, low, lower, high, point)
            }
        }
    }
}

impl Coverage {
    /// Why the proof goes no further.
    fn obstacle(&self) -> Phrase {
        let Self { claim, holds_up_to, obstacle, .. } = self;
        let symbol = |id: &OperatorId| phrase!("${}$", Phrase::operator(*id, &claim.operators));
        let rules = |ids: &[OperatorId]| Phrase::list(ids.iter().map(symbol));
        let next = elements(holds_up_to + 1);
        match obstacle {
            Obstacle::Limit => {
                phrase!("It was tested one size after another, which says nothing of more.")
            }
            Obstacle::MayHaveNoValue(ids) => {
                phrase!("The rules of {} may have no value on {}.", rules(ids), next)
            }
            Obstacle::NotLinear(ids) if *holds_up_to == 0 => phrase!(
                "The rules of {} are not linear in $g$, even by cases, so they can only be searched.",
                rules(ids)
            ),
            Obstacle::NotLinear(ids) => {
                phrase!("On {} the rules of {} are not linear in $g$.", next, rules(ids))
            }
            Obstacle::Steepest if claim.class.is_supermodular() => {
                phrase!("The prover knows too little of $kg$ for functions that may fall.")
            }
            Obstacle::Steepest => {
                phrase!(
                    "The prover knows too little of $k$ for functions that are not supermodular."
                )
            }
            Obstacle::TooManyCases => phrase!(
                "The prover would need more than {} cases for one slope, which is its limit.",
                MOST_CASES
            ),
            Obstacle::TestFails => {
                phrase!("On {} the planes alone give no proof, but it may still be true.", next)
            }
        }
    }

    /// How far the claim is proved, why no further, and what was searched.
    fn sentences(&self) -> Phrase {
        let tried: usize = self.searched.iter().map(|(_, count)| count).sum();
        let sizes = match self.searched[..] {
            [] => None,
            [(only, _)] => Some(elements(only)),
            [(first, _), .., (last, _)] => Some(format!("{first} to {last} elements")),
        };
        let searched = sizes.map(|sizes| {
            phrase!(
                "No counterexample is among {} functions on {}. That is not a proof.",
                tried,
                sizes
            )
        });
        let sentences = [proved_up_to(self.holds_up_to), Some(self.obstacle()), searched];
        Phrase::join(sentences.into_iter().flatten(), " ")
    }
}

/// How one function bears out the theorems.
pub fn failures(failures: &[Failure], operators: &Operators) -> Phrase {
    if failures.is_empty() {
        return phrase!("Every order that is proved below holds for this g too.");
    }
    let sentence = |unmet: Option<Hypothesis>| {
        let group = failures.iter().filter(|failure| failure.unmet == unmet).collect_vec();
        let orders = Phrase::list(group.iter().map(|failure| failure.statement.phrase(operators)));
        let why = match unmet {
            Some(Hypothesis::Has(property)) => format!("because g is not {}", property.name()),
            Some(Hypothesis::GammaAtMostBest) => "because γ is past its best value".into(),
            Some(Hypothesis::GammaAtLeastBest) => "because γ is below its best value".into(),
            None => "although every hypothesis holds. That is a fault in this app: please report it, with the link".into(),
        };
        phrase!("{} {} here, {}.", orders, if group.len() == 1 { "fails" } else { "fail" }, why)
    };
    let sentences = failures.iter().map(|failure| sentence(failure.unmet));
    Phrase::join(sentences.unique_by(Phrase::to_string), " ")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::{Claim, Class};
    use crate::extension::built_in::{J1, M};

    const GENTLER: &str = "min(g(i)+h(A),g(V)-g(V-i));g(i)";

    fn said(first: &str, second: Option<&str>, class: Class) -> String {
        let claim = match second {
            Some(second) => Claim::dominance(first.parse().unwrap(), second.parse().unwrap()),
            None => Claim::extension(first.parse().unwrap()),
        };
        let answer = claim.within(class).answer().unwrap();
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
            said(GENTLER, Some("Max"), Supermodular),
            said(GENTLER, None, Supermodular),
            said(GENTLER, Some("g(i)+min(h(A),k);g(i)"), Supermodular),
            said(
                "g(i)+min(k,h(A),h(V));g(i)",
                Some("g(i)+(k+h(A)+abs(k-h(A)))/2;g(i)"),
                Supermodular,
            ),
            said(
                "g(i)+(k+h(A)-abs(k-h(A)))/2;g(i)",
                Some("g(i)+min(k,h(A),h(V));g(i)"),
                Supermodular,
            ),
            said("g(i)+min(k,h(A));g(i)", Some("g(i)+(k+h(A))/2;g(i)"), Supermodular),
        ];
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!("answers", answers.join("\n"));
        });
    }

    #[test]
    fn a_failure_without_an_excuse_is_called_a_fault() {
        let failure = Failure { statement: Statement::Dominance([J1, M]), unmet: None };
        let text = failures(&[failure], &Operators::default()).to_string();
        assert!(text.starts_with("J₁ ≥ Mγ fails here, although every hypothesis holds."));
    }
}
