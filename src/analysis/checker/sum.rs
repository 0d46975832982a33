//! Adds up slopes and facts, as multiples of g's values on the unions of three blocks.

use std::collections::BTreeMap;

use super::{Class, Extremum};
use crate::formula::{Expression, Operation, Side, Term};
use crate::number::Rational;

// A set is a union of these bits: {i}, P = A − i and Q = V − A − i.
const I: u8 = 1;
const P: u8 = 2;
const Q: u8 = 4;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Unknown {
    G(u8),
    /// The sum of g({j}) over the elements of P, or of Q.
    M(u8),
    K,
    Kg,
    /// A `min`, `max` or `abs`, by its text.
    Extremum(String),
}

pub struct Sum {
    pub side: Side,
    /// The term that an extremum is equal to, for each that the case has split on.
    chosen: BTreeMap<String, Expression<Term>>,
    multiples: BTreeMap<Unknown, Rational>,
}

impl Sum {
    pub fn new(side: Side) -> Self {
        Self { side, chosen: BTreeMap::new(), multiples: BTreeMap::new() }
    }

    /// An empty sum, for the part of this one's case in which an extremum is equal to `term`.
    pub fn in_case(&self, extremum: &str, term: Expression<Term>) -> Self {
        let mut chosen = self.chosen.clone();
        chosen.insert(extremum.into(), term);
        Self { chosen, ..Self::new(self.side) }
    }

    pub fn is_zero(&self) -> bool {
        self.multiples.values().all(Rational::is_zero)
    }

    fn set(&self, name: &str) -> Result<u8, String> {
        let a = if self.side == Side::Inside { P | I } else { P };
        Ok(match name.replace('−', "-").as_str() {
            "{}" | "∅" => 0,
            "i" => I,
            "A" => a,
            "A-i" => P,
            "A+i" => P | I,
            "V" => P | Q | I,
            "V-i" => P | Q,
            "V-A" => (P | Q | I) & !a,
            "V-A-i" => Q,
            "V-A+i" => Q | I,
            _ => return Err(format!("“{name:.20}” is not a set")),
        })
    }

    fn add(&mut self, times: &Rational, unknown: Unknown) {
        let multiple = self.multiples.entry(unknown).or_default();
        *multiple = &*multiple + times;
    }

    fn add_g(&mut self, times: &Rational, set: u8) {
        if set != 0 {
            self.add(times, Unknown::G(set));
        }
    }

    fn add_m(&mut self, times: &Rational, set: u8) {
        for (block, unknown) in [(I, Unknown::G(I)), (P, Unknown::M(P)), (Q, Unknown::M(Q))] {
            if set & block != 0 {
                self.add(times, unknown);
            }
        }
    }

    fn add_h(&mut self, times: &Rational, set: u8) {
        self.add_g(times, set);
        self.add_m(&-times, set);
    }

    pub fn add_rule(&mut self, times: &Rational, rule: &Expression<Term>) -> Result<(), String> {
        let not_linear = || Err(format!("{rule} is not a sum of constant multiples of g’s values"));
        match rule {
            _ if constant(rule) == Some(Rational::ZERO) => {}
            Expression::Variable(Term::G(set)) => self.add_g(times, self.set(&set.to_string())?),
            Expression::Variable(Term::H(set)) => self.add_h(times, self.set(&set.to_string())?),
            Expression::Variable(Term::K) => self.add(times, Unknown::K),
            Expression::Variable(Term::Kg) => self.add(times, Unknown::Kg),
            Expression::Negated(inner) => self.add_rule(&-times, inner)?,
            Expression::Binary { operation, operands, .. } => {
                let [left, right] = &**operands;
                match (operation, constant(left), constant(right)) {
                    (Operation::Add, ..) => {
                        self.add_rule(times, left)?;
                        self.add_rule(times, right)?;
                    }
                    (Operation::Subtract, ..) => {
                        self.add_rule(times, left)?;
                        self.add_rule(&-times, right)?;
                    }
                    (Operation::Multiply, Some(factor), _) => {
                        self.add_rule(&(times * factor), right)?
                    }
                    (Operation::Multiply, _, Some(factor)) => {
                        self.add_rule(&(times * factor), left)?
                    }
                    (Operation::Divide, _, Some(divisor)) if !divisor.is_zero() => {
                        self.add_rule(&(times / divisor), left)?;
                    }
                    _ => return not_linear(),
                }
            }
            _ => match Extremum::of(rule) {
                Some(extremum) => self.add_extremum(times, &extremum)?,
                None => return not_linear(),
            },
        }
        Ok(())
    }

    fn add_extremum(&mut self, times: &Rational, extremum: &Extremum) -> Result<(), String> {
        match self.chosen.get(&extremum.text).cloned() {
            Some(term) => self.add_rule(times, &term)?,
            None => self.add(times, Unknown::Extremum(extremum.text.clone())),
        }
        Ok(())
    }

    /// Adds how far a term is above its minimum, or below its maximum.
    pub fn add_gap(&mut self, times: &Rational, of: &Extremum, term: usize) -> Result<(), String> {
        let term = of.terms.get(term).ok_or_else(|| format!("{} has no term {term}", of.text))?;
        let times = if of.is_least { times.clone() } else { -times };
        self.add_rule(&times, term)?;
        self.add_extremum(&-times, of)
    }

    /// Adds something that is at least 0 for every function of the class, on every ground set.
    pub fn add_fact(
        &mut self,
        times: &Rational,
        fact: &str,
        names: &[String],
        class: Class,
    ) -> Result<(), String> {
        let sets = names.iter().map(|name| self.set(name)).collect::<Result<Vec<_>, _>>()?;
        let minus = &-times;
        match (fact, &sets[..]) {
            ("supermodular", &[x, y]) if class.is_supermodular() => {
                self.add_h(times, x | y);
                self.add_h(times, x & y);
                self.add_h(minus, x);
                self.add_h(minus, y);
            }
            ("h increasing", &[x, y]) if class.is_supermodular() && x & y == x => {
                self.add_h(times, y);
                self.add_h(minus, x);
            }
            ("g increasing", &[x, y]) if class.is_increasing() && x & y == x => {
                self.add_g(times, y);
                self.add_g(minus, x);
            }
            ("m non-negative", &[x]) if class.is_increasing() => self.add_m(times, x),
            ("k non-negative", []) => self.add(times, Unknown::K),
            ("kg non-negative", []) => self.add(times, Unknown::Kg),
            ("k at most h(V)", []) if class.is_supermodular() => {
                self.add_h(times, I | P | Q);
                self.add(minus, Unknown::K);
            }
            ("kg at most g(V)", []) if class.is_increasing() => {
                self.add_g(times, I | P | Q);
                self.add(minus, Unknown::Kg);
            }
            ("k steepest", &[x, y]) if y == x | I => {
                self.add(times, Unknown::K);
                self.add_h(minus, y);
                self.add_h(times, x);
            }
            ("kg steepest", &[x, y]) if y == x | I => {
                self.add(times, Unknown::Kg);
                self.add_g(minus, y);
                self.add_g(times, x);
            }
            _ => {
                return Err(format!(
                    "“{fact:.20}” on [{}] is no fact of this class",
                    names.join(", ")
                ));
            }
        }
        Ok(())
    }
}

fn constant(rule: &Expression<Term>) -> Option<Rational> {
    if rule.variables().is_empty() { rule.evaluate(|_| Rational::ZERO).ok() } else { None }
}
