//! What differs between neighbouring samples, and whether the very place is known.

use super::{Measured, Sample, Sweep};
use crate::analysis::Relation;
use crate::document::Along;
use crate::extension::{OperatorId, built_in};
use crate::formula::is_linear_in;
use crate::number::Rational;
use crate::set_function::{Property, Subset};
use crate::sorting::Arrange;

/// What holds at the later of two samples, and did not at the earlier.
#[derive(Clone, Debug, PartialEq)]
pub enum Fact {
    Verdict(Relation),
    Property(Property, bool),
    Extension(OperatorId, bool),
    /// With its reason.
    Hole(String),
    /// Anything may have changed across it.
    HoleEnds(Measured),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    /// The two samples. They are the same where the place is known exactly.
    pub between: [Rational; 2],
    pub fact: Fact,
}

impl Sweep {
    pub(super) fn differences(&self, before: &Sample, after: &Sample) -> Vec<Fact> {
        let (old, new) = match (&before.outcome, &after.outcome) {
            (Ok(old), Ok(new)) => (old, new),
            (Ok(_), Err(cause)) => return vec![Fact::Hole(cause.clone())],
            (Err(_), Ok(new)) => return vec![Fact::HoleEnds(new.clone())],
            (Err(_), Err(_)) => return Vec::new(),
        };
        let properties =
            self.properties().into_iter().zip(old.properties.iter().zip(&new.properties));
        let properties = properties
            .filter_map(|(it, (was, &is))| (*was != is).then_some(Fact::Property(it, is)));
        let sides = (0..2).filter(|&side| old.are_extensions[side] != new.are_extensions[side]);
        let extensions = sides
            .map(|side| Fact::Extension(self.document.view.pair[side], new.are_extensions[side]));
        let verdict = (old.relation() != new.relation()).then(|| Fact::Verdict(new.relation()));
        properties.chain(extensions).chain(verdict).collect()
    }

    /// Whether `fact` holds at `inside`, and at no value from there to `outside`. That follows from
    /// an inequality that is tight at the one and broken at the other, if it is linear on the way.
    fn ends_at(&self, fact: &Fact, inside: &Rational, outside: &Rational) -> bool {
        let (Ok((inside, _)), Ok((outside, _))) =
            (self.extensions_at(inside), self.extensions_at(outside))
        else {
            return false;
        };
        let (table, g) = (&self.document.table, inside.g());
        match (fact, &self.along, &table.formula) {
            (Fact::Property(property, _), Along::Parameter(name), Some(formula)) => {
                is_linear_in(name, formula, &table.names, &table.parameters)
                    && property.inequalities(g.size()).iter().any(|inequality| {
                        inequality.slack(g).is_zero() && inequality.slack(outside.g()).is_negative()
                    })
            }
            // These planes are linear in 1/γ.
            (Fact::Extension(built_in::M, _), Along::Gamma, _) => {
                let mut planes =
                    inside[built_in::M].pieces().iter().zip(outside[built_in::M].pieces());
                planes.any(|(tight, broken)| {
                    g.subsets().any(|subset: Subset| {
                        let corner = subset.corner(g.size());
                        tight.at(&corner) == g[subset] && broken.at(&corner) > g[subset]
                    })
                })
            }
            _ => false,
        }
    }

    /// `samples` are in rising order, and so are the changes.
    pub fn changes(&self, samples: &[Sample]) -> Vec<Change> {
        let mut changes = Vec::new();
        for [before, after] in samples.array_windows() {
            for fact in self.differences(before, after) {
                let (low, high) = (&before.value, &after.value);
                let between = match fact {
                    Fact::Property(_, false) | Fact::Extension(_, false)
                        if self.ends_at(&fact, low, high) =>
                    {
                        [low, low]
                    }
                    Fact::Property(_, true) | Fact::Extension(_, true)
                        if self.ends_at(&fact, high, low) =>
                    {
                        [high, high]
                    }
                    _ => [low, high],
                };
                changes.push(Change { between: between.map(Rational::clone), fact });
            }
        }
        changes.arrange_by(|a, b| a.between.cmp(&b.between));
        changes
    }
}
