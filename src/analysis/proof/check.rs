//! Families of inequalities that are linear in g, and so hold on a cone if they do at its generators.

use std::slice;

use itertools::iproduct;
use serde::{Deserialize, Serialize};

use super::Split;
use crate::extension::{OperatorId, Operators, Terms, Undefined};
use crate::formula::Slopes;
use crate::geometry::{Affine, Vertex};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// Its operators are of the plane family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Check {
    /// No plane passes above a corner.
    UnderCorners(OperatorId),
    /// Each plane of the first is at or above the second's plane for the same subset.
    Slopes([OperatorId; 2]),
    /// The plane of V is at or above the corners next to it, and on two elements so is that of ∅.
    OverNeighbours(OperatorId),
}

/// Where an inequality looks at a subset's plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum At {
    Corner(Subset),
    Slope(usize),
}

/// `low ≤ high`, for one function.
#[derive(Clone, Debug, PartialEq)]
pub struct Inequality {
    pub plane: Subset,
    pub at: At,
    pub low: Rational,
    pub high: Rational,
}

/// What a check covered on one number of elements.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tested {
    pub size: usize,
    pub generators: Vec<SetFunction>,
    /// How many hold at each generator.
    pub inequalities: usize,
}

impl Check {
    pub fn operators(&self) -> &[OperatorId] {
        match self {
            Self::UnderCorners(id) | Self::OverNeighbours(id) => slice::from_ref(id),
            Self::Slopes(pair) => pair,
        }
    }

    pub fn rules<'a>(&self, operators: &'a Operators) -> impl Iterator<Item = &'a Slopes> {
        self.operators().iter().map(|&id| operators[id].slopes().expect("a check is of planes"))
    }

    pub fn split(&self, operators: &Operators) -> Split {
        Split::of(self.rules(operators))
    }

    /// Every inequality of the family, for `g`.
    pub fn inequalities(
        &self,
        operators: &Operators,
        g: &SetFunction,
    ) -> Result<Vec<Inequality>, Undefined> {
        let terms = Terms::new(g);
        let planes = self.rules(operators).map(|slopes| terms.planes(slopes, &Rational::ONE));
        let planes = planes.collect::<Result<Vec<_>, _>>()?;
        Ok(match self {
            Self::UnderCorners(_) => under_corners(g, &planes[0]),
            Self::Slopes(_) => slopes(g, &planes[0], &planes[1]),
            Self::OverNeighbours(_) => over_neighbours(g, &planes[0]),
        })
    }
}

fn under_corners(g: &SetFunction, planes: &[Affine]) -> Vec<Inequality> {
    let corners: Vec<_> = g.subsets().map(|b| Vertex::at(&b.corner(g.size()))).collect();
    let inequality = |(a, b): (Subset, Subset)| Inequality {
        plane: a,
        at: At::Corner(b),
        low: planes[a.position()].at_vertex(&corners[b.position()]),
        high: g[b].clone(),
    };
    iproduct!(g.subsets(), g.subsets()).filter(|(a, b)| a != b).map(inequality).collect()
}

/// Both planes pass through A's corner, from which x_i can only fall for i in A, and rise otherwise.
fn slopes(g: &SetFunction, upper: &[Affine], lower: &[Affine]) -> Vec<Inequality> {
    let inequality = |(a, i): (Subset, usize)| {
        let [upper, lower] = [upper, lower].map(|planes| planes[a.position()].slope(i));
        let (low, high) = if a.contains(i) { (upper, lower) } else { (lower, upper) };
        Inequality { plane: a, at: At::Slope(i), low, high }
    };
    iproduct!(g.subsets(), 0..g.size()).map(inequality).collect()
}

fn over_neighbours(g: &SetFunction, planes: &[Affine]) -> Vec<Inequality> {
    let ends = [g.ground_set(), Subset::EMPTY].into_iter().take(g.size());
    let inequality = |(a, i): (Subset, usize)| {
        let b = if a.contains(i) { a.without(i) } else { a.with(i) };
        let high = planes[a.position()].at(&b.corner(g.size()));
        Inequality { plane: a, at: At::Corner(b), low: g[b].clone(), high }
    };
    iproduct!(ends, 0..g.size()).map(inequality).collect()
}
