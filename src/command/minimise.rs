//! `minimise`: an operator's least value.

use clap::Args;

use super::input::Contents;
use super::output::{Outcome, Style};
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

impl Question for Minimise {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let document = contents.document();
        let Query { wording, ids: [id], .. } = Query::new(document, [&self.operator])?;
        let budget = self.budget.unwrap_or(document.view.minimisation.budget);
        let minimum = Minimum::new(&wording.extensions[id], budget);
        if style == Style::Json {
            return Ok(serde_json::to_string(&minimum)?);
        }
        let (least, place) = (wording.number(&minimum.value), wording.place(&minimum.minimiser));
        let miss = wording.miss(id).map(|miss| format!(" {miss}")).unwrap_or_default();
        let symbol = wording.flagged(id);
        Ok(format!("With a budget of {budget}, {symbol} has its minimum {least} at {place}.{miss}"))
    }
}
