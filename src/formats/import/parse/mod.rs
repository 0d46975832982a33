//! One parser for each kind of text, and what they share.

pub mod code;
mod conditions;
pub mod equations;
mod json;
mod json_tokens;
pub mod list;
pub mod shapiq;
mod table;

use super::error::Cause;
use super::kind::{self, Kind};
use super::record::{Cell, Condition, Label, Record, Value, is_punctuation};
use super::scan::{self, MINUS_SIGNS};
use super::source::Source;
use super::{Choices, DecimalMark, ReadError, Role, excerpt, lines, markup, words};
use crate::number::{NumberError, Rational};

/// Many times what the largest table of four elements holds.
const MOST_WORDS: usize = 5000;
pub const OPERATORS: [char; 11] = ['+', '*', '/', '^', '×', '·', '√', '∪', '∖', '<', '>'];

/// Fills the record with the labels and values of the input.
pub fn parse(input: &str, choices: &Choices, record: &mut Record) -> Result<(), ReadError> {
    let source = Source::new(input);
    let mut parser = Parser::new(&source, choices, record);
    if let Some(json) = json::find(source.text()) {
        return json::parse(&mut parser, json);
    }
    parser.check_length(source.text())?;
    let (is_own_csv, is_own_latex) = (kind::is_own_csv(input), kind::is_own_latex(input));
    let edits = if is_own_csv { Vec::new() } else { markup::edits(source.text(), is_own_latex) };
    for (part, _) in edits.iter().filter(|(_, shown)| shown.chars().all(is_punctuation)) {
        parser.mark(part, Role::Syntax);
    }
    let shown = source.edited(edits);

    let mut parser = Parser::new(&shown, choices, record);
    shown.text().lines().try_for_each(|line| parser.check_depth(line))?;
    let data = lines::without_surroundings(&mut parser, is_own_csv);

    let mut parser = Parser { source: &data, ..parser };
    parser.record.declared.has_exact_names = is_own_latex;
    let text = data.text();
    match if is_own_csv { Kind::Table } else { Kind::of(text, &parser.record.declared) } {
        Kind::Equations => equations::parse(&mut parser, text),
        Kind::Code => code::parse(&mut parser, text),
        Kind::List => list::parse(&mut parser, text),
        Kind::Shapiq => shapiq::parse(&mut parser, text),
        Kind::Table => table::parse(&mut parser, text, is_own_csv || is_own_latex),
    }
}

/// Writes in the record what slices of a source are taken for.
pub struct Parser<'a> {
    pub source: &'a Source,
    pub choices: &'a Choices,
    pub record: &'a mut Record,
    /// Whether the text says that its first column numbers the rows.
    pub has_row_numbers: bool,
}

impl<'a> Parser<'a> {
    fn new(source: &'a Source, choices: &'a Choices, record: &'a mut Record) -> Self {
        Self { source, choices, record, has_row_numbers: false }
    }

    pub fn mark(&mut self, part: &str, role: Role) {
        self.record.mark(self.source.place(part), role);
    }

    fn cell(&self, part: &str) -> Cell {
        Cell { text: scan::content(part), place: self.source.place(part) }
    }

    /// Looks for what a heading or a comment says about the numbers.
    pub fn heed(&mut self, text: &str) {
        if words::is_mobius_heading(text) {
            self.record.declared.is_mobius = true;
        } else if words::hints_at_mobius(text) {
            self.record.declared.is_mobius |=
                words::mentions_mobius(text) && !words::sets_task(text);
            let text = excerpt(text.trim());
            self.record
                .doubt(format!("“{text}” leaves open whether these are Möbius coefficients."));
        }
        if words::mentions_interaction_index(text) {
            self.record.declared.other_index = Some(self.cell(text));
        }
    }

    fn heading(&mut self, part: &str) {
        self.heed(part);
        self.mark(part, Role::Heading);
    }

    /// Leaves something out, with a note.
    pub fn remark(&mut self, part: &str) {
        let text = part.trim_matches(|c: char| c.is_whitespace() || ",;|&".contains(c));
        if words::is_mobius_heading(text) && !scan::has_digit(text) {
            return self.heading(text);
        }
        self.heed(text);
        self.mark(text, Role::Remark);
        if !text.is_empty() {
            self.record.remarks.push(self.cell(text));
        }
    }

    /// Leaves out a title or a sentence. Anything that could be arithmetic is refused.
    fn prose(&mut self, text: &str) -> Result<(), ReadError> {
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
    fn label(&mut self, label: Label) -> usize {
        self.record.mark(label.place(), Role::Label);
        self.record.labels.push(label);
        self.record.labels.len() - 1
    }

    fn text_label(&mut self, part: &str) -> usize {
        self.label(Label::Text(self.cell(part)))
    }

    /// Adds the next value of a bare list.
    fn value(&mut self, value: Value) {
        self.record.mark(value.cell.place, Role::Value);
        self.record.values.push(value);
    }

    fn plain_value(&self, part: &str) -> Value {
        Value { cell: self.cell(part), factor: Rational::ONE }
    }

    fn entry(&mut self, condition: Condition, value: &str) {
        self.record.conditions.push(condition);
        self.value(self.plain_value(value));
    }

    fn expect_points(&mut self) {
        self.record.declared.usual_mark = Some(DecimalMark::Point);
    }

    fn refuse(&self, part: &str, cause: impl FnOnce(String) -> Cause) -> ReadError {
        cause(excerpt(part)).at(self.source.place(part))
    }

    fn stray(&self, part: &str) -> ReadError {
        self.refuse(part, Cause::Stray)
    }

    fn not_a_number(&self, part: &str) -> ReadError {
        let error = DecimalMark::Point.parse(part).err().unwrap_or(NumberError::Malformed);
        self.refuse(part, |text| Cause::Number(text, error))
    }

    /// Refuses at once what is far too much for four elements.
    fn check_length(&self, text: &str) -> Result<(), ReadError> {
        let words = text.split(|c: char| !c.is_alphanumeric() && c != '.');
        if let Some(word) = words.filter(|word| !word.is_empty()).nth(MOST_WORDS) {
            let reason = format!("the input goes on past {MOST_WORDS} words and numbers");
            return Err(self.refuse(word, |_| Cause::TooManyElements(reason)));
        }
        Ok(())
    }

    fn check_depth(&self, text: &str) -> Result<(), ReadError> {
        match scan::depths(text).find(|&(_, _, depth)| depth >= scan::MAX_DEPTH) {
            Some((offset, ..)) => {
                Err(self.refuse(&text[offset..offset], |_| Cause::TooDeep(scan::MAX_DEPTH)))
            }
            None => Ok(()),
        }
    }
}

/// Whether a text has a word, and no sign at its ends, no assignment and no call.
fn is_prose(text: &str) -> bool {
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
