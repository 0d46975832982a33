//! An answer as the Prove tab shows it. A worker writes it, so the page needs no prose of its own.

use serde::{Deserialize, Serialize};

use crate::analysis::Service;
use crate::analysis::proof::{
    Answer, Check, Claim, Lemma, Obstacle, Proof, Reason, Refutation, Tested,
};
use crate::formats::proof::letters;
use crate::number::Notation;
use crate::text::{Phrase, phrase};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ruling {
    Working,
    Proved,
    /// On as many elements as are tested one by one.
    PartlyProved,
    Refuted,
    Open,
    /// A rule has an error, or no value for some function.
    Refused,
    /// The worker did.
    Failed,
}

impl Ruling {
    pub fn word(self) -> &'static str {
        match self {
            Self::Working => "Working",
            Self::Proved => "Proved",
            Self::PartlyProved => "Partly proved",
            Self::Refuted => "Refuted",
            Self::Open => "Open",
            Self::Refused => "Refused",
            Self::Failed => "Failed",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Passage {
    pub paragraphs: Vec<Phrase>,
    /// Whether the first says what is compared, and the others are its inequalities.
    pub is_by_slopes: bool,
    /// The generators at which it tests some inequalities, for a reader to go through.
    pub inspected: Option<(Check, Vec<Tested>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Explanation {
    pub ruling: Ruling,
    pub sentence: Phrase,
    /// One for each step of a proof, or one that checks a counterexample.
    pub passages: Vec<Passage>,
    /// What its letters stand for and how far it reaches, or why there is no further counterexample.
    pub note: Option<Phrase>,
    pub latex: Option<String>,
    pub certificate: Option<String>,
    pub counterexample: Option<Refutation>,
    /// Whether the search has none after it.
    pub is_last: bool,
}

impl Explanation {
    pub fn brief(ruling: Ruling, sentence: Phrase) -> Self {
        Self {
            ruling,
            sentence,
            passages: Vec::new(),
            note: None,
            latex: None,
            certificate: None,
            counterexample: None,
            is_last: false,
        }
    }

    pub fn summary(&self) -> Phrase {
        phrase!("{} {}", phrase!("{}.", self.ruling.word()).strong(), &self.sentence)
    }

    fn of_proof(proof: &Proof) -> Self {
        let passage = |(step, paragraphs): (&Lemma, _)| {
            let inspected = match &step.reason {
                Reason::Checked(check, tested) => Some((*check, tested.clone())),
                _ => None,
            };
            Passage {
                paragraphs,
                is_by_slopes: matches!(step.reason, Reason::Slopes(_)),
                inspected,
            }
        };
        Self {
            passages: proof.steps.iter().zip(proof.paragraphs()).map(passage).collect(),
            note: Some(Phrase::join(proof.notes(), " ")),
            latex: Some(proof.to_latex()),
            certificate: proof.certificate(),
            ..Self::brief(Ruling::Proved, proof.sentence())
        }
    }

    fn of_refutation(found: Refutation, notation: Notation) -> Self {
        let sentence = found.sentence(notation);
        let proposition = found.proposition();
        let latex = Some(proposition.latex(&found.claim.operators));
        let paragraphs = [vec![proposition.statement], proposition.proof].concat();
        let letters = letters(paragraphs.iter().cloned());
        let paragraphs = paragraphs.into_iter().chain(letters).collect();
        Self {
            passages: vec![Passage { paragraphs, is_by_slopes: false, inspected: None }],
            latex,
            counterexample: Some(found),
            ..Self::brief(Ruling::Refuted, sentence)
        }
    }
}

/// A claim to decide, or one for which the counterexample `after` another is sought.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct OfClaim {
    pub claim: Claim,
    pub after: Option<Refutation>,
    pub notation: Notation,
}

#[derive(Default)]
pub struct Prover;

impl Service for Prover {
    const NAME: &str = "prover";
    const IS_APART: bool = true;
    type Request = OfClaim;
    type Response = Explanation;

    fn respond(&mut self, OfClaim { claim, after, notation }: OfClaim) -> Explanation {
        if let Some(last) = after {
            let end = match claim.another(&last) {
                Ok(Some(found)) => return Explanation::of_refutation(found, notation),
                Ok(None) => phrase!("The search has no further one."),
                Err(error) => phrase!("The search ends here: {}.", error.to_string()),
            };
            return Explanation {
                note: Some(end),
                is_last: true,
                ..Explanation::of_refutation(last, notation)
            };
        }
        match claim.answer() {
            Ok(Answer::Proved(proof)) => Explanation::of_proof(&proof),
            Ok(Answer::Refuted(found)) => Explanation::of_refutation(found, notation),
            Ok(Answer::Open(open)) if open.obstacle == Obstacle::Limit => {
                Explanation::brief(Ruling::PartlyProved, open.sentences())
            }
            Ok(Answer::Open(open)) => Explanation::brief(Ruling::Open, open.sentences()),
            Err(error) => Explanation::brief(Ruling::Refused, phrase!("{}.", error.to_string())),
        }
    }
}
