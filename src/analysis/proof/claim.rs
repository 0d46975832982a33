use std::slice;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{Class, Elements, Operand};
use crate::extension::built_in::MAX;
use crate::extension::{Extensions, OperatorId, Operators};
use crate::formula::Slopes;
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, Names, SetFunction};

/// What is said of one function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Statement {
    Extension(OperatorId),
    /// The first is at or above the second on the whole cube.
    Dominance([OperatorId; 2]),
}

impl Statement {
    pub fn operators(&self) -> &[OperatorId] {
        match self {
            Self::Extension(id) => slice::from_ref(id),
            Self::Dominance(pair) => pair,
        }
    }

    /// The slope rules that it depends on, those of a maximum's members included.
    pub fn rules<'a>(
        &'a self,
        operators: &'a Operators,
    ) -> impl Iterator<Item = (OperatorId, &'a Slopes)> {
        let members = if self.operators().contains(&MAX) { &operators.members[..] } else { &[] };
        let ids = self.operators().iter().chain(members).unique();
        ids.filter_map(|&id| Some((id, operators[id].slopes()?)))
    }
}

/// A statement about every function of a class, with the best γ.
///
/// A new claim is about all supermodular functions, on any number of elements.
///
/// ```
/// use convex_extensions::Operator;
/// use convex_extensions::proof::{Answer, Claim, Class};
///
/// let claim = Claim::extension(Operator::SPlus.into());
/// assert!(matches!(claim.answer()?, Answer::Refuted(_)));
/// assert!(matches!(claim.within(Class::NonNegative).answer()?, Answer::Proved(_)));
/// # Ok::<(), convex_extensions::proof::ClaimError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Claim {
    pub(crate) statement: Statement,
    pub(crate) class: Class,
    pub(crate) elements: Elements,
    pub(crate) operators: Operators,
}

/// Why a claim cannot be stated or decided.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[non_exhaustive]
pub enum ClaimError {
    /// This text is neither a key nor two rules.
    #[error(
        "“{0}” is not an operator; use one of {keys}, or two rules such as g(A)-g(A-i);g(i)",
        keys = Operators::default().ids().iter().join(", ")
    )]
    UnknownOperator(String),
    /// A rule does not parse. The text names the place.
    #[error("{0}")]
    Rule(String),
    /// This text names no class.
    #[error("“{0}” is not a class; use supermodular, non-negative or increasing")]
    UnknownClass(String),
    /// No ground set has this size.
    #[error("a claim is about 1 to {MAX_ELEMENTS} elements, not {0}")]
    Elements(usize),
    /// A point is not in the cube of this dimension.
    #[error("the point needs {0} coordinates, each from 0 to 1")]
    Point(usize),
    /// A rule has no value for some function, as when it divides by zero.
    #[error("{operator} has no value for g = ({}): {cause}", .function.values().iter().join(", "))]
    Undefined {
        /// The operator's name. Rules are called F in a claim's first place, and G in its second.
        operator: String,
        /// The function.
        function: SetFunction,
        /// The place in the rule, the subset and the element.
        cause: String,
    },
    /// A rule has no value for a function on more than four elements.
    #[error("{operator} has no value for g(A) = {formula} on {elements} elements: {cause}")]
    UndefinedOn {
        /// The operator's name.
        operator: String,
        /// The function.
        formula: String,
        /// How many elements it has.
        elements: usize,
        /// The place in the rule, and the size of the subset.
        cause: String,
    },
    /// This text names no ground sets.
    #[error("a claim is about 1 to {MAX_ELEMENTS} elements, or all, not “{0}”")]
    UnknownElements(String),
}

impl ClaimError {
    /// Fails for the first of `ids` that has no value for the function.
    pub(super) fn check_defined(
        extensions: &Extensions,
        ids: impl IntoIterator<Item = OperatorId>,
    ) -> Result<(), Self> {
        for id in ids {
            if let Some(undefined) = extensions.undefined(id) {
                let error = undefined.explain(&Names::default());
                return Err(Self::Undefined {
                    operator: extensions.symbol(id).into(),
                    function: extensions.g().clone(),
                    cause: format!("in the slope for {}, {error}", undefined.side()),
                });
            }
        }
        Ok(())
    }
}

impl Claim {
    /// The operator equals g at every corner.
    pub fn extension(operator: Operand) -> Self {
        let (operators, [id]) = Operand::gather([&operator]);
        Self::new(Statement::Extension(id), &operators)
    }

    /// `upper ≥ lower` on the whole cube. This does not say that either is an extension.
    pub fn dominance(upper: Operand, lower: Operand) -> Self {
        let (operators, pair) = Operand::gather([&upper, &lower]);
        Self::new(Statement::Dominance(pair), &operators)
    }

    /// The same claim about another class.
    pub fn within(self, class: Class) -> Self {
        Self { class, ..self }
    }

    /// The same claim on every number of elements from 1 to `elements`, which is at most 4.
    pub fn up_to(self, elements: usize) -> Result<Self, ClaimError> {
        if !(1..=MAX_ELEMENTS).contains(&elements) {
            return Err(ClaimError::Elements(elements));
        }
        Ok(self.on(Elements::up_to(elements)))
    }

    /// The same claim on other ground sets.
    pub fn on(self, elements: Elements) -> Self {
        Self { elements, ..self }
    }

    pub(crate) fn new(statement: Statement, operators: &Operators) -> Self {
        let operators = operators.needed_for(statement.operators());
        Self { statement, class: Class::default(), elements: Elements::ALL, operators }
    }
}

impl Operators {
    /// Only what claims about `ids` depend on, so that no other edit makes them different claims.
    pub(crate) fn needed_for(&self, ids: &[OperatorId]) -> Self {
        let mut needed = self.clone();
        needed.gamma_scale = Rational::ONE;
        if !ids.contains(&MAX) {
            needed.members = Self::default().members;
        }
        for id in OperatorId::own() {
            if !ids.contains(&id) && !needed.members.contains(&id) {
                needed.remove(id);
            }
        }
        needed
    }
}
