//! What an operator of one's own can start from.

use std::sync::LazyLock;

use crate::extension::{Definition, OperatorId};
use crate::formula::Slopes;

#[derive(Clone, Debug)]
pub struct Starter {
    pub title: String,
    /// What the new operator is called, if not by its slot.
    pub name: Option<&'static str>,
    pub slopes: Slopes,
    /// The operator that it is a copy of.
    pub original: Option<OperatorId>,
}

impl Starter {
    /// Only an operator of the plane family has slopes to copy.
    pub fn copy_of(definition: &Definition) -> Option<Self> {
        let slopes = definition.slopes()?.clone();
        Some(Self {
            title: definition.symbol.clone(),
            name: None,
            slopes,
            original: Some(definition.id),
        })
    }
}

pub static STARTERS: LazyLock<[Starter; 3]> = LazyLock::new(|| {
    let example = |title: &str, name, slopes: &str| Starter {
        title: title.into(),
        name: Some(name),
        slopes: slopes.parse().expect("a built-in rule parses"),
        original: None,
    };
    [
        example("A price for each element", "Price", "g(V)-g(V-i);g(i)"),
        example("The tangent", "Tangent", "g(A)-g(A-i);g(A+i)-g(A)"),
        example("A shared slack", "Shared", "g(i)+2*h(A)/|A|;g(i)"),
    ]
});
