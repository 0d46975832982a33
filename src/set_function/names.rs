use serde::{Deserialize, Serialize};

use super::{MAX_ELEMENTS, Subset};

/// The most characters in an element's name.
pub const MAX_NAME_LENGTH: usize = 40;

/// What the elements are called: distinct, trimmed texts on one line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Names(Vec<String>);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum NameError {
    #[error("an element needs a name")]
    Empty,
    #[error("a name has more than {MAX_NAME_LENGTH} characters")]
    TooLong,
    #[error("a name holds a control character, such as a tab or a line break")]
    Control,
    #[error("two elements are named “{0}”")]
    Repeated(String),
}

/// A control character, or one that XML, and so SVG, does not allow.
pub fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}')
}

impl Default for Names {
    fn default() -> Self {
        Self(Vec::new()).padded()
    }
}

impl Names {
    /// Elements beyond those `given` get spare letters, so that the ground set can grow.
    pub fn new(given: &[impl AsRef<str>]) -> Result<Self, NameError> {
        let mut names: Vec<String> = Vec::new();
        for name in given.iter().take(MAX_ELEMENTS).map(|name| name.as_ref().trim()) {
            Self::check(name)?;
            if names.iter().any(|other| other == name) {
                return Err(NameError::Repeated(name.into()));
            }
            names.push(name.into());
        }
        Ok(Self(names).padded())
    }

    /// Gives the first elements new names. The others keep theirs, unless one is now taken.
    pub fn renamed(&self, first: &[String]) -> Result<Self, NameError> {
        Self::new(&[first, &self.0[first.len()..]].concat()).or_else(|_| Self::new(first))
    }

    pub fn check(name: &str) -> Result<(), NameError> {
        match name.chars().count() {
            0 => Err(NameError::Empty),
            length if length > MAX_NAME_LENGTH => Err(NameError::TooLong),
            _ if name.contains(is_unprintable) => Err(NameError::Control),
            _ => Ok(()),
        }
    }

    fn padded(mut self) -> Self {
        while self.0.len() < MAX_ELEMENTS {
            let mut letters = ('a'..='z').skip(self.0.len()).map(String::from);
            let spare = letters.find(|letter| !self.0.contains(letter));
            self.0.push(spare.expect("there are more letters than elements"));
        }
        self
    }

    pub fn get(&self, element: usize) -> &str {
        &self.0[element]
    }

    pub fn first(&self, size: usize) -> &[String] {
        &self.0[..size]
    }

    /// `{a,b}`, or `∅`.
    pub fn of(&self, subset: Subset) -> String {
        if subset.is_empty() {
            return "∅".into();
        }
        format!(
            "{{{}}}",
            subset.elements().map(|element| self.get(element)).collect::<Vec<_>>().join(",")
        )
    }
}
