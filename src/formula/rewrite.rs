//! Changes to the text of a formula for g, which leave the rest of it as it was typed.

use std::ops::Range;

use itertools::Itertools;

use super::Parameter;
use super::cursor::is_in_word;
use super::elements::{Head, Variable, parse_for_g};
use crate::set_function::{MAX_ELEMENTS, Names};

/// The formula for −g.
pub fn negated(text: &str) -> String {
    let length = Head::of(text).length;
    let (head, body) = text.split_at(text.chars().take(length).map(char::len_utf8).sum());
    format!("{head}-({body})")
}

/// The same formula under the `new` names. A name goes in quotes where it would be misread.
/// A text that is no formula stays as it is.
pub fn renamed(text: &str, old: &Names, new: &Names, parameters: &[Parameter]) -> String {
    let variables = |text: &str, names: &Names| {
        mentions(text, names, parameters).into_iter().map(|(variable, _)| variable).collect_vec()
    };
    let spell = |variable, typed: &str, quotes_all: bool| match variable {
        Variable::Element(element) => {
            let name = new.get(element);
            let is_words = name.starts_with(char::is_alphabetic)
                && name.chars().all(|c| is_in_word(c) || c == ' ');
            if quotes_all || !is_words { format!("\"{name}\"") } else { name.into() }
        }
        Variable::GroundSetSize if variables(typed, new) != [variable] => "|V|".into(),
        Variable::GroundSetSize | Variable::SubsetSize => typed.into(),
    };
    let is_letter = |name: &String| name.chars().exactly_one().is_ok_and(char::is_alphabetic);
    let has_only_letters = new.first(MAX_ELEMENTS).iter().all(is_letter);
    let rewrite = |quotes_all: bool| {
        let original = text.chars().collect_vec();
        let mut characters = original.clone();
        for (variable, span) in mentions(text, old, parameters).into_iter().rev() {
            let typed: String = characters[span.clone()].iter().collect();
            let mut spelt = spell(variable, &typed, quotes_all);
            // Only single letters multiply by standing together, as in `ab`.
            let is_in_run = typed.ends_with(is_in_word)
                && original.get(span.end).is_some_and(|&next| is_in_word(next));
            if is_in_run && !has_only_letters {
                spelt.push('*');
            }
            characters.splice(span, spelt.chars());
        }
        String::from_iter(characters)
    };
    // A name that is clear by itself can still merge with its neighbours, as `a` does with `-b`.
    let plain = rewrite(false);
    if variables(&plain, new) == variables(text, old) { plain } else { rewrite(true) }
}

/// Each variable with its place, or none if the text is no formula.
fn mentions(text: &str, names: &Names, parameters: &[Parameter]) -> Vec<(Variable, Range<usize>)> {
    let Ok(formula) = parse_for_g(text, names.first(MAX_ELEMENTS), parameters) else {
        return Vec::new();
    };
    formula.expression.variables().into_iter().copied().zip(formula.spans).collect()
}
