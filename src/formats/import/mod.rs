//! Reads a set function from whatever people keep one in.
//!
//! `decode` makes text of the bytes. `json`, or `lines` followed by `table` or `list`, finds the
//! labels and numbers in it. `labels` turns labels into subsets, and `assemble` makes the function.

mod assemble;
mod cells;
mod columns;
mod decode;
mod error;
mod json;
mod labels;
mod latex;
mod lines;
mod list;
#[allow(dead_code)]
mod numbers;
#[allow(dead_code)]
mod scan;
#[allow(dead_code)]
mod separator;
mod snap;
mod table;

#[cfg(test)]
mod tests;

use std::str::FromStr;

pub use decode::{check_size, decode};
pub use error::{ReadError, ReadErrorKind, excerpt};
pub use snap::snapped;
#[allow(unused_imports)]
pub use {numbers::DecimalMark, separator::Separator};

use crate::analysis::Report;
use crate::document::Table;
use crate::set_function::{Names, SetFunction};
use cells::Cell;
use error::Cause;

/// The order of a list that has no labels. It parses from `size` or `binary`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// ∅, {a}, {b}, {c}, {a,b}, …
    Size,
    /// ∅, {a}, {b}, {a,b}, {c}, …
    Binary,
}

impl FromStr for Order {
    type Err = ReadError;
    fn from_str(name: &str) -> Result<Self, ReadError> {
        match name {
            "size" => Ok(Self::Size),
            "binary" => Ok(Self::Binary),
            _ => Err(Cause::UnknownOrder(error::excerpt(name)).into()),
        }
    }
}

/// A function that was read, with the names of its elements.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    pub(crate) function: SetFunction,
    pub(crate) names: Names,
    pub(crate) notes: Vec<String>,
}

impl Import {
    /// The function.
    pub fn function(&self) -> &SetFunction {
        &self.function
    }

    /// The names of its elements.
    pub fn elements(&self) -> &[String] {
        self.names.first(self.function.size())
    }

    /// What the reader assumed or changed, in words.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Compares and minimises the six operators over the whole cube.
    pub fn report(&self) -> Report {
        Report::new(&self.function, self.elements(), &self.notes)
    }
}

impl From<Import> for Table {
    fn from(Import { function, names, notes }: Import) -> Self {
        let mut table = Self::new(function);
        (table.names, table.notes) = (names, notes);
        table
    }
}

/// The labels and numbers that were found, before they are understood.
#[derive(Debug, Default)]
struct Listing {
    /// One for each value, or none for a bare list.
    labels: Vec<labels::Label>,
    values: Vec<Cell>,
    /// The elements, where the input itself lists them in order.
    declared: Option<Vec<String>>,
    /// Numbers and single letters go in their natural order, unless the input is our own export.
    keeps_order: bool,
    /// The text above the values, which may call them Möbius coefficients.
    heading: String,
    /// MATLAB's common factor.
    factor: Option<Cell>,
    notes: Vec<String>,
    /// A line that was passed over, to blame if the rest turns out incomplete.
    suspect: Option<ReadError>,
    /// What rules the listing out, whatever the rest holds.
    flaw: Option<ReadError>,
}

/// Reads a table, a list or JSON, as described in `docs/formats.md`.
///
/// `order` is needed only for a bare list on which size order and binary order differ.
pub fn read(bytes: &[u8], order: Option<Order>) -> Result<Import, ReadError> {
    check_size(bytes.len())?;
    let text = decode(bytes)?;
    if let Some((listing, own_order)) = json::listing(&text)? {
        return assemble::assemble(listing, own_order.or(order));
    }
    let source = lines::Source::new(&text)?;
    let tables =
        cells::Separator::ALL.into_iter().flat_map(|separator| table::listings(&source, separator));
    // A text can have the shape of several listings. One with half the values of another has passed
    // over too much. Of the rest, the first that is a whole function wins, and if none is, the one
    // with the most values says what is wrong.
    let listings: Vec<_> =
        tables.chain(list::listing(&source).filter(|_| !source.is_own_csv)).collect();
    let numbers =
        |listing: &Listing| listing.values.iter().take_while(|cell| cell.is_numeric()).count();
    let most = listings.iter().map(numbers).max().unwrap_or(0);
    let mut refusal = (0, ReadError::from(Cause::NothingFound));
    for listing in listings.into_iter().filter(|listing| 2 * listing.values.len() > most) {
        let count = numbers(&listing);
        match assemble::assemble(listing, order) {
            Err(error) if !error.needs_order() => {
                if count > refusal.0 {
                    refusal = (count, error);
                }
            }
            outcome => return outcome,
        }
    }
    Err(refusal.1)
}
