//! Reads `label = value`, any number of times: equations, chains of them, and dictionaries.

use super::conditions;
use crate::formats::import::numbers::take_value;
use crate::formats::import::parser::Parser;
use crate::formats::import::record::Condition;
use crate::formats::import::scan::{self, CLOSERS, Group, is_among, is_in_name};
use crate::formats::import::{ReadError, Role, declaration, words};

/// A text uses one family of signs. The others are then punctuation, as in `Example: v: 2^N → R`.
const SIGNS: [&[&str]; 3] = [&[":=", "==", "=>", "<-", "="], &["->", "↦", "→"], &[":"]];
const DICTIONARY_TYPES: [&str; 8] =
    ["", "c", "list", "dict", "Dict", "OrderedDict", "Association", "pd.Series"];
/// What may join two equations.
const CONJUNCTIONS: [&str; 12] = [
    "and", "while", "whereas", "with", "where", "but", "let", "then", "also", "finally", "und",
    "et",
];

type Signs = &'static [&'static str];

pub fn parse(parser: &mut Parser, text: &str) -> Result<(), ReadError> {
    parser.expect_points();
    let Some(dictionary) = dictionary(text) else { return parse_equations(parser, text) };
    let (titles, head) =
        dictionary.before.rsplit_once('\n').unwrap_or((&text[..0], dictionary.before));
    parser.heading(head);
    for line in titles.lines().chain(dictionary.after.lines()) {
        parser.prose(line.trim_matches([' ', ';', ')']))?;
    }
    parser.record.declared.allows_masks = true;
    let inside = dictionary.inside;
    parse_equations(parser, scan::call(inside.trim()).map_or(inside, |inner| inner.inside))
}

/// The brackets of `g = {…}` or `c(…)`, if the first thing in them is a label with its value.
pub fn dictionary(text: &str) -> Option<Group<'_>> {
    let group = scan::split(text, |c| c == '\n').into_iter().find_map(|statement| {
        let group = scan::group(statement)?;
        let (_, callee) = scan::split_assignment(group.before);
        let inside = scan::call(group.inside.trim()).map_or(group.inside, |inner| inner.inside);
        let signs = signs_of(inside);
        let (key, _, rest) = split_at_sign(inside, signs)?;
        // In R, `c(0, 1:3)` holds a range.
        let is_range = signs == [":"] && group.opener != '{' && inside.len() == group.inside.len();
        let is_entry =
            scan::split(key, |c| c == ',').len() == 1 && !is_range && scan::has_digit(rest);
        let is_whole = group.after.trim_matches([' ', ';']).is_empty();
        (DICTIONARY_TYPES.contains(&callee.trim()) && is_entry && is_whole).then_some(group)
    })?;
    let start = scan::offset(text, group.inside);
    Some(Group {
        before: &text[..start - 1],
        after: &text[start + group.inside.len() + 1..],
        ..group
    })
}

/// What stands before each sign, since the one before it.
pub fn left_sides(text: &str) -> Vec<&str> {
    around_signs(text, signs_of(text)).map(|(before, ..)| before).collect()
}

/// The family that most often stands before a number.
fn signs_of(text: &str) -> Signs {
    let count = |&signs: &Signs| {
        around_signs(text, signs).filter(|(.., after)| take_value(after, &[]).is_some()).count()
    };
    SIGNS.into_iter().rev().max_by_key(count).expect("there are signs")
}

fn around_signs(text: &str, signs: Signs) -> impl Iterator<Item = (&str, &str, &str)> {
    std::iter::successors(split_at_sign(text, signs), move |&(.., after)| {
        split_at_sign(after, signs)
    })
}

fn split_at_sign<'a>(text: &'a str, signs: &[&str]) -> Option<(&'a str, &'a str, &'a str)> {
    scan::top_level(text).find_map(|(offset, _)| {
        let (before, rest) = text.split_at(offset);
        let sign = signs.iter().find(|&sign| rest.starts_with(sign))?;
        let (sign, after) = rest.split_at(sign.len());
        // A colon at the end of a line ends a title.
        let ends_title = sign == ":" && after.trim_start_matches(' ').starts_with('\n');
        (!ends_title).then_some((before, sign, after))
    })
}

fn parse_equations(parser: &mut Parser, text: &str) -> Result<(), ReadError> {
    let signs = signs_of(text);
    // The labels that wait for a value: several in `v(1) = v(2) = 0`.
    let mut chain: Vec<&str> = Vec::new();
    let (mut rest, mut follows_value) = (text, false);
    while let Some((before, sign, after)) = split_at_sign(rest, signs) {
        parser.mark(sign, Role::Syntax);
        if chain.is_empty()
            && let Some((words, after)) = take_declaration(parser, before, after)
        {
            skip_words(parser, words, follows_value)?;
            (rest, follows_value) = (after, false);
            continue;
        }
        let (words, label) = split_label(before);
        match chain.first() {
            None => skip_words(parser, words, follows_value)?,
            Some(first) if continues_chain(first, words, label) => {}
            Some(_) => return Err(parser.not_a_number(first_item(before))),
        }
        chain.push(label);
        (rest, follows_value) = match take_right_side(parser, &chain, after, signs)? {
            Some(rest) => (rest, true),
            None => (after, false),
        };
        if follows_value {
            chain.clear();
        }
    }
    if !chain.is_empty() {
        return Err(parser.not_a_number(first_item(rest)));
    }
    skip_words(parser, rest, follows_value)
}

