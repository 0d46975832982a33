//! A script's question about a document, from the command or through the page handle.

use serde::Serialize;

use super::Wording;
use crate::analysis::{Lead, Verdict};
use crate::document::{Document, OperandError};
use crate::extension::{MULTILINEAR, OperatorId, multilinear};
use crate::number::Rational;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum QueryError {
    #[error(transparent)]
    Operand(#[from] OperandError),
    #[error("{0}")]
    Undefined(String),
    #[error("the point has {given} coordinates, but the function has {needed} elements")]
    Dimension { given: usize, needed: usize },
}

/// One or two operators, applied to a document's function. Each has a value for it.
pub struct Query<const N: usize> {
    pub wording: Wording,
    pub ids: [OperatorId; N],
    /// Each one's key or rules, as they were given.
    pub texts: [String; N],
}

impl<const N: usize> Query<N> {
    pub fn new(document: &Document, texts: [&str; N]) -> Result<Self, QueryError> {
        let (document, ids) = document.with_operands(texts)?;
        let wording = Wording::of(&document);
        match ids.iter().find_map(|&id| wording.undefined(id)) {
            Some(cause) => Err(QueryError::Undefined(cause)),
            None => Ok(Self { wording, ids, texts: texts.map(|text| text.trim().into()) }),
        }
    }
}

/// One of the report's `comparisons`, with what the verdict's sentences warn of.
#[derive(Serialize)]
pub struct Comparison<'a> {
    first: &'a str,
    second: &'a str,
    above: &'a Lead,
    below: &'a Lead,
    is_extension: [bool; 2],
    is_convex: [bool; 2],
}

impl Query<2> {
    pub fn comparison<'a>(&'a self, verdict: &'a Verdict) -> Comparison<'a> {
        let ([first, second], extensions) = (&self.texts, &self.wording.extensions);
        Comparison {
            first,
            second,
            above: &verdict.above,
            below: &verdict.below,
            is_extension: self.ids.map(|id| extensions.miss(id).is_none()),
            is_convex: self.ids.map(|id| extensions.is_convex(id)),
        }
    }

    pub fn comparison_json(&self, verdict: &Verdict) -> String {
        serde_json::to_string(&self.comparison(verdict)).expect("it has no map")
    }
}

/// The value of an operator, or of the multilinear extension, at coordinates from 0 to 1.
pub fn value_at(
    document: &Document,
    operator: &str,
    point: &[Rational],
) -> Result<Rational, QueryError> {
    let (given, needed) = (point.len(), document.table.size());
    if given != needed {
        return Err(QueryError::Dimension { given, needed });
    }
    if operator.trim() == MULTILINEAR.key {
        return Ok(multilinear(&document.table.function(), point));
    }
    let Query { wording, ids: [id], .. } = Query::new(document, [operator])?;
    Ok(wording.extensions[id].at(point))
}
