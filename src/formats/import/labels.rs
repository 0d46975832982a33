//! Works out which elements each label names. The labels explain one another: `ab` is two elements
//! because `a` and `b` are labels too.

use super::cells::{split, unquote};
use crate::set_function::{MAX_ELEMENTS, MAX_NAME_LENGTH};

#[derive(Debug)]
pub enum Label {
    /// As written: `{a,b}`, `ab`, `g((1, 2))`.
    Text(String),
    Members(Vec<String>),
}

const EMPTY_SET: [&str; 12] =
    ["", "∅", "ø", "Ø", "⌀", "-", "empty", "emptyset", "empty set", "none", "leer", "null"];
/// What may join names within one word.
const GLUE: [char; 10] = [' ', '+', '&', '|', '-', '_', '*', '/', ':', '∪'];

/// The names in each label. Readings that are not self-evident go into `notes`.
pub fn members(labels: &[Label], notes: &mut Vec<String>) -> Vec<Vec<String>> {
    let names_in = |label: &Label| match label {
        Label::Text(text) => listed_names(text),
        Label::Members(names) => names.clone(),
    };
    let mut sets: Vec<_> = labels.iter().map(names_in).collect();
    if sets.len() < 2 || labels.iter().any(|label| matches!(label, Label::Members(_))) {
        return sets;
    }
    if let Some(sets) = from_bits(&sets) {
        notes.push(
            "Labels were read as a 0 or 1 for each element, the first element on the left.".into(),
        );
        return sets;
    }
    if sets.iter().all(|set| set.len() <= 1) {
        sets = split_words(&sets);
    }
    resolve_aliases(&mut sets, notes);
    sets
}

fn distinct<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort();
    items.dedup();
    items
}

fn listed_names(label: &str) -> Vec<String> {
    let mut inner = label.trim();
    // Few enough layers for `g(frozenset({…}))`, and no more, whatever the input.
    for _ in 0..6 {
        inner = unwrap(inner).unwrap_or(inner).trim();
    }
    let names = split(inner, |c| c == ',' || c == ';').into_iter();
    names
        .filter(|name| !EMPTY_SET.contains(&name.to_ascii_lowercase().as_str()))
        .map(unquote)
        .collect()
}

/// The inside of `{…}`, `(…)` or `[…]`, also after a function's name.
fn unwrap(label: &str) -> Option<&str> {
    let bracketed = label.trim_start_matches(|c: char| c.is_alphabetic() || c == '_');
    let pairs = [('{', '}'), ('(', ')'), ('[', ']')];
    pairs.into_iter().find_map(|(open, close)| bracketed.strip_prefix(open)?.strip_suffix(close))
}

/// Labels such as `011` or `(0, 1, 1)`, all of one length.
fn from_bits(sets: &[Vec<String>]) -> Option<Vec<Vec<String>>> {
    let words: Vec<_> = sets
        .iter()
        .map(|set| set.concat().replace(' ', "").replace("True", "1").replace("False", "0"))
        .collect();
    let is_bits = |word: &String| {
        word.len() == words[0].len() && word.bytes().all(|byte| matches!(byte, b'0' | b'1'))
    };
    let letters = |word: &String| {
        word.chars()
            .zip('a'..='z')
            .filter(|(bit, _)| *bit == '1')
            .map(|(_, letter)| letter.into())
            .collect()
    };
    (words[0].len() > 1 && words.iter().all(is_bits)).then(|| words.iter().map(letters).collect())
}

/// Splits each word into the shorter labels that it is made of, or failing that into characters.
fn split_words(sets: &[Vec<String>]) -> Vec<Vec<String>> {
    let mut words: Vec<&str> = distinct(sets.iter().flatten().map(String::as_str).collect());
    words.sort_by_key(|word| word.len());
    let mut atoms = Vec::new();
    for word in &words {
        // Room for the aliases of ∅ and V, and for one element too many to complain about.
        if atoms.len() < MAX_ELEMENTS + 3 && spell(word, &atoms, MAX_ELEMENTS + 1).is_none() {
            atoms.push(word);
        }
    }
    let characters = distinct(words.iter().flat_map(|word| word.chars()).collect());
    let is_compact =
        characters.len() <= MAX_ELEMENTS && atoms.len() > 1 && atoms[0].chars().count() == 1;
    let parts = |word: &String| match spell(word, &atoms, MAX_ELEMENTS + 1) {
        _ if is_compact && !word.contains(GLUE) => word.chars().map(String::from).collect(),
        parts => parts.unwrap_or_else(|| vec![word.clone()]),
    };
    sets.iter().map(|set| set.first().map(parts).unwrap_or_default()).collect()
}

/// `word` as at most `most` different atoms.
fn spell(word: &str, atoms: &[&str], most: usize) -> Option<Vec<String>> {
    if word.is_empty() {
        return Some(Vec::new());
    }
    if most == 0 || word.len() > 8 * MAX_ELEMENTS * MAX_NAME_LENGTH {
        return None;
    }
    atoms.iter().rev().find_map(|&atom| {
        let rest = word.strip_prefix(atom)?.trim_start_matches(GLUE);
        let others: Vec<_> = atoms.iter().copied().filter(|&other| other != atom).collect();
        let later = spell(rest.strip_prefix("and ").unwrap_or(rest), &others, most - 1)?;
        Some([vec![atom.into()], later].concat())
    })
}

/// A name that is never in a set with others is no element: `0` is ∅, and `N` or `V` is everything.
fn resolve_aliases(sets: &mut [Vec<String>], notes: &mut Vec<String>) {
    let is_alone = |sets: &[Vec<String>], alias: &str| {
        let mut holders = sets.iter().filter(|set| set.iter().any(|name| name == alias)).peekable();
        holders.peek().is_some() && holders.all(|set| set.len() == 1)
    };
    for (alias, meaning) in [("0", "∅"), ("N", "the whole set"), ("V", "the whole set")] {
        if sets.len() > 2 && is_alone(sets, alias) {
            let others = sets.iter().flatten().filter(|name| *name != alias && alias != "0");
            let mut others = distinct(others.cloned().collect());
            others.truncate(MAX_ELEMENTS + 1);
            sets.iter_mut().filter(|set| **set == [alias]).for_each(|set| set.clone_from(&others));
            notes.push(format!("The label {alias} was read as {meaning}."));
        }
    }
}
