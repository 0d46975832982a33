//! Named numbers that a formula or a rule can use, and that a slider moves.

use std::fmt;
use std::ops::Deref;

use super::Function;
use crate::number::{NumberError, Rational};
use crate::set_function::{MAX_ELEMENTS, Names};

const MAX_PARAMETERS: usize = 3;
const MAX_NAME_LENGTH: usize = 12;
/// What formulas and rules have a meaning for already.
const RESERVED: [&str; 12] = ["g", "h", "k", "kg", "n", "i", "A", "S", "V", "N", "γ", "gamma"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub name: String,
    /// From `least` to `most`, which differ.
    pub value: Rational,
    pub least: Rational,
    pub most: Rational,
}

/// One of a parameter's three numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Value,
    Least,
    Most,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ParameterError {
    #[error("there are {MAX_PARAMETERS} parameters already, which is the limit")]
    TooMany,
    #[error(
        "a parameter's name is a letter, or a word of up to {MAX_NAME_LENGTH} letters and digits"
    )]
    Malformed,
    #[error("“{0}” has a meaning of its own in formulas and rules")]
    Reserved(String),
    #[error("“e” stands in numbers such as 1e3; for its powers, write exp(…)")]
    Exponent,
    #[error("“{0}” is the name of an element, even while that is not in use")]
    Element(String),
    #[error("“{0}” is the name of a parameter")]
    Repeated(String),
    #[error("the least value must be below the most")]
    EmptyRange,
    #[error("the value must lie between the least and the most")]
    OutOfRange,
    #[error(transparent)]
    Number(#[from] NumberError),
}

impl Parameter {
    pub fn get(&self, setting: Setting) -> &Rational {
        match setting {
            Setting::Value => &self.value,
            Setting::Least => &self.least,
            Setting::Most => &self.most,
        }
    }

    /// A round step for its slider.
    pub fn step(&self) -> Rational {
        ((&self.most - &self.least) / Rational::from(100)).round_step()
    }

    /// The nearest number in its range.
    pub fn clamp(&self, number: Rational) -> Rational {
        number.clamp(self.least.clone(), self.most.clone())
    }
}

/// Such as `p = 1/2`.
impl fmt::Display for Parameter {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} = {}", self.name, self.value.as_typed())
    }
}

/// In the order in which they were added.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Parameters(Vec<Parameter>);

impl Deref for Parameters {
    type Target = [Parameter];
    fn deref(&self) -> &[Parameter] {
        &self.0
    }
}

impl Parameters {
    pub fn named(&self, name: &str) -> Option<&Parameter> {
        self.iter().find(|parameter| parameter.name == name)
    }

    /// Whether a parameter of this name could be added beside these elements.
    pub fn check_name(&self, name: &str, elements: &Names) -> Result<(), ParameterError> {
        let is_word = name.starts_with(char::is_alphabetic)
            && name.chars().all(|c| c.is_alphabetic() || c.is_ascii_digit());
        if !is_word || name.chars().count() > MAX_NAME_LENGTH {
            Err(ParameterError::Malformed)
        } else if elements.first(MAX_ELEMENTS).iter().any(|element| element == name) {
            Err(ParameterError::Element(name.into()))
        } else if RESERVED.contains(&name) || Function::named(name).is_some() {
            Err(ParameterError::Reserved(name.into()))
        } else if name.eq_ignore_ascii_case("e") {
            Err(ParameterError::Exponent)
        } else if self.named(name).is_some() {
            Err(ParameterError::Repeated(name.into()))
        } else if self.len() == MAX_PARAMETERS {
            Err(ParameterError::TooMany)
        } else {
            Ok(())
        }
    }

    /// Whether the elements could take these names.
    pub fn check_elements(&self, elements: &Names) -> Result<(), ParameterError> {
        match elements.first(MAX_ELEMENTS).iter().find(|name| self.named(name).is_some()) {
            Some(name) => Err(ParameterError::Repeated(name.clone())),
            None => Ok(()),
        }
    }

    pub fn add(&mut self, parameter: Parameter, elements: &Names) -> Result<(), ParameterError> {
        self.check_name(&parameter.name, elements)?;
        if parameter.least >= parameter.most {
            return Err(ParameterError::EmptyRange);
        }
        if parameter.clamp(parameter.value.clone()) != parameter.value {
            return Err(ParameterError::OutOfRange);
        }
        self.0.push(parameter);
        Ok(())
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|parameter| parameter.name != name);
    }

    /// The range grows to hold a new value, and the value keeps within a new range.
    pub fn set(
        &mut self,
        index: usize,
        setting: Setting,
        number: Rational,
    ) -> Result<(), ParameterError> {
        let (mut changed, number) = (self[index].clone(), number.within_limit()?);
        match setting {
            Setting::Value => {
                changed.least = changed.least.min(number.clone());
                changed.most = changed.most.max(number.clone());
                changed.value = number;
            }
            Setting::Least => changed.least = number,
            Setting::Most => changed.most = number,
        }
        if changed.least >= changed.most {
            return Err(ParameterError::EmptyRange);
        }
        self.0[index] = Parameter { value: changed.clamp(changed.value.clone()), ..changed };
        Ok(())
    }
}
