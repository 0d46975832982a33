//! Times 1,000 comparisons with `--lines` against 1,000 runs of `report`, on the same
//! functions of four elements, and checks that they agree.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

use serde_json::{Value, json};

const FUNCTIONS: usize = 1000;

/// A supermodular function: only the singletons' Möbius coefficients may be negative.
fn function(random: &mut fastrand::Rng) -> Value {
    let mass =
        |set: usize| if set.is_power_of_two() { random.i64(-5..=5) } else { random.i64(0..=5) };
    let masses: Vec<_> = (0..16).map(mass).collect();
    let value = |set: usize| (1..16).filter(|part| part & !set == 0).map(|part| masses[part]).sum();
    let values: Vec<i64> = (0..16).map(value).collect();
    json!({ "format": 1, "elements": ["a", "b", "c", "d"], "values": values })
}

/// What a command prints, and the seconds that it takes.
fn timed(command: &mut Command) -> Result<(String, f64), Box<dyn Error>> {
    let start = Instant::now();
    let output = command.output().map_err(|error| format!("{command:?}: {error}"))?;
    let seconds = start.elapsed().as_secs_f64();
    if !output.status.success() {
        return Err(format!("{command:?}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok((String::from_utf8(output.stdout)?, seconds))
}

fn main() -> Result<(), Box<dyn Error>> {
    let program = Path::new(env!("CARGO_BIN_EXE_convex-extensions"));
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join("functions.jsonl");
    let mut random = fastrand::Rng::with_seed(1);
    let functions: Vec<_> =
        (0..FUNCTIONS).map(|_| format!("{}\n", function(&mut random))).collect();

    fs::write(&file, functions.concat())?;
    let (lines, streamed) =
        timed(Command::new(program).args(["compare", "S", "M", "--lines"]).arg(&file))?;
    assert_eq!(lines.lines().count(), FUNCTIONS);

    let mut one_by_one = 0.0;
    for (function, line) in functions.iter().zip(lines.lines()) {
        fs::write(&file, function)?;
        let (report, seconds) = timed(Command::new(program).args(["report", "--json"]).arg(&file))?;
        one_by_one += seconds;
        let (report, comparison): (Value, Value) = (report.parse()?, line.parse()?);
        let agrees = |entry: &Value| {
            ["first", "second", "above", "below"].iter().all(|key| entry[key] == comparison[key])
        };
        assert!(report["comparisons"].as_array().is_some_and(|all| all.iter().any(agrees)));
    }
    println!(
        "{FUNCTIONS} comparisons of S and M with --lines: {streamed:.2} s. {FUNCTIONS} runs of \
         report: {one_by_one:.1} s. Ratio: {:.3}, with a target of at most 0.1.",
        streamed / one_by_one
    );
    Ok(())
}
