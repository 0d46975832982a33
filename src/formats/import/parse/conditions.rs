//! Reads a definition by cases: `v(S) = 2 if S ∈ {{1,2}, {1,3}}, 0 otherwise`.

use crate::formats::import::error::Cause;
use crate::formats::import::markup::CASES_BRACE;
use crate::formats::import::numbers::take_value;
use crate::formats::import::parser::Parser;
use crate::formats::import::record::Condition;
use crate::formats::import::{ReadError, Role, scan};

/// Where one phrase starts another, the longer comes first.
const OTHERWISE: [&str; 12] = [
    "otherwise",
    "else",
    "sonst",
    "sinon",
    "o.w.",
    "elsewhere",
    "in all other cases",
    "for all other",
    "for every other",
    "for any other",
    "for the other",
    "for all remaining",
];
const IF: [&str; 12] = [
    "if",
    "whenever",
    "when",
    "for all",
    "for every",
    "for each",
    "for",
    "∀",
    "si",
    "falls",
    "wenn",
    "für",
];
/// What may follow `for all other`.
const NOUNS: [&str; 4] = ["coalitions", "subsets", "sets", "cases"];
/// Letters that stand for one element, and not for a set.
const ELEMENT_VARIABLES: [&str; 3] = ["i", "j", "k"];

type SizeTest = fn(usize) -> Condition;

/// Reads the branches after `v(S) =`, if that is what `text` starts with, and returns what follows.
pub fn take_cases<'a>(
    parser: &mut Parser,
    label: &str,
    text: &'a str,
) -> Result<Option<&'a str>, ReadError> {
    let Some(variable) = variable(label) else { return Ok(None) };
    let mut cases = Cases { parser, variable, rest: text };
    cases.skip_punctuation();
    let has_brace = cases.eat(&[CASES_BRACE.encode_utf8(&mut [0; 4]), "{"]);
    if !has_brace && !cases.starts_branch() {
        return Ok(None);
    }
    cases.parser.heading(label);
    cases.parser.mark(&text[..text.len() - cases.rest.len()], Role::Syntax);
    loop {
        let end = cases.rest;
        cases.skip_punctuation();
        cases.eat(&["and"]);
        let Some((value, rest)) = take_value(cases.rest, &[]) else {
            return Ok(Some(end.trim_start().strip_prefix('}').unwrap_or(end)));
        };
        cases.parser.mark(&end[..end.len() - cases.rest.len()], Role::Syntax);
        cases.rest = rest;
        cases.branch(value)?;
    }
}

/// The `S` of `v(S)`, or the `i` of `v({i})`.
fn variable(label: &str) -> Option<&str> {
    let argument = scan::call(label)?.inside.trim();
    let argument = scan::call(argument).map_or(argument, |set| set.inside.trim());
    (argument.chars().count() == 1 && argument.chars().all(char::is_alphabetic)).then_some(argument)
}

struct Cases<'a, 'p, 'r> {
    parser: &'p mut Parser<'r>,
    variable: &'p str,
    rest: &'a str,
}

impl<'a> Cases<'a, '_, '_> {
    fn skip_punctuation(&mut self) {
        self.rest =
            self.rest.trim_start_matches(|c: char| c.is_whitespace() || ",;&:.".contains(c));
    }

    /// Moves past the first of the phrases that comes next on this line, and not as part of a word.
    fn eat(&mut self, phrases: &[&str]) -> bool {
        let text = self.rest.trim_start_matches([' ', '\t', '&']);
        let after = phrases.iter().find_map(|phrase| {
            let after = text.strip_prefix(phrase)?;
            let splits_word =
                phrase.ends_with(char::is_alphanumeric) && after.starts_with(char::is_alphanumeric);
            (!splits_word).then_some(after)
        });
        after.map(|after| self.rest = after).is_some()
    }

    /// Runs `parse`, and goes back to where it started if it fails.
    fn attempt<T>(&mut self, parse: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let (rest, labels) = (self.rest, self.parser.record.labels.len());
        let outcome = parse(self);
        if outcome.is_none() {
            self.rest = rest;
            self.parser.record.labels.truncate(labels);
        }
        outcome
    }

    fn expect(&mut self, phrases: &[&str]) -> Option<()> {
        self.eat(phrases).then_some(())
    }

    fn starts_branch(&mut self) -> bool {
        let start = self.rest;
        let is_branch = take_value(start, &[]).is_some_and(|(_, rest)| {
            self.rest = rest.trim_start_matches([',', ' ']);
            self.eat(&OTHERWISE) || self.eat(&IF)
        });
        self.rest = start;
        is_branch
    }

    fn branch(&mut self, value: &str) -> Result<(), ReadError> {
        self.rest = self.rest.trim_start_matches([',', ';', ':', '&', ' ', '\t']);
        let start = self.rest;
        let Some(condition) = self.condition() else {
            let line = start.lines().next().unwrap_or(start);
            return Err(self.parser.refuse(line.trim(), Cause::Condition));
        };
        self.parser.mark(&start[..start.len() - self.rest.len()], Role::Label);
        self.parser.entry(condition, value);
        Ok(())
    }

