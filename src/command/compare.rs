//! `compare`: the verdict on two operators.

use clap::Args;

use super::input::Contents;
use super::output::{Outcome, Style};
use super::question::Question;
use crate::analysis::Verdict;
use crate::content::{Fractions, Query, Wording};
use crate::extension::OperatorId;

#[derive(Args)]
pub struct Pair {
    /// An operator: a key such as S, two rules as INSIDE;OUTSIDE, or U1 to U3 of the link
    #[arg(allow_hyphen_values = true)]
    first: String,
    /// The operator to compare it with
    #[arg(allow_hyphen_values = true)]
    second: String,
}

impl Pair {
    pub fn texts(&self) -> [&str; 2] {
        [&self.first, &self.second]
    }
}

impl Question for Pair {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let query = Query::new(contents.document(), self.texts())?;
        let verdict = Verdict::new(&query.wording.extensions, query.ids);
        Ok(match style {
            Style::Json => query.comparison_json(&verdict),
            Style::Text => describe(&query.wording, query.ids, &verdict),
        })
    }
}

/// The page's sentence, and under it the volumes.
pub fn describe(wording: &Wording, pair: [OperatorId; 2], verdict: &Verdict) -> String {
    let sentence = wording.verdict(pair, verdict);
    let shares = wording.shares(pair, verdict, Fractions::IfShort);
    let bent = pair.into_iter().filter(|&id| !wording.extensions.is_convex(id));
    let caveats: String =
        bent.map(|id| format!(" {} is not convex here.", wording.symbol(id))).collect();
    format!("{sentence}{caveats}\nOf the cube's volume: {shares}.")
}
