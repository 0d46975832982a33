//! A set function from a formula, such as `|A|^2` or `abs(a-b) + abs(b-c)`.

use super::FormulaError;
use super::elements::{Elements, Variable};
use super::error::Cause;
use super::evaluate::Evaluation;
use super::parse::parse;
use crate::number::Rational;
use crate::set_function::{Names, SetFunction, Subset};

/// Decimal places kept of an irrational value, counted from the first digit of a small function.
const PLACES: i32 = 6;
/// Digits that a float still has right after a few steps.
const SOUND_DIGITS: i32 = 12;

/// The function that a formula gives.
#[derive(Clone, Debug, PartialEq)]
pub struct Tabulated {
    pub function: SetFunction,
    /// What was rounded or shifted, in words.
    pub notes: Vec<String>,
}

/// Evaluates `text` on every subset of the first `size` elements.
pub fn tabulate(text: &str, names: &Names, size: usize) -> Result<Tabulated, FormulaError> {
    let expression = parse(text, &Elements(names.first(size)))?;
    let in_case = |error: FormulaError, subset| error.in_case(&format!("A = {}", names.of(subset)));
    let evaluate = |subset: Subset| {
        let value_of = |variable: &Variable| match variable {
            Variable::Element(element) => Rational::integer(subset.contains(*element)),
            Variable::SubsetSize => Rational::integer(subset.len()),
            Variable::GroundSetSize => Rational::integer(size),
        };
        let mut evaluation = Evaluation::new(value_of, true);
        let value = evaluation.of(&expression).map_err(|error| in_case(error, subset))?;
        Ok((value, evaluation.has_rounded))
    };
    let values = Subset::all(size).map(evaluate).collect::<Result<Vec<_>, FormulaError>>()?;

    let mut notes = Vec::new();
    let leading = values.iter().filter_map(|(value, _)| value.exponent()).max().unwrap_or(0);
    let places = (PLACES - leading.min(0)).min(SOUND_DIGITS - 1 - leading);
    if values.iter().any(|(_, is_rounded)| *is_rounded) {
        let unit = Rational::power_of_ten(-places).decimal();
        notes.push(format!(
            "Irrational values are rounded to the nearest {unit}. Verdicts are about the rounded function."
        ));
    }
    let round = |(value, is_rounded): (Rational, bool)| match is_rounded {
        true => value.rounded_to(places),
        false => value,
    };
    let values: Vec<_> = values.into_iter().map(round).collect();
    if !values[0].is_zero() {
        let offset = values[0].brief();
        notes.push(format!(
            "The formula gives {offset} for ∅, so that is subtracted from every value."
        ));
    }
    let function = SetFunction::from_fn(size, |subset| &values[subset.position()] - &values[0]);
    match function.subsets().find(|&subset| function[subset].clone().within_limit().is_err()) {
        Some(subset) => Err(in_case(Cause::ValueTooLong.at(0..text.chars().count()), subset)),
        None => Ok(Tabulated { function, notes }),
    }
}
