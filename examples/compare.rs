//! Reads a set function, and finds where slack rescaling and a rule of our own differ most.

use std::error::Error;

use convex_extensions::proof::Operand;
use convex_extensions::{Operator, read};

fn main() -> Result<(), Box<dyn Error>> {
    let import =
        read(b"g(a) = 0, g(b) = 0, g(c) = 0, g(ab) = 1, g(ac) = 1, g(bc) = 1, g(abc) = 3", None)?;
    let (slack, own) = (Operand::from(Operator::S), "g(V)-g(V-i);g(i)".parse()?);
    let verdict = slack.compare(&own, import.function())?;
    for (name, lead) in [("S", verdict.above()), ("The rule", verdict.below())] {
        match lead.witness() {
            Some(point) => {
                let point: Vec<_> = point.iter().map(ToString::to_string).collect();
                println!("{name} is up to {} higher, at ({}).", lead.gap(), point.join(", "));
            }
            None => println!("{name} is nowhere higher."),
        }
    }
    Ok(())
}
