//! `check`: whether a certificate proves its claim.

use std::path::PathBuf;

use clap::Args;
use serde_json::json;

use super::input::load;
use super::output::{Outcome, Style, noted_json, print};
use crate::analysis::proof::check_certificate;
use crate::formats::import::{MAX_INPUT_BYTES, check_size, decode};

#[derive(Args)]
pub struct Check {
    /// A file that prove or the page wrote, or - for standard input
    certificate: PathBuf,
}

impl Check {
    pub fn run(&self, style: Style) -> Outcome {
        let bytes = load(&self.certificate, MAX_INPUT_BYTES)?;
        let claim = proved_by(&bytes)
            .map_err(|error| format!("{}: {error}", self.certificate.display()))?;
        match style {
            Style::Json => print(noted_json(json!({ "proves": claim }), &[])?),
            Style::Text => print(format_args!("The certificate proves that {claim}.")),
        }
    }
}

fn proved_by(bytes: &[u8]) -> Outcome<String> {
    check_size(bytes.len())?;
    let text = decode(bytes).map_err(|_| "this is not a certificate: it is not text")?;
    Ok(check_certificate(&text)?)
}
