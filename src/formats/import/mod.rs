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
mod polynomial;
mod record;
mod scan;
mod separator;
mod source;
mod values;
mod words;

#[cfg(test)]
mod tests;

pub use choices::{Choices, Findings, Numbers, Open, Order, PartialTable};
pub use decode::{MAX_INPUT_BYTES, check_size, decode};
pub use error::{ReadError, ReadErrorKind, excerpt};
pub use outcome::Import;
pub use record::Role;
// What the reader of points shares.
pub(super) use {
    error::first_few,
    lines::is_rule,
    numbers::{is_number, two_readings},
    scan::{has_digit, unquoted},
    separator::Separator,
    words::is_total,
};

use serde::{Deserialize, Serialize};

use crate::number::DecimalMark;
use error::Cause;
use record::Record;
use source::Location;

/// Reads a table, equations, a list or JSON, as described in `docs/import.md`.
///
/// `order` is needed only for a bare list on which size order and binary order differ.
/// [`Choices::read`] settles the other things that a text can leave open.
pub fn read(bytes: &[u8], order: Option<Order>) -> Result<Import, ReadError> {
    Choices { order, ..Choices::default() }.read(bytes)
}

impl Choices {
    /// As [`read`], with these choices.
    pub fn read(&self, bytes: &[u8]) -> Result<Import, ReadError> {
        check_size(bytes.len())?;
        Reading::new(&decode(bytes)?, self).outcome
    }
}

/// What came of a text, with all that a preview shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub outcome: Result<Import, ReadError>,
    pub findings: Findings,
    /// What each byte of the text was taken for.
    roles: Vec<Option<Role>>,
}

impl Reading {
    pub fn new(text: &str, choices: &Choices) -> Self {
        let mut record = Record::new(text);
        let mut outcome = check_size(text.len())
            .and_then(|()| parse::parse(text, choices, &mut record))
            .and_then(|()| record.check_all_accounted_for(text))
            .and_then(|()| assemble::assemble(&mut record, choices));
        if outcome.as_ref().is_err_and(|error| error.open.is_none())
            && let Some((formula, variables)) = polynomial::find(text)
        {
            record = Record::new(text);
            record.findings.polynomial = polynomial::function(formula, &variables);
            outcome = Err(Cause::Formula.into());
        }
        if let Some(place) = outcome.as_ref().err().and_then(|error| error.place) {
            // An empty cell shows in the character before it.
            let before = text.floor_char_boundary(place.end.saturating_sub(1));
            record.mark(Location { start: place.start.min(before), ..place }, Role::Fault);
        }
        Self { outcome, findings: record.findings, roles: record.roles }
    }

    /// The function that was read, or else that of the text as a formula.
    pub fn offered(&self) -> Option<&Import> {
        self.outcome.as_ref().ok().or(self.findings.polynomial.as_ref())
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
