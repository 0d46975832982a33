//! What the user works on: the table and the view, their history, and the ways in and out.

mod camera;
mod choices;
mod examples;
pub mod export;
mod history;
mod import;
mod link;
mod paper;
mod table;
mod tour;
mod view;
pub mod wording;
mod workings;

pub use camera::Camera;
pub use choices::{Choice, Entry, Layout, MapMode, Picture, Tab};
pub use examples::EXAMPLES;
pub use history::{Change, History};
pub use import::{Import, Order, ReadError, check_size, read, snapped};
pub use link::{Link, LinkError};
pub use paper::{CITATION, RESULTS, SLIPS};
pub use table::Table;
pub use tour::TOUR;
pub use view::{Line, View};
pub use workings::workings;

use crate::extension::Problem;
use crate::geometry::Rational;

/// The whole state of the page. The view always has the table's number of elements.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub table: Table,
    pub view: View,
}

impl Default for Document {
    /// The counterexample: neither slack nor margin rescaling dominates.
    fn default() -> Self {
        let by_size = [(0, 1), (-1, 2), (-2, 3), (-1, 2), (0, 1)]
            .map(|(above, below)| Rational::new(above, below));
        let g =
            crate::set_function::SetFunction::from_fn(4, |subset| by_size[subset.len()].clone());
        Self { table: Table::new(g), view: View::new(4) }
    }
}

impl Document {
    pub fn problem(&self) -> Problem {
        self.view.problem(self.table.function())
    }

    pub fn set_table(&mut self, table: Table) {
        self.view.resize(table.size());
        self.table = table;
    }
}
