//! `eval`: an operator's value at a point.

use clap::Args;
use itertools::Itertools;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style, noted_json};
use super::point;
use super::question::Question;
use crate::content::{Query, value_at};
use crate::document::Document;
use crate::extension::MULTILINEAR;
use crate::geometry::Point;
use crate::number::Rational;

#[derive(Args)]
pub struct Eval {
    /// A key such as S or ML, two rules as INSIDE;OUTSIDE, or U1 to U3 of the link
    #[arg(allow_hyphen_values = true)]
    operator: String,
    /// A point, as in 1/2,0.25 or b=1,a=1/2, or a corner, as in {a}; by default the link's probe. May be given several times
    #[arg(long, value_name = "POINT", allow_hyphen_values = true)]
    at: Vec<String>,
}

#[derive(Serialize)]
struct Evaluation<'a> {
    value: Rational,
    elements: &'a [String],
    at: &'a Point,
    is_extension: bool,
}

impl Question for Eval {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let document = contents.document();
        let elements = document.table.names.first(document.table.size());
        let miss = self.miss(document)?;
        let line = |at: &Point| -> Outcome<String> {
            if let Some(outside) = at.iter().find(|value| !value.is_in_unit_interval()) {
                return Err(format!("the coordinate {outside} is not between 0 and 1").into());
            }
            let value = value_at(document, &self.operator, at)?;
            if style == Style::Json {
                let evaluation = Evaluation { value, elements, at, is_extension: miss.is_none() };
                return noted_json(evaluation, &document.table.notes);
            }
            let caveat = miss.as_ref().map(|miss| format!(". {miss}")).unwrap_or_default();
            Ok(format!("{value} at {}{caveat}", point::named(at, elements)))
        };
        let lines: Vec<_> = self.points(contents, elements)?.iter().map(line).try_collect()?;
        Ok(lines.join("\n"))
    }
}

impl Eval {
    /// Why the operator is no extension, if it is none.
    fn miss(&self, document: &Document) -> Outcome<Option<String>> {
        if self.operator.trim() == MULTILINEAR.key {
            return Ok(None);
        }
        let Query { wording, ids: [id], .. } = Query::new(document, [&self.operator])?;
        Ok(wording.miss(id))
    }

    fn points(&self, contents: &Contents, elements: &[String]) -> Outcome<Vec<Point>> {
        if self.at.is_empty() {
            return match contents {
                Contents::Function(_) => {
                    Err("only a link has a probe; give the point with --at".into())
                }
                _ => Ok(vec![contents.document().view.place.probe().clone()]),
            };
        }
        let read =
            |text: &String| point::read(text, elements).map_err(|error| format!("--at: {error}"));
        Ok(self.at.iter().map(read).try_collect()?)
    }
}
