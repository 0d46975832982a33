//! Looks for a counterexample to a claim, on the fewest elements first.

use super::candidates::candidates;
use super::class::Split;
use super::large::{self, MOST_SEARCHED};
use super::linearity::Dependence;
use super::{Claim, ClaimError, Refutation, Statement};
use crate::extension::{Extensions, OperatorId, Origin, Problem};
use crate::geometry::{Affine, Gap, Piecewise, Point, Polytope};
use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, SetFunction, Subset};

/// A candidate, by its number of elements and its index among those.
pub type Position = (usize, usize);

/// Where a claim fails for one function.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Violation {
    pub point: Point,
    /// The lower first: g and the operator at a corner, or the claim's two operators.
    pub values: [Rational; 2],
    /// The plane that passes above g, if the point is a corner where one does.
    pub plane: Option<(OperatorId, Subset)>,
}

pub enum Found {
    Counterexample(Box<Refutation>),
    /// With how many functions were tried on each number of elements.
    Nothing(Vec<(usize, usize)>),
}

impl Claim {
    /// Tries the candidates from `start` on. The claim is proved for fewer elements, or was searched.
    pub(super) fn search(&self, start: Position) -> Result<Found, ClaimError> {
        let most = if self.can_search_large() { MOST_SEARCHED } else { MAX_ELEMENTS };
        let mut searched = Vec::new();
        for size in start.0..=self.elements.capped(most) {
            let mut count = 0;
            for found in self.attempts(size, if size == start.0 { start.1 } else { 0 }) {
                if let Some(refutation) = found? {
                    return Ok(Found::Counterexample(refutation.into()));
                }
                count += 1;
            }
            searched.push((size, count));
        }
        Ok(Found::Nothing(searched))
    }

    /// What each candidate on `size` elements gives, from the one at index `first` on.
    fn attempts(
        &self,
        size: usize,
        first: usize,
    ) -> Box<dyn Iterator<Item = Result<Option<Refutation>, ClaimError>> + '_> {
        if size > MAX_ELEMENTS {
            let functions = large::candidates(self.class, size).into_iter().enumerate().skip(first);
            return Box::new(
                functions.map(move |(index, g)| self.refute_with_large(&g, (size, index))),
            );
        }
        let rules = || self.statement.rules(&self.operators).map(|(_, slopes)| slopes);
        let with_scales =
            rules().any(|slopes| Dependence::on(slopes, size) > Dependence::Piecewise);
        let functions = candidates(self.class, size, Split::of(rules()), with_scales);
        Box::new(
            functions
                .enumerate()
                .skip(first)
                .map(move |(index, g)| self.refute_with(g, (size, index))),
        )
    }

    /// The claim's operators on `g`, unless one of their rules has no value there.
    pub(super) fn apply(&self, g: SetFunction) -> Result<Extensions, ClaimError> {
        let extensions = Extensions::new(Problem { g, operators: self.operators.clone() });
        let ids = self.statement.rules(&self.operators).map(|(id, _)| id);
        ClaimError::check_defined(&extensions, ids)?;
        Ok(extensions)
    }

    fn refute_with(
        &self,
        g: SetFunction,
        position: Position,
    ) -> Result<Option<Refutation>, ClaimError> {
        let extensions = self.apply(g)?;
        let violation = violation(self.statement, &extensions);
        Ok(violation
            .map(|violation| Refutation::new(self, extensions.g(), None, violation, position)))
    }
}

fn violation(statement: Statement, extensions: &Extensions) -> Option<Violation> {
    let g = extensions.g();
    match statement {
        Statement::Extension(id) => {
            let corner = extensions.miss(id)?.corner;
            let point = corner.corner(g.size());
            let (value, pieces) = extensions[id].evaluate(&point);
            let plane = match extensions.origin(id, pieces[0]) {
                Origin::Plane(owner, subset) => Some((owner, subset)),
                Origin::Facet(_) | Origin::Ranking(_) => None,
            };
            Some(Violation { point, values: [g[corner].clone(), value], plane })
        }
        Statement::Dominance(pair) => {
            let [upper, lower] = pair.map(|id| &extensions[id]);
            let point = if pair.iter().all(|&id| extensions.is_convex(id)) {
                furthest_below(upper, lower)
            } else {
                widest_gap(upper, lower)
            }?;
            Some(Violation { values: [upper.at(&point), lower.at(&point)], point, plane: None })
        }
    }
}

/// The simplest point where `upper` is furthest below `lower`, if it is below anywhere.
fn widest_gap(upper: &Piecewise, lower: &Piecewise) -> Option<Point> {
    Gap::between(lower, upper).witnesses(upper.dimension()).into_iter().next()
}

/// The same for two convex functions, where most often no cell need be found to see that there is none.
pub(super) fn furthest_below(upper: &Piecewise, lower: &Piecewise) -> Option<Point> {
    let cube = Polytope::unit_cube(upper.dimension());
    let rises_above = |plane: &Affine| {
        let mut leads = Vec::new();
        for lead in upper.pieces().iter().map(|piece| plane - piece) {
            if !cube.reaches(&lead) {
                return false;
            }
            leads.push(lead);
        }
        cube.clone().clip_all(&leads).is_some()
    };
    if lower.pieces().iter().any(rises_above) { widest_gap(upper, lower) } else { None }
}
