//! A Pratt parser for this grammar. The two kinds of formula differ only in their `Vocabulary`.
//!
//! ```text
//! sum      = product { ("+" | "-") product }
//! product  = signed { ("*" | "/") signed | power }       no sign: not before a number, nor after "/"
//! signed   = ("-" | "+" | "√") signed | power
//! power    = operand { superscript } [ ("^" | "**") signed ]
//! operand  = number | parameter | variable | open sum close | "|" sum "|"
//!          | function open sum { "," sum } close         open and close: ( ), [ ] or { }
//! function = "min" | "max" | "abs" | "sqrt" | "log" | "ln" | "exp"
//!
//! in a formula for g:
//! variable = element | "|A|" | "n" | "|A∩" elements "|" | "[" elements "⊆A]"
//! elements = "{" [ element { "," element } ] "}"
//!
//! in a rule:
//! variable = ("g" | "h") "(" set ")" | "k" | "kg" | "|A|" | "n"
//! set      = part { ("+" | "-") part }
//! part     = "A" | "V" | "i" | "{}" | "(" set ")"
//! ```

use std::ops::Range;

use super::comma::CommaInDigits;
use super::cursor::{Cursor, is_in_word};
use super::error::{Cause, MAX_DEPTH, MAX_LENGTH};
use super::expression::NEGATION;
use super::{Expression, FormulaError, Function, Operation, Parameter};
use crate::number::Rational;

/// An operation, and the variables that it joins with their places in the text.
pub(super) type Combination<V> = (Operation, Vec<(V, Range<usize>)>);

pub(super) trait Vocabulary {
    type Variable;

    /// Whether `sqrt`, `log` and `exp` may be used.
    const MAY_ROUND: bool;

    /// Takes the variable at the cursor, if one stands there.
    fn variable(&self, cursor: &mut Cursor) -> Result<Option<Self::Variable>, FormulaError>;

    /// Takes a sum or a product of variables that has a notation of its own, if one stands there.
    fn combination(
        &self,
        _: &mut Cursor,
    ) -> Result<Option<Combination<Self::Variable>>, FormulaError> {
        Ok(None)
    }

    /// The variables, listed for someone who typed an unknown word.
    fn known(&self) -> String;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Formula<V> {
    pub expression: Expression<V>,
    /// Where each variable stands in the text, from left to right.
    pub spans: Vec<Range<usize>>,
    /// The parameters from left to right. The expression has their values in their places.
    pub parameters: Vec<ParameterUse>,
    /// How a comma between digits was read.
    pub note: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct ParameterUse {
    pub name: String,
    pub value: Rational,
    pub span: Range<usize>,
}

struct Parser<'a, V> {
    cursor: Cursor<'a>,
    vocabulary: &'a V,
    parameters: &'a [Parameter],
    uses: Vec<ParameterUse>,
    depth: usize,
    /// Whether the innermost bracket is a bar, so that the next bar closes it.
    is_in_bars: bool,
    spans: Vec<Range<usize>>,
    commas: Vec<CommaInDigits>,
}

type Parsed<V> = Result<Expression<<V as Vocabulary>::Variable>, FormulaError>;

/// Reads `text` from the character `start` on.
pub(super) fn parse<V: Vocabulary>(
    text: &str,
    start: usize,
    vocabulary: &V,
    parameters: &[Parameter],
) -> Result<Formula<V::Variable>, FormulaError> {
    let characters: Vec<_> = text.chars().take(MAX_LENGTH + 1).collect();
    if characters.len() > MAX_LENGTH {
        return Err(Cause::TooLong.at(MAX_LENGTH..MAX_LENGTH + 1));
    }
    let cursor = Cursor::new(&characters, start);
    let mut parser = Parser {
        cursor,
        vocabulary,
        parameters,
        uses: Vec::new(),
        depth: 0,
        is_in_bars: false,
        spans: Vec::new(),
        commas: Vec::new(),
    };
    let expression = parser.expression(0)?;
    if parser.cursor.peek(0).is_some() {
        return Err(parser.unexpected("one of + - * / ^"));
    }
    Ok(Formula {
        expression,
        spans: parser.spans,
        parameters: parser.uses,
        note: parser.commas.first().map(CommaInDigits::note),
    })
}

impl<V: Vocabulary> Parser<'_, V> {
    /// Reads on for as long as the operations bind at least as tightly as `precedence`.
    fn expression(&mut self, precedence: u8) -> Parsed<V> {
        if self.depth > MAX_DEPTH {
            return Err(Cause::TooDeep.at(self.cursor.token().1));
        }
        self.depth += 1;
        let (mut left, mut previous) = (self.operand()?, None);
        while let Some((operation, length)) = self.next_operation()
            && operation.precedence() >= precedence
        {
            let start = self.cursor.position;
            let span = start..start + length.max(1);
            let right = if let Some(exponent) = self.cursor.take_superscript() {
                number(&exponent, span.clone())?
            } else {
                self.cursor.advance(length);
                // Powers group from the right, and all else from the left.
                self.expression(operation.precedence() + u8::from(operation != Operation::Power))?
            };
            if length == 0 && previous == Some(Operation::Divide) {
                return Err(Cause::FactorAfterDivisor.at(start..self.cursor.end));
            }
            left = Expression::Binary { operation, operands: Box::new([left, right]), span };
            previous = Some(operation);
        }
        self.depth -= 1;
        Ok(left)
    }

