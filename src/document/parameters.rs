//! Keeps the formula and the rules in step with the parameters.

use super::Document;
use crate::extension::{Definition, Operators};
use crate::formula::{FormulaError, Parameter, ParameterError, Setting, Slopes, SlopesError};
use crate::number::Rational;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SettingError {
    #[error(transparent)]
    Parameter(#[from] ParameterError),
    #[error("the formula would fail: {0}")]
    Formula(#[from] FormulaError),
    #[error("a rule would fail: {0}")]
    Rule(#[from] SlopesError),
}

fn slopes(own: &Definition) -> &Slopes {
    own.slopes().expect("an own operator has slopes")
}

impl Operators {
    pub fn uses_parameter(&self, name: &str) -> bool {
        self.own().iter().any(|own| slopes(own).uses_parameter(name))
    }

    fn set_slopes(&mut self, own: &Definition, slopes: Slopes) {
        self.define(own.id, &own.symbol, slopes).expect("no other operator has its name");
    }
}

impl Document {
    pub fn uses_parameter(&self, name: &str) -> bool {
        self.table.uses_parameter(name) || self.operators.uses_parameter(name)
    }

    /// Changes one number of the parameter at `index`, and all that depends on it.
    pub fn with_setting(
        &self,
        index: usize,
        setting: Setting,
        number: Rational,
    ) -> Result<Self, SettingError> {
        let mut changed = self.clone();
        changed.table.slide_to(&number);
        changed.table.parameters.set(index, setting, number)?;
        if let Some(text) = &self.table.formula {
            changed.table = changed.table.with_formula(text)?;
        }
        for own in self.operators.own() {
            let slopes = Slopes::read(&slopes(own).typed(), &changed.table.parameters)?;
            changed.operators.set_slopes(own, slopes);
        }
        Ok(changed)
    }

    /// Takes the user's operators from `other`, with the parameters in their rules. A parameter whose
    /// name is taken here gets another, and one that has no room is replaced by its value.
    pub fn take_own_operators(&mut self, other: &Self) {
        let (table, mut moves) = (&mut self.table, Vec::new());
        for parameter in
            other.table.parameters.iter().filter(|one| other.operators.uses_parameter(&one.name))
        {
            let spare = ('p'..='z')
                .map(String::from)
                .filter(|name| other.table.parameters.named(name).is_none());
            for name in [parameter.name.clone()].into_iter().chain(spare) {
                let moved = Parameter { name: name.clone(), ..parameter.clone() };
                if table.parameters.add(moved, &table.names).is_ok() {
                    moves.push((&parameter.name, name));
                    break;
                }
            }
        }
        let new_name =
            |name: &str| moves.iter().find(|(old, _)| *old == name).map(|(_, new)| new.clone());
        for own in other.operators.own() {
            let as_values = || slopes(own).to_string().parse().expect("slopes read back");
            let moved = Slopes::read(&slopes(own).renamed(new_name), &table.parameters);
            self.operators.set_slopes(own, moved.unwrap_or_else(|_| as_values()));
        }
    }
}
