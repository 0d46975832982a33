//! Prints the report of a set function as JSON.
//!
//!     cargo run --release --example report -- FILE [--order size|binary]

use std::error::Error;
use std::io::{Write, stdout};
use std::process::ExitCode;

use convex_extensions::Order;
use convex_extensions::command::Input;

const USAGE: &str = "usage: report FILE [--order size|binary]";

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
    let input = Input { input: path.ok_or(USAGE)?.into(), order };
    Ok(writeln!(stdout(), "{}", input.report()?.to_json())?)
}
