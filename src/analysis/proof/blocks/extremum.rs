//! `min`, `max` and `abs` of g's values. Each is the least or the greatest of some terms.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::formula::{Expression, Function, Term};

#[derive(Clone, Debug)]
pub struct Extremum {
    pub call: Expression<Term>,
    pub is_least: bool,
    /// Those of `abs(u)` are u and −u.
    pub terms: Vec<Expression<Term>>,
}

/// One term of one extremum, by their indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    pub extremum: usize,
    pub term: usize,
}

/// Those of some rules, each once, and after those that it holds.
pub struct Extrema(Vec<Extremum>);

impl std::ops::Deref for Extrema {
    type Target = [Extremum];
    fn deref(&self) -> &[Extremum] {
        &self.0
    }
}

impl Extrema {
    pub fn of<'a>(rules: impl IntoIterator<Item = &'a Expression<Term>>) -> Self {
        let mut extrema = Self(Vec::new());
        rules.into_iter().for_each(|rule| extrema.gather(rule));
        extrema
    }

    fn gather(&mut self, rule: &Expression<Term>) {
        rule.parts().iter().for_each(|part| self.gather(part));
        let Expression::Call { function, arguments, .. } = rule else { return };
        if rule.variables().into_iter().all(|term| term.is_size()) || self.find(rule).is_some() {
            return;
        }
        let mut terms = arguments.iter().map(Expression::folded).collect_vec();
        if *function == Function::Abs {
            terms.push(Expression::Negated(terms[0].clone().into()));
        }
        self.0.push(Extremum { call: rule.folded(), is_least: *function == Function::Min, terms });
    }

    /// The index of the one that reads as `rule` does.
    pub fn find(&self, rule: &Expression<Term>) -> Option<usize> {
        let Expression::Call { .. } = rule else { return None };
        let text = rule.folded().to_string();
        self.iter().position(|extremum| extremum.call.to_string() == text)
    }

    /// Every term of one of them.
    pub fn choices(&self, extremum: usize) -> impl DoubleEndedIterator<Item = Choice> + use<> {
        (0..self[extremum].terms.len()).map(move |term| Choice { extremum, term })
    }

    pub fn term(&self, choice: Choice) -> &Expression<Term> {
        &self[choice.extremum].terms[choice.term]
    }

    /// The rule with each `chosen` term in the place of its extremum.
    pub fn substitute(&self, rule: &Expression<Term>, chosen: &[Choice]) -> Expression<Term> {
        let index = self.find(rule);
        match chosen.iter().find(|choice| Some(choice.extremum) == index) {
            Some(&choice) => self.substitute(self.term(choice), chosen),
            None => rule.with_parts(|part| self.substitute(part, chosen)),
        }
    }
}
