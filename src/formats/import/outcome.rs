use serde::{Deserialize, Serialize};

use crate::analysis::Report;
use crate::document::Table;
use crate::number::Notation;
use crate::set_function::{Names, SetFunction};

/// A function that was read, with the names of its elements.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub(crate) function: SetFunction,
    pub(crate) names: Names,
    pub(crate) notes: Vec<String>,
    /// The way that the text wrote its numbers.
    pub(crate) notation: Notation,
    pub(crate) formula: Option<String>,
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

    /// What the reader assumed, changed or left out, in words.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Compares and minimises the six operators over the whole cube.
    pub fn report(&self) -> Report {
        Report::new(&self.function, self.elements(), &self.notes)
    }
}

impl From<Import> for Table {
    fn from(Import { function, names, notes, notation, formula }: Import) -> Self {
        let mut table = Self::new(function).written_in(notation);
        (table.names, table.notes) = (names, notes);
        formula.and_then(|text| table.with_formula(&text).ok()).unwrap_or(table)
    }
}
