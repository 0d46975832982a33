//! Works out which elements each label names. The labels explain one another: `ab` is two elements
//! because `a` and `b` are labels too.

use itertools::Itertools;

use super::record::{Declared, Label, Record};
use super::scan::{self, is_among};
use super::words::{EMPTY_SET, EMPTY_SET_ALIASES, SET_TYPES, WHOLE_SET_ALIASES};
use crate::set_function::{MAX_ELEMENTS, MAX_NAME_LENGTH};

/// What may join names within one word.
const GLUE: [char; 11] = [' ', '+', '&', '|', '-', '_', '*', '/', ':', '∪', '\u{a0}'];

/// Unlike the other words, these count only in upper case.
const GROUND_SETS: [&str; 4] = ["N", "V", "X", "Ω"];

type Set = Vec<String>;

#[derive(Clone, Debug)]
pub enum Members {
    Listed(Set),
    /// The whole ground set, whatever that turns out to be.
    All,
}

/// The members of each label in the record. Readings that are not self-evident get a note.
/// With `is_summed`, the user has said that the numbers are coefficients.
pub fn members(record: &mut Record, is_summed: bool) -> Vec<Members> {
    let names_in = |label: &Label| match label {
        Label::Text(cell) => listed_names(&cell.text),
        Label::Members(names, _) => names.clone(),
    };
    let sets = record.labels.iter().map(names_in).collect_vec();
    let is_text = record.labels.iter().all(|label| matches!(label, Label::Text(_)));
    // A QUBO names an element twice for its linear term, but (1, 1) can also be a row of bits.
    let declared = &mut record.declared;
    let square = (sets.iter().position(|set| !set.iter().all_unique()))
        .filter(|_| sets.iter().all(|set| set.len() == 2))
        .filter(|_| declared.is_qubo || as_bits(&sets).is_none());
    if let Some(Label::Text(cell)) = square.map(|index| &record.labels[index]) {
        declared.mobius_hint = Some(cell.clone());
    }
    declared.is_qubo = square.is_some() && (is_summed || declared.is_mobius);
    if !is_text || declared.has_exact_names || declared.is_qubo {
        return sets.into_iter().map(Members::Listed).collect();
    }
    let (members, notes) = interpret(sets, &record.declared, record.has_rules());
    notes.into_iter().for_each(|note| record.note(note));
    members
}

/// The members of cells, knowing nothing else of the text.
pub fn plain_members(cells: &[&str]) -> Vec<Set> {
    let sets = cells.iter().map(|cell| listed_names(&scan::content(cell))).collect();
    let (members, _) = interpret(sets, &Declared::default(), false);
    let listed = |members: &Members| match members {
        Members::Listed(set) => Some(set.iter().cloned().sorted().dedup().collect_vec()),
        Members::All => None,
    };
    let all = members.iter().filter_map(listed).flatten().sorted().dedup();
    let all = all.take(MAX_ELEMENTS + 1).collect_vec();
    members.iter().map(|members| listed(members).unwrap_or_else(|| all.clone())).collect()
}

/// Whether the cells are mostly different, and one of them is made of others.
pub fn look_like_labels(cells: &[&str]) -> bool {
    let sets = plain_members(cells);
    let singles = sets.iter().filter(|set| set.len() == 1).flatten().counts();
    let is_union = |set: &Set| set.len() > 1 && set.iter().all(|name| singles.contains_key(name));
    2 * sets.iter().unique().count() > sets.len() && sets.iter().any(is_union)
}

/// Whether a word can stand for ∅ or for the whole set.
pub fn is_special(word: &str) -> bool {
    [&EMPTY_SET[..], &EMPTY_SET_ALIASES, &WHOLE_SET_ALIASES]
        .iter()
        .any(|words| is_among(word, words))
        || GROUND_SETS.contains(&word)
}

fn interpret(
    mut sets: Vec<Set>,
    declared: &Declared,
    has_rules: bool,
) -> (Vec<Members>, Vec<String>) {
    if let Some((bits, note)) = as_masks(&sets, declared).or_else(|| as_bits(&sets)) {
        let name = |element: usize| match &declared.elements {
            Some(names) if element < names.len() => names[element].clone(),
            _ => ('a'..='z').cycle().nth(element).expect("the cycle has no end").into(),
        };
        let members =
            bits.into_iter().map(|set| Members::Listed(set.into_iter().map(name).collect()));
        return (members.collect(), vec![note.into()]);
    }
    strip_prefixes(&mut sets);
    let aliases = aliases(&sets, declared, has_rules);
    let meanings = sets
        .iter()
        .map(|set| aliases.iter().find(|(alias, _)| *set == [alias.as_str()]))
        .collect_vec();
    for (set, _) in sets.iter_mut().zip(&meanings).filter(|(_, meaning)| meaning.is_some()) {
        set.clear();
    }
    split_words(&mut sets, declared.elements.as_deref().unwrap_or(&[]), has_rules);
    let members = sets
        .into_iter()
        .zip(meanings)
        .map(|(set, meaning)| meaning.map_or(Members::Listed(set), |(_, members)| members.clone()));
    let note = |(alias, members): &(String, Members)| {
        let meaning = if matches!(members, Members::All) { "the whole set" } else { "∅" };
        (declared.ground_set.as_ref() != Some(alias))
            .then(|| format!("The label {alias} was read as {meaning}."))
    };
    (members.collect(), aliases.iter().filter_map(note).collect())
}

