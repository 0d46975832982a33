use serde_json::{Value, json};

use super::check_certificate;

const SAMPLE: &str = include_str!("../../../tests/data/formats/certificate-1.json");
const WITH_CASES: &str = include_str!("../../../tests/data/formats/certificate-2.json");

fn rejection(changes: &[(&str, Value)]) -> String {
    rejection_of(SAMPLE, changes)
}

/// Why a sample is rejected with some values changed.
fn rejection_of(sample: &str, changes: &[(&str, Value)]) -> String {
    let mut certificate: Value = serde_json::from_str(sample).unwrap();
    for (place, value) in changes {
        *certificate.pointer_mut(place).unwrap() = value.clone();
    }
    check_certificate(&certificate.to_string()).unwrap_err().to_string()
}

/// A claim that is its own only step.
fn single(first: &str, second: Option<&str>, class: &str, slopes: Value) -> bool {
    let step = json!({ "first": first, "second": second, "slopes": slopes });
    let claim = json!({ "first": first, "second": second, "class": class });
    check_certificate(&json!({ "format": 1, "claim": claim, "steps": [step] }).to_string()).is_ok()
}

#[test]
fn the_first_format_is_accepted() {
    assert_eq!(
        check_certificate(SAMPLE).unwrap(),
        "C ≥ M for every supermodular function, on any number of elements"
    );
}

#[test]
fn the_second_format_is_accepted_with_all_its_cases_only() {
    assert!(check_certificate(WITH_CASES).unwrap().starts_with("min(g(i)+h(A),"));
    let sample: Value = serde_json::from_str(WITH_CASES).unwrap();
    let inside = "/steps/0/slopes/inside";
    let [first, second] = [0, 1].map(|case| &sample.pointer(inside).unwrap()["cases"][case]);
    for (place, value, cause) in [
        ("/cases", json!([first]), "has 2 cases, not 1"),
        ("/cases", json!([]), "has 2 cases, not 0"),
        ("/cases", json!([first, first]), "do not add up"),
        ("/cases", json!([second, first]), "do not add up"),
        ("", first.clone(), "do not add up"),
        ("/split", json!("min(g(i)+h(A),k)"), "do not add up"),
        ("/split", json!("k"), "not a min, max or abs"),
        ("/cases/0/0/term", json!(1), "do not add up"),
        ("/cases/0/0/term", json!(2), "has no term 2"),
        ("/cases/0/0/multiple", json!("-1"), "negative"),
    ] {
        let rejection = rejection_of(WITH_CASES, &[(&format!("{inside}{place}"), value)]);
        assert!(rejection.contains(cause), "{place}: {rejection}");
    }
}

#[test]
fn a_maximum_is_not_taken_for_a_minimum() {
    let is_above_slack = |extremum: &str| {
        let (of, upper) = (format!("{extremum}(g(A),k)"), format!("{extremum}(g(A),k);0"));
        let gap = json!({ "multiple": "1", "fact": "gap", "of": of, "term": 0 });
        let slopes = json!({ "above": [[upper, "1"]], "inside": [gap], "outside": [] });
        single(&upper, Some("S+"), "increasing", slopes)
    };
    assert!(is_above_slack("min") && !is_above_slack("max"));
}

#[test]
fn a_changed_claim_or_class_is_rejected() {
    assert_eq!(rejection(&[("/claim/second", json!("S+"))]), "no step states the claim");
    assert_eq!(rejection(&[("/claim/second", json!(null))]), "no step states the claim");
    assert!(rejection(&[("/claim/class", json!("increasing"))]).starts_with("step 1"));
    assert!(rejection(&[("/claim/class", json!("submodular"))]).contains("not a certificate"));
    assert!(rejection(&[("/format", json!(3))]).contains("format 3"));
    let everywhere = ["/claim/second", "/steps/1/first", "/steps/2/second"];
    assert!(
        rejection(&everywhere.map(|place| (place, json!("g(i)+k/2;g(i)"))))
            .contains("do not add up")
    );
}

#[test]
fn a_changed_fact_multiple_or_weight_is_rejected() {
    let fact = "/steps/1/slopes/inside/0";
    for (place, value, cause) in [
        (format!("{fact}/multiple"), json!("2"), "do not add up"),
        (format!("{fact}/multiple"), json!("-1"), "negative"),
        (format!("{fact}/fact"), json!("kg steepest"), "do not add up"),
        (format!("{fact}/fact"), json!("g increasing"), "no fact of this class"),
        (format!("{fact}/sets/0"), json!("{}"), "no fact of this class"),
        (format!("{fact}/sets/0"), json!("B"), "not a set"),
        ("/steps/1/slopes/inside".into(), json!([]), "do not add up"),
        ("/steps/1/slopes/above/0/1".into(), json!("1/2"), "add up to 1"),
        ("/steps/0/first".into(), json!("L"), "does not follow"),
    ] {
        let rejection = rejection(&[(&place, value)]);
        assert!(rejection.contains(cause), "{place}: {rejection}");
    }
}

#[test]
fn a_false_step_is_rejected_however_it_is_dressed() {
    let equal = |above| json!({ "above": above, "inside": [], "outside": [] });
    assert!(single("J2", Some("g(A)-g(A-i);g(i)"), "increasing", equal(json!([["J2", "1"]]))));
    // The planes that are compared are not the claim's.
    assert!(!single("S", Some("M"), "supermodular", equal(json!([["M", "1"]]))));
    // A step cannot rest on itself.
    assert!(!single("S+", None, "supermodular", equal(json!([["S+", "1"]]))));
    // Sizes and products are not summed.
    for rule in ["g(A)*n;0", "g(A)+1;0", "g(A)*k;0", "max(g(A),0);0", "g(A)/0;0"] {
        assert!(!single("S+", Some(rule), "increasing", equal(json!([["S+", "1"]]))), "{rule}");
    }
    for (first, second, class) in [
        ("S", None, "supermodular"),
        ("J1", None, "increasing"),
        ("M+", None, "supermodular"),
        ("Max", None, "supermodular"),
        ("S", Some("Max"), "supermodular"),
        ("C", Some("L"), "supermodular"),
        ("L", Some("CC"), "increasing"),
        ("X", Some("X"), "supermodular"),
    ] {
        assert!(!single(first, second, class, json!(null)), "{first} {second:?}");
    }
}

#[test]
fn a_text_that_is_cut_short_is_refused() {
    for (end, _) in SAMPLE.trim_end().char_indices() {
        assert!(check_certificate(&SAMPLE[..end]).is_err());
    }
}
