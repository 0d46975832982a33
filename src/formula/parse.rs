//! A Pratt parser. The two kinds of formula differ only in their `Vocabulary`.

use std::ops::Range;

use super::error::{Cause, MAX_DEPTH, MAX_LENGTH};
use super::expression::NEGATION;
use super::{Expression, FormulaError, Function, Operation};

pub(super) trait Vocabulary {
    type Variable;

    /// Whether `sqrt` and `log` may be used.
    const MAY_ROUND: bool;

    /// Takes the variable at the cursor, if one stands there.
    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Self::Variable>, FormulaError>;

    /// The variables, listed for someone who typed an unknown word.
    fn known(&self) -> String;
}

/// A place in a formula's text. It never rests on white space.
pub(super) struct Cursor {
    characters: Vec<char>,
    position: usize,
    /// The end of what was taken last, before any white space.
    end: usize,
}

/// The keyboard's sign for a typographic one.
fn plain(character: char) -> char {
    match character {
        '−' | '–' => '-',
        '·' | '×' | '⋅' => '*',
        '÷' => '/',
        '“' | '”' => '"',
        other => other,
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

impl Cursor {
    fn new(characters: Vec<char>) -> Self {
        let mut cursor = Self { characters, position: 0, end: 0 };
        cursor.advance(0);
        cursor
    }

    fn peek(&self, offset: usize) -> Option<char> {
        self.characters.get(self.position + offset).copied().map(plain)
    }

    fn advance(&mut self, count: usize) {
        self.position += count;
        self.end = self.position;
        while self.peek(0).is_some_and(char::is_whitespace) {
            self.position += 1;
        }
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
        let start = self.position;
        let has_all = texts.iter().all(|text| self.take(text));
        if !has_all {
            self.position = start;
        }
        has_all
    }

    /// Takes a function's name and its opening bracket.
    fn take_call(&mut self) -> Option<Function> {
        Function::ALL.into_iter().find(|function| self.take_all(&[function.name(), "("]))
    }

    pub fn expect(&mut self, text: &str, expected: &'static str) -> Result<(), FormulaError> {
        if self.take(text) { Ok(()) } else { Err(self.expected(expected)) }
    }

    fn count_while(&self, from: usize, keep: impl Fn(char) -> bool) -> usize {
        (from..).take_while(|&offset| self.peek(offset).is_some_and(&keep)).count()
    }

    /// The next word, or else the next character.
    fn token(&self) -> (String, Range<usize>) {
        let length = self.count_while(0, is_in_word).max(1);
        let text = self.characters.iter().skip(self.position).take(length).collect();
        (text, self.position..self.position + length)
    }

    pub fn expected(&self, expected: &'static str) -> FormulaError {
        let (token, span) = self.token();
        let found = if token.is_empty() { "the end".into() } else { format!("“{token}”") };
        Cause::Expected { expected, found }.at(span)
    }

    /// The length of the number that comes next, such as `2`, `.5` or `1e-3`.
    fn number_length(&self) -> usize {
        let mantissa = self.count_while(0, |c| c.is_ascii_digit() || c == '.');
        let sign = usize::from(matches!(self.peek(mantissa + 1), Some('+' | '-')));
        let exponent = self.count_while(mantissa + 1 + sign, |c| c.is_ascii_digit());
        let has_exponent = matches!(self.peek(mantissa), Some('e' | 'E')) && exponent > 0;
        if mantissa > 0 && has_exponent { mantissa + 1 + sign + exponent } else { mantissa }
    }
}

struct Parser<'a, V> {
    cursor: Cursor,
    vocabulary: &'a V,
    depth: usize,
}

type Parsed<V> = Result<Expression<<V as Vocabulary>::Variable>, FormulaError>;

pub(super) fn parse<V: Vocabulary>(text: &str, vocabulary: &V) -> Parsed<V> {
    let characters: Vec<_> = text.chars().take(MAX_LENGTH + 1).collect();
    if characters.len() > MAX_LENGTH {
        return Err(Cause::TooLong.at(MAX_LENGTH..MAX_LENGTH + 1));
    }
    let mut parser = Parser { cursor: Cursor::new(characters), vocabulary, depth: 0 };
    let expression = parser.expression(0)?;
    match parser.cursor.peek(0) {
        None => Ok(expression),
        Some(_) => Err(parser.cursor.expected("one of + - * / ^")),
    }
}

/// Each variable with its place, whether or not the text is a whole formula.
pub(super) fn mentions<V: Vocabulary>(text: &str, vocabulary: &V) -> Vec<(V::Variable, Range<usize>)> {
    let (mut cursor, mut mentions) = (Cursor::new(text.chars().collect()), Vec::new());
    while cursor.peek(0).is_some() {
        let start = cursor.position;
        if cursor.number_length() > 0 {
            cursor.advance(cursor.number_length());
        } else if cursor.take_call().is_some() {
            continue;
        } else if let Ok(Some(variable)) = vocabulary.variable(&mut cursor) {
            mentions.push((variable, start..cursor.end));
        } else {
            cursor.advance(cursor.token().1.len());
        }
    }
    mentions
}

impl<V: Vocabulary> Parser<'_, V> {
    /// Reads on for as long as the operations bind at least as tightly as `precedence`.
    fn expression(&mut self, precedence: u8) -> Parsed<V> {
        if self.depth > MAX_DEPTH {
            return Err(Cause::TooDeep.at(self.cursor.token().1));
        }
        self.depth += 1;
        let mut left = self.operand()?;
        while let Some(operation) = self.cursor.peek(0).and_then(Operation::of)
            && operation.precedence() >= precedence
        {
            let span = self.cursor.token().1;
            self.cursor.advance(1);
            // Powers group from the right, and all else from the left.
            let tighter = operation.precedence() + u8::from(operation != Operation::Power);
            let operands = Box::new([left, self.expression(tighter)?]);
            left = Expression::Binary { operation, operands, span };
        }
        self.depth -= 1;
        Ok(left)
    }

    fn operand(&mut self) -> Parsed<V> {
        let (token, span) = self.cursor.token();
        if self.cursor.number_length() > 0 {
            return self.number();
        }
        if self.cursor.take("-") {
            return Ok(Expression::Negated(Box::new(self.expression(NEGATION)?)));
        }
        if self.cursor.take("+") {
            return self.expression(NEGATION);
        }
        if self.cursor.take("(") {
            let inner = self.expression(0)?;
            self.cursor.expect(")", "a closing bracket")?;
            return Ok(inner);
        }
        if let Some(function) = self.cursor.take_call() {
            return self.call(function, span);
        }
        if let Some(variable) = self.vocabulary.variable(&mut self.cursor)? {
            return Ok(Expression::Variable(variable));
        }
        if Function::ALL.iter().any(|function| self.cursor.take(function.name())) {
            return Err(self.cursor.expected("an opening bracket"));
        }
        if token.starts_with(is_in_word) || token == "|" {
            return Err(Cause::Unknown { word: token, known: self.vocabulary.known() }.at(span));
        }
        Err(self.cursor.expected("a number or a name"))
    }

    fn number(&mut self) -> Parsed<V> {
        let length = self.cursor.number_length();
        let span = self.cursor.position..self.cursor.position + length;
        let text: String = self.cursor.characters[span.clone()].iter().collect();
        self.cursor.advance(length);
        text.parse().map(Expression::Number).map_err(|error| Cause::Number(error).at(span))
    }

    /// Reads on from the opening bracket.
    fn call(&mut self, function: Function, span: Range<usize>) -> Parsed<V> {
        if matches!(function, Function::Sqrt | Function::Log) && !V::MAY_ROUND {
            return Err(Cause::Inexact(function.name()).at(span));
        }
        let mut arguments = vec![self.expression(0)?];
        while self.cursor.take(",") {
            arguments.push(self.expression(0)?);
        }
        self.cursor.expect(")", "a closing bracket")?;
        if arguments.len() > 1 && !matches!(function, Function::Min | Function::Max) {
            return Err(Cause::OneArgument(function.name()).at(span));
        }
        Ok(Expression::Call { function, arguments, span })
    }
}
