//! Claims about a class, through the library.

use convex_extensions::proof::{
    Answer, Claim, ClaimError, Class, Operand, Refutation, check_certificate,
};
use convex_extensions::{Property, Rational};
use serde::Deserialize;
use serde_json::{Value, json};

const GENTLER: &str = "min(g(i)+h(A),g(V)-g(V-i));g(i)";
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

/// The result on up to four elements.
fn result(claim: &Claim) -> Value {
    result_up_to(4, claim)
}

fn result_up_to(elements: usize, claim: &Claim) -> Value {
    let answer = claim.clone().up_to(elements).unwrap().answer().unwrap();
    serde_json::from_str::<Value>(&answer.to_json()).unwrap()["result"].take()
}

/// The result for every number of elements, and how far the claim holds.
fn for_all(claim: Claim) -> Value {
    let answer = claim.answer().unwrap();
    let json: Value = serde_json::from_str(&answer.to_json()).unwrap();
    assert_eq!(answer.certificate().is_some(), json["result"] == "proved");
    assert!(answer.certificate().is_none_or(|text| check_certificate(&text).is_ok()));
    json!([json["result"], json["holds_up_to"]])
}

fn counterexample(claim: &Claim) -> Refutation {
    match claim.answer().unwrap() {
        Answer::Refuted(found) => found,
        other => panic!("not refuted: {}", other.to_json()),
    }
}

fn assert_refutes(found: &Refutation, first: &str, second: Option<&str>) {
    let (g, x) = (&found.function().unwrap(), found.point());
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
        assert_eq!(for_all(claim(first, second))[0], case.result, "{case:?}");
        if let Some(elements) = case.elements {
            let found = counterexample(&claim(first, second));
            assert!(found.point().len() <= elements, "{case:?}");
            assert_refutes(&found, first, second);
        }
    }
}

#[test]
fn slack_rescaling_is_above_its_plain_form_for_non_negative_functions() {
    assert_eq!(result(&claim("S", Some("S+")).within(Class::NonNegative)), "proved");
    let found = counterexample(&claim("S+", Some("S")).within(Class::NonNegative));
    assert!(found.function().unwrap().has(Property::NonNegative));
}

#[test]
fn a_claim_covers_every_size_up_to_its_limit() {
    let shared = || claim("g(i)+2*h(A)/|A|;g(i)", None);
    assert_eq!(result_up_to(2, &shared()), "proved");
    assert_eq!(counterexample(&shared()).point().len(), 3);
    // This is S, except on two elements.
    let odd_at_two = claim("g(i)+h(A)*min(1,abs(n-2));g(i)", None);
    assert_eq!(counterexample(&odd_at_two).point().len(), 2);
}

