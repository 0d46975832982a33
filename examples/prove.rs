//! Proves or refutes a claim about every function of a class, and prints the result as JSON.
//!
//!     cargo run --release --example prove -- FIRST [SECOND] [--class CLASS] [--elements N|all] [--certificate FILE]

use std::error::Error;
use std::io::{Write, stdout};
use std::process::ExitCode;

use convex_extensions::command::Prove;

const USAGE: &str =
    "usage: prove FIRST [SECOND] [--class CLASS] [--elements N|all] [--certificate FILE]
An operator is a key, such as J2, or two slope rules, such as 'g(A)-g(A-i);g(i)'.
With one, the claim is that it is an extension; with two, that FIRST ≥ SECOND.
CLASS is supermodular, non-negative or increasing. N is from 1 to 4.";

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
    let mut command = Prove { elements: Some("4".parse()?), ..Prove::default() };
    let mut operators = Vec::<String>::new();
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        let argument = argument.to_string_lossy();
        let mut value = || arguments.next().ok_or(format!("{argument} needs a value\n{USAGE}"));
        match &*argument {
            "--class" => command.class = Some(value()?.to_string_lossy().parse()?),
            "--elements" => command.elements = Some(value()?.to_string_lossy().parse()?),
            "--certificate" => command.certificate = Some(value()?.into()),
            "--help" | "-h" => return Ok(writeln!(stdout(), "{USAGE}")?),
            option if option.starts_with("--") && !option.contains(';') => {
                return Err(format!("unknown option {option}\n{USAGE}").into());
            }
            operand => operators.push(operand.into()),
        }
    }
    (command.first, command.second) = match &operators[..] {
        [operator] => (operator.clone(), None),
        [upper, lower] => (upper.clone(), Some(lower.clone())),
        _ => return Err(USAGE.into()),
    };
    Ok(writeln!(stdout(), "{}", command.run()?.to_json())?)
}
