//! Looks for a counterexample to a claim, on the fewest elements first.

use super::candidates::candidates;
use super::linearity::Dependence;
use super::{Claim, ClaimError, Counterexample, Coverage, Outcome, Statement};
use crate::extension::{Extensions, OperatorId, Problem};
use crate::geometry::{Affine, Gap, Piecewise, Point, Polytope};
use crate::number::Rational;
use crate::set_function::SetFunction;

/// A candidate, by its number of elements and its index among those.
pub type Position = (usize, usize);

impl Claim {
    /// Tries the candidates from `start` on. The claim is proved for fewer elements, or was searched.
    pub(super) fn search(&self, start: Position) -> Result<Outcome, ClaimError> {
        let not_linear = self.not_linear();
        let mut searched = Vec::new();
        for size in start.0..=self.elements {
            let mut count = 0;
            for (index, g) in candidates(self.class, size, !not_linear.is_empty()).enumerate() {
                if (size, index) < start {
                    continue;
                }
                if let Some(counterexample) = self.counterexample(g, (size, index))? {
                    return Ok(Outcome::Refuted(counterexample));
                }
                count += 1;
            }
            searched.push((size, count));
        }
        Ok(Outcome::Open(Coverage { searched, not_linear }))
    }

    fn not_linear(&self) -> Vec<OperatorId> {
        let rules = self.statement.rules(&self.operators);
        let others =
            rules.filter(|(_, rule)| Dependence::of(rule, self.elements) != Dependence::Linear);
        others.map(|(id, _)| id).collect()
    }

    /// The claim's operators on `g`, unless one of their rules has no value there.
    pub(super) fn apply(&self, g: SetFunction) -> Result<Extensions, ClaimError> {
        let extensions = Extensions::new(Problem { g, operators: self.operators.clone() });
        ClaimError::check_defined(
            &extensions,
            self.statement.rules(&self.operators).map(|(id, _)| id),
        )?;
        Ok(extensions)
    }

    fn counterexample(
        &self,
        g: SetFunction,
        position: Position,
    ) -> Result<Option<Counterexample>, ClaimError> {
        let extensions = self.apply(g)?;
        Ok(violation(self.statement, &extensions).map(|(point, values)| {
            assert!(values[0] < values[1], "a counterexample refutes its claim");
            Counterexample { function: extensions.g().clone(), point, values, position }
        }))
    }
}

/// A point where the statement fails, the value that should not be the lower there, and the other.
fn violation(statement: Statement, extensions: &Extensions) -> Option<(Point, [Rational; 2])> {
    let g = extensions.g();
    match statement {
        Statement::Extension(id) => {
            let corner = extensions.miss(id)?.corner;
            let point = corner.corner(g.size());
            let values = [g[corner].clone(), extensions[id].at(&point)];
            Some((point, values))
        }
        Statement::Dominance(pair) => {
            let [upper, lower] = pair.map(|id| &extensions[id]);
            let are_convex = pair.iter().all(|&id| extensions.is_convex(id));
            if are_convex && !lower.pieces().iter().any(|piece| rises_above(piece, upper)) {
                return None;
            }
            let witnesses = Gap::between(lower, upper).witnesses(g.size());
            let point = witnesses.into_iter().next()?;
            let values = [upper.at(&point), lower.at(&point)];
            Some((point, values))
        }
    }
}

/// Whether a plane is somewhere above a convex function. This is quicker than finding the cells.
fn rises_above(plane: &Affine, convex: &Piecewise) -> bool {
    let leads: Vec<_> = convex.pieces().iter().map(|piece| plane - piece).collect();
    Polytope::unit_cube(convex.dimension()).within(&leads).is_some()
}
