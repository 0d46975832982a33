//! An answer in brief, for tables of many claims.

use super::proof::{Answer, Claim, ClaimError, Coverage, Elements, Obstacle};

/// A short proof needs no size, and most false claims fail on this many elements.
const FIRST_LOOK: Elements = Elements::up_to(3);

/// What became of a claim about every number of elements.
#[derive(Clone, Debug, PartialEq)]
pub enum Finding {
    Proved,
    /// Size by size, on up to so many elements.
    ProvedUpTo(usize),
    Refuted,
    Open(Box<Coverage>),
    /// A rule has an error or no value for some function, or the worker failed.
    Undecided,
}

impl Claim {
    /// The same claim on few elements. It is answered at once, and that settles most claims.
    pub(crate) fn first_look(&self) -> Self {
        self.clone().on(FIRST_LOOK)
    }
}

impl Finding {
    /// Nothing if the answer is to a first look, and leaves the whole claim unsettled.
    pub fn of(answer: &Result<Answer, ClaimError>) -> Option<Self> {
        Some(match answer {
            Err(_) => Self::Undecided,
            Ok(Answer::Refuted(_)) => Self::Refuted,
            Ok(Answer::Proved(proof)) if proof.is_general => Self::Proved,
            Ok(Answer::Open(open)) if open.obstacle == Obstacle::Limit => {
                Self::ProvedUpTo(open.holds_up_to)
            }
            Ok(Answer::Open(open)) if open.claim.elements == Elements::ALL => {
                Self::Open(open.clone().into())
            }
            Ok(Answer::Proved(_) | Answer::Open(_)) => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn findings(rules: &str) -> [Option<Finding>; 2] {
        let claim = Claim::extension(rules.parse().unwrap()).on(Elements::ALL);
        [claim.first_look(), claim].map(|claim| Finding::of(&claim.answer()))
    }

    #[test]
    fn a_first_look_settles_only_what_holds_for_the_whole_claim() {
        use Finding::{Proved, ProvedUpTo, Refuted, Undecided};
        assert_eq!(findings("g(V)-g(V-i);g(i)"), [Some(Proved), Some(Proved)]);
        assert_eq!(findings("g(i)+2*h(A)/|A|;g(i)"), [Some(Refuted), Some(Refuted)]);
        assert_eq!(findings("g(i);g(A)/|A|"), [Some(Undecided), Some(Undecided)]);
        assert_eq!(findings("g(i)+(5-n)*h(A);g(i)"), [None, Some(Refuted)]);
        assert_eq!(findings("g(i)+n*h(A);g(i)"), [None, Some(ProvedUpTo(100))]);
    }
}
