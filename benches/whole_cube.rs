//! Times the report natively. `scripts/bench` runs this, and sets the result beside the others.
//!
//! Takes a JSON list of functions from `$FUNCTIONS`, and prints each one's comparisons and time.

use std::error::Error;
use std::time::Instant;

use convex_extensions::{Order, read};
use serde_json::{Value, json};

const SAMPLE: &str = "[[0, 5, 2, 8, 2, 8, 4, 12, 1, 6, 3, 10, 3, 10, 6, 14]]";
const RUNS: usize = 3;

fn main() -> Result<(), Box<dyn Error>> {
    let functions = std::env::var("FUNCTIONS").unwrap_or_else(|_| SAMPLE.into());
    let functions: Vec<Value> = serde_json::from_str(&functions)?;
    let mut results = Vec::new();
    for values in functions {
        let import = read(values.to_string().as_bytes(), Some(Order::Binary))?;
        let timed = |_| {
            let start = Instant::now();
            (import.report(), start.elapsed())
        };
        let mut runs: Vec<_> = (0..RUNS).map(timed).collect();
        runs.sort_by_key(|(_, time)| *time);
        let (report, median) = &runs[RUNS / 2];
        results.push(json!({ "milliseconds": median.as_secs_f64() * 1e3, "comparisons": json!(report)["comparisons"] }));
    }
    println!("{}", json!(results));
    Ok(())
}
