//! `eval`: an operator's value at a point.

use clap::Args;
use itertools::Itertools;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style, noted_json};
use super::point;
use super::question::Question;
use crate::content::{Query, QueryError, value_at};
use crate::document::Document;
use crate::extension::loss::true_loss;
use crate::extension::{Domain, MULTILINEAR};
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
    /// The operator as a loss, at any point, beside the true loss. A coordinate is 1 less a margin
    #[arg(long)]
    loss: bool,
}

#[derive(Serialize)]
struct Evaluation<'a> {
    value: Rational,
    #[serde(skip_serializing_if = "Option::is_none")]
    loss: Option<Rational>,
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
            let (value, loss) = self.evaluate(document, at)?;
            if style == Style::Json {
                let evaluation =
                    Evaluation { value, loss, elements, at, is_extension: miss.is_none() };
                return noted_json(evaluation, &document.table.notes);
            }
            let caveat = miss.as_ref().map(|miss| format!(". {miss}")).unwrap_or_default();
            let loss =
                loss.map(|loss| format!(", where the true loss is {loss}")).unwrap_or_default();
            Ok(format!("{value} at {}{loss}{caveat}", point::named(at, elements)))
        };
        let lines: Vec<_> = self.points(contents, elements)?.iter().map(line).try_collect()?;
        Ok(lines.join("\n"))
    }
}

impl Eval {
    /// The value, and the true loss if it is asked for.
    fn evaluate(&self, document: &Document, at: &Point) -> Outcome<(Rational, Option<Rational>)> {
        if self.loss {
            return self.evaluate_loss(document, at);
        }
        match at.iter().find(|value| !value.is_in_unit_interval()) {
            Some(outside) => {
                let cause = format!("the coordinate {outside} is not between 0 and 1");
                Err(format!("{cause}; --loss goes on beyond the cube").into())
            }
            None => Ok((value_at(document, &self.operator, at)?, None)),
        }
    }

    fn evaluate_loss(
        &self,
        document: &Document,
        at: &Point,
    ) -> Outcome<(Rational, Option<Rational>)> {
        let (given, needed) = (at.len(), document.table.size());
        if given != needed {
            return Err(QueryError::Dimension { given, needed }.into());
        }
        if self.operator.trim() == MULTILINEAR.key {
            return Err("ML has no form as a loss.".into());
        }
        let Query { wording, ids: [id], .. } = Query::new(document, [&self.operator])?;
        if let Some(cause) = wording.no_loss().or_else(|| wording.no_form_as_loss(id)) {
            return Err(cause.into());
        }
        let (loss, g) = (wording.extensions.on(Domain::Margins, id), wording.extensions.g());
        Ok((loss.at(at), Some(true_loss(g, at).clone())))
    }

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