    /// The operation that comes next, and the length of its sign. A product needs none.
    fn next_operation(&self) -> Option<(Operation, usize)> {
        let (next, mut later) = (self.cursor.peek(0)?, self.cursor);
        if later.take("**") {
            Some((Operation::Power, 2))
        } else if let Some(exponent) = later.take_superscript() {
            Some((Operation::Power, exponent.len()))
        } else if let Some(operation) = Operation::of(next) {
            Some((operation, 1))
        } else {
            let starts_factor = match next {
                '|' if self.is_in_bars => {
                    matches!(self.vocabulary.variable(&mut later), Ok(Some(_)))
                        || !matches!(self.vocabulary.combination(&mut later), Ok(None))
                }
                // Not a number: `a2` and `1 000` are likelier slips than products.
                _ => next.is_alphabetic() || "([{|\"√".contains(next),
            };
            starts_factor.then_some((Operation::Multiply, 0))
        }
    }

    fn operand(&mut self) -> Parsed<V> {
        let (token, span) = self.cursor.token();
        let length = self.cursor.number_length();
        if length > 0 {
            let digits = self.cursor.ahead(length);
            self.refuse_name_as_exponent(&digits)?;
            self.commas.extend(CommaInDigits::at(self.cursor));
            self.cursor.advance(length);
            return number(&digits, span.start..span.start + length);
        }
        if self.cursor.take("-") {
            return Ok(Expression::Negated(Box::new(self.expression(NEGATION)?)));
        }
        if self.cursor.take("+") {
            return self.expression(NEGATION);
        }
        if self.cursor.take("(") {
            return self.enclosed(")");
        }
        if let Some((function, closer)) = self.cursor.take_call() {
            let arguments = self.arguments(function, closer)?;
            return Self::call(function, arguments, span);
        }
        if let Some(variable) = self.vocabulary.variable(&mut self.cursor)? {
            self.spans.push(span.start..self.cursor.end);
            return Ok(Expression::Variable(variable));
        }
        if let Some(Parameter { name, value, .. }) = self.next_parameter(self.cursor).cloned() {
            self.cursor.advance(name.chars().count());
            let magnitude = Expression::Number(value.abs());
            let is_negative = value.is_negative();
            self.uses.push(ParameterUse { name, value, span: span.start..self.cursor.end });
            return Ok(if is_negative { Expression::Negated(magnitude.into()) } else { magnitude });
        }
        // After the variables, because an element's name may start with one of these signs.
        if let Some(combination) = self.vocabulary.combination(&mut self.cursor)? {
            return Ok(self.combine(combination));
        }
        if let Some(closer) = self.cursor.take_bracket() {
            return self.enclosed(closer);
        }
        if self.cursor.take("|") {
            return Self::call(Function::Abs, vec![self.enclosed("|")?], span);
        }
        if self.cursor.take("√") {
            return Self::call(Function::Sqrt, vec![self.expression(NEGATION)?], span);
        }
        if Function::named(&token).is_some() {
            self.cursor.take_token();
            return Err(self.cursor.expected("an opening bracket"));
        }
        if token.starts_with(is_in_word) {
            return Err(Cause::Unknown { word: token, known: self.vocabulary.known() }.at(span));
        }
        Err(self.cursor.expected("a number or a name"))
    }

