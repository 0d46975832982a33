//! The paper's results in our words, each with a state that shows it.

use super::examples::fragment;

pub const CITATION: &str = "M. B. Blaschko, “Slack and Margin Rescaling as Convex Extensions of Supermodular Functions”, EMMCVPR 2017, arXiv:1606.05918.";

pub struct PaperResult {
    pub statement: &'static str,
    /// What to look for after following the link.
    pub hint: &'static str,
    pub link: &'static str,
}

const fn result(statement: &'static str, hint: &'static str, link: &'static str) -> PaperResult {
    PaperResult { statement, hint, link }
}

/// The results by topic. All are about supermodular functions unless they say otherwise.
pub const RESULTS: [(&str, &[PaperResult]); 4] = [
    (
        "The order of the operators",
        &[
            result(
                "Neither S nor Mγ dominates the other.",
                "The counterexample, cited as Prop. 3.14 (Proposition 3.14); the numbering differs between printings.",
                fragment!(counterexample ""),
            ),
            result(
                "C ≥ every convex extension.",
                "Compare C with any operator that is an extension.",
                fragment!(counterexample "compare=C,J2"),
            ),
            result(
                "J₁ ≥ Mγ.",
                "J₁ never tilts a plane more steeply than Mγ does.",
                fragment!(counterexample "compare=J1,M&at=2/3,2/3,1/3,1/3"),
            ),
            result(
                "J₂ ≥ Mγ.",
                "The result just before the counterexample.",
                fragment!(counterexample "compare=J2,M&at=2/3,2/3,1/3,1/3"),
            ),
            result(
                "J₂ ≥ S.",
                "The gap is widest near the corner of the whole set.",
                fragment!(counterexample "compare=J2,S"),
            ),
            result(
                "Neither S nor J₁ dominates the other.",
                "Each has a region of the map.",
                fragment!(slack_and_first ""),
            ),
            result(
                "Neither J₁ nor J₂ dominates the other.",
                "Each has a region of the map.",
                fragment!(first_and_second ""),
            ),
            result(
                "The pointwise maximum of unordered extensions is tighter than each.",
                "Max follows whichever of S and Mγ is higher.",
                fragment!(counterexample "compare=Max,M&show=M,Max"),
            ),
        ],
    ),
    (
        "Slack rescaling",
        &[
            result(
                "S₊ extends every increasing function.",
                "It passes through all four corners. Make a value negative, and it does not.",
                fragment!(positive_pair "compare=C,S+&show=S+&at=1/2,1/2"),
            ),
            result(
                "S₊ is the best of the multiplicative family.",
                "Among planes that scale g(A) by one function of the distance to A's corner, none can fall more gently: one step away, the factor must be 0.",
                "g=0,0,0,1&compare=C,S+&why=S+&at=1,0",
            ),
            result(
                "The inner problem of S₊ need not be supermodular.",
                "Under “Why this value?”, the check fails at this probe.",
                "g=0,0,0,1&compare=C,S+&show=S+&why=S+&at=0,0",
            ),
            result(
                "S ≥ S₊ for non-negative functions.",
                "Taking out the modular part lifts the surface.",
                fragment!(positive_pair "compare=S,S+&at=1/2,1/2&line=0,0,1,1"),
            ),
            result(
                "Scaling g scales S by the same factor.",
                "This is the counterexample times 6: the same map, and gaps 6 times as large.",
                "g=0,-3,-3,-4,-3,-4,-4,-3,-3,-4,-4,-3,-4,-3,-3,0&entry=size",
            ),
        ],
    ),
    (
        "Margin rescaling",
        &[
            result(
                "Mγ is an extension for small enough γ, and grows with γ.",
                "Slide γ upwards from half its best value.",
                fragment!(three "compare=C,M&gamma=1/2"),
            ),
            result(
                "The best γ has 1/γ = h(V) − min h(V − i).",
                "Just past it, as here, Mγ misses a corner.",
                fragment!(three "compare=C,M&gamma=5/4"),
            ),
            result(
                "Mγ is the best of the additive family.",
                "Among planes that subtract one function of the distance to A's corner, none can fall more gently: at this corner two planes already tie.",
                fragment!(three "compare=C,M&show=M&why=M&at=1,1,0"),
            ),
            result(
                "The inner problem of Mγ is supermodular, so Mγ can be computed in polynomial time.",
                "Under “Why this value?”, the check holds wherever you move the probe.",
                fragment!(three "compare=C,M&show=M&why=M&at=1/2,1/2,3/4"),
            ),
        ],
    ),
    (
        "Minimisation",
        &[
            result(
                "If a looser extension has a corner among its minimisers, so has every tighter one.",
                "Here C's minimiser is a corner, and the looser operators' are not.",
                fragment!(counterexample "compare=C,M&tab=minimise&minimise=C"),
            ),
            result(
                "Cuts from S, J₁ and J₂ tighten the cutting-plane bound for exemplar selection.",
                "The experiment at its real size: on 400 images, the mixed cuts nearly close the gap that Mγ alone leaves.",
                fragment!(exemplars "compare=J1,M&budget=2&at=1/2,1/2,1/2,1/2&tab=experiment"),
            ),
        ],
    ),
];

/// Where the explorer departs from the printed text.
pub const SLIPS: [&str; 8] = [
    "The definitions of J₁ and J₂ read “arg max” where the maximum is meant.",
    "The formula for the best γ is right for h, the function without its modular part, and not for g itself. The author's code uses h too.",
    "A modular g leaves γ undefined. We take the limit, in which Mγ is g.",
    "On the function offered to show that J₁ is not always at least S (1 on V, otherwise 0), the two coincide. The claim stands: on the counterexample, S − J₁ = 1/6 at (3/4, 3/4, 0, 0).",
    "Once the modular part is taken out, Mγ extends every supermodular function but not every increasing one: for min(|A|, 1) on two elements it is 2 at (1, 1).",
    "In the proof that tighter extensions have integral minimisers more often, the displayed implication is reversed. The argument below it proves the intended one.",
    "The experiment's ε is given as the 90th percentile of the distances. The author's code takes the 10th, and so do we unless you choose another.",
    "Near a pair's corner, the counterexample has S ≥ Mγ and not S > Mγ: the two are level wherever both of the pair's coordinates are 1.",
];

#[cfg(test)]
mod tests;
