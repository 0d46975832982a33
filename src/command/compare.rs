//! `compare`: the verdict on two operators.

use clap::Args;
use itertools::Itertools;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style, noted_json};
use super::question::Question;
use crate::analysis::{Near, Neighbourhood, Verdict};
use crate::content::{Comparison, Fractions, Query, Supplements, Wording, proposition};
use crate::document::Document;
use crate::extension::OperatorId;
use crate::set_function::Subset;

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
    /// Also say which is higher near each corner, and how far that reaches
    #[arg(long)]
    corners: bool,
    /// Print the verdict as a proposition in LaTeX, with its proof
    #[arg(long)]
    latex: bool,
    /// Add the largest gaps and the volumes to that proposition
    #[arg(long, requires = "latex")]
    volumes: bool,
}

#[derive(Serialize)]
struct WithCorners<'a> {
    #[serde(flatten)]
    comparison: Comparison<'a>,
    #[serde(skip_serializing_if = "Option::is_none")]
    corners: Option<Vec<Near>>,
}

impl Question for Compare {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let document = contents.document();
        let query = Query::new(document, self.pair.texts())?;
        let Query { wording, ids, .. } = &query;
        if self.latex {
            return self.proposition(document, style);
        }
        let extensions = &wording.extensions;
        let verdict = Verdict::new(extensions, *ids);
        let corners = self.corners.then(|| Near::every_corner(extensions, *ids));
        if style == Style::Text {
            let corners = corners.map(|corners| describe_corners(wording, *ids, &corners));
            return Ok(describe(wording, *ids, &verdict) + &corners.unwrap_or_default());
        }
        let comparison = query.comparison(&verdict);
        noted_json(WithCorners { comparison, corners }, &document.table.notes)
    }
}

impl Compare {
    fn proposition(&self, document: &Document, style: Style) -> Outcome<String> {
        if style == Style::Json {
            return Err("--latex goes with neither --json nor --lines".into());
        }
        let (mut document, pair) = document.with_operands(self.pair.texts())?;
        if pair[0] == pair[1] {
            return Err("--latex needs two different operators".into());
        }
        document.view.compare(pair);
        let supplements = Supplements { corners: self.corners, volumes: self.volumes };
        Ok(proposition(&document, supplements).trim_end().into())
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

/// A summary, and a line for each corner.
fn describe_corners(wording: &Wording, pair: [OperatorId; 2], corners: &[Near]) -> String {
    let line = |corner| {
        let found = Neighbourhood::new(&wording.extensions, pair, corner);
        wording.neighbourhood(&found).iter().join(" ")
    };
    let lines = Subset::in_size_order(wording.extensions.g().size()).into_iter().map(line);
    format!("\n\n{}\n{}", wording.corners(pair, corners), lines.format("\n"))
}
