//! Writes LaTeX for the page, in the second program.

use serde::{Deserialize, Serialize};

use super::{Supplements, Wording, proposition};
use crate::analysis::Service;
use crate::formats::{export, fragment};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Latex {
    Table,
    Verdict(Supplements),
    Theorem,
}

/// Takes a document as its link.
#[derive(Default)]
pub struct LatexWriter;

impl Service for LatexWriter {
    const NAME: &str = "latex";
    const IS_APART: bool = true;
    type Request = (String, Latex);
    type Response = Result<String, String>;

    fn respond(&mut self, (link, wanted): Self::Request) -> Self::Response {
        let (document, _) = fragment::read_view(&link).map_err(|error| error.to_string())?;
        let table = &document.table;
        match wanted {
            Latex::Table => {
                Ok(export::latex_table(&table.function(), &table.names, table.notation()))
            }
            Latex::Theorem => {
                Ok(document.theorem().ok_or("nothing is proved of this pair")?.to_latex())
            }
            Latex::Verdict(supplements) => {
                let wording = Wording::of(&document);
                match document.view.pair.into_iter().find_map(|id| wording.undefined(id)) {
                    Some(undefined) => Err(undefined),
                    None => Ok(proposition(&document, supplements)),
                }
            }
        }
    }
}
