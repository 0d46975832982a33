//! Moving a value of g by its corner in the 3D view.

use super::State;
use super::edit::{Gesture, set_row};
use crate::document::{Entry, Table};
use crate::number::Rational;
use crate::set_function::Subset;

impl State {
    /// By size, all the sets that are as large move along.
    pub(super) fn move_corner(
        &mut self,
        corner: Subset,
        value: impl Fn(&Rational, &Table) -> Rational,
    ) {
        let mut document = self.current().document.clone();
        let (g, had_formula) = (document.table.function(), document.table.formula.is_some());
        if corner.is_empty() || !corner.is_within(g.ground_set()) {
            return;
        }
        let shift = value(&g[corner], &document.table) - &g[corner];
        let (entry, row) = match document.view.entry {
            Entry::BySize => (Entry::BySize, Subset::full(corner.len())),
            _ => (Entry::Values, corner),
        };
        let outcome = set_row(&mut document, entry, row, |old| old + &shift);
        let label = document.table.names.of(corner);
        let remark = outcome.unwrap_or_else(|error| Some(error.to_string()));
        let detaches = had_formula && document.table.formula.is_none();
        let continues = self.drag.gesture == Some(Gesture::Corner(corner));
        self.change(document, Some(Gesture::Corner(corner)));
        self.drag.has_detached_formula = detaches || continues && self.drag.has_detached_formula;
        match remark {
            Some(remark) => self.outbox.tell(format!("{label}: {remark}.")),
            None if self.drag.has_detached_formula => {
                self.outbox
                    .tell("Moving a corner has detached the formula from g. Undo brings it back.");
            }
            None => {}
        }
    }

    /// To a multiple of the table's round step, so many steps away.
    pub(super) fn nudge_corner(&mut self, corner: Subset, steps: i64) {
        self.move_corner(corner, |old, table| {
            let (step, _) = Table::slider_scale(&table.function(), Entry::Values);
            let here = if steps > 0 { (old / &step).floor() } else { (old / &step).ceil() };
            (here + Rational::from(steps)) * step
        });
    }
}
