//! Times the report natively. `scripts/bench` runs this, and sets the result beside the others.
//!
//! Reads a JSON list of functions from standard input, and prints each one's report and its time.

use std::error::Error;
use std::time::Instant;

use convex_extensions::{Order, read};
use serde_json::{Value, json};

const RUNS: usize = 3;

fn main() -> Result<(), Box<dyn Error>> {
    let functions: Vec<Value> = serde_json::from_reader(std::io::stdin())?;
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
