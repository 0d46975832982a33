//! Times the prover natively, on claims about every number of elements, and prints each one's
//! result and median time as JSON.
//!
//! Every run finds its cones anew.

use std::error::Error;
use std::time::Instant;

use convex_extensions::proof::Claim;
use serde_json::{Value, json};

/// The first and the second operator, or none for an extension, and the class.
type Case = (&'static str, Option<&'static str>, &'static str);

/// Each arrow of the paper's Figure 1, and each order that it denies.
const FIGURE_ONE: [Case; 12] = [
    ("C", Some("J1"), "supermodular"),
    ("C", Some("J2"), "supermodular"),
    ("J1", Some("M"), "supermodular"),
    ("J2", Some("M"), "supermodular"),
    ("J2", Some("S"), "supermodular"),
    ("S", Some("S+"), "non-negative"),
    ("S", Some("M"), "supermodular"),
    ("M", Some("S"), "supermodular"),
    ("S", Some("J1"), "supermodular"),
    ("J1", Some("S"), "supermodular"),
    ("J1", Some("J2"), "supermodular"),
    ("J2", Some("J1"), "supermodular"),
];

/// Extensions, a counterexample on five elements, a test of 100 sizes, a proof by cases, and a search
/// that runs to its end.
const OTHERS: [Case; 7] = [
    ("M", None, "supermodular"),
    ("(g(V)+kg)/2;0", None, "increasing"),
    ("g(V)-g(V-i);g(i)", Some("M"), "supermodular"),
    ("S", Some("g(i)+3*k;g(i)"), "supermodular"),
    ("g(i)+|A|*h(A);g(i)", None, "supermodular"),
    ("J2", Some("min(g(i)+h(A),g(V)-g(V-i));g(i)"), "supermodular"),
    ("g(i)+k+k*k;g(i)", None, "supermodular"),
];
const RUNS: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    let mut results = Vec::new();
    for case @ (first, second, class) in FIGURE_ONE.into_iter().chain(OTHERS) {
        let claim = match second {
            Some(second) => Claim::dominance(first.parse()?, second.parse()?),
            None => Claim::extension(first.parse()?),
        };
        let claim = claim.within(class.parse()?);
        let timed = |_| {
            let start = Instant::now();
            claim.answer().map(|answer| (answer, start.elapsed()))
        };
        let mut runs = (0..RUNS).map(timed).collect::<Result<Vec<_>, _>>()?;
        runs.sort_by_key(|(_, time)| *time);
        let (answer, median) = &runs[RUNS / 2];
        let answer: Value = serde_json::from_str(&answer.to_json())?;
        results.push(json!({
            "first": first,
            "second": second,
            "class": class,
            "figure_one": FIGURE_ONE.contains(&case),
            "result": answer["result"],
            "holds_up_to": answer["holds_up_to"],
            "milliseconds": median.as_secs_f64() * 1e3,
        }));
    }
    println!("{}", json!(results));
    Ok(())
}