    fn condition(&mut self) -> Option<Condition> {
        if self.eat(&OTHERWISE) {
            self.eat(&NOUNS);
            self.eat(&[self.variable]);
            self.attempt(|cases| cases.expect(&["⊆"]).and_then(|()| cases.set()));
            return Some(Condition::Otherwise);
        }
        self.eat(&IF);
        let all =
            |cases: &mut Self| cases.joined(&["and", "und", "et"], Self::test).map(Condition::All);
        let condition = Condition::Any(self.joined(&["or", ", or", "oder", "ou"], all)?);
        let is_element = ELEMENT_VARIABLES.contains(&self.variable);
        Some(if is_element { Condition::All(vec![size_is(1), condition]) } else { condition })
    }

    /// One or more of what `parse` reads, with one of the `joints` between them.
    fn joined(
        &mut self,
        joints: &[&str],
        parse: impl Fn(&mut Self) -> Option<Condition>,
    ) -> Option<Vec<Condition>> {
        let mut parts = vec![parse(self)?];
        while let Some(part) =
            self.attempt(|cases| cases.expect(joints).and_then(|()| parse(cases)))
        {
            parts.push(part);
        }
        Some(parts)
    }

    fn test(&mut self) -> Option<Condition> {
        self.attempt(Self::size_test)
            .or_else(|| self.attempt(Self::set_test))
            .or_else(|| self.attempt(Self::member_test))
    }

    /// `|S| ≥ 2`.
    fn size_test(&mut self) -> Option<Condition> {
        for part in ["|", self.variable, "|"] {
            self.expect(&[part])?;
        }
        let comparisons: [(&[&str], SizeTest); 6] = [
            (&["≥", ">="], Condition::SizeAtLeast),
            (&["≤", "<="], |size| not(Condition::SizeAtLeast(size + 1))),
            (&[">"], |size| Condition::SizeAtLeast(size + 1)),
            (&["<"], |size| not(Condition::SizeAtLeast(size))),
            (&["≠", "!="], |size| not(size_is(size))),
            (&["==", "="], size_is),
        ];
        let (_, compare) = comparisons.into_iter().find(|(signs, _)| self.eat(signs))?;
        Some(compare(self.word()?.parse::<u8>().ok()?.into()))
    }

    /// `S = {1} or {2}`, `S ∈ {{1}, {2}}`, `S ⊇ {1,2}`.
    fn set_test(&mut self) -> Option<Condition> {
        self.expect(&[self.variable])?;
        let is_element = ELEMENT_VARIABLES.contains(&self.variable);
        if self.eat(&["is empty"]) {
            Some(size_is(0))
        } else if self.eat(&["==", "="]) {
            self.alternatives(is_element)
        } else if self.eat(&["≠", "!="]) {
            self.alternatives(is_element).map(not)
        } else if self.eat(&["∈", "in"]) {
            if is_element { self.set().map(Condition::IsWithin) } else { self.family() }
        } else if self.eat(&["∉", "not in"]) {
            self.family().map(not)
        } else if self.eat(&["⊇", "contains"]) {
            self.set().map(Condition::Contains)
        } else if self.eat(&["⊆"]) {
            self.set().map(Condition::IsWithin)
        } else {
            is_element.then_some(Condition::All(Vec::new()))
        }
    }

    /// `1 ∈ S`, `1, 2 ∉ S`, `{1,2} ⊆ S`.
    fn member_test(&mut self) -> Option<Condition> {
        let members = self.joined(&[","], |cases| cases.set().map(Condition::Contains))?;
        let condition = if self.eat(&["∈", "in", "⊆"]) {
            Condition::All(members)
        } else {
            self.expect(&["∉", "not in"])?;
            not(Condition::Any(members))
        };
        self.expect(&[self.variable]).map(|()| condition)
    }

    /// After a comma, a bare number is the next branch's value, unless these are elements.
    fn alternatives(&mut self, are_elements: bool) -> Option<Condition> {
        let first = Condition::Is(self.set()?);
        let other = |cases: &mut Self| {
            cases.expect(&[", or", ",", "or"])?;
            let is_set = cases.rest.trim_start_matches(' ').starts_with(['{', '∅', 'N']);
            let set = cases.set()?;
            let starts_other =
                cases.eat(&["⊆", "∈", "∉", "("]) || cases.eat(&IF) || cases.eat(&OTHERWISE);
            ((is_set || are_elements) && !starts_other).then_some(Condition::Is(set))
        };
        let others = std::iter::from_fn(|| self.attempt(other));
        Some(Condition::Any(std::iter::once(first).chain(others).collect()))
    }

    fn family(&mut self) -> Option<Condition> {
        let family = scan::call(self.word()?)?;
        let sets = scan::split(family.inside, |c| c == ',' || c == ';').into_iter();
        Some(Condition::Any(sets.map(|set| Condition::Is(self.parser.text_label(set))).collect()))
    }

    fn set(&mut self) -> Option<usize> {
        self.word().map(|set| self.parser.text_label(set))
    }

    /// A pair of brackets with what they hold, or a run of letters and digits.
    fn word(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start_matches([' ', '\t', '&']);
        self.rest = if text.starts_with(['{', '(', '[']) {
            scan::group(text)?.after
        } else {
            text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '∅')
        };
        Some(&text[..text.len() - self.rest.len()]).filter(|word| !word.is_empty())
    }
}

fn not(condition: Condition) -> Condition {
    Condition::Not(Box::new(condition))
}

fn size_is(size: usize) -> Condition {
    Condition::All(vec![Condition::SizeAtLeast(size), not(Condition::SizeAtLeast(size + 1))])
}
