//! Times the experiment natively. `scripts/bench` runs this, and sets the result beside SciPy's.
//!
//! Takes a CSV of points, the quantile and the largest budget from `$POINTS`, `$QUANTILE` and
//! `$BUDGET`. Prints each budget's figures, the time and the peak memory. With no `$POINTS` it takes
//! the digits, and also times the cases in which many points cover nearly the same.

use std::env::var;
use std::error::Error;
use std::fs;
use std::time::{Duration, Instant};

use convex_extensions::experiment::{self, Points, Summary};
use convex_extensions::read_points;
use fastrand::Rng;
use serde_json::{Value, json};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A short run is repeated for this long, and the median counts.
const LEAST_TIME: Duration = Duration::from_secs(1);

fn main() -> Outcome<()> {
    let path = var("POINTS").ok();
    let quantile = var("QUANTILE").unwrap_or_else(|_| "0.1".into());
    let budget = var("BUDGET").ok().map(|text| text.parse()).transpose()?;
    let bytes = fs::read(path.as_deref().unwrap_or("assets/digits.csv"))?;
    let (points, _) = read_points(&bytes, None, None)?;
    let (milliseconds, summary) = time(&points, &quantile, budget)?;
    let megabytes = peak_kibibytes().map(|peak| peak * 1024.0 / 1e6);
    let mut report =
        json!({ "milliseconds": milliseconds, "megabytes": megabytes, "budgets": summary.budgets });
    if path.is_none() {
        report["ties"] = time_ties(&points, milliseconds)?.into();
    }
    println!("{report}");
    Ok(())
}

/// Each case with all its default budgets, as a multiple of the digits' time.
fn time_ties(digits: &Points, digits_milliseconds: f64) -> Outcome<Vec<Value>> {
    let mut random = Rng::with_seed(1);
    let mut ratings = |dimension| {
        Points::new(dimension, (0..400 * dimension).map(|_| random.u8(1..=5).into()).collect())
    };
    let (one_rating, three_ratings) = (ratings(1)?, ratings(3)?);
    let mut uniform =
        |dimension| Points::new(dimension, (0..4000 * dimension).map(|_| random.f64()).collect());
    let grid = (0..400).flat_map(|index| [index / 20, index % 20]).map(f64::from);
    let cases = [
        ("the digits at 0.99", digits.clone(), "0.99"),
        ("the digits at 1", digits.clone(), "1"),
        ("400 equal points", Points::new(2, vec![1.0; 800])?, "0.1"),
        ("400 ratings from 1 to 5", one_rating, "0.1"),
        ("400 triples of ratings", three_ratings, "0.1"),
        ("a grid of 400 at 0.01", Points::new(2, grid.collect())?, "0.01"),
        ("4,000 uniform points in the plane at 0.9", uniform(2)?, "0.9"),
        ("4,000 uniform points in 64 dimensions at 0.9", uniform(64)?, "0.9"),
    ];
    let row = |(name, points, quantile): (&str, Points, &str)| {
        let (milliseconds, summary) = time(&points, quantile, None)?;
        let ratio = milliseconds / digits_milliseconds;
        Ok(
            json!({ "name": name, "points": summary.points, "milliseconds": milliseconds, "ratio": ratio }),
        )
    };
    cases.into_iter().map(row).collect()
}

/// The median in milliseconds, and the figures.
fn time(points: &Points, quantile: &str, budget: Option<usize>) -> Outcome<(f64, Summary)> {
    let (quantile, mut times) = (quantile.parse()?, Vec::new());
    loop {
        let start = Instant::now();
        let summary = experiment::run(points.clone(), &quantile, budget)?;
        times.push(start.elapsed());
        if times.iter().sum::<Duration>() > LEAST_TIME {
            times.sort();
            return Ok((times[times.len() / 2].as_secs_f64() * 1e3, summary));
        }
    }
}

/// Only Linux tells it without a library.
fn peak_kibibytes() -> Option<f64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()
}
