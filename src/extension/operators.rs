use std::ops::Index;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::built_in::{BUILT_IN, J1, J2, M, M_PLUS, S};
use super::{Definition, MULTILINEAR, OperatorId, Rule};
use crate::formula::Slopes;
use crate::number::Rational;
use crate::set_function::is_unprintable;
use crate::sorting::Arrange;

/// The most operators in `Max`. More could give a cell more walls than a polytope holds.
pub const MAX_MEMBERS: usize = 5;
/// An operator's name labels surfaces, so it is short.
const MAX_NAME_LENGTH: usize = 16;
const DEFAULT_MEMBERS: [OperatorId; 2] = [S, M];

/// The operators that there are, with the settings that they depend on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Operators {
    /// γ as a positive multiple of its best value.
    pub gamma_scale: Rational,
    /// Whose maximum `Max` is: from one to `MAX_MEMBERS` operators of the plane family.
    pub members: Vec<OperatorId>,
    own: Vec<Definition>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OwnNameError {
    #[error("an operator needs a name")]
    Empty,
    #[error("an operator's name has at most {MAX_NAME_LENGTH} characters, on one line")]
    TooLong,
    #[error("another operator is called “{0}”")]
    Taken(String),
}

impl Default for Operators {
    fn default() -> Self {
        Self { gamma_scale: Rational::ONE, members: DEFAULT_MEMBERS.into(), own: Vec::new() }
    }
}

impl Operators {
    /// The built-in operators, then the user's own.
    pub fn all(&self) -> impl Iterator<Item = &Definition> + Clone {
        BUILT_IN.iter().chain(&self.own)
    }

    pub fn ids(&self) -> Vec<OperatorId> {
        self.all().map(|definition| definition.id).collect()
    }

    /// Those that are a maximum of one plane for each subset.
    pub fn plane_family(&self) -> Vec<OperatorId> {
        self.ids().into_iter().filter(|&id| self[id].slopes().is_some()).collect()
    }

    /// Those that can give cuts beside M_γ: the paper's three, and the user's own.
    pub fn cutters(&self) -> Vec<OperatorId> {
        [S, J1, J2].into_iter().chain(self.own.iter().map(|definition| definition.id)).collect()
    }

    pub fn own(&self) -> &[Definition] {
        &self.own
    }

    /// Only an empty slot has no definition.
    pub fn get(&self, id: OperatorId) -> Option<&Definition> {
        self.all().find(|definition| definition.id == id)
    }

    /// An empty slot goes by its key.
    pub fn symbol(&self, id: OperatorId) -> &str {
        self.get(id).map_or(id.key(), |definition| &definition.symbol)
    }

    pub fn symbols(&self, ids: &[OperatorId], separator: &str) -> String {
        ids.iter().map(|&id| self.symbol(id)).join(separator)
    }

    /// Whether the γ slider moves this operator.
    pub fn follows_gamma(&self, id: OperatorId) -> bool {
        match self[id].rule {
            Rule::Planes { follows_gamma, .. } => follows_gamma,
            Rule::Maximum => self.members.iter().any(|&member| self.follows_gamma(member)),
            Rule::ConvexClosure | Rule::ConcaveClosure | Rule::Lovasz => false,
        }
    }

    /// The factor on the best γ for this operator's `k`.
    pub fn gamma_scale_for(&self, id: OperatorId) -> Rational {
        if self.follows_gamma(id) { self.gamma_scale.clone() } else { Rational::ONE }
    }

    /// The operators of the plane family whose maximum `id` is. A closure and L have none.
    pub fn members_of(&self, id: OperatorId) -> Vec<OperatorId> {
        match self[id].rule {
            Rule::Planes { .. } => vec![id],
            Rule::Maximum => self.members.clone(),
            Rule::ConvexClosure | Rule::ConcaveClosure | Rule::Lovasz => Vec::new(),
        }
    }

    pub fn free_slot(&self) -> Option<OperatorId> {
        OperatorId::own().find(|&id| self.get(id).is_none())
    }

    /// Fills or replaces one of the user's slots. Its key is always a name that it can have.
    pub fn define(
        &mut self,
        id: OperatorId,
        name: &str,
        slopes: Slopes,
    ) -> Result<(), OwnNameError> {
        assert!(id.is_own(), "{id} is built in");
        let name = name.trim();
        self.check_name(id, name)?;
        self.own.retain(|other| other.id != id);
        self.own.push(Definition::own(id, name, slopes));
        self.own.arrange_by_key(|definition| definition.id);
        Ok(())
    }

    fn check_name(&self, id: OperatorId, name: &str) -> Result<(), OwnNameError> {
        // Work that was stored before M₊ was built in may have an operator of that name.
        let is_rival = |other: OperatorId| other != id && other != M_PLUS;
        let is_taken = name == MULTILINEAR.key
            || name.parse().is_ok_and(is_rival)
            || self.all().any(|other| is_rival(other.id) && other.symbol == name);
        if name.is_empty() {
            Err(OwnNameError::Empty)
        } else if name.chars().count() > MAX_NAME_LENGTH || name.contains(is_unprintable) {
            Err(OwnNameError::TooLong)
        } else if is_taken {
            Err(OwnNameError::Taken(name.into()))
        } else {
            Ok(())
        }
    }

    pub fn remove(&mut self, id: OperatorId) {
        self.own.retain(|definition| definition.id != id);
        self.members.retain(|&member| member != id);
        if self.members.is_empty() {
            self.members = DEFAULT_MEMBERS.into();
        }
    }
}

impl Index<OperatorId> for Operators {
    type Output = Definition;
    fn index(&self, id: OperatorId) -> &Definition {
        self.get(id).expect("the operator's slot is filled")
    }
}
