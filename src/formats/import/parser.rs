//! What the parsers of all kinds of text share.

use super::error::Cause;
use super::record::{Cell, Condition, Label, Record, Value};
use super::scan::{self, MINUS_SIGNS};
use super::source::Source;
use super::{Choices, DecimalMark, ReadError, Role, excerpt, words};
use crate::number::{NumberError, Rational};

/// Many times what the largest table of four elements holds.
const MOST_WORDS: usize = 5000;
const OPERATORS: [char; 11] = ['+', '*', '/', '^', '×', '·', '√', '∪', '∖', '<', '>'];

/// Writes in the record what slices of a source are taken for.
pub struct Parser<'a> {
    pub source: &'a Source,
    pub choices: &'a Choices,
    pub record: &'a mut Record,
    /// Whether the text says that its first column numbers the rows.
    pub has_row_numbers: bool,
}

impl<'a> Parser<'a> {
    pub fn new(source: &'a Source, choices: &'a Choices, record: &'a mut Record) -> Self {
        Self { source, choices, record, has_row_numbers: false }
    }

    pub fn mark(&mut self, part: &str, role: Role) {
        self.record.mark(self.source.place(part), role);
    }

    pub fn cell(&self, part: &str) -> Cell {
        Cell { text: scan::content(part), place: self.source.place(part) }
    }

    /// Looks for what a heading or a comment says about the numbers.
    pub fn note_hints(&mut self, text: &str) {
        if words::is_mobius_heading(text) {
            self.record.declared.is_mobius = true;
        } else if words::hints_at_mobius(text) {
            self.suspect_mobius(text);
        }
        self.record.declared.is_qubo |= words::names_qubo(text);
        if words::mentions_interaction_index(text) {
            self.record.declared.other_index = Some(self.cell(text));
        }
    }

    pub fn suspect_mobius(&mut self, part: &str) {
        let hint = self.cell(part.trim());
        self.record.declared.mobius_hint.get_or_insert(hint);
    }

    pub fn heading(&mut self, part: &str) {
        self.note_hints(part);
        self.mark(part, Role::Heading);
    }

    /// Leaves something out, with a note.
    pub fn remark(&mut self, part: &str) {
        let text = part.trim_matches(|c: char| c.is_whitespace() || ",;|&".contains(c));
        if words::is_mobius_heading(text) && !scan::has_digit(text) {
            return self.heading(text);
        }
        self.note_hints(text);
        self.mark(text, Role::Remark);
        if !text.is_empty() {
            self.record.remarks.push(self.cell(text));
        }
    }

    /// Leaves out a title or a sentence. Anything that could be arithmetic is refused.
    pub fn prose(&mut self, text: &str) -> Result<(), ReadError> {
        let text = text.trim();
        let is_name = text.chars().count() == 1 && text.chars().all(char::is_alphabetic);
        if is_name || words::value_header_rank(scan::unquoted(text)) == 2 && !scan::has_digit(text)
        {
            self.heading(text);
        } else if is_prose(text) {
            self.remark(text);
        } else if !text.is_empty() {
            return Err(self.stray(text));
        }
        Ok(())
    }

    /// Gives the label's number, for a [`Condition`].
    pub fn label(&mut self, label: Label) -> usize {
        self.record.mark(label.place(), Role::Label);
        self.record.labels.push(label);
        self.record.labels.len() - 1
    }

    pub fn text_label(&mut self, part: &str) -> usize {
        if let Some(call) = scan::call(scan::unquoted(part)) {
            self.note_hints(call.before);
        } else if part.contains([':', '*']) {
            // A regression names its coefficients so.
            self.suspect_mobius(part);
        }
        self.label(Label::Text(self.cell(part)))
    }

    /// Adds the next value of a bare list.
    pub fn value(&mut self, value: Value) {
        self.record.mark(value.cell.place, Role::Value);
        self.record.values.push(value);
    }

    pub fn plain_value(&self, part: &str) -> Value {
        Value { cell: self.cell(part), factor: Rational::ONE }
    }

    pub fn entry(&mut self, condition: Condition, value: &str) {
        self.record.conditions.push(condition);
        self.value(self.plain_value(value));
    }

    pub fn expect_points(&mut self) {
        self.record.declared.expects_points = true;
    }

    pub fn refuse(&self, part: &str, cause: impl FnOnce(String) -> Cause) -> ReadError {
        cause(excerpt(part)).at(self.source.place(part))
    }

    pub fn stray(&self, part: &str) -> ReadError {
        self.refuse(part, Cause::Stray)
    }

    pub fn not_a_number(&self, part: &str) -> ReadError {
        let error = DecimalMark::Point.parse(part).err().unwrap_or(NumberError::Malformed);
        self.refuse(part, |text| Cause::Number(text, error))
    }

    /// Refuses at once what is far too much for four elements.
    pub fn check_length(&self, text: &str) -> Result<(), ReadError> {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '.');
        if let Some(word) = words.filter(|word| !word.is_empty()).nth(MOST_WORDS) {
            let reason = format!("the input goes on past {MOST_WORDS} words and numbers");
            return Err(self.refuse(word, |_| Cause::TooManyElements(reason)));
        }
        Ok(())
    }

    pub fn check_depth(&self, text: &str) -> Result<(), ReadError> {
        match scan::depths(text).find(|&(_, _, depth)| depth >= scan::MAX_DEPTH) {
            Some((offset, ..)) => {
                Err(self.refuse(&text[offset..offset], |_| Cause::TooDeep(scan::MAX_DEPTH)))
            }
            None => Ok(()),
        }
    }
}

/// Whether a text has a word, and no sign at its ends, no assignment and no call.
pub fn is_prose(text: &str) -> bool {
    let is_sign = |c| OPERATORS.contains(&c) || MINUS_SIGNS.contains(&c);
    let is_word = |run: &str| run.chars().count() > 1;
    let ends_in_word =
        |text: &str| text.rsplit(|c: char| !c.is_alphabetic()).next().is_some_and(is_word);
    let has_call = text.match_indices(['(', '[']).any(|(offset, _)| ends_in_word(&text[..offset]));
    text.split(|c: char| !c.is_alphabetic()).any(is_word)
        && !text.starts_with(is_sign)
        && !text.ends_with(is_sign)
        && !has_call
        && !scan::top_level(text).any(|(offset, c)| c == '=' || text[offset..].starts_with("<-"))
}