/// Gives the labels their value or their cases, if those come next, and returns what follows.
fn take_right_side<'a>(
    parser: &mut Parser,
    labels: &[&str],
    text: &'a str,
    signs: Signs,
) -> Result<Option<&'a str>, ReadError> {
    if let [label] = labels
        && let Some(rest) = conditions::take_cases(parser, label, text)?
    {
        return Ok(Some(rest));
    }
    let Some((value, rest)) = take_value(text, signs) else { return Ok(None) };
    for label in labels {
        let label = parser.text_label(label);
        parser.entry(Condition::Is(label), value);
    }
    Ok(Some(rest))
}

/// Takes `N = {1,2,3}` or `n = 3`. It returns the words before the name, and what follows.
fn take_declaration<'a>(
    parser: &mut Parser,
    before: &'a str,
    after: &'a str,
) -> Option<(&'a str, &'a str)> {
    let before = before.trim_end_matches([' ', '&']);
    let (words, name) =
        before.split_at(before.trim_end_matches(|c| is_in_name(c) || c == '|').len());
    let (value, rest) = match scan::group(after).filter(|group| group.before.trim().is_empty()) {
        Some(group) => (after[..after.len() - group.after.len()].trim(), group.after),
        // Where labels have no brackets, `n` is one of them.
        None if name == "N" || !parser.source.text().contains('(') => return None,
        None => take_value(after, &[])?,
    };
    declaration::declare(parser, name, value).then(|| {
        parser.mark(scan::span(parser.source.text(), name, value), Role::Heading);
        (words, rest)
    })
}

/// Splits what stands before a sign into other words and the label.
fn split_label(text: &str) -> (&str, &str) {
    let text = text.trim_end_matches(|c: char| c.is_whitespace() || c == '&');
    let line = text.rsplit('\n').next().unwrap_or(text);
    let label = if line.ends_with(CLOSERS) {
        let is_break = |&(_, c): &(usize, char)| !is_in_name(c) && !"()[]{}".contains(c);
        let start = scan::top_level(line).filter(is_break).last();
        &line[start.map_or(0, |(offset, c)| offset + c.len_utf8())..]
    } else {
        let label = line.trim_start_matches([',', ';', ' ', '\t', '&', '.']);
        label.strip_prefix("and ").unwrap_or(label)
    };
    (&text[..text.len() - label.len()], label)
}

/// After `v(1) =`, another such label on the same line goes on with the chain.
fn continues_chain(first: &str, words: &str, label: &str) -> bool {
    let is_one_word = scan::split(label, |c| c == ',' || c == ' ').len() == 1;
    words.trim_matches([' ', '\t', '&']).is_empty()
        && is_one_word
        && (first.ends_with(CLOSERS) == label.ends_with(CLOSERS) || first == "∅")
}

/// What stands where a value should.
fn first_item(text: &str) -> &str {
    let ends_item =
        |&(offset, c): &(usize, char)| c == '\n' || c == ';' || text[offset..].starts_with(", ");
    let end = scan::top_level(text).find(ends_item).map_or(text.len(), |(offset, _)| offset);
    text[..end].trim_matches([' ', '&'])
}

/// Skips what stands between equations. A word right after a value, such as `million`, is refused.
fn skip_words(parser: &mut Parser, text: &str, follows_value: bool) -> Result<(), ReadError> {
    let is_punctuation = |c: char| c.is_whitespace() || ",;&.:".contains(c);
    for (index, line) in text.split('\n').enumerate() {
        let mut words = line.split(is_punctuation).filter(|word| !word.is_empty());
        let is_conjunction = |word| is_among(word, &CONJUNCTIONS);
        if words.clone().all(is_conjunction) {
            parser.mark(line, Role::Syntax);
            continue;
        }
        if let Some(value) = words::value_of_others(line) {
            parser.mark(line, Role::Label);
            parser.entry(Condition::Otherwise, value);
            continue;
        }
        let is_set_apart = line.trim_start().starts_with([',', ';', '.', '('])
            || words.next().is_some_and(is_conjunction);
        let sentence = line.trim_matches(is_punctuation);
        if follows_value && index == 0 && !is_set_apart {
            return Err(parser.stray(sentence));
        }
        parser.mark(line, Role::Syntax);
        parser.prose(sentence)?;
    }
    Ok(())
}
