//! A position in a formula's text, and the tokens that can be taken there.

use std::ops::Range;

use super::error::Cause;
use super::{FormulaError, Function};

const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const BRACKETS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];

/// It never rests on white space.
#[derive(Clone, Copy)]
pub(super) struct Cursor<'a> {
    characters: &'a [char],
    pub position: usize,
    /// The end of what was taken last, before any white space.
    pub end: usize,
}

/// The keyboard's sign for a typographic one.
fn plain(character: char) -> char {
    match character {
        '−' | '–' => '-',
        '·' | '×' | '⋅' | '∗' => '*',
        '÷' => '/',
        '∖' => '\\',
        '“' | '”' => '"',
        other => other,
    }
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() && !SUPERSCRIPTS.contains(character) || character == '_'
}

impl<'a> Cursor<'a> {
    pub fn new(characters: &'a [char], start: usize) -> Self {
        let mut cursor = Self { characters, position: 0, end: 0 };
        cursor.advance(start);
        cursor
    }

    pub fn peek(&self, offset: usize) -> Option<char> {
        self.characters.get(self.position + offset).copied().map(plain)
    }

    pub fn advance(&mut self, count: usize) {
        self.position += count;
        self.end = self.position;
        while self.peek(0).is_some_and(char::is_whitespace) {
            self.position += 1;
        }
    }

    /// The next `length` characters as they were typed, or as many as there are.
    pub fn ahead(&self, length: usize) -> String {
        self.characters.iter().skip(self.position).take(length).collect()
    }

    /// Takes `text` if it comes next, and is not the start of a longer word.
    pub fn take(&mut self, text: &str) -> bool {
        let length = text.chars().count();
        let is_next = text.chars().enumerate().all(|(at, c)| self.peek(at) == Some(plain(c)));
        let goes_on = text.ends_with(is_in_word) && self.peek(length).is_some_and(is_in_word);
        if is_next && !goes_on {
            self.advance(length);
        }
        is_next && !goes_on
    }

    /// Takes all the `texts` in turn, or none of them.
    pub fn take_all(&mut self, texts: &[&str]) -> bool {
        let mut later = *self;
        let has_all = texts.iter().all(|text| later.take(text));
        if has_all {
            *self = later;
        }
        has_all
    }

    /// Takes the size of one of the `sets`, such as `|A|`.
    pub fn take_size(&mut self, sets: &[&str]) -> bool {
        sets.iter().any(|set| self.take_all(&["|", set, "|"]))
    }

    /// Takes an opening bracket, and gives the one that closes it.
    pub fn take_bracket(&mut self) -> Option<&'static str> {
        BRACKETS.into_iter().find(|(opener, _)| self.take(opener)).map(|(_, closer)| closer)
    }

    /// Takes a function's name and its opening bracket, and gives the closing one too.
    pub fn take_call(&mut self) -> Option<(Function, &'static str)> {
        let mut later = *self;
        let call = (Function::named(&later.take_token())?, later.take_bracket()?);
        *self = later;
        Some(call)
    }

    /// Takes an exponent such as `²`, and gives it in plain digits.
    pub fn take_superscript(&mut self) -> Option<String> {
        let lowered =
            |c| Some(SUPERSCRIPTS.chars().zip("0123456789-".chars()).find(|pair| pair.0 == c)?.1);
        let digits: String = (0..).map_while(|offset| lowered(self.peek(offset)?)).collect();
        if digits.is_empty() {
            return None;
        }
        self.advance(digits.len());
        Some(digits)
    }

    pub fn take_token(&mut self) -> String {
        let (token, span) = self.token();
        self.advance(span.len());
        token
    }

    /// The next word, or else the next character.
    pub fn token(&self) -> (String, Range<usize>) {
        let length = self.count_while(0, is_in_word).max(1);
        (self.ahead(length), self.position..self.position + length)
    }

    pub fn count_while(&self, from: usize, keep: impl Fn(char) -> bool) -> usize {
        (from..).take_while(|&offset| self.peek(offset).is_some_and(&keep)).count()
    }

    pub fn expected(&self, expected: &'static str) -> FormulaError {
        let (token, span) = self.token();
        let found = if token.is_empty() { "the end".into() } else { format!("“{token}”") };
        Cause::Expected { expected, found }.at(span)
    }

    /// The length of the number that comes next, such as `2`, `.5` or `1e-3`.
    pub fn number_length(&self) -> usize {
        let mantissa = self.count_while(0, |c| c.is_ascii_digit() || c == '.');
        let sign = usize::from(matches!(self.peek(mantissa + 1), Some('+' | '-')));
        let exponent = self.count_while(mantissa + 1 + sign, |c| c.is_ascii_digit());
        let has_exponent = matches!(self.peek(mantissa), Some('e' | 'E')) && exponent > 0;
        if mantissa > 0 && has_exponent { mantissa + 1 + sign + exponent } else { mantissa }
    }
}