fn listed_names(label: &str) -> Set {
    let mut inner = label.trim();
    // Only the outermost name can be the function's own, as in `g(frozenset({…}))`.
    for depth in 0..scan::MAX_DEPTH {
        let is_set = |call: &scan::Group| {
            depth == 0 || call.before.is_empty() || is_among(call.before, &SET_TYPES)
        };
        inner = scan::call(inner).filter(is_set).map_or(inner, |call| call.inside.trim());
    }
    let names = scan::split(inner, |c| c == ',' || c == ';').into_iter();
    names
        .filter(|name| !is_among(name, &EMPTY_SET))
        .map(scan::content)
        .filter(|name| !name.is_empty())
        .collect()
}

/// Labels such as `011` or `(0, 1, 1)`, all of one length.
fn as_bits(sets: &[Set]) -> Option<(Vec<Vec<usize>>, &'static str)> {
    let word = |set: &Set| set.concat().replace(' ', "").replace("True", "1").replace("False", "0");
    let words = sets.iter().map(word).collect_vec();
    let is_bits = |word: &String| {
        word.len() == words[0].len()
            && (2..=26).contains(&word.len())
            && word.chars().all(|c| c == '0' || c == '1')
    };
    let ones = |word: &String| word.chars().positions(|bit| bit == '1').collect();
    let note = "Labels were read as a 0 or 1 for each element, the first element on the left.";
    (words.len() > 1 && words.iter().all(is_bits)).then(|| (words.iter().map(ones).collect(), note))
}

/// Whole numbers in which bit i stands for element i. They are too many to be elements themselves.
fn as_masks(sets: &[Set], declared: &Declared) -> Option<(Vec<Vec<usize>>, &'static str)> {
    let mask = |set: &Set| match &set[..] {
        [word] if let Some(bits) = word.strip_prefix("0b") => u8::from_str_radix(bits, 2).ok(),
        [word] if declared.allows_masks && (word == "0" || !word.starts_with('0')) => {
            word.parse().ok()
        }
        _ => None,
    };
    let masks: Vec<u8> = sets.iter().map(mask).collect::<Option<_>>()?;
    let largest = usize::from(*masks.iter().max()?);
    let count = declared.count.map(|(count, _)| count).or(declared.elements.as_ref().map(Vec::len));
    let are_names = declared.elements.iter().flatten().any(|name| *name == largest.to_string());
    let are_masks = match count {
        Some(count) => {
            largest >> count.min(8) == 0
                && masks.iter().any(|&mask| (count + 1..10).contains(&mask.into()))
        }
        None => {
            largest > 2
                && (largest + 1).is_power_of_two()
                && masks.len() >= largest
                && (largest > 3 || masks.contains(&0) || sets[0][0].starts_with("0b"))
        }
    };
    let bits = |mask: &u8| (0..8).filter(|bit| mask >> bit & 1 == 1).collect();
    let note = "Labels were read as bit masks, with the first element in the lowest bit.";
    (are_masks && !are_names).then(|| (masks.iter().map(bits).collect(), note))
}

/// Drops what the labels start with alike: the function's name in `v1`, `v_2`, `v12`, and the first
/// sign in `+a`, `+b`, `+a+b`.
fn strip_prefixes(sets: &mut [Set]) {
    if sets.iter().any(|set| set.len() > 1) {
        return;
    }
    let mut words = sets.iter_mut().flatten().filter(|word| !is_special(word)).collect_vec();
    let index = |word: &str| {
        let index = word.strip_prefix('v').map_or(word, |index| index.trim_start_matches('_'));
        index.parse::<u32>().is_ok().then(|| index.to_string())
    };
    let indices: Option<Vec<_>> = words.iter().map(|word| index(word)).collect();
    if let Some(indices) = indices.filter(|indices| indices.iter().any(|index| index.len() > 1)) {
        words.iter_mut().zip(indices).for_each(|(word, index)| **word = index);
    } else if words.iter().all(|word| word.starts_with('+') && word.len() > 1) {
        words.iter_mut().for_each(|word| _ = word.remove(0));
    }
}

