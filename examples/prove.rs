//! Proves or refutes a claim about every function of a class, and prints the result as JSON.
//!
//!     cargo run --release --example prove -- FIRST [SECOND] [--class CLASS] [--elements N|all] [--certificate FILE]

use std::error::Error;
use std::io::{Write, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

use convex_extensions::proof::{Claim, Class, Operand};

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
    let (mut operands, mut class) = (Vec::<Operand>::new(), Class::default());
    let (mut elements, mut certificate) = ("4".parse()?, None::<PathBuf>);
    let mut arguments = std::env::args_os().skip(1);
    while let Some(argument) = arguments.next() {
        let argument = argument.to_string_lossy();
        let mut value = || arguments.next().ok_or(format!("{argument} needs a value\n{USAGE}"));
        match &*argument {
            "--class" => class = value()?.to_string_lossy().parse()?,
            "--elements" => elements = value()?.to_string_lossy().parse()?,
            "--certificate" => certificate = Some(value()?.into()),
            "--help" | "-h" => return Ok(writeln!(stdout(), "{USAGE}")?),
            option if option.starts_with("--") && !option.contains(';') => {
                return Err(format!("unknown option {option}\n{USAGE}").into());
            }
            operand => operands.push(operand.parse()?),
        }
    }
    let claim = match &operands[..] {
        [operator] => Claim::extension(operator.clone()),
        [upper, lower] => Claim::dominance(upper.clone(), lower.clone()),
        _ => return Err(USAGE.into()),
    };
    let answer = claim.within(class).on(elements).answer()?;
    match (certificate, answer.certificate()) {
        (Some(path), Some(text)) => std::fs::write(&path, text)
            .map_err(|error| format!("{} could not be written: {error}", path.display()))?,
        (Some(_), None) => eprintln!(
            "no certificate is written: only a proof for every number of elements has one"
        ),
        (None, _) => {}
    }
    Ok(writeln!(stdout(), "{}", answer.to_json())?)
}
