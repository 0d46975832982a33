//! Verifies a certificate: a proof for every number of elements, as `docs/certificates.md` has it.
//!
//! This folder uses the parser of rules and the exact numbers, and nothing else of the crate. It has
//! its own definitions of the operators, so that a fault in the prover cannot also be one here.

mod extremum;
mod sum;

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::formula::{Side, Slopes};
use crate::number::Rational;
use extremum::Extremum;
use sum::Sum;

const PLANES: [(&str, &str); 6] = [
    ("S", "g(i)+h(A);g(i)"),
    ("S+", "g(A);0"),
    ("M", "g(i)+k;g(i)"),
    ("M+", "kg;0"),
    ("J1", "g(V)-g(V-i);g(A+i)-g(A)"),
    ("J2", "g(A)-g(A-i);g(i)"),
];
const OTHERS: [&str; 4] = ["C", "L", "CC", "Max"];

/// Why a text does not prove its claim.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct CertificateError(String);

#[derive(Deserialize)]
struct Version {
    format: u32,
}

#[derive(Deserialize)]
struct Certificate {
    claim: Claim,
    steps: Vec<Step>,
}

#[derive(Deserialize)]
struct Claim {
    first: String,
    second: Option<String>,
    class: Class,
    /// The members of `Max`.
    #[serde(default)]
    max: Vec<String>,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Class {
    Supermodular,
    /// And supermodular, which makes it increasing.
    NonNegative,
    Increasing,
}

impl Class {
    fn is_supermodular(self) -> bool {
        self != Self::Increasing
    }

    fn is_increasing(self) -> bool {
        self != Self::Supermodular
    }
}

/// `first` is at or above `second`. Without a second, it is an extension.
#[derive(Deserialize)]
struct Step {
    first: String,
    second: Option<String>,
    slopes: Option<Comparison>,
}

/// An operator's planes are at or below a mixture of others'.
#[derive(Deserialize)]
struct Comparison {
    above: Vec<(String, Rational)>,
    inside: Argument,
    outside: Argument,
}

/// Why a difference of slopes is at least 0.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a list of facts, or a split into cases")]
enum Argument {
    Sum(Vec<Summand>),
    /// A case for each term of a `min`, `max` or `abs`, in which that term is its value.
    Cases {
        split: String,
        cases: Vec<Argument>,
    },
}

#[derive(Deserialize)]
struct Summand {
    multiple: Rational,
    fact: String,
    #[serde(default)]
    sets: Vec<String>,
    /// For a `gap`: a `min`, `max` or `abs`, and one of its terms, counted from 0.
    of: Option<String>,
    term: Option<usize>,
}

/// Verifies a certificate, and says in a sentence what it proves.
///
/// ```
/// use convex_extensions::Operator;
/// use convex_extensions::proof::{Claim, check_certificate};
///
/// let claim = Claim::dominance(Operator::J2.into(), Operator::S.into());
/// let certificate = claim.answer()?.certificate().ok_or("it is proved for every size")?;
/// assert!(check_certificate(&certificate).is_ok());
/// assert!(check_certificate(&certificate.replace("J2", "J1")).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn check_certificate(text: &str) -> Result<String, CertificateError> {
    check(text.trim_start_matches('\u{feff}')).map_err(CertificateError)
}

fn check(text: &str) -> Result<String, String> {
    let unreadable = |error| format!("this is not a certificate: {error}");
    let Version { format } = serde_json::from_str(text).map_err(unreadable)?;
    if !matches!(format, 1 | 2) {
        return Err(format!("this certificate has format {format}, and only 1 and 2 are known"));
    }
    let Certificate { claim, steps } = serde_json::from_str(text).map_err(unreadable)?;
    for member in &claim.max {
        slopes(member)?;
    }
    for (index, step) in steps.iter().enumerate() {
        let known = Known { claim: &claim, steps: &steps[..index] };
        known.check(step).map_err(|cause| format!("step {}: {cause}", index + 1))?;
    }
    if !(Known { claim: &claim, steps: &steps }).has(&claim.first, claim.second.as_deref()) {
        return Err("no step states the claim".into());
    }
    let class = match claim.class {
        Class::Supermodular => "supermodular",
        Class::NonNegative => "non-negative supermodular",
        Class::Increasing => "increasing",
    };
    let named = |key: &str| {
        if key == "Max" { format!("Max({})", claim.max.join(", ")) } else { key.into() }
    };
    let said =
        claim.second.as_ref().map_or("is an extension".into(), |g| format!("≥ {}", named(g)));
    Ok(format!(
        "{} {said} for every {class} function, on any number of elements",
        named(&claim.first)
    ))
}

fn slopes(operator: &str) -> Result<Slopes, String> {
    let rules =
        PLANES.iter().find(|(key, _)| *key == operator).map_or(operator, |(_, rules)| rules);
    rules.parse().map_err(|error| format!("“{operator:.60}” has no slopes: {error}"))
}

/// The steps that have been verified.
struct Known<'a> {
    claim: &'a Claim,
    steps: &'a [Step],
}