/// A name that is never in a set with others is no element: `0` is ∅, and `N` is everything.
fn aliases(sets: &[Set], declared: &Declared, has_rules: bool) -> Vec<(String, Members)> {
    let is_part_of = |alias: &str, word: &str| {
        let mut rests = word.match_indices(alias).map(|(offset, _)| &word[offset + alias.len()..]);
        word != alias && rests.any(|rest| !rest.starts_with(char::is_lowercase))
    };
    let is_alone = |alias: &String| {
        let has_company = |set: &Set| {
            set.len() > 1 && set.contains(alias) || set.iter().any(|word| is_part_of(alias, word))
        };
        !sets.iter().any(has_company) && !declared.elements.iter().flatten().contains(alias)
    };
    let are_enough = sets.len() > 2 || has_rules;
    let meaning = |word: &String| {
        if declared.ground_set.as_ref() == Some(word) {
            Some(Members::All)
        } else if is_among(word, &EMPTY_SET_ALIASES)
            && (are_enough || sets.len() == 2 && word != "0")
        {
            (!sets.iter().any(Vec::is_empty)).then_some(Members::Listed(Vec::new()))
        } else {
            let is_whole =
                GROUND_SETS.contains(&word.as_str()) || is_among(word, &WHOLE_SET_ALIASES);
            (is_whole && are_enough).then_some(Members::All)
        }
    };
    let words = sets.iter().filter(|set| set.len() == 1).flatten().unique();
    words
        .filter_map(|word| Some((word.clone(), meaning(word)?)))
        .filter(|(word, _)| is_alone(word))
        .collect()
}

/// Splits each lone word into the shorter names that it is made of, or failing that into characters.
fn split_words(sets: &mut [Set], declared: &[String], has_rules: bool) {
    // Room for one element too many, to complain about.
    const MOST_ATOMS: usize = MAX_ELEMENTS + 2;
    let in_lists = sets.iter().filter(|set| set.len() > 1).flatten();
    let listed = declared.iter().chain(in_lists).unique().take(MOST_ATOMS).cloned().collect_vec();
    let words = sets.iter().flatten().unique().cloned().sorted_by_key(String::len).collect_vec();
    let mut atoms = listed.iter().map(String::as_str).collect_vec();
    for word in &words {
        if atoms.len() < MOST_ATOMS && spell(word, &atoms).is_none() {
            atoms.push(word);
        }
    }
    atoms.sort_by_key(|atom| atom.len());
    let is_letter = |name: &str| name.chars().count() == 1;
    let has_no_singles = atoms.len() == words.len()
        && (words.len() > 1 || has_rules)
        && words.iter().all(|word| is_of_one_class(word));
    let is_compact = listed.iter().all(|name| is_letter(name))
        && (atoms.len() > 1 && atoms.iter().any(|atom| is_letter(atom)) || has_no_singles)
        && words.iter().all(|word| is_run_of_letters(word))
        && words.iter().flat_map(|word| characters(word)).unique().count() <= MAX_ELEMENTS;
    for set in sets.iter_mut().filter(|set| set.len() == 1) {
        let parts = if is_compact { Some(characters(&set[0])) } else { spell(&set[0], &atoms) };
        *set = parts.unwrap_or_else(|| set.clone());
    }
}

fn characters(word: &str) -> Set {
    word.chars().filter(|c| !GLUE.contains(c)).map(String::from).collect()
}

/// `abc` or `a + b + c`, with no letter twice.
fn is_run_of_letters(word: &str) -> bool {
    let is_glued =
        word.split(GLUE).all(|part| part.chars().count() <= 1) && word.trim_matches(GLUE) == word;
    (is_glued || !word.contains(GLUE))
        && word.chars().all(|c| c.is_alphanumeric() || GLUE.contains(&c))
        && characters(word).iter().all_unique()
}

fn is_of_one_class(word: &str) -> bool {
    let classes = [char::is_ascii_digit, char::is_ascii_lowercase, char::is_ascii_uppercase];
    classes.iter().any(|is_in| word.chars().all(|c| is_in(&c) || GLUE.contains(&c)))
}

/// `word` as different atoms, with nothing but glue between them.
fn spell(word: &str, atoms: &[&str]) -> Option<Set> {
    if word.len() > 8 * MAX_ELEMENTS * MAX_NAME_LENGTH {
        return None;
    }
    atoms.iter().rev().find_map(|&atom| {
        let rest = word.strip_prefix(atom)?;
        if rest.is_empty() {
            return Some(vec![atom.into()]);
        }
        let rest = rest.trim_start_matches(GLUE);
        let others = atoms.iter().copied().filter(|&other| other != atom).collect_vec();
        let later = spell(rest.strip_prefix("and ").unwrap_or(rest), &others)?;
        Some([vec![atom.into()], later].concat())
    })
}
