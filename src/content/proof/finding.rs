//! An answer in brief, for tables of many claims.

use serde::{Deserialize, Serialize};

use crate::analysis::Service;
use crate::analysis::proof::{Answer, Claim, Elements, Obstacle};
use crate::text::{Phrase, phrase};

/// A short proof needs no size, and most false claims fail on this many elements.
const FIRST_LOOK: Elements = Elements::up_to(3);

/// What became of a claim, as far as it is about every number of elements.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Finding {
    Working,
    Proved,
    /// Size by size, on up to so many elements.
    ProvedUpTo(usize),
    Refuted,
    /// With the reason.
    Open(Phrase),
    /// A rule has an error or no value for some function, or the worker failed.
    Undecided,
    /// A rule is being mended, so the claim was not asked.
    Withheld,
}

impl Finding {
    pub fn sign(&self) -> String {
        match self {
            Self::Working => "…".into(),
            Self::Proved => "✓".into(),
            Self::ProvedUpTo(limit) => format!("≤{limit}"),
            Self::Refuted => "✗".into(),
            Self::Open(_) => "?".into(),
            Self::Undecided | Self::Withheld => "!".into(),
        }
    }

    pub fn meaning(&self) -> String {
        match self {
            Self::Working => "being worked out".into(),
            Self::Proved => "proved".into(),
            Self::ProvedUpTo(limit) => format!("proved on up to {limit} elements"),
            Self::Refuted => "refuted".into(),
            Self::Open(_) => "open".into(),
            Self::Undecided => "could not be decided".into(),
            Self::Withheld => "not asked until the rule is mended".into(),
        }
    }
}

impl Claim {
    /// The same claim on few elements. It is answered at once, and that settles most claims.
    pub(crate) fn first_look(&self) -> Self {
        self.clone().on(self.elements.min(FIRST_LOOK))
    }
}

/// Finds nothing if a claim is about few elements, and its answer says nothing of all.
#[derive(Default)]
pub struct Surveyor;

impl Service for Surveyor {
    const NAME: &str = "surveyor";
    const IS_APART: bool = true;
    type Request = Claim;
    type Response = Option<Finding>;

    fn respond(&mut self, claim: Claim) -> Option<Finding> {
        Some(match claim.answer() {
            Err(_) => Finding::Undecided,
            Ok(Answer::Refuted(_)) => Finding::Refuted,
            Ok(Answer::Proved(proof)) if proof.is_general => Finding::Proved,
            Ok(Answer::Open(open)) if open.obstacle == Obstacle::Limit => {
                Finding::ProvedUpTo(open.holds_up_to)
            }
            Ok(Answer::Open(open)) if claim.elements == Elements::ALL => {
                let statement = claim.statement.phrase(&claim.operators);
                Finding::Open(phrase!("Open: {}. {}", statement, open.obstacle()))
            }
            Ok(Answer::Proved(_) | Answer::Open(_)) => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn findings(rules: &str) -> [Option<Finding>; 2] {
        let claim = Claim::extension(rules.parse().unwrap());
        [claim.first_look(), claim].map(|claim| Surveyor.respond(claim))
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
