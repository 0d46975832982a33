//! Times the prover natively, and prints each claim's result and median time as JSON.
//!
//! Every run finds its cones anew.

use std::error::Error;
use std::time::Instant;

use convex_extensions::proof::Claim;
use serde_json::{Value, json};

/// Proofs with and without `k`, a refutation, and a search that runs to its end.
const CLAIMS: [(&str, Option<&str>); 5] = [
    ("M", None),
    ("J2", Some("S")),
    ("g(V)-g(V-i);g(i)", Some("M")),
    ("S", Some("M")),
    ("g(i)+min(k,h(A));g(i)", Some("M")),
];
const RUNS: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    let mut results = Vec::new();
    for (first, second) in CLAIMS {
        let claim = match second {
            Some(second) => Claim::dominance(first.parse()?, second.parse()?),
            None => Claim::extension(first.parse()?),
        };
        let timed = |_| {
            let start = Instant::now();
            claim.decide().map(|outcome| (outcome, start.elapsed()))
        };
        let mut runs = (0..RUNS).map(timed).collect::<Result<Vec<_>, _>>()?;
        runs.sort_by_key(|(_, time)| *time);
        let (outcome, median) = &runs[RUNS / 2];
        let outcome: Value = serde_json::from_str(&outcome.to_json())?;
        results.push(json!({
            "first": first,
            "second": second,
            "result": outcome["result"],
            "milliseconds": median.as_secs_f64() * 1e3,
        }));
    }
    println!("{}", json!(results));
    Ok(())
}
