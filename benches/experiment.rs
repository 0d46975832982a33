//! Times the experiment natively. `scripts/bench` runs this, and sets the result beside SciPy's.
//!
//! Takes a CSV of numbers, the quantile and the largest budget from `$POINTS`, `$QUANTILE` and
//! `$BUDGET`. Prints each budget's figures, the time and the peak memory. With no `$POINTS` it takes
//! the digits, and also times the cases in which many points cover nearly the same, and how the
//! time grows with the points.

use std::env::var;
use std::error::Error;
use std::f64::consts::TAU;
use std::fs;
use std::time::{Duration, Instant};

use convex_extensions::experiment::{self, Points, Summary};
use fastrand::Rng;
use serde_json::{Value, json};

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A short run is repeated for this long, and the median counts.
const LEAST_TIME: Duration = Duration::from_secs(1);

fn main() -> Outcome<()> {
    let path = var("POINTS").ok();
    let quantile = var("QUANTILE").unwrap_or_else(|_| "0.1".into());
    let budget = var("BUDGET").ok().map(|text| text.parse()).transpose()?;
    let points = plain_table(&fs::read_to_string(path.as_deref().unwrap_or("assets/digits.csv"))?)?;
    let (milliseconds, summary) = time(&points, &quantile, budget)?;
    let megabytes = peak_kibibytes().map(|peak| peak * 1024.0 / 1e6);
    let mut report =
        json!({ "milliseconds": milliseconds, "megabytes": megabytes, "budgets": summary.budgets });
    if path.is_none() {
        report["ties"] = time_ties(&points, milliseconds)?.into();
        report["scaling"] = time_scaling()?.into();
    }
    println!("{report}");
    Ok(())
}

fn plain_table(text: &str) -> Outcome<Points> {
    let rows: Vec<_> = text.lines().filter(|row| !row.starts_with('#')).collect();
    let cells = rows.iter().flat_map(|row| row.split(','));
    let values = cells.map(str::parse).collect::<Result<Vec<f64>, _>>()?;
    Ok(Points::new(values.len() / rows.len().max(1), values)?)
}

/// Gaussian points in 16 dimensions with the default settings, as a multiple of the time of 400.
fn time_scaling() -> Outcome<Vec<Value>> {
    let mut random = Rng::with_seed(1);
    let mut gaussian = || (-2.0 * (1.0 - random.f64()).ln()).sqrt() * (TAU * random.f64()).cos();
    let values: Vec<f64> = (0..16 * 4000).map(|_| gaussian()).collect();
    let milliseconds = |count: usize| -> Outcome<f64> {
        Ok(time(&Points::new(16, values[..16 * count].into())?, "0.1", None)?.0)
    };
    let few = milliseconds(400)?;
    let row = |(count, target): (usize, u32)| {
        let many = milliseconds(count)?;
        Ok(json!({ "points": count, "milliseconds": many, "ratio": many / few, "target": target }))
    };
    [(2000, 40), (4000, 150)].into_iter().map(row).collect()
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
