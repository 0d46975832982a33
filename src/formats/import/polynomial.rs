//! Recognises a polynomial such as `y = -4x1 + 3x1x2`, which is a formula and has no values to read.

use itertools::Itertools;

use super::Import;
use super::elements::sort_naturally;
use super::scan::{MINUS_SIGNS, has_digit};
use crate::formula::tabulate;
use crate::number::Notation;
use crate::set_function::{MAX_ELEMENTS, Names};

/// The right-hand side and its first variables, if the text is a sum of products of a few letters,
/// or of any number of names such as `x1`.
pub fn find(text: &str) -> Option<(&str, Vec<String>)> {
    let formula = text.trim().split_once('=').map_or(text, |(_, right)| right).trim();
    let variable = |(start, letter): (usize, &str)| {
        let (before, after) = (&formula[..start], &formula[start + letter.len()..]);
        let rest = after.trim_start_matches(|c: char| c.is_numeric() || c == '_');
        let is_exponent = letter.eq_ignore_ascii_case("e") && before.ends_with(char::is_numeric);
        (!is_exponent).then(|| formula[start..formula.len() - rest.len()].to_string())
    };
    let variables = formula.match_indices(char::is_alphabetic).filter_map(variable);
    let mut variables = variables.unique().take(MAX_ELEMENTS + 1).collect_vec();
    sort_naturally(&mut variables);
    let is_sum = formula.contains('+') || formula.contains(MINUS_SIGNS);
    let is_alone =
        !text.trim().contains(['\n', ',', ':', '\t', '[', '{']) && !formula.contains(['=', ';']);
    let are_variables =
        variables.len() <= MAX_ELEMENTS || variables.iter().all(|name| has_digit(name));
    (is_sum && is_alone && are_variables && variables.len() > 1).then_some((formula, variables))
}

/// The formula's function, with its variables for the elements.
pub fn function(formula: &str, variables: &[String]) -> Option<Import> {
    let names = Names::new(variables).ok().filter(|_| variables.len() <= MAX_ELEMENTS)?;
    let function = tabulate(formula, &names, variables.len(), &[]).ok()?.function;
    let notation = Notation::of_text(formula).unwrap_or_default();
    Some(Import { function, names, notes: Vec::new(), notation, formula: Some(formula.into()) })
}
