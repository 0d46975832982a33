//! Adding a parameter, and moving it.

use super::edit::Gesture;
use super::{Draft, Field, Objection, State};
use crate::formula::{Parameter, Setting};
use crate::number::Rational;

impl State {
    /// In the same step, puts in force the texts that lacked only this parameter.
    pub(super) fn add_parameter(&mut self, field: Field) {
        let (mut document, refused) = (self.current().document.clone(), &self.current().refused);
        let lacked = |draft: &Draft| {
            let objection = draft.field.apply(draft.text.as_ref()?, &document).err()?;
            objection.new_parameter
        };
        let Some(name) = refused.iter().find(|draft| draft.field == field).and_then(lacked) else {
            return;
        };
        let mut waiting = refused.clone();
        waiting.retain(|draft| lacked(draft).as_ref() == Some(&name));
        // In a rule it most likely mixes two slopes, and in a formula it weighs a term.
        let (value, most) = match field {
            Field::Rule(..) => (Rational::new(1, 2), Rational::ONE),
            _ => (Rational::ONE, Rational::from(3)),
        };
        let (table, parameter) =
            (&mut document.table, Parameter { name, value, least: Rational::ZERO, most });
        table.parameters.add(parameter, &table.names).expect("only a free name is offered");
        for Draft { field, text, .. } in waiting {
            if let Ok((changed, _)) = field.apply(&text.unwrap_or_default(), &document) {
                document = changed;
            }
        }
        self.change(document, None);
    }

    pub(super) fn move_parameter(&mut self, index: usize, number: Rational, gesture: Gesture) {
        let document = &self.current().document;
        let Some(parameter) = document.table.parameters.get(index) else { return };
        let tried = Parameter { value: parameter.clamp(number), ..parameter.clone() };
        match document.with_setting(index, Setting::Value, tried.value.clone()) {
            Ok(changed) => self.change(changed, Some(gesture)),
            Err(error) => {
                let objection = Objection::new(format!("at {tried}, {error}"));
                self.remark =
                    Some(Draft::remark(Field::Parameter(index, Setting::Value), objection));
            }
        }
    }
}
