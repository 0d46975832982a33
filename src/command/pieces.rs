//! `pieces`: an operator's affine functions, and their cells.

use clap::Args;
use itertools::Itertools;
use serde::Serialize;

use super::input::Contents;
use super::output::{Outcome, Style, noted_json};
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
    /// Beyond it, planes that are not listed may be highest.
    domain: &'a str,
    is_extension: bool,
    /// If not, the operator is not the highest of its pieces.
    is_convex: bool,
}

impl Question for Pieces {
    fn answer(&self, contents: &Contents, style: Style) -> Outcome<String> {
        let Query { wording, ids: [id], texts: [operator] } =
            &Query::new(contents.document(), [&self.operator])?;
        let function = &wording.extensions[*id];
        let pieces = &Piece::all(function);
        let domain = &format!("[0,1]^{}", function.dimension());
        let (miss, is_convex) = (wording.miss(*id), wording.extensions.is_convex(*id));
        if style == Style::Json {
            let elements = wording.names.first(function.dimension());
            let is_extension = miss.is_none();
            let listing = Listing {
                format: FORMAT,
                operator,
                elements,
                pieces,
                domain,
                is_extension,
                is_convex,
            };
            return noted_json(listing, &contents.document().table.notes);
        }
        let describe = |piece: &Piece| {
            let vertices = piece.vertices().iter().cloned().map(Point);
            format!(
                "{}: {}\n  on the hull of {}",
                wording.piece(*id, piece.index),
                wording.plane(&function.pieces()[piece.index]),
                vertices.map(|vertex| vertex.written(wording.notation)).format(", ")
            )
        };
        let remarks = [
            Some(format!("These pieces hold only on the cube {domain}.")),
            (!is_convex).then(|| format!("{} is not convex here.", wording.symbol(*id))),
            miss,
        ];
        Ok(pieces.iter().map(describe).chain(remarks.into_iter().flatten()).join("\n"))
    }
}
