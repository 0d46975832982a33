//! The operators that a script names, by their keys or by their rules.

use super::Document;
use crate::analysis::proof::ClaimError;
use crate::extension::built_in::MAX;
use crate::extension::{MULTILINEAR, OperatorId};
use crate::formula::{Slopes, SlopesError};

/// What rules are called in the first place and the second, as in a claim.
const NAMES: [&str; 2] = ["F", "G"];

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OperandError {
    #[error(transparent)]
    Unknown(ClaimError),
    #[error(transparent)]
    Rule(#[from] SlopesError),
    #[error("{0} is not defined; that takes a link with the key “{key}”", key = .0.key().replace('U', "own"))]
    Missing(OperatorId),
    #[error("the rule has no room beside Max, which holds all three of the link's own operators")]
    NoRoom,
    #[error(
        "ML, the multilinear extension, is not piecewise affine, so it can only be evaluated at a point"
    )]
    Multilinear,
}

impl Document {
    /// Finds the ids of one or two operators. A rule can use the parameters, and is defined in the
    /// document that is returned, if need be in the place of an operator that is not asked about.
    pub fn with_operands<const N: usize>(
        &self,
        texts: [&str; N],
    ) -> Result<(Self, [OperatorId; N]), OperandError> {
        let mut document = self.clone();
        let mut needed: Vec<OperatorId> =
            texts.iter().filter_map(|text| self.operator_with_key(text).ok()).collect();
        if needed.contains(&MAX) {
            needed.extend(&self.operators.members);
        }
        let mut ids = [MAX; N];
        for (place, text) in texts.into_iter().enumerate() {
            ids[place] = if text.contains(';') {
                document.define_rule(text, NAMES[place], &needed)?
            } else {
                self.operator_with_key(text)?
            };
            needed.push(ids[place]);
        }
        Ok((document, ids))
    }

    /// The name that the answers print will do too.
    fn operator_with_key(&self, key: &str) -> Result<OperatorId, OperandError> {
        if key.trim() == MULTILINEAR.key {
            return Err(OperandError::Multilinear);
        }
        let named = self.operators.all().find(|definition| definition.symbol == key.trim());
        let unknown = |_| ClaimError::UnknownOperator(key.chars().take(40).collect());
        let id = key.trim().parse().or_else(|error| named.map(|it| it.id).ok_or(error));
        let id = id.map_err(unknown).map_err(OperandError::Unknown)?;
        self.operators.get(id).map(|_| id).ok_or(OperandError::Missing(id))
    }

    fn define_rule(
        &mut self,
        rule: &str,
        name: &str,
        needed: &[OperatorId],
    ) -> Result<OperatorId, OperandError> {
        let slopes = Slopes::read(rule, &self.table.parameters)?;
        let spare = OperatorId::own().filter(|id| !needed.contains(id));
        let slot = spare.min_by_key(|&id| self.operators.get(id).is_some());
        let slot = slot.ok_or(OperandError::NoRoom)?;
        if self.operators.define(slot, name, slopes.clone()).is_err() {
            self.operators.define(slot, slot.key(), slopes).expect("a slot's key is a name for it");
        }
        Ok(slot)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const FULL: &str = "v=1&g=0,1,1,3&own1=1;0&own2=2;0&own3=3;0&name3=F";

    fn rules(link: &str, texts: [&str; 2]) -> Result<[String; 2], OperandError> {
        let (document, ids) = Document::built_in(link).with_operands(texts)?;
        Ok(ids
            .map(|id| document.operators[id].slopes().map_or(id.key().into(), ToString::to_string)))
    }

    #[test]
    fn a_rule_never_replaces_an_operator_that_is_asked_about() {
        assert_eq!(rules(FULL, ["4;0", "U1"]).unwrap(), ["4;0", "1;0"]);
        assert_eq!(rules(FULL, ["4;0", "F"]).unwrap(), ["4;0", "3;0"]);
        assert_eq!(rules(FULL, ["4;0", "5;0"]).unwrap(), ["4;0", "5;0"]);
        assert_eq!(
            rules(&format!("{FULL}&max=U1,U2,U3"), ["4;0", "Max"]),
            Err(OperandError::NoRoom)
        );
        assert!(matches!(rules("v=1", ["4;0", "U1"]), Err(OperandError::Missing(_))));
    }
}
