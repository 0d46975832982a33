use serde::{Deserialize, Serialize};

use crate::analysis::proof::Class;
use crate::set_function::Property;

/// The functions that a search goes through, or that a theorem is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Family {
    Supermodular,
    NonNegativeSupermodular,
    Submodular,
    Increasing,
    Symmetric,
    All,
}

impl Family {
    pub const ALL: [Self; 6] = [
        Self::Supermodular,
        Self::NonNegativeSupermodular,
        Self::Submodular,
        Self::Increasing,
        Self::Symmetric,
        Self::All,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Supermodular => "supermodular",
            Self::NonNegativeSupermodular => "non-negative supermodular",
            Self::Submodular => "submodular",
            Self::Increasing => "increasing",
            Self::Symmetric => "symmetric",
            Self::All => "all",
        }
    }

    pub fn properties(self) -> &'static [Property] {
        match self {
            Self::Supermodular => Class::Supermodular.properties(),
            Self::NonNegativeSupermodular => Class::NonNegative.properties(),
            Self::Submodular => &[Property::Submodular],
            Self::Increasing => &[Property::Increasing],
            Self::Symmetric | Self::All => &[],
        }
    }
}

impl From<Class> for Family {
    fn from(class: Class) -> Self {
        match class {
            Class::Supermodular => Self::Supermodular,
            Class::NonNegative => Self::NonNegativeSupermodular,
            Class::Increasing => Self::Increasing,
        }
    }
}
