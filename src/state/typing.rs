//! The field that has the cursor, from its first key on.

use std::mem::replace;

use super::field::Applied;
use super::history::{Direction, History};
use super::{Draft, Field, Objection};
use crate::document::Document;

pub struct Typing {
    pub field: Field,
    pub text: String,
    /// The text at the end of each word.
    words: History<String>,
    /// The document that is previewed, unless the text is of a lesson.
    pub outcome: Result<Option<Applied>, Objection>,
}

/// Whether `new` is `old` with one more letter of a word.
fn continues_word(old: &str, new: &str) -> bool {
    let shared = old.chars().zip(new.chars()).take_while(|(a, b)| a == b).count();
    new.chars().count() == old.chars().count() + 1
        && new.chars().nth(shared).is_some_and(|added| !added.is_whitespace())
}

impl Typing {
    pub fn new(field: Field, old: String, text: String) -> Self {
        let mut words = History::default();
        words.record(old);
        Self { field, text, words, outcome: Ok(None) }
    }

    pub fn retype(&mut self, text: String) {
        let old = replace(&mut self.text, text);
        if !continues_word(&old, &self.text) || self.can_go(Direction::Forward) {
            self.words.record(old);
        }
    }

    pub fn draft(&self) -> Draft {
        let objection = match &self.outcome {
            Ok(applied) => {
                applied.as_ref().and_then(|(_, remark)| remark.as_ref()).map(Objection::new)
            }
            Err(objection) => Some(objection.clone()),
        };
        Draft { objection, ..Draft::new(self.field, self.text.clone()) }
    }

    pub fn previewed(&self) -> Option<&Document> {
        self.outcome.as_ref().ok()?.as_ref().map(|(document, _)| document)
    }

    pub fn can_go(&self, direction: Direction) -> bool {
        self.words.can_go(direction)
    }

    /// Undoes or redoes a word, if there is one.
    pub fn go(&mut self, direction: Direction) -> bool {
        self.words.go(direction, |other| replace(&mut self.text, other))
    }
}
