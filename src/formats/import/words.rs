//! The words that mean something to the reader. All are in lower case.

use super::numbers::is_number;
use super::scan::{self, is_among};

pub const EMPTY_SET: [&str; 14] = [
    "",
    "∅",
    "ø",
    "⌀",
    "-",
    "–",
    "—",
    "empty",
    "emptyset",
    "empty set",
    "none",
    "leer",
    "null",
    "empty coalition",
];
/// These mean ∅ or the whole set only where they are never in a set with others.
pub const EMPTY_SET_ALIASES: [&str; 12] = [
    "0", "phi", "varphi", "φ", "ϕ", "nobody", "no one", "nothing", "neither", "baseline", "vide",
    "keine",
];
pub const WHOLE_SET_ALIASES: [&str; 8] =
    ["all", "both", "everyone", "grand coalition", "grand", "full", "alle", "tous"];
pub const ELEMENTS: [&str; 8] =
    ["players", "elements", "ground set", "ground_set", "agents", "criteria", "features", "names"];
/// Calls that make a set of their arguments.
pub const SET_TYPES: [&str; 5] = ["frozenset", "set", "tuple", "list", "c"];

pub const SET_HEADERS: [&str; 12] = [
    "team",
    "set",
    "sets",
    "subset",
    "subsets",
    "coalition",
    "coalitions",
    "members",
    "menge",
    "koalition",
    "ensemble",
    "players",
];
pub const MASK_HEADERS: [&str; 4] = ["mask", "bitmask", "bit mask", "bit_mask"];
/// Columns that number the rows, or count each set's members.
pub const COUNTING_HEADERS: [&str; 14] = [
    "#",
    "id",
    "no",
    "no.",
    "nr",
    "nr.",
    "index",
    "row",
    "unnamed: 0",
    "size",
    "|s|",
    "|a|",
    "cardinality",
    "coalition size",
];
const VALUE_HEADERS: [&str; 13] = [
    "value", "values", "val", "v", "g", "f", "mu", "worth", "wert", "valeur", "valor", "valore",
    "capacity",
];
const QUANTITY_HEADERS: [&str; 13] = [
    "cost", "costs", "payoff", "profit", "gain", "loss", "savings", "revenue", "utility", "score",
    "amount", "kosten", "coût",
];
const TOTALS: [&str; 12] = [
    "total",
    "totals",
    "sum",
    "subtotal",
    "grand total",
    "summe",
    "gesamt",
    "somme",
    "totale",
    "σ",
    "average",
    "mean",
];
const MOBIUS: [&str; 4] = ["mobius", "möbius", "moebius", "harsanyi"];

/// What may stand beside those in a heading. Any other word could deny them, or ask for them.
const AROUND_MOBIUS: [&str; 8] =
    ["coef", "koef", "dividend", "transform", "represent", "valu", "capacit", "invers"];
/// The words of `and all other coalitions have value 0`.
const OTHERS: [&str; 5] = ["otherwise", "else", "other", "others", "remaining"];
const AROUND_OTHERS: [&str; 13] = [
    "and", "all", "every", "any", "the", "for", "have", "has", "are", "is", "get", "value", "worth",
];

const INTERACTION_INDICES: [&str; 9] = [
    "interaction ind",
    "shapley interaction",
    "banzhaf interaction",
    "k-sii",
    "fsii",
    "stii",
    "co-möbius",
    "co-moebius",
    "co-mobius",
];

/// How surely a header names the values: 2 for `value` or `v(S)`, 1 for `cost`, otherwise 0.
pub fn value_header_rank(header: &str) -> u8 {
    let name = header.split(['(', '[']).next().unwrap_or(header).trim();
    let is_function =
        name.chars().count() == 1 && scan::call(header).is_some_and(|call| call.before == name);
    let has_word =
        |words| name.split([' ', '_']).any(|word| word.len() > 2 && is_among(word, words));
    if is_function || is_among(name, &VALUE_HEADERS) {
        2
    } else {
        u8::from(has_word(&VALUE_HEADERS) || has_word(&QUANTITY_HEADERS))
    }
}

pub fn is_total(label: &str) -> bool {
    is_among(scan::unquoted(label).trim_end_matches(':'), &TOTALS)
}

pub fn mentions_mobius(text: &str) -> bool {
    mentions(text, &MOBIUS)
}

/// Words that do nothing but call the numbers Möbius coefficients.
pub fn is_mobius_heading(text: &str) -> bool {
    let is_neutral = |word: &str| {
        word.len() == 1
            || is_among(word, &["the", "of", "set", "func", "game"])
            || mentions(word, &MOBIUS)
            || mentions(word, &AROUND_MOBIUS)
    };
    mentions_mobius(text) && words(text).all(is_neutral)
}

/// The masses of a belief function, usually called m, are its Möbius coefficients.
pub fn hints_at_mobius(text: &str) -> bool {
    let is_mass = |word| is_among(word, &["mass", "masses", "bpa", "bba"]);
    let is_hinted = mentions_mobius(text) || mentions(text, &["dividend", "coef", "qubo"]);
    is_hinted || words(text).any(is_mass) || name(text) == "m"
}

pub fn names_qubo(text: &str) -> bool {
    name(text) == "Q" || mentions(text, &["qubo"])
}

/// What stands before a bracket or an assignment.
fn name(text: &str) -> &str {
    scan::unquoted(text.split(['(', '[', '=', '<']).next().unwrap_or(text).trim())
}

pub fn mentions_interaction_index(text: &str) -> bool {
    mentions(text, &INTERACTION_INDICES) || words(text).any(|word| word == "SII")
}

/// The number in `and 0 otherwise`, or in `all other coalitions have value 0`.
pub fn value_of_others(sentence: &str) -> Option<&str> {
    let all =
        sentence.split_whitespace().map(|word| word.trim_end_matches([',', ';', ':', '.', '&']));
    let (others, rest): (Vec<_>, Vec<_>) = all
        .filter(|word| !word.is_empty() && !is_among(word, &AROUND_OTHERS))
        .filter(|word| !is_among(word, &SET_HEADERS))
        .partition(|word| is_among(word, &OTHERS));
    match rest[..] {
        [value] if !others.is_empty() && is_number(value) => Some(value),
        _ => None,
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

fn mentions(text: &str, words: &[&str]) -> bool {
    let text = text.to_lowercase();
    words.iter().any(|word| text.contains(word))
}
