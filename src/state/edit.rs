//! The edits of the function and the operators that need no typing.

use super::{Draft, Field, Objection, State};
use crate::content::Starter;
use crate::document::{Document, EditError, Entry, Tab, Table};
use crate::extension::{OperatorId, built_in};
use crate::formula::Setting;
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{Property, Subset};

#[derive(Clone, Debug)]
pub enum Edit {
    Resize(usize),
    Negate,
    Table(Box<Table>),
    /// Sets a row of the table.
    Slide(Entry, Subset, Rational),
    MoveCorner(Subset, Rational),
    /// Moves it by this many round steps.
    NudgeCorner(Subset, i64),
    /// γ as a multiple of its best value.
    Gamma(Rational),
    /// Makes a parameter of the unknown letter in this field.
    AddParameter(Field),
    /// Sets the value of the parameter at this index, within its range.
    SlideParameter(usize, Rational),
    /// Only one that nothing uses.
    RemoveParameter(String),
    /// Whose maximum `Max` is.
    Members(Vec<OperatorId>),
    Invent(Box<Starter>),
    Remove(OperatorId),
    MoveExemplar(usize, Point),
    /// How far an exemplar covers.
    Radius(Rational),
}

/// What is being moved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Nudge(Field),
    Slide(Subset),
    Corner(Subset),
    Gamma,
    Parameter(usize),
    Exemplar(usize),
    Radius,
}

impl Gesture {
    pub fn is_nudge_of(self, field: Field) -> bool {
        self == Self::Nudge(field)
    }
}

/// Changes the numbers of a row, and says if the lock held them back.
pub fn set_row(
    document: &mut Document,
    entry: Entry,
    row: Subset,
    change: impl Fn(&Rational) -> Rational,
) -> Result<Option<String>, EditError> {
    let is_locked = document.view.is_locked;
    let free = is_locked.then(|| document.table.edited(entry, row, &change, false));
    document.table = document.table.edited(entry, row, &change, is_locked)?;
    if free.is_none_or(|free| free.as_ref() == Ok(&document.table)) {
        return Ok(None);
    }
    let place = match Field::Row(entry, row).number(document) {
        Some(reached) => format!("at {}", document.table.notation().given(&reached)),
        None => "on the way there".into(),
    };
    Ok(Some(format!("held {place}, to keep g supermodular")))
}

/// Fills a free slot, compares the new operator with the one that it came from, and opens its editor.
fn invent(document: &mut Document, starter: &Starter) {
    let Some(id) = document.operators.free_slot() else { return };
    for name in starter.name.into_iter().chain([id.key()]) {
        if document.operators.define(id, name, starter.slopes.clone()).is_ok() {
            break;
        }
    }
    let view = &mut document.view;
    view.compare([id, starter.original.unwrap_or(built_in::M)]);
    (view.tab, view.explained, view.planes) = (Tab::Explore, Some(id), None);
}

impl State {
    /// Puts a changed document in force. The edits of one gesture are one step.
    pub(super) fn change(&mut self, document: Document, gesture: Option<Gesture>) {
        let continues = gesture.is_some() && gesture == self.drag.gesture;
        let work = self.current_mut();
        let (old, new) = (&work.document.table, &document.table);
        let has_other_values = old.size() == new.size() && old.function() != new.function();
        let is_edit = !work.document.has_same_work(&document);
        work.change(document, continues);
        if has_other_values {
            work.refused.iter_mut().for_each(|draft| draft.follows_elements = false);
        }
        if is_edit {
            self.drag.gesture = gesture;
            // A row's remark stays until the release, or the sliders below it would move.
            let is_held = self.drag.holds_value;
            self.remark.take_if(|remark| !(is_held && matches!(remark.field, Field::Row(..))));
        }
    }

