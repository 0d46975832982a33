//! Proves one claim about every supermodular function, checks the proof, and refutes another claim.

use std::error::Error;

use convex_extensions::Operator::{J2, M, S};
use convex_extensions::proof::{Claim, Elements, check_certificate};

fn main() -> Result<(), Box<dyn Error>> {
    for (upper, lower) in [(J2, S), (S, M)] {
        let answer = Claim::dominance(upper.into(), lower.into()).on(Elements::ALL).answer()?;
        println!("{answer}\n");
        if let Some(certificate) = answer.certificate() {
            println!("The checker agrees that {}.\n", check_certificate(&certificate)?);
        }
    }
    Ok(())
}
