//! `compare`: the verdict on two operators.

use clap::Args;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style, noted_json};
use super::question::Question;
use crate::analysis::{Lead, Verdict};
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

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    pair: Pair,
}

/// One of the report's `comparisons`, with what the text warns of.
#[derive(Serialize)]
struct Comparison<'a> {
    first: &'a str,
    second: &'a str,
    above: &'a Lead,
    below: &'a Lead,
    is_extension: [bool; 2],
    is_convex: [bool; 2],
}

impl Question for Compare {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let document = contents.document();
        let Query { wording, ids, texts: [first, second] } =
            &Query::new(document, self.pair.texts())?;
        let extensions = &wording.extensions;
        let verdict = Verdict::new(extensions, *ids);
        if style == Style::Text {
            return Ok(describe(wording, *ids, &verdict));
        }
        let comparison = Comparison {
            first,
            second,
            above: &verdict.above,
            below: &verdict.below,
            is_extension: ids.map(|id| extensions.miss(id).is_none()),
            is_convex: ids.map(|id| extensions.is_convex(id)),
        };
        noted_json(comparison, &document.table.notes)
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
