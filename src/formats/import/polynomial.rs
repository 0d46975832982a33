//! Recognises a polynomial such as `y = -4x1 + 3x1x2`, which is a formula and has no values to read.

use itertools::Itertools;

use super::Import;
use super::elements::sort_naturally;
use super::scan::MINUS_SIGNS;
use crate::formula::tabulate;
use crate::number::Notation;
use crate::set_function::{MAX_ELEMENTS, Names};

/// The function that the text gives as a formula, with its variables for the elements.
pub fn read(text: &str) -> Option<Import> {
    let formula = text.split_once('=').map_or(text, |(_, right)| right).trim();
    let is_sum = formula.contains('+') || formula.contains(MINUS_SIGNS);
    let variable = |(start, letter): (usize, &str)| {
        let (before, after) = (&formula[..start], &formula[start + letter.len()..]);
        let rest = after.trim_start_matches(|c: char| c.is_numeric() || c == '_');
        let is_exponent = letter.eq_ignore_ascii_case("e") && before.ends_with(char::is_numeric);
        (!is_exponent).then(|| formula[start..formula.len() - rest.len()].to_string())
    };
    let variables = formula.match_indices(char::is_alphabetic).filter_map(variable);
    let mut variables = variables.unique().take(MAX_ELEMENTS + 1).collect_vec();
    if !is_sum || text.trim().contains('\n') || !(1..=MAX_ELEMENTS).contains(&variables.len()) {
        return None;
    }
    sort_naturally(&mut variables);
    let names = Names::new(&variables).ok()?;
    let function = tabulate(formula, &names, variables.len(), &[]).ok()?.function;
    let notation = Notation::of_text(formula).unwrap_or_default();
    Some(Import { function, names, notes: Vec::new(), notation, formula: Some(formula.into()) })
}
