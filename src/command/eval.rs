//! `eval`: an operator's value at a point.

use clap::Args;
use serde_json::json;

use super::input::Contents;
use super::output::{Outcome, Style};
use super::question::Question;
use crate::content::value_at;
use crate::formats::fragment::read_coordinate;
use crate::geometry::Point;

#[derive(Args)]
pub struct Eval {
    /// A key such as S or ML, two rules as INSIDE;OUTSIDE, or U1 to U3 of the link
    #[arg(allow_hyphen_values = true)]
    operator: String,
    /// A coordinate for each element, as in 1/2,0.25; by default the link's probe
    #[arg(long, value_name = "POINT", value_parser = point, allow_hyphen_values = true)]
    at: Option<Point>,
}

fn point(text: &str) -> Result<Point, String> {
    text.split(',').map(read_coordinate).collect()
}

impl Question for Eval {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let document = contents.document();
        let point = match (&self.at, contents) {
            (Some(point), _) => point,
            (None, Contents::Function(_)) => {
                return Err("only a link has a probe; give the point with --at".into());
            }
            (None, _) => document.view.place.probe(),
        };
        let value = value_at(document, &self.operator, point)?;
        Ok(match style {
            Style::Json => json!({ "value": value }).to_string(),
            Style::Text => value.to_string(),
        })
    }
}
