//! Runs the paper's experiment on a table of points, and prints its figures as JSON.
//!
//!     cargo run --release --example exemplars -- POINTS.csv [--quantile 0.1] [--budget 160]

use std::error::Error;
use std::ffi::OsString;
use std::fmt::Display;
use std::io::{Write, stdout};
use std::process::ExitCode;
use std::str::FromStr;

use convex_extensions::command::Exemplars;

const USAGE: &str = "\
usage: exemplars POINTS.csv [OPTIONS]     (- reads standard input)
  --quantile 0.1          the share of all pairs that lie within ε
  --budget 160            the largest budget; by default 40% of the points
  --first-row LINE        where the table starts
  --header true|false     whether its first row is a header
  --labels COLUMNS        columns that are labels, as in 1,5; 0 for none
  --coordinates COLUMNS   all the columns that are coordinates, as in 2-4
  --skip-gaps             leave out the rows that lack a coordinate";

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result<(), Box<dyn Error>> {
    let (mut command, mut input) = (Exemplars::default(), None);
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.to_str() {
            Some(flag @ "--quantile") => command.quantile = Some(value(flag, &mut arguments)?),
            Some(flag @ "--budget") => command.budget = Some(value(flag, &mut arguments)?),
            Some(flag @ "--first-row") => command.first_row = Some(value(flag, &mut arguments)?),
            Some(flag @ "--header") => command.header = Some(value(flag, &mut arguments)?),
            Some(flag @ "--labels") => command.labels = Some(value(flag, &mut arguments)?),
            Some(flag @ "--coordinates") => {
                command.coordinates = Some(value(flag, &mut arguments)?)
            }
            Some("--skip-gaps") => command.skip_gaps = true,
            Some("--help" | "-h") => return Ok(writeln!(stdout(), "{USAGE}")?),
            Some(flag) if flag.starts_with("--") => {
                return Err(format!("unknown option {flag}\n{USAGE}").into());
            }
            _ if input.is_none() => input = Some(argument),
            _ => return Err(USAGE.into()),
        }
    }
    command.input = input.ok_or(USAGE)?.into();
    Ok(writeln!(stdout(), "{}", serde_json::to_string(&command.run()?)?)?)
}

fn value<T: FromStr<Err: Display>>(
    flag: &str,
    arguments: &mut impl Iterator<Item = OsString>,
) -> Result<T, String> {
    let text = arguments.next().ok_or_else(|| format!("{flag} needs a value\n{USAGE}"))?;
    text.to_string_lossy().parse().map_err(|error| format!("{flag} {}: {error}", text.display()))
}
