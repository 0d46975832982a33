//! Looks for a counterexample on more elements than a polytope has dimensions.
//!
//! The search uses a candidate's symmetry. What it finds is confirmed without, plane by plane.

mod candidates;
mod symmetric;

use itertools::Itertools;

use super::search::{Position, Violation, furthest_below};
use super::{Claim, ClaimError, Refutation, Statement};
use crate::extension::{OperatorId, Terms};
use crate::formula::Slopes;
use crate::geometry::{Piecewise, Point};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};
use candidates::Candidate;
pub use candidates::candidates;
use symmetric::{Plane, Symmetric};

/// The most elements that are searched.
pub const MOST_SEARCHED: usize = 10;

impl Claim {
    /// `Operators::members_of`, each with its rules.
    fn members(&self, id: OperatorId) -> Vec<(OperatorId, &Slopes)> {
        let ids = self.operators.members_of(id).into_iter();
        ids.filter_map(|id| Some((id, self.operators[id].slopes()?))).collect()
    }

    /// The operator that must not be too high, and the one that it is held against. Without one it
    /// is held against g at the corners, where the closures and L are g.
    fn contest(&self) -> (OperatorId, Option<OperatorId>) {
        match self.statement {
            Statement::Dominance([upper, lower]) if self.members(upper).is_empty() => (lower, None),
            Statement::Dominance([upper, lower]) => (lower, Some(upper)),
            Statement::Extension(id) => (id, None),
        }
    }

    /// Whether it can fail in a way that planes alone show.
    pub(super) fn can_search_large(&self) -> bool {
        !self.members(self.contest().0).is_empty()
    }

    pub(super) fn refute_with_large(
        &self,
        g: &Candidate,
        position: Position,
    ) -> Result<Option<Refutation>, ClaimError> {
        let Some(point) = self.suspect(g)? else { return Ok(None) };
        let values = SetFunction::from_fn(g.size(), |subset| g.value(g.counts(subset)).into());
        let violation = self.confirm(&values, point);
        Ok(Some(Refutation::new(self, &values, Some(g.formula()), violation, position)))
    }

    /// A point at which the claim fails for `g`.
    fn suspect(&self, g: &Candidate) -> Result<Option<Point>, ClaimError> {
        let symmetric = Symmetric::new(g);
        let planes = |id| -> Result<Vec<Plane>, ClaimError> {
            let of_member = |(member, slopes)| {
                symmetric.planes(slopes).map_err(|error| ClaimError::UndefinedOn {
                    operator: self.operators.symbol(member).into(),
                    formula: g.formula().to_string(),
                    elements: g.size(),
                    cause: error.to_string(),
                })
            };
            self.members(id).into_iter().map(of_member).flatten_ok().collect()
        };
        let (lower, Some(upper)) = self.contest() else {
            let corner = symmetric.corner_under(&planes(self.contest().0)?);
            return Ok(corner.map(|corner| corner.corner(g.size())));
        };
        let [upper, lower] = [planes(upper)?, planes(lower)?].map(|planes| {
            let pieces = planes.iter().map(|plane| symmetric.restricted(plane));
            Piecewise::maximum(3, pieces.unique().collect())
        });
        Ok(furthest_below(&upper, &lower).map(|point| symmetric.spread(&point)))
    }

    /// Works both sides out from all 2ⁿ planes.
    fn confirm(&self, g: &SetFunction, point: Point) -> Violation {
        let terms = Terms::new(g);
        let highest = |id| -> (Rational, (OperatorId, Subset)) {
            let of_member = |(member, slopes)| {
                let found = terms.highest_plane(slopes, &point);
                let (subset, value) = found.expect("each kind of plane has a value");
                (value, (member, subset))
            };
            self.members(id).into_iter().map(of_member).max().expect("an operator has planes")
        };
        let (lower, upper) = self.contest();
        let (high, plane) = highest(lower);
        let (low, plane) = match upper {
            Some(upper) => (highest(upper).0, None),
            None => {
                (g[Subset::of_corner(&point).expect("g is met at a corner")].clone(), Some(plane))
            }
        };
        Violation { point, values: [low, high], plane }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::analysis::proof::Class;
    use crate::extension::Operators;

    /// Every term of the language, so that any slip in the symmetry shows.
    const RULES: &str = "k+2*kg-h(V-A+i)+|A|*g(A-i)/n;g(V-A-i)-3*h(A+i)+g(i)";

    #[test]
    fn candidates_are_in_their_class_and_symmetry_changes_no_value() {
        let (slopes, operators) = (RULES.parse().unwrap(), Operators::default());
        for (class, size) in itertools::iproduct!(Class::ALL, [5, 6]) {
            for candidate in candidates(class, size) {
                let g = SetFunction::from_fn(size, |a| candidate.value(candidate.counts(a)).into());
                assert!(class.properties().iter().all(|property| property.holds(&g)));
                let (symmetric, terms) = (Symmetric::new(&candidate), Terms::new(&g));
                let point = crate::testing::point("1/3 9/10 1/2");
                let planes = symmetric.planes(&slopes).unwrap();
                let highest =
                    planes.iter().map(|plane| symmetric.restricted(plane).at(&point)).max();
                let (_, value) = terms.highest_plane(&slopes, &symmetric.spread(&point)).unwrap();
                assert_eq!(highest, Some(value), "{}", candidate.formula());
                if size == 5 {
                    let second = operators[crate::extension::built_in::J2].slopes().unwrap();
                    let misses =
                        |b: Subset| terms.highest_plane(second, &b.corner(size)).unwrap().1 != g[b];
                    let corner = symmetric.corner_under(&symmetric.planes(second).unwrap());
                    assert_eq!(corner.map(misses), g.subsets().any(misses).then_some(true));
                }
            }
        }
    }
}
