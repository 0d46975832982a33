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

#[derive(Args)]
pub struct Prove {
    /// An operator, claimed to be an extension; or a link alone, for the claim of its Prove tab
    #[arg(allow_hyphen_values = true)]
    first: String,
    /// With a second operator, the claim is that FIRST ≥ SECOND
    #[arg(allow_hyphen_values = true)]
    second: Option<String>,
    /// A link after the operators defines U1 to U3, Max and the parameters
    link: Option<String>,
    /// supermodular, which is the default, non-negative or increasing
    #[arg(long)]
    class: Option<Class>,
    /// The most elements, from 1 to 4, or all, which is the default
    #[arg(long, value_name = "COUNT")]
    elements: Option<Elements>,
    /// Write a proof for every number of elements to this file, for check
    #[arg(long, value_name = "FILE")]
    certificate: Option<PathBuf>,
    /// Print the theorem or the counterexample, with its proof, as LaTeX
    #[arg(long)]
    latex: bool,
    #[command(flatten)]
    replacing: Replacing,
}

impl Prove {
    /// Decides the claim, and writes its certificate.
    fn decide(&self) -> Outcome<Answer> {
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

    pub fn run(&self, style: Style) -> Outcome {
        if self.latex && style == Style::Json {
            return Err("give --latex or --json, not both".into());
        }
        let answer = self.decide()?;
        match (style, self.latex, &answer) {
            (Style::Json, ..) => print(answer.to_json()),
            (Style::Text, false, _) => print(answer),
            (Style::Text, true, Answer::Proved(proof)) => print(proof.to_latex().trim_end()),
            (Style::Text, true, Answer::Refuted(found)) => print(found.to_latex().trim_end()),
            (Style::Text, true, Answer::Open(_)) => {
                Err(format!("there is no proof to write as LaTeX. {answer}").into())
            }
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
