//! Reads a set function from whatever people keep one in. `docs/import.md` says what that covers.
//!
//! 1. `markup` and `lines` set aside what surrounds the data: LaTeX, prompts, comments.
//! 2. `parse` decides what kind of text is left, and that kind's parser reads it.
//! 3. All of them write in one `Record` what each word and number was taken for. A word that
//!    nobody accounted for is a refusal.
//! 4. `assemble` makes the function, with `labels` for the subsets and `values` for the numbers.

mod assemble;
mod choices;
mod declaration;
mod decode;
mod elements;
mod error;
mod labels;
mod lines;
mod markup;
mod numbers;
mod outcome;
mod parse;
mod parser;
mod record;
mod scan;
mod separator;
mod snap;
mod source;
mod values;
mod words;

#[cfg(test)]
mod tests;

pub use choices::{Choices, Findings, Order, PartialTable};
pub use decode::{MAX_INPUT_BYTES, check_size, decode};
pub use error::{ReadError, ReadErrorKind, excerpt};
pub use numbers::DecimalMark;
pub use outcome::Import;
pub use record::Role;
pub use separator::Separator;
pub use snap::snapped;

use record::Record;
use source::Location;

/// Reads a table, equations, a list or JSON, as described in `docs/import.md`.
///
/// `order` is needed only for a bare list on which size order and binary order differ.
pub fn read(bytes: &[u8], order: Option<Order>) -> Result<Import, ReadError> {
    check_size(bytes.len())?;
    Reading::new(&decode(bytes)?, &Choices { order, ..Choices::default() }).outcome
}

/// What came of a text, with all that a preview shows.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    pub outcome: Result<Import, ReadError>,
    pub findings: Findings,
    /// What each byte of the text was taken for.
    roles: Vec<Option<Role>>,
}

impl Reading {
    pub fn new(text: &str, choices: &Choices) -> Self {
        let mut record = Record::new(text);
        let outcome = check_size(text.len())
            .and_then(|()| parse::parse(text, choices, &mut record))
            .and_then(|()| record.check_all_accounted_for(text))
            .and_then(|()| assemble::assemble(&mut record, choices));
        if let Some(place) = outcome.as_ref().err().and_then(ReadError::place) {
            // An empty cell shows in the character before it.
            let before = text.floor_char_boundary(place.end.saturating_sub(1));
            record.mark(Location { start: place.start.min(before), ..place }, Role::Fault);
        }
        Self { outcome, findings: record.findings, roles: record.roles }
    }

    /// Cuts the text that was read, or its beginning, into runs of one role.
    pub fn runs<'a>(&self, mut text: &'a str) -> impl Iterator<Item = (&'a str, Option<Role>)> {
        self.roles[..text.len()].chunk_by(PartialEq::eq).map(move |roles| {
            let run;
            (run, text) = text.split_at(roles.len());
            (run, roles[0])
        })
    }
}
