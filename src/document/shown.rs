//! What leaves the browser holds what is shown, and no more.

use super::{Document, Tab, Table};
use crate::extension::OperatorId;
use crate::extension::built_in::MAX;
use crate::set_function::{MAX_ELEMENTS, Names};

impl Table {
    /// Without the values, names and points that are kept from a larger ground set.
    fn as_shown(&self) -> Self {
        let mut table = self.without_spare_values();
        let mut names = self.names.first(self.size()).to_vec();
        for letter in ('a'..='z').skip(self.size()).map(String::from) {
            let is_free = !names.contains(&letter) && self.parameters.named(&letter).is_none();
            if is_free && names.len() < MAX_ELEMENTS {
                names.push(letter);
            }
        }
        table.names = Names::new(&names).expect("the names are distinct");
        if let Some(exemplars) = &mut table.exemplars {
            exemplars.points.truncate(self.size());
        }
        table
    }
}

impl Document {
    /// All that the page shows. Order and Minimise list every operator.
    pub fn as_shown(&self) -> Self {
        match self.view.tab {
            Tab::Order | Tab::Minimise => self.as_listed(),
            _ => self.as_drawn(),
        }
    }

    /// With all the user's operators.
    pub fn as_listed(&self) -> Self {
        Self { table: self.table.as_shown(), ..self.clone() }
    }

    /// With only those that the pictures use, and the parameters that are not the others' alone.
    pub fn as_drawn(&self) -> Self {
        let mut drawn = self.as_listed();
        for own in self.operators.own().iter().filter(|own| !self.draws(own.id)) {
            drawn.remove_operator(own.id);
        }
        for name in self.table.parameters.iter().map(|parameter| &parameter.name) {
            if self.uses_parameter(name) && !drawn.uses_parameter(name) {
                let mut table = drawn.table.clone();
                table.parameters.remove(name);
                drawn.set_table(table);
            }
        }
        drawn
    }

    fn draws(&self, id: OperatorId) -> bool {
        let (view, cutting) = (&self.view, &self.view.minimisation);
        let is_in_play = |id| {
            view.uses(id)
                || view.explained == Some(id)
                || view.tab == Tab::Minimise && cutting.marked == id
        };
        let is_cutting =
            view.tab == Tab::Experiment || view.tab == Tab::Minimise && !cutting.rounds.is_empty();
        is_in_play(id)
            || is_in_play(MAX) && self.operators.members.contains(&id)
            || is_cutting && cutting.cutters.contains(&id)
    }
}