#[test]
fn five_operators_are_equal_on_two_elements() {
    let five = ["C", "S", "M", "J1", "J2"];
    for (first, second) in itertools::iproduct!(five, five) {
        assert_eq!(result_up_to(2, &claim(first, Some(second))), "proved");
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
    for true_but_not_linear in ["g(i)+max(k,1);g(i)", "g(i)+k+1;g(i)", "g(i)+k+k*k;g(i)"] {
        assert_eq!(result_up_to(3, &claim(true_but_not_linear, None)), "open");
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
            let error = claim(rule, second).answer().unwrap_err();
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
    let next = |last: &Refutation| claim.another(last).unwrap();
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
    let json = claim("S", Some("M")).answer().unwrap().to_json();
    let mut json: Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json.as_object_mut().unwrap().remove("holds_up_to"), Some(json!(2)));
    assert_eq!(json, sample);
}

#[test]
fn the_closures_lovasz_and_the_maximum_take_part_for_every_size() {
    let descending = ["L", "CC", "C", "J2", "Max", "S"];
    for (index, upper) in descending.into_iter().enumerate() {
        for lower in descending[index..].iter().copied().map(Some).chain([None]) {
            assert_eq!(for_all(claim(upper, lower)), json!(["proved", "all"]), "{upper} {lower:?}");
        }
    }
}

#[test]
fn a_claim_that_first_fails_beyond_the_table_is_refuted_there() {
    for (first, second, size) in [
        ("g(A)-g(A-i)+(4-n)*h(A);g(i)", None, 5),
        ("C", Some("g(A)-g(A-i)+(6-n)*h(A);g(i)"), 7),
        ("g(i)+h(A)*min(1,10-n);g(i)", None, 10),
        ("S", Some("g(i)+3*k;g(i)"), 5),
        ("S", Some("g(i)+7*k;g(i)"), 9),
    ] {
        assert_eq!(result(&claim(first, second)), "proved");
        assert_eq!(
            for_all(claim(first, second)),
            json!(["refuted", size - 1]),
            "{first} {second:?}"
        );
        let Ok(Answer::Refuted(found)) = claim(first, second).answer() else { panic!() };
        assert_eq!((found.point().len(), found.values().len()), (size, 1 << size));
    }
}

#[test]
fn what_is_tested_size_by_size_is_never_proved_for_all() {
    assert_eq!(for_all(claim("g(i)+|A|*h(A);g(i)", None)), json!(["open", 100]));
    assert_eq!(for_all(claim("g(A)-g(A-i)+(30-n)*h(A);g(i)", None)), json!(["open", 30]));
    assert_eq!(for_all(claim("S", Some("g(i)+20*k;g(i)"))), json!(["open", 21]));
    let fails_at = |size| format!("g(i)+k+0*k/(n-{size});g(i)");
    assert_eq!(for_all(claim(&fails_at(15), Some(&fails_at(15)))), json!(["open", 14]));
    let error = claim(&fails_at(7), None).answer().unwrap_err();
    assert!(matches!(error, ClaimError::UndefinedOn { elements: 7, .. }), "{error}");
}

#[test]
fn the_plain_rescalings_extend_every_increasing_function() {
    let increasing = |first, second| for_all(claim(first, second).within(Class::Increasing));
    for extension in ["S+", "M+", "g(V);0", "(g(A)+kg)/2;0", "g(A)+g(i);-g(V-A)", "L"] {
        assert_eq!(increasing(extension, None), json!(["proved", "all"]), "{extension}");
    }
    for (first, second) in [
        ("S", None),
        ("M", None),
        ("J1", None),
        ("S+", Some("M+")),
        ("M+", Some("S+")),
        ("L", Some("CC")),
    ] {
        assert_eq!(increasing(first, second)[0], "refuted", "{first} {second:?}");
        let found = counterexample(&claim(first, second).within(Class::Increasing));
        assert!(found.function().unwrap().has(Property::Increasing));
    }
    assert_eq!(increasing("S+", Some("3*kg;0")), json!(["refuted", 3]));
    assert_eq!(increasing("S+", Some("5*kg;0")), json!(["refuted", 5]));
    assert_eq!(for_all(claim("M+", None))[0], "refuted");
    assert_eq!(for_all(claim("J2", Some("M+")).within(Class::NonNegative))[0], "proved");
}

fn certificate(first: &str, second: Option<&str>) -> Value {
    serde_json::from_str(&claim(first, second).answer().unwrap().certificate().unwrap()).unwrap()
}

#[test]
fn the_gentler_slope_beats_both_rescalings() {
    let above = ["S", "M", "Max", PRICED].map(|lower| (GENTLER, Some(lower)));
    let others = [(GENTLER, None), ("J2", Some(GENTLER)), ("C", Some(GENTLER))];
    for (first, second) in above.into_iter().chain(others) {
        assert_eq!(for_all(claim(first, second)), json!(["proved", "all"]), "{first} {second:?}");
    }
    for (rival, size) in [("J1", 3), ("J2", 4)] {
        let found = counterexample(&claim(GENTLER, Some(rival)));
        assert_eq!(found.point().len(), size);
        assert_refutes(&found, GENTLER, Some(rival));
    }
    let greedy = "min(g(A)-g(A-i),g(V)-g(V-i));max(g(i),g(A+i)-g(A))";
    assert_refutes(&counterexample(&claim(greedy, None)), greedy, None);
}

#[test]
fn a_proof_splits_only_where_it_must() {
    let splits =
        |first, second| certificate(first, Some(second)).to_string().matches("split").count();
    assert_eq!(splits(GENTLER, "S"), 0);
    assert_eq!(splits("J2", GENTLER), 1);
    assert_eq!(splits("J2", "g(i)+max(k,h(A))+abs(g(V));min(g(i),kg)"), 0);
    assert_eq!(splits("min(k,max(g(A),h(A)),kg);0", "max(g(A),h(A));0"), 0);
    assert_eq!(splits("min(k,max(g(A),h(A)));0", "abs(g(A))+h(A);0"), 1);
    assert_eq!(splits("g(i)+min(k,h(A));g(i)", "g(i)+min(k,h(A))+k;g(i)"), 0);
    let formats = [certificate("J2", Some("S")), certificate("J2", Some(GENTLER))];
    assert_eq!(formats.map(|certificate| certificate["format"].clone()), [1, 2]);
}

#[test]
fn one_mixture_serves_all_the_cases_of_an_extension() {
    let mixture = "(g(V)-g(V-i)+2*(g(A)-g(A-i)))/3+min(k,h(A));(g(A+i)-g(A)+2*g(i))/3";
    let steps = certificate(mixture, None)["steps"].take();
    assert_eq!(steps[2]["slopes"]["above"], json!([["J1", "1/3"], ["J2", "2/3"]]));
}

#[test]
fn a_claim_that_needs_too_many_cases_is_open_and_says_so() {
    let above_second = |minima: usize| {
        let minima: String = (1..=minima).map(|j| format!("+min(h(A),{j}*h(V-A))")).collect();
        claim("J2", Some(&format!("g(A)-g(A-i){minima};g(i)"))).up_to(2).unwrap()
    };
    assert!(above_second(5).answer().unwrap().certificate().is_some());
    let answer = above_second(6).answer().unwrap().to_string();
    assert!(answer.starts_with("Open") && answer.contains("more than 32 cases"), "{answer}");
}

#[test]
fn cases_with_sizes_are_tested_size_by_size() {
    assert_eq!(for_all(claim("g(i)+min(n*k,h(A));g(i)", None)), json!(["open", 10]));
}
