//! The sentences for each reason that a step of a proof can have.

use super::slopes;
use crate::analysis::proof::{Check, Lemma, Reason, Tested};
use crate::extension::{OperatorId, Operators};
use crate::formula::Side;
use crate::text::{Phrase, phrase};

/// Its paragraphs.
pub fn reason(Lemma { statement, reason }: &Lemma, operators: &Operators) -> Vec<Phrase> {
    let symbol = |id: &OperatorId| phrase!("${}$", Phrase::operator(*id, operators));
    vec![match reason {
        Reason::Slopes(proof) => return slopes::paragraphs(proof, *statement, operators),
        Reason::Checked(check, tested) => {
            return vec![enough(*check, operators), at_generators(*check, tested, operators)];
        }
        Reason::SizeBySize(check) => phrase!(
            "{} That was tested in exact arithmetic for each $|A|$ and $|V|$ in turn.",
            enough(*check, operators)
        ),
        Reason::WalkUp => phrase!(
            "The plane of $A$ is at or below $g$ at any corner $B$: on the way up to $A ∪ B$ each \
             element gains at least $g(A+i) − g(A)$, and on the way down to $B$ each loses at most \
             $g(V) − g(V−i)$, by supermodularity."
        ),
        Reason::WalkDown => phrase!(
            "The plane of $A$ is at or below $g$ at any corner $B$: on the way down to $A ∩ B$ each \
             element loses at most $g(A) − g(A−i)$, and on the way up to $B$ each gains at least \
             $g(i)$, by supermodularity."
        ),
        Reason::FallsToZero => phrase!(
            "At a corner $B$ that holds $A$, the plane of $A$ is $g(A) ≤ g(B)$. At any other it is \
             at most $0 ≤ g(B)$."
        ),
        Reason::FallsSteeply => phrase!(
            "At a corner $B$ that holds $A$, the plane of $A$ is $g(A) ≤ g(B)$. At any other it is \
             at most $g(B)$, by the definition of $kg$."
        ),
        Reason::Interpolates => phrase!(
            "Its value at $x$ is a mean of $g$ over corners that average to $x$, and only a corner \
             itself averages to that corner."
        ),
        Reason::SameRule => phrase!("The two have the same rules."),
        Reason::Mixtures => phrase!(
            "Of all the means of $g$ over corners that average to $x$, the convex closure is the \
             least, the concave closure the greatest, and the Lovász extension one."
        ),
        Reason::OneElement => phrase!("On one element both are the line through the two corners."),
        Reason::Concave => phrase!(
            "For supermodular $g$ the Lovász extension is concave, by Lovász’s theorem, and the \
             concave closure is the lowest concave extension."
        ),
        Reason::HighestConvex => phrase!(
            "The convex closure is the highest convex extension, and a maximum of planes is convex."
        ),
        Reason::Member(member) => {
            phrase!("The maximum is at or above its member {}.", symbol(member))
        }
        Reason::EveryMember => phrase!(
            "This holds for each member of the maximum: {}.",
            Phrase::list(operators.members.iter().map(symbol))
        ),
        Reason::ThroughClosure => phrase!("The convex closure lies between them."),
    }]
}

/// The inequalities that are enough.
fn enough(check: Check, operators: &Operators) -> Phrase {
    let rules = |side, relation| {
        let rules = check.rules(operators).map(|slopes| Phrase::from(&slopes.rule(side).folded()));
        Phrase::join(rules, relation)
    };
    match check {
        Check::UnderCorners(_) => {
            phrase!("It is enough that no plane passes above $g$ at a corner.")
        }
        Check::OverNeighbours(_) => phrase!(
            "It is enough that the plane of $V$ is at or above $g$ at the corners next to $V$, and \
             on two elements that of $∅$ next to $∅$, since these corners span the cube."
        ),
        Check::Slopes(_) => phrase!(
            "Plane by plane, it is enough that ${}$ for $i ∈ A$, and ${}$ for $i ∉ A$.",
            rules(Side::Inside, phrase!("$ ≤ $")),
            rules(Side::Outside, phrase!("$ ≥ $"))
        ),
    }
}

fn at_generators(check: Check, tested: &[Tested], operators: &Operators) -> Phrase {
    let parts = " on each part of the class where one element gives the steepest rise";
    phrase!(
        "That is linear in $g${}, so it is enough to test the generators: {} of them for $|V|$ = {}. \
         All {} inequalities hold.",
        if check.split(operators).is_needed() { parts } else { "" },
        Phrase::list(tested.iter().map(|tested| tested.generators.len().into())),
        Phrase::list(tested.iter().map(|tested| tested.size.into())),
        tested.iter().map(|tested| tested.generators.len() * tested.inequalities).sum::<usize>()
    )
}