    /// `4e1` is 40, unless an element is called e1.
    fn refuse_name_as_exponent(&self, digits: &str) -> Result<(), FormulaError> {
        let Some(at) = digits.find(['e', 'E']) else { return Ok(()) };
        let (mut later, span) =
            (self.cursor, self.cursor.position..self.cursor.position + digits.len());
        later.advance(at);
        if matches!(self.vocabulary.variable(&mut later), Ok(Some(_))) && later.end == span.end {
            let (factor, name) = (digits[..at].into(), digits[at..].into());
            return Err(Cause::NameAsExponent { factor, name }.at(span));
        }
        Ok(())
    }

    fn combine(
        &mut self,
        (operation, members): Combination<V::Variable>,
    ) -> Expression<V::Variable> {
        let (variables, spans): (Vec<_>, Vec<_>) = members.into_iter().unzip();
        let span = spans.first().map_or(0, |first| first.start)..self.cursor.end;
        self.spans.extend(spans);
        let join = |left, right| Expression::Binary {
            operation,
            operands: Box::new([left, right]),
            span: span.clone(),
        };
        let of_none = Expression::Number(Rational::integer(operation == Operation::Multiply));
        variables.into_iter().map(Expression::Variable).reduce(join).unwrap_or(of_none)
    }

    /// The parameter that is the next word, or the first letter of a product such as `pab`.
    fn next_parameter(&self, mut cursor: Cursor) -> Option<&Parameter> {
        let named = |name: String| self.parameters.iter().find(|parameter| parameter.name == name);
        if let Some(parameter) = named(cursor.token().0) {
            return Some(parameter);
        }
        let letter = named(cursor.ahead(1))?;
        cursor.advance(1);
        let goes_on = self.next_parameter(cursor).is_some()
            || !matches!(self.vocabulary.variable(&mut cursor), Ok(None));
        goes_on.then_some(letter)
    }

    /// One expression within brackets that end in `closer`.
    fn inner(&mut self, closer: &str) -> Parsed<V> {
        let was_in_bars = std::mem::replace(&mut self.is_in_bars, closer == "|");
        let inner = self.expression(0);
        self.is_in_bars = was_in_bars;
        inner
    }

    fn close(&mut self, closer: &str) -> Result<(), FormulaError> {
        if self.cursor.take(closer) {
            return Ok(());
        }
        let is_cut_short = self.cursor.peek(0).is_none_or(|next| ")]}|".contains(next));
        Err(self.unexpected(match closer {
            _ if !is_cut_short => "one of + - * / ^",
            "|" => "a closing bar",
            "]" => "a closing square bracket",
            "}" => "a closing brace",
            _ => "a closing bracket",
        }))
    }

    /// Reads on from an opening bracket.
    fn enclosed(&mut self, closer: &str) -> Parsed<V> {
        let inner = self.inner(closer)?;
        self.close(closer)?;
        Ok(inner)
    }

    fn arguments(
        &mut self,
        function: Function,
        closer: &str,
    ) -> Result<Vec<Expression<V::Variable>>, FormulaError> {
        let mut arguments = vec![self.inner(closer)?];
        while self.cursor.peek(0) == Some(',') {
            if !matches!(function, Function::Min | Function::Max) {
                let cause = self.misplaced_comma().unwrap_or(Cause::OneArgument(function.name()));
                return Err(cause.at(self.cursor.token().1));
            }
            self.cursor.advance(1);
            arguments.push(self.inner(closer)?);
        }
        self.close(closer)?;
        Ok(arguments)
    }

    fn call(
        function: Function,
        arguments: Vec<Expression<V::Variable>>,
        span: Range<usize>,
    ) -> Parsed<V> {
        if !function.is_exact() && !V::MAY_ROUND {
            return Err(Cause::Inexact(function.name()).at(span));
        }
        Ok(Expression::Call { function, arguments, span })
    }

    fn misplaced_comma(&self) -> Option<Cause> {
        let comma = self.commas.last().filter(|comma| comma.position == self.cursor.position)?;
        Some(Cause::CommaInNumber(comma.advice()))
    }

    fn unexpected(&self, expected: &'static str) -> FormulaError {
        match self.misplaced_comma() {
            Some(cause) => cause.at(self.cursor.token().1),
            None => self.cursor.expected(expected),
        }
    }
}

fn number<V>(digits: &str, span: Range<usize>) -> Result<Expression<V>, FormulaError> {
    digits.parse().map(Expression::Number).map_err(|error| Cause::Number(error).at(span))
}
