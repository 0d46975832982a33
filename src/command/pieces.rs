//! `pieces`: an operator's affine functions, and their cells.

use clap::Args;
use itertools::Itertools;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style};
use super::question::Question;
use crate::analysis::Piece;
use crate::content::Query;
use crate::geometry::Point;

const FORMAT: u32 = 1;

#[derive(Args)]
pub struct Pieces {
    /// A key such as S, two rules as INSIDE;OUTSIDE, or U1 to U3 of the link
    #[arg(allow_hyphen_values = true)]
    operator: String,
}

#[derive(Serialize)]
struct Listing<'a> {
    format: u32,
    operator: &'a str,
    elements: &'a [String],
    pieces: &'a [Piece],
}

impl Question for Pieces {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let Query { wording, ids: [id], texts: [operator] } =
            &Query::new(contents.document(), [&self.operator])?;
        let function = &wording.extensions[*id];
        let pieces = &Piece::all(function);
        if style == Style::Json {
            let elements = wording.names.first(function.dimension());
            let listing = Listing { format: FORMAT, operator, elements, pieces };
            return Ok(serde_json::to_string(&listing)?);
        }
        let describe = |piece: &Piece| {
            let vertices = piece.vertices().iter().map(|vertex| Point(vertex.clone()).brief());
            format!(
                "{}: {}\n  on the hull of {}",
                wording.piece(*id, piece.index),
                wording.plane(&function.pieces()[piece.index]),
                vertices.format(", ")
            )
        };
        Ok(pieces.iter().map(describe).join("\n"))
    }
}