impl Known<'_> {
    fn has(&self, first: &str, second: Option<&str>) -> bool {
        self.steps.iter().any(|step| step.first == first && step.second.as_deref() == second)
    }

    fn check(&self, Step { first, second, slopes: comparison }: &Step) -> Result<(), String> {
        for operator in [first].into_iter().chain(second) {
            if operator == "Max" && self.claim.max.is_empty() {
                return Err("the claim does not list the members of Max".into());
            } else if !OTHERS.contains(&operator.as_str()) {
                slopes(operator)?;
            }
        }
        let follows = match (second, comparison) {
            (None, None) => self.is_extension(first),
            (Some(second), None) => self.is_above(first, second),
            // An extension's planes are at or below g at every corner, and so is a mixture of them.
            (None, Some(comparison)) => {
                self.add_up(comparison, first)?;
                comparison.above.iter().all(|(operator, _)| self.has(operator, None))
            }
            (Some(second), Some(comparison)) => {
                self.add_up(comparison, second)?;
                comparison.above.iter().all(|(operator, _)| operator == first)
            }
        };
        if follows { Ok(()) } else { Err("it does not follow from the steps before it".into()) }
    }

    /// The standard results that are taken on trust. `docs/certificates.md` proves each.
    fn is_extension(&self, operator: &str) -> bool {
        match operator {
            "C" | "L" | "CC" => true,
            "J1" | "J2" => self.claim.class.is_supermodular(),
            "S+" | "M+" => self.claim.class.is_increasing(),
            "Max" => self.claim.max.iter().all(|member| self.has(member, None)),
            _ => false,
        }
    }

    fn is_above(&self, upper: &str, lower: &str) -> bool {
        let printed = |operator| {
            let slopes = slopes(operator).ok()?;
            Some(Side::BOTH.map(|side| slopes.rule(side).to_string()))
        };
        let is_same =
            upper == lower || printed(upper).is_some_and(|own| Some(own) == printed(lower));
        let is_through_closure = self.has(upper, Some("C")) && self.has("C", Some(lower));
        let mut members = self.claim.max.iter();
        let is_standard = match (upper, lower) {
            (_, "Max") => members.all(|member| self.has(upper, Some(member))),
            ("Max", _) => members.any(|member| member == lower || self.has(member, Some(lower))),
            ("CC", "L" | "C") | ("L", "C") => true,
            ("L", "CC") => self.claim.class.is_supermodular(),
            // A maximum of planes is convex.
            ("C", _) => slopes(lower).is_ok() && self.has(lower, None),
            _ => false,
        };
        is_same || is_through_closure || is_standard
    }

    /// Verifies that each plane of `below` is at or below the mixture's plane for the same subset.
    fn add_up(&self, comparison: &Comparison, below: &str) -> Result<(), String> {
        let weights = || comparison.above.iter().map(|(_, weight)| weight.clone());
        if weights().any(|weight| weight.is_negative())
            || weights().sum::<Rational>() != Rational::ONE
        {
            return Err("the weights must be at least 0, and add up to 1".into());
        }
        // From A's corner, x_i can only fall for i in A: there the lower plane has the larger slope.
        let sides =
            [(Side::Inside, 1, &comparison.inside), (Side::Outside, -1, &comparison.outside)];
        for (side, sign, argument) in sides {
            let sign = Rational::from(sign);
            let mut difference = vec![(sign.clone(), slopes(below)?)];
            for (operator, weight) in &comparison.above {
                difference.push((-(&sign * weight), slopes(operator)?));
            }
            self.follow(argument, &difference, Sum::new(side))
                .map_err(|cause| format!("for {side}, {cause}"))?;
        }
        Ok(())
    }

    /// Verifies that the `difference` is at least 0 in the case that `sum`, still empty, is for.
    fn follow(
        &self,
        argument: &Argument,
        difference: &[(Rational, Slopes)],
        mut sum: Sum,
    ) -> Result<(), String> {
        let summands = match argument {
            Argument::Sum(summands) => summands,
            Argument::Cases { split, cases } => {
                let Extremum { text, terms, .. } = Extremum::read(split)?;
                if cases.len() != terms.len() {
                    return Err(format!("{text} has {} cases, not {}", terms.len(), cases.len()));
                }
                let mut cases = cases.iter().zip(terms);
                return cases.try_for_each(|(case, term)| {
                    self.follow(case, difference, sum.in_case(&text, term))
                });
            }
        };
        for (times, slopes) in difference {
            sum.add_rule(times, slopes.rule(sum.side))?;
        }
        for Summand { multiple, fact, sets, of, term } in summands {
            match (fact.as_str(), of, term) {
                _ if multiple.is_negative() => {
                    return Err(format!("the multiple {multiple} is negative"));
                }
                ("gap", Some(of), Some(term)) => {
                    sum.add_gap(&-multiple, &Extremum::read(of)?, *term)?;
                }
                _ => sum.add_fact(&-multiple, fact, sets, self.claim.class)?,
            }
        }
        if sum.is_zero() {
            Ok(())
        } else {
            Err("the facts do not add up to the difference of the slopes".into())
        }
    }
}
