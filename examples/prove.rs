//! Proves or refutes a claim about every function of a class, and prints the result as JSON.
//!
//!     cargo run --release --example prove -- FIRST [SECOND] [--class supermodular|non-negative] [--elements N]

use std::error::Error;
use std::io::{Write, stdout};
use std::process::ExitCode;

use convex_extensions::proof::{Claim, Class, Operand};

const USAGE: &str = "usage: prove FIRST [SECOND] [--class supermodular|non-negative] [--elements N]
An operator is a key, such as J2, or two slope rules, such as 'g(A)-g(A-i);g(i)'.
With one, the claim is that it is an extension; with two, that FIRST ≥ SECOND.";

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
    let (mut operands, mut class, mut elements) = (Vec::<Operand>::new(), Class::default(), 4);
    let mut arguments = std::env::args_os().skip(1).map(|text| text.to_string_lossy().into_owned());
    while let Some(argument) = arguments.next() {
        let mut value = || arguments.next().ok_or(format!("{argument} needs a value\n{USAGE}"));
        match argument.as_str() {
            "--class" => class = value()?.parse()?,
            "--elements" => {
                let text = value()?;
                elements =
                    text.parse().or(Err(format!("--elements takes 1 to 4, not “{text}”")))?;
            }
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
    let outcome = claim.within(class).up_to(elements)?.decide()?;
    Ok(writeln!(stdout(), "{}", outcome.to_json())?)
}
