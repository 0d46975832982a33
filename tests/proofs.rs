//! Claims about a class, through the library as `examples/prove.rs` uses it.

use convex_extensions::proof::{Claim, ClaimError, Class, Counterexample, Operand, Outcome};
use convex_extensions::{Property, Rational};
use serde::Deserialize;
use serde_json::Value;

const PRICED: &str = "g(V)-g(V-i);g(i)";

#[derive(Deserialize)]
struct Cases {
    claims: Vec<Case>,
}

#[derive(Debug, Deserialize)]
struct Case {
    first: String,
    second: Option<String>,
    result: String,
    /// A counterexample is known on this many.
    elements: Option<usize>,
}

fn operand(text: &str) -> Operand {
    text.parse().unwrap()
}

fn claim(first: &str, second: Option<&str>) -> Claim {
    match second {
        Some(second) => Claim::dominance(operand(first), operand(second)),
        None => Claim::extension(operand(first)),
    }
}

fn result(claim: &Claim) -> Value {
    serde_json::from_str::<Value>(&claim.decide().unwrap().to_json()).unwrap()["result"].take()
}

fn counterexample(claim: &Claim) -> Counterexample {
    match claim.decide().unwrap() {
        Outcome::Refuted(found) => found,
        other => panic!("not refuted: {}", other.to_json()),
    }
}

fn assert_refutes(found: &Counterexample, first: &str, second: Option<&str>) {
    let (g, x) = (found.function(), found.point());
    assert!(g.has(Property::Supermodular));
    let value = |text| operand(text).evaluate(g, x).unwrap();
    if let Some(second) = second {
        return assert!(value(first) < value(second));
    }
    assert!(x.iter().all(|x| [Rational::ZERO, Rational::ONE].contains(x)));
    let corner: usize = (0..x.len()).filter(|&i| x[i] == Rational::ONE).map(|i| 1 << i).sum();
    assert_ne!(value(first), g.values()[corner]);
}

#[test]
fn every_reference_claim_gets_its_result() {
    let cases: Cases = serde_json::from_str(include_str!("data/theorems.json")).unwrap();
    for case in cases.claims {
        let (first, second) = (case.first.as_str(), case.second.as_deref());
        assert_eq!(result(&claim(first, second)), case.result, "{case:?}");
        if let Some(elements) = case.elements {
            let found = counterexample(&claim(first, second));
            assert!(found.function().size() <= elements, "{case:?}");
            assert_refutes(&found, first, second);
        }
    }
}

#[test]
fn slack_rescaling_is_above_its_plain_form_for_non_negative_functions() {
    assert_eq!(result(&claim("S", Some("S+")).within(Class::NonNegative)), "proved");
    let found = counterexample(&claim("S+", Some("S")).within(Class::NonNegative));
    assert!(found.function().has(Property::NonNegative));
}

#[test]
fn a_claim_covers_every_size_up_to_its_limit() {
    let shared = || claim("g(i)+2*h(A)/|A|;g(i)", None);
    assert_eq!(result(&shared().up_to(2).unwrap()), "proved");
    assert_eq!(counterexample(&shared()).function().size(), 3);
    // This is S, except on two elements.
    let odd_at_two = claim("g(i)+h(A)*min(1,abs(n-2));g(i)", None);
    assert_eq!(counterexample(&odd_at_two).function().size(), 2);
}

#[test]
fn five_operators_are_equal_on_two_elements() {
    let five = ["C", "S", "M", "J1", "J2"];
    for (first, second) in itertools::iproduct!(five, five) {
        assert_eq!(result(&claim(first, Some(second)).up_to(2).unwrap()), "proved");
    }
}

#[test]
fn the_closures_lovasz_and_the_maximum_take_part() {
    let descending = ["CC", "L", "C", "J2", "Max", "S"];
    for (index, upper) in descending.into_iter().enumerate() {
        assert_eq!(result(&claim(upper, None)), "proved");
        for lower in &descending[index + 1..] {
            assert_eq!(result(&claim(upper, Some(lower))), "proved", "{upper} ≥ {lower}");
            if upper != "CC" || *lower != "L" {
                assert_refutes(&counterexample(&claim(lower, Some(upper))), lower, Some(upper));
            }
        }
    }
    assert_eq!(result(&claim("L", Some("CC"))), "proved");
    assert_eq!(result(&claim("C", Some("S+"))), "refuted");
}

#[test]
fn k_is_not_taken_for_linear() {
    // This slope is at most Mγ's at all 37 extreme rays, but not at some of their sums.
    let rule = "g(i)+h(A)-h(V-i)+1.5*h(V-A);g(i)";
    assert_ne!(result(&claim(rule, Some("M"))), "proved");
}

#[test]
fn a_rule_that_is_not_linear_is_only_searched() {
    for true_but_not_linear in ["g(i)+max(k,h(A));g(i)", "g(i)+k+1;g(i)", "g(i)+k+k*k;g(i)"] {
        assert_eq!(result(&claim(true_but_not_linear, None).up_to(3).unwrap()), "open");
    }
    // Each is right at every generator.
    for rule in ["g(i)+min(k,50);g(i)", "g(i)+k^2;g(i)", "g(i)+100;g(i)"] {
        assert_refutes(&counterexample(&claim(rule, None)), rule, None);
    }
}

#[test]
fn a_division_by_zero_is_refused_with_its_subset() {
    for (rule, place) in [
        ("g(i);g(A)/|A|", "A = ∅ and i = a"),
        ("g(A)/(|A|-3);0", "A = {a,b,c} and i = a"),
        ("g(i)+k*k/k;g(i)", "A = {a} and i = a"),
        ("g(i)+k+0/(k-2);g(i)", "A = {a} and i = a"),
    ] {
        for second in [None, Some(rule)] {
            let error = claim(rule, second).decide().unwrap_err();
            assert!(matches!(error, ClaimError::Undefined { .. }));
            assert!(
                error.to_string().ends_with(&format!("division by zero for {place}")),
                "{error}"
            );
        }
    }
}

#[test]
fn another_counterexample_is_another_function() {
    let claim = claim(PRICED, Some("S"));
    let next = |last: &Counterexample| claim.another(last).unwrap();
    let found: Vec<_> = std::iter::successors(Some(counterexample(&claim)), next).take(6).collect();
    assert_eq!(found.len(), 6);
    for (index, one) in found.iter().enumerate() {
        assert_refutes(one, PRICED, Some("S"));
        assert!(found[..index].iter().all(|earlier| earlier.function() != one.function()));
    }
}

#[test]
fn what_is_no_claim_is_refused() {
    for text in ["", "U1", "ML", "g(A)"] {
        assert!(matches!(text.parse::<Operand>(), Err(ClaimError::UnknownOperator(_))));
    }
    assert!(matches!("g(B);0".parse::<Operand>(), Err(ClaimError::Rule(_))));
    assert!("submodular".parse::<Class>().is_err());
    for elements in [0, 5] {
        assert_eq!(claim("S", None).up_to(elements), Err(ClaimError::Elements(elements)));
    }
}

#[test]
fn the_json_keeps_its_first_format() {
    let sample: Value = serde_json::from_str(include_str!("data/formats/proof-1.json")).unwrap();
    let json = claim("S", Some("M")).decide().unwrap().to_json();
    assert_eq!(serde_json::from_str::<Value>(&json).unwrap(), sample);
}