    pub(super) fn edit(&mut self, edit: Edit) {
        let mut document = self.current().document.clone();
        let (mut exemplars, mut gesture) = (None, None);
        match edit {
            Edit::Resize(size) => return self.resize(size),
            Edit::Negate => document.table = document.table.negated(),
            Edit::Table(table) => document.set_table(*table),
            Edit::Slide(entry, row, number) => return self.slide(entry, row, &number),
            Edit::MoveCorner(corner, value) => {
                return self.move_corner(corner, |_, _| value.clone());
            }
            Edit::NudgeCorner(corner, steps) => return self.nudge_corner(corner, steps),
            Edit::Gamma(scale) => {
                document.operators.gamma_scale = scale;
                gesture = Some(Gesture::Gamma);
            }
            Edit::AddParameter(field) => return self.add_parameter(field),
            Edit::SlideParameter(index, number) => {
                return self.move_parameter(index, number, Gesture::Parameter(index));
            }
            Edit::RemoveParameter(name) if document.uses_parameter(&name) => return,
            Edit::RemoveParameter(name) => {
                let mut table = document.table.clone();
                table.parameters.remove(&name);
                document.set_table(table);
            }
            Edit::Members(members) => document.operators.members = members,
            Edit::Invent(starter) => invent(&mut document, &starter),
            Edit::Remove(id) => document.remove_operator(id),
            Edit::MoveExemplar(element, point) => {
                exemplars = document.table.exemplars.clone();
                if let Some(old) = exemplars.as_mut().and_then(|all| all.points.get_mut(element)) {
                    *old = point;
                }
                gesture = Some(Gesture::Exemplar(element));
            }
            Edit::Radius(radius) => {
                exemplars = document.table.exemplars.clone();
                if let Some(exemplars) = &mut exemplars {
                    exemplars.radius = radius;
                }
                gesture = Some(Gesture::Radius);
            }
        }
        if let Some(exemplars) = exemplars {
            document.table = document.table.with_exemplars(exemplars);
        }
        self.change(document, gesture);
    }

    fn slide(&mut self, entry: Entry, row: Subset, number: &Rational) {
        let mut document = self.current().document.clone();
        if Field::Row(entry, row).text(&document, &self.writing.lesson).is_none() {
            return;
        }
        let label = entry.row_name(row, &document.table.names);
        let outcome = set_row(&mut document, entry, row, |_| number.clone());
        self.change(document, Some(Gesture::Slide(row)));
        if let Some(remark) = outcome.unwrap_or_else(|error| Some(error.to_string())) {
            self.outbox.tell(format!("{label}: {remark}."));
        }
    }

    /// A row whose values differ moves as a whole.
    pub(super) fn nudge(&mut self, field: Field, steps: i64) {
        let mut document = self.current().document.clone();
        if field.text(&document, &self.writing.lesson).is_none() {
            return;
        }
        if let Field::Row(entry, row) = field {
            let (step, _) = Table::slider_scale(&document.table.function(), entry);
            let shift = step * Rational::from(steps);
            let outcome = set_row(&mut document, entry, row, |old| old + &shift);
            self.change(document, Some(Gesture::Nudge(field)));
            let remark = outcome.unwrap_or_else(|error| Some(error.to_string()));
            self.remark = remark.map(|remark| Draft::remark(field, Objection::new(remark)));
        } else if let Field::Parameter(index, setting) = field {
            let parameter = &document.table.parameters[index];
            let moved = parameter.get(setting) + parameter.step() * Rational::from(steps);
            if setting == Setting::Value {
                self.move_parameter(index, moved, Gesture::Nudge(field));
            } else {
                self.commit(field, document.table.notation().exact(&moved));
            }
        } else if let Some(number) = field.number(&document) {
            let moved = (number + Rational::new(steps, 20)).clamp(Rational::ZERO, Rational::ONE);
            self.commit(field, document.table.notation().exact(&moved));
        }
    }

    fn resize(&mut self, size: usize) {
        let work = self.current_mut();
        let (mut document, old) = (work.document.clone(), work.document.table.clone());
        if size == old.size() {
            return;
        }
        let mut table = old.resized(size);
        let is_supermodular = |table: &Table| Property::Supermodular.holds(&table.function());
        let breaks_lock = document.view.is_locked
            && table.formula.is_none()
            && is_supermodular(&old)
            && !is_supermodular(&table);
        if breaks_lock {
            table = old.without_spare_values().resized(size);
        }
        let lost_formula = if table.formula.is_none() { old.formula.clone() } else { None };
        work.places.insert(old.size(), document.view.place.clone());
        document.set_table(table);
        if let Some(place) = work.places.get(&size) {
            document.view.place = place.clone();
        }
        self.change(document, None);
        let refused = &mut self.current_mut().refused;
        if refused.iter().all(|draft| draft.field != Field::Formula) {
            refused.extend(lost_formula.map(|text| Draft::new(Field::Formula, text)));
        }
        self.retry_formula();
        if breaks_lock {
            self.outbox.tell(
                "The values from before would not be supermodular, so the lock lets each new element add nothing. To have them, Undo and unlock.",
            );
        }
    }
}
