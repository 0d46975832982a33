//! `minimise`: an operator's least value.

use clap::Args;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style, noted_json};
use super::question::Question;
use crate::analysis::Minimum;
use crate::content::Query;

#[derive(Args)]
pub struct Minimise {
    /// A key such as S, two rules as INSIDE;OUTSIDE, or U1 to U3 of the link
    #[arg(allow_hyphen_values = true)]
    operator: String,
    /// The most that the coordinates may sum to; by default the link's budget, or no limit
    #[arg(long, value_name = "COUNT")]
    budget: Option<usize>,
}

#[derive(Serialize)]
struct Least<'a> {
    #[serde(flatten)]
    minimum: Minimum,
    elements: &'a [String],
    budget: usize,
    is_extension: bool,
}

impl Question for Minimise {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let document = contents.document();
        let Query { wording, ids: [id], .. } = Query::new(document, [&self.operator])?;
        let budget = self.budget.unwrap_or(document.view.minimisation.budget);
        let minimum = Minimum::new(&wording.extensions[id], budget);
        if style == Style::Json {
            let elements = wording.names.first(document.table.size());
            let is_extension = wording.extensions.miss(id).is_none();
            let least = Least { minimum, elements, budget, is_extension };
            return noted_json(least, &document.table.notes);
        }
        let (least, place) = (wording.number(&minimum.value), wording.place(&minimum.minimiser));
        let miss = wording.miss(id).map(|miss| format!(" {miss}")).unwrap_or_default();
        let symbol = wording.flagged(id);
        Ok(format!("With a budget of {budget}, {symbol} has its minimum {least} at {place}.{miss}"))
    }
}
