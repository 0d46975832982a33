//! The key that holds a person's answers to the other steps of a lesson.

use serde::{Deserialize, Serialize};

use super::zip::{unzip, zip};
use crate::formats::fragment::keys::Keys;

const FORMAT: u32 = 1;
/// Sixty answers, each of the longest numbers.
const MAX_LENGTH: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StepAnswer {
    /// As the key `step` or `tour` names it.
    pub step: String,
    /// A fragment.
    pub link: String,
}

#[derive(Serialize, Deserialize)]
struct File {
    format: u32,
    answers: Vec<StepAnswer>,
}

pub(super) fn read(keys: &mut Keys) -> Vec<StepAnswer> {
    let parse = |text: &str| {
        let json = unzip(text, MAX_LENGTH).unwrap_or_default();
        match serde_json::from_str(&json) {
            Ok(File { format: FORMAT, answers }) => Ok(answers),
            Ok(_) => Err("the answers need a newer explorer".into()),
            Err(_) => Err("the answers are damaged, and were perhaps cut short".into()),
        }
    };
    keys.one("answers", parse).unwrap_or_default()
}

pub(super) fn write(answers: &[StepAnswer]) -> String {
    let file = File { format: FORMAT, answers: answers.into() };
    zip(&serde_json::to_string(&file).expect("the answers are strings"))
}
