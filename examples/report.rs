//! Prints the report of a set function as JSON.
//!
//!     cargo run --release --example report -- FILE [--order size|binary]

use std::error::Error;
use std::fs::File;
use std::io::{Read, Write, stdout};
use std::process::ExitCode;

use convex_extensions::{Order, read};

const USAGE: &str = "usage: report FILE [--order size|binary]";
/// Past the reader's limit, so that it refuses a larger file without the whole being loaded.
const MOST_BYTES: u64 = 2 << 20;

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let (mut path, mut order) = (None, None::<Order>);
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        match argument.to_str() {
            Some("--order") => {
                order = Some(arguments.next().ok_or(USAGE)?.to_string_lossy().parse()?)
            }
            Some("--help" | "-h") => return Ok(writeln!(stdout(), "{USAGE}")?),
            Some(option) if option.starts_with("--") => {
                return Err(format!("unknown option {option}\n{USAGE}").into());
            }
            _ if path.is_none() => path = Some(argument),
            _ => return Err(USAGE.into()),
        }
    }
    let path = path.ok_or(USAGE)?;
    let mut bytes = Vec::new();
    File::open(&path)
        .and_then(|file| file.take(MOST_BYTES).read_to_end(&mut bytes))
        .map_err(|error| format!("{}: {error}", path.display()))?;
    let import = read(&bytes, order).map_err(|error| {
        let hint = if error.needs_order() { " with --order size or --order binary" } else { "" };
        format!("{}: {error}{hint}", path.display())
    })?;
    Ok(writeln!(stdout(), "{}", import.report().to_json())?)
}
