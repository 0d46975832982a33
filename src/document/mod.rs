//! What the user works on: the table, the operators, the view, and lessons.

mod along;
mod camera;
mod choices;
mod goal;
mod id;
pub mod lesson;
mod minimisation;
mod operands;
mod parameters;
mod place;
mod shown;
pub mod sweep;
mod table;
mod view;

pub use along::Along;
pub use camera::Camera;
pub use choices::{Choice, Entry, Extra, Layout, MapMode, Picture, Tab};
pub use goal::Goal;
pub use id::Id;
pub use lesson::{Control, Lesson, Step};
pub use minimisation::Minimisation;
pub use operands::OperandError;
pub use place::{Line, Place};
pub use table::{EditError, Table};
pub use view::{ClaimSettings, View};

use crate::analysis::proof::{Claim, Proof, Statement};
use crate::extension::{OperatorId, Operators, Problem};
use crate::number::Rational;
use crate::set_function::SetFunction;

/// A function and a way to look at it. The view has the table's number of elements, and names only
/// operators that exist.
#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub table: Table,
    pub operators: Operators,
    pub view: View,
    pub camera: Camera,
}

impl Default for Document {
    /// The counterexample: neither slack nor margin rescaling dominates.
    fn default() -> Self {
        let by_size = [(0, 1), (-1, 2), (-2, 3), (-1, 2), (0, 1)]
            .map(|(above, below)| Rational::new(above, below));
        Self::new(Table::new(SetFunction::from_fn(4, |subset| by_size[subset.len()].clone())))
    }
}

impl Document {
    pub fn new(table: Table) -> Self {
        let view = View::new(table.size());
        Self { table, operators: Operators::default(), view, camera: Camera::default() }
    }

    pub fn problem(&self) -> Problem {
        Problem { g: self.table.function(), operators: self.operators.clone() }
    }

    /// The Prove tab's claim.
    pub fn claim(&self) -> Claim {
        let ClaimSettings { class, elements, .. } = self.view.claim;
        Claim::new(self.view.statement(), &self.operators).within(class).on(elements)
    }

    /// A proof of that claim, or else of the pair's order the other way round.
    pub fn theorem(&self) -> Option<Proof> {
        let [first, second] = self.view.pair;
        let reversed = Claim::new(Statement::Dominance([second, first]), &self.operators);
        let claim = self.claim();
        claim.proof().or_else(|| reversed.within(claim.class).on(claim.elements).proof())
    }

    /// Whether the two differ at most in how they are looked at.
    pub fn has_same_work(&self, other: &Self) -> bool {
        self.table.has_same_work(&other.table) && self.operators == other.operators
    }

    pub fn set_table(&mut self, table: Table) {
        self.view.resize(table.size());
        let is_gone = |along: &mut Along| table.parameters.named(along.key()).is_none();
        self.view.sweep.take_if(|along| *along != Along::Gamma && is_gone(along));
        self.table = table;
    }

    /// Takes an unrelated function, and drops the settings that made sense only for the last one.
    pub fn load(&mut self, table: Table) {
        let old = self.clone();
        self.set_table(table);
        self.take_own_operators(&old);
        self.operators.gamma_scale = Rational::ONE;
        (self.view.entry, self.view.planes) = (Entry::Values, None);
        self.view.minimisation.rounds.clear();
    }

    pub fn remove_operator(&mut self, id: OperatorId) {
        self.operators.remove(id);
        self.view.restrict(|id| self.operators.get(id).is_some());
    }
}
