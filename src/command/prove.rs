//! `prove`: a claim about every function of a class.

use std::iter::once;
use std::path::{Path, PathBuf};

use clap::Args;

use super::files::{Replacing, is_whole_certificate};
use super::input::{link_in, open_link};
use super::output::{Outcome, Style, note, print};
use super::progress::Progress;
use crate::analysis::proof::{Answer, Claim, Class, Elements, Statement};
use crate::document::Document;

/// The arguments of `prove`. `docs/proofs.md` describes them.
#[derive(Args, Clone, Debug, Default)]
pub struct Prove {
    /// An operator, claimed to be an extension; or a link alone, for the claim of its Prove tab
    #[arg(allow_hyphen_values = true)]
    pub first: String,
    /// With a second operator, the claim is that FIRST ≥ SECOND
    #[arg(allow_hyphen_values = true)]
    pub second: Option<String>,
    /// A link after the operators defines U1 to U3, Max and the parameters
    pub link: Option<String>,
    /// supermodular, which is the default, non-negative or increasing
    #[arg(long)]
    pub class: Option<Class>,
    /// The most elements, from 1 to 4, or all, which is the default
    #[arg(long, value_name = "COUNT")]
    pub elements: Option<Elements>,
    /// Write a proof for every number of elements to this file, for check
    #[arg(long, value_name = "FILE")]
    pub certificate: Option<PathBuf>,
    #[command(flatten)]
    replacing: Replacing,
}

impl Prove {
    /// Decides the claim, and writes its certificate.
    pub fn run(&self) -> Outcome<Answer> {
        let claim = self.stated()?;
        let class = self.class.unwrap_or(claim.class);
        let elements = self.elements.unwrap_or(claim.elements);
        let mut progress = Progress::on_terminal();
        progress.show(|| "Looking for a proof or a counterexample".into());
        let answer = claim.within(class).on(elements).answer()?;
        progress.wipe();
        match (&self.certificate, answer.certificate()) {
            (Some(path), Some(text)) => {
                self.replacing.write(path, text.as_bytes(), is_whole_certificate)?
            }
            (Some(_), None) => {
                note("no certificate is written: only a proof for every number of elements has one")
            }
            (None, _) => {}
        }
        Ok(answer)
    }

    pub(super) fn print(&self, style: Style) -> Outcome {
        let answer = self.run()?;
        match style {
            Style::Json => print(answer.to_json()),
            Style::Text => print(answer),
        }
    }

    /// The claim, before the flags change it.
    fn stated(&self) -> Outcome<Claim> {
        let words: Vec<_> = once(&self.first).chain(&self.second).chain(&self.link).collect();
        let address = words.last().and_then(|last| link_in(Path::new(last)));
        let (document, operators) = match address {
            Some(address) => (open_link(address)?.document, &words[..words.len() - 1]),
            None => (Document::default(), &words[..]),
        };
        let (document, statement) = match operators {
            [] => return Ok(document.claim()),
            [operator] => {
                let (document, [id]) = document.with_operands([operator])?;
                (document, Statement::Extension(id))
            }
            [upper, lower] => {
                let (document, pair) = document.with_operands([upper, lower])?;
                (document, Statement::Dominance(pair))
            }
            _ => return Err("a claim is about one operator or two".into()),
        };
        Ok(Claim::new(statement, &document.operators))
    }
}
