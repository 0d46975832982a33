//! Runs the paper's experiment on a table of points, and prints its figures as JSON.
//!
//!     cargo run --release --example exemplars -- POINTS.csv [--quantile 0.1] [--budget 160]

use std::error::Error;
use std::ffi::OsString;
use std::fmt::Display;
use std::fs::File;
use std::io::{Read, Write, stdout};
use std::process::ExitCode;
use std::str::FromStr;

use convex_extensions::{experiment, read_points};

const USAGE: &str = "usage: exemplars POINTS.csv [--quantile 0.1] [--budget 160] \
                     [--header true|false] [--labels COLUMN|0]";
/// Past the reader's limit, so that it refuses a larger file without the whole being loaded.
const MOST_BYTES: u64 = 256 << 20;

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn run() -> Result<(), Box<dyn Error>> {
    let (mut path, mut budget, mut header, mut labels) = (None, None, None, None);
    let mut quantile = "0.1".parse()?;
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.to_str() {
            Some(option @ "--quantile") => quantile = value(option, arguments.next())?,
            Some(option @ "--budget") => budget = Some(value(option, arguments.next())?),
            Some(option @ "--header") => header = Some(value(option, arguments.next())?),
            Some(option @ "--labels") => labels = Some(value(option, arguments.next())?),
            Some("--help" | "-h") => return Ok(writeln!(stdout(), "{USAGE}")?),
            Some(option) if option.starts_with("--") => {
                return Err(format!("unknown option {option}\n{USAGE}").into());
            }
            _ if path.is_none() => path = Some(argument),
            _ => return Err(USAGE.into()),
        }
    }
    let path = path.ok_or(USAGE)?;
    let in_file = |error: &dyn Display| format!("{}: {error}", path.display());
    let mut bytes = Vec::new();
    let loaded = File::open(&path).and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes));
    loaded.map_err(|error| in_file(&error))?;
    let (points, notes) = read_points(&bytes, header, labels).map_err(|error| in_file(&error))?;
    drop(bytes);
    eprintln!("{}", notes.join(" "));
    let summary = experiment::run(points, &quantile, budget)?;
    Ok(writeln!(stdout(), "{}", serde_json::to_string(&summary)?)?)
}

fn value<T: FromStr<Err: Display>>(option: &str, text: Option<OsString>) -> Result<T, String> {
    let text = text.ok_or_else(|| format!("{option} needs a value\n{USAGE}"))?;
    text.to_string_lossy().parse().map_err(|error| format!("{option} {}: {error}", text.display()))
}
