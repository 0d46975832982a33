//! A `min`, `max` or `abs`. It is equal to one of its terms, and at or beyond them all.

use crate::formula::{Expression, Function, Side, Slopes, Term};

pub struct Extremum {
    /// Two that have the same text have the same value.
    pub text: String,
    pub is_least: bool,
    pub terms: Vec<Expression<Term>>,
}

impl Extremum {
    pub fn of(rule: &Expression<Term>) -> Option<Self> {
        let Expression::Call { function, arguments, .. } = rule else { return None };
        let terms = match (function, &arguments[..]) {
            _ if rule.variables().is_empty() => return None,
            (Function::Min | Function::Max, _) => arguments.clone(),
            (Function::Abs, [term]) => vec![term.clone(), Expression::Negated(term.clone().into())],
            _ => return None,
        };
        Some(Self { text: rule.folded().to_string(), is_least: *function == Function::Min, terms })
    }

    pub fn read(text: &str) -> Result<Self, String> {
        let extremum =
            Slopes::new(text, "0").ok().and_then(|both| Self::of(both.rule(Side::Inside)));
        extremum.ok_or_else(|| format!("“{text:.60}” is not a min, max or abs"))
    }
}
