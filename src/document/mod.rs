//! What the user works on: the table, the view and their history.

mod camera;
mod choices;
mod history;
mod table;
mod view;

pub use camera::Camera;
pub use choices::{Choice, Entry, Layout, MapMode, Picture, Tab};
pub use history::{Change, History};
pub use table::Table;
pub use view::{Line, View};

use crate::extension::Problem;
use crate::number::Rational;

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
