//! The core against exact figures from an independent implementation.

use convex_extensions::{Operator, Order, Rational, SetFunction, read};
use serde_json::{Value, from_value};

fn cases() -> Vec<Value> {
    serde_json::from_str(include_str!("data/expected.json")).unwrap()
}

fn value_at(operator: &Value, g: &SetFunction, point: &Value) -> Rational {
    let operator: Operator = from_value(operator.clone()).unwrap();
    operator.evaluate(g, &from_value::<Vec<Rational>>(point.clone()).unwrap()).unwrap()
}

/// The report may have more fields than the reference.
fn assert_contains(actual: &Value, expected: &Value, path: &str) {
    match expected {
        Value::Object(fields) => fields.iter().for_each(|(key, field)| {
            assert_contains(&actual[key], field, &format!("{path}.{key}"))
        }),
        Value::Array(items) => {
            assert_eq!(actual.as_array().map(Vec::len), Some(items.len()), "{path}");
            items.iter().enumerate().for_each(|(index, item)| {
                assert_contains(&actual[index], item, &format!("{path}[{index}]"))
            });
        }
        _ => assert_eq!(actual, expected, "{path}"),
    }
}

#[test]
fn probes_match() {
    for case in cases() {
        let g = from_value(case["values"].clone()).unwrap();
        for probe in case["probes"].as_array().unwrap() {
            for (operator, value) in probe["values"].as_object().unwrap() {
                assert_eq!(
                    value_at(&operator.as_str().into(), &g, &probe["x"]).to_string(),
                    *value,
                    "{}",
                    case["name"]
                );
            }
        }
    }
}

#[test]
fn reports_match_and_their_witnesses_hold() {
    assert_eq!(cases().len(), 17);
    for mut case in cases() {
        let import = read(case["values"].to_string().as_bytes(), Some(Order::Binary)).unwrap();
        let (g, report) = (import.function(), serde_json::to_value(import.report()).unwrap());
        let name = case.as_object_mut().unwrap().remove("name").unwrap();
        case.as_object_mut().unwrap().remove("probes");
        assert_contains(&report, &case, &name.to_string());

        for pair in report["comparisons"].as_array().unwrap() {
            for (side, high, low) in [("above", "first", "second"), ("below", "second", "first")] {
                let gap = match &pair[side]["witness"] {
                    Value::Null => Rational::ZERO,
                    witness => value_at(&pair[high], g, witness) - value_at(&pair[low], g, witness),
                };
                assert_eq!(gap.to_string(), pair[side]["gap"], "{name}");
            }
        }
        for (operator, facts) in report["operators"].as_object().unwrap() {
            assert_eq!(
                value_at(&operator.as_str().into(), g, &facts["minimiser"]).to_string(),
                facts["minimum"],
                "{name}"
            );
        }
    }
}
