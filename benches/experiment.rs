//! Times the experiment natively. `scripts/bench` runs this, and sets the result beside SciPy's.
//!
//! Takes a CSV of points, the quantile and the largest budget from `$POINTS`, `$QUANTILE` and
//! `$BUDGET`. Prints each budget's figures, the time and the peak memory.

use std::env::var;
use std::error::Error;
use std::fs;
use std::time::{Duration, Instant};

use convex_extensions::{experiment, read_points};
use serde_json::json;

/// A short run is repeated for this long, and the median counts.
const LEAST_TIME: Duration = Duration::from_secs(1);

fn main() -> Result<(), Box<dyn Error>> {
    let path = var("POINTS").unwrap_or_else(|_| "assets/digits.csv".into());
    let quantile = var("QUANTILE").as_deref().unwrap_or("0.1").parse()?;
    let budget = var("BUDGET").ok().map(|text| text.parse()).transpose()?;
    let (points, _) = read_points(&fs::read(path)?, None, None)?;
    let mut times = Vec::new();
    let summary = loop {
        let start = Instant::now();
        let summary = experiment::run(points.clone(), &quantile, budget)?;
        times.push(start.elapsed());
        if times.iter().sum::<Duration>() > LEAST_TIME {
            break summary;
        }
    };
    times.sort();
    let milliseconds = times[times.len() / 2].as_secs_f64() * 1e3;
    let megabytes = peak_kibibytes().map(|peak| peak * 1024.0 / 1e6);
    println!(
        "{}",
        json!({ "milliseconds": milliseconds, "megabytes": megabytes, "budgets": summary.budgets })
    );
    Ok(())
}

/// Only Linux tells it without a library.
fn peak_kibibytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}
