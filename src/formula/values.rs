//! A set function from a formula, such as `|A|^2` or `abs(a-b) + abs(b-c)`.

use itertools::Itertools;

use super::elements::{Variable, parse_for_g};
use super::error::Cause;
use super::evaluate::evaluate;
use super::parse::Formula;
use super::real::{Real, Rounded, round};
use super::{Expression, FormulaError, Parameter};
use crate::number::{Notation, Rational, Written};
use crate::set_function::{MAX_ELEMENTS, Names, Property, SetFunction, Subset};

/// The function that a formula gives.
#[derive(Clone, Debug, PartialEq)]
pub struct Tabulated {
    pub function: SetFunction,
    /// What was assumed, rounded or shifted, in words.
    pub notes: Vec<String>,
    pub is_rounded: bool,
}

/// The formula that `tabulate` evaluates.
pub fn parsed(
    text: &str,
    names: &Names,
    size: usize,
    parameters: &[Parameter],
) -> Result<Expression<Variable>, FormulaError> {
    Ok(parse_for_g(text, names.first(size), parameters)?.expression)
}

/// Evaluates `text` on every subset of the first `size` elements.
pub fn tabulate(
    text: &str,
    names: &Names,
    size: usize,
    parameters: &[Parameter],
) -> Result<Tabulated, FormulaError> {
    let Formula { expression, note, .. } = parse_for_g(text, names.first(size), parameters)?;
    let in_case = |error: FormulaError, subset| error.in_case(&format!("A = {}", names.of(subset)));
    let value = |subset: Subset| {
        let value_of = |variable: &Variable| match variable {
            Variable::Element(element) => Rational::integer(subset.contains(*element)),
            Variable::SubsetSize => Rational::integer(subset.len()),
            Variable::GroundSetSize => Rational::integer(size),
        };
        evaluate(&expression, &value_of).map_err(|error| in_case(error, subset))
    };
    let values: Vec<Real> = Subset::all(size).map(value).try_collect()?;
    let shifted = values.iter().map(|value| value.clone() - values[0].clone()).collect_vec();
    let Rounded { values: rounded, error } = round(&shifted);
    let function = SetFunction::from_fn(size, |subset| rounded[subset.position()].clone());
    if let Some(subset) = function.subsets().find(|&a| function[a].clone().within_limit().is_err())
    {
        return Err(in_case(Cause::ValueTooLong.at(0..text.chars().count()), subset));
    }
    let mut notes = Vec::from_iter(note);
    if error.is_positive() {
        notes.push(rounding_note(&error));
        notes.extend(near_miss_note(&function, &error));
    }
    notes.extend(shift_note(&values[0]));
    Ok(Tabulated { function, notes, is_rounded: error.is_positive() })
}

fn rounding_note(error: &Rational) -> String {
    let bound = Rational::power_of_ten(error.exponent().expect("the error is positive") + 1);
    format!(
        "Irrational terms are rounded, so each value is right to within {}. Verdicts are about the rounded function.",
        bound.decimal()
    )
}

/// Names the properties that the rounding alone may have broken.
fn near_miss_note(g: &SetFunction, error: &Rational) -> Option<String> {
    // An inequality has up to four values.
    let reach = error * Rational::from(-4);
    let is_near_miss = |property: &Property| {
        let slacks =
            property.inequalities(g.size()).into_iter().map(|inequality| inequality.slack(g));
        slacks.min().is_some_and(|least| least.is_negative() && least >= reach)
    };
    let names = Property::ALL.into_iter().filter(is_near_miss).map(Property::name).join(" or ");
    (!names.is_empty()).then(|| {
        format!("g fails to be {names} by less than the rounding, so the formula itself may be.")
    })
}

fn shift_note(offset: &Real) -> Option<String> {
    let Rounded { values, error } = round(std::slice::from_ref(offset));
    if values[0].is_zero() {
        return None;
    }
    let offset = if error.is_zero() {
        Notation::Fractions.brief_number(&values[0])
    } else {
        Written { is_rounded: true, ..values[0].rounded() }
    };
    Some(format!("The formula gives {offset} for ∅, so that is subtracted from every value."))
}

/// Whether a formula for g names a parameter.
pub fn uses(text: &str, names: &Names, parameters: &[Parameter], name: &str) -> bool {
    parse_for_g(text, names.first(MAX_ELEMENTS), parameters)
        .is_ok_and(|formula| formula.parameters.iter().any(|used| used.name == name))
}
