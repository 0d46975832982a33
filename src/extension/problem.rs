//! Applies the operators to one function, each on first use.

use std::ops::Index;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Operator, best_inverse_gamma, closure, jegelka_bilmes, lovasz, margin, slack};
use crate::geometry::Piecewise;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// All that the operators depend on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub g: SetFunction,
    /// γ as a positive multiple of its best value.
    pub gamma_scale: Rational,
    /// Whose maximum `Max` is: at least one of `Operator::BY_SUBSET`.
    pub members: Vec<Operator>,
}

impl Problem {
    pub const DEFAULT_MEMBERS: [Operator; 2] = [Operator::S, Operator::M];

    pub fn new(g: SetFunction) -> Self {
        Self { g, gamma_scale: Rational::ONE, members: Self::DEFAULT_MEMBERS.into() }
    }

    pub fn inverse_gamma(&self) -> Rational {
        best_inverse_gamma(&self.g) / &self.gamma_scale
    }

    fn apply(&self, operator: Operator) -> Piecewise {
        let g = &self.g;
        match operator {
            Operator::C => closure::closure(g),
            Operator::S => slack::with_modular_part(g),
            Operator::SPlus => slack::plain(g),
            Operator::M => margin::rescaling(g, &self.inverse_gamma()),
            Operator::J1 => jegelka_bilmes::first(g),
            Operator::J2 => jegelka_bilmes::second(g),
            Operator::L => lovasz::lovasz(g),
            Operator::Max => {
                let pieces =
                    self.members.iter().flat_map(|&member| self.apply(member).pieces().to_vec());
                Piecewise::maximum(g.size(), pieces.collect())
            }
        }
    }
}

/// A corner at which an operator is not g: the witness that it is no extension.
#[derive(Clone, Debug, PartialEq)]
pub struct Miss {
    pub corner: Subset,
    pub value: Rational,
}

/// Where a piece comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// A facet of the hull, by the corners that lie on it.
    Facet(Vec<Subset>),
    /// An operator's plane for a subset.
    Plane(Operator, Subset),
    /// An order of the coordinates, from the largest down.
    Order(Vec<usize>),
}

/// An operator applied to a function. It is an extension in earnest only if it has no `miss`.
#[derive(Debug)]
pub struct Extension {
    pub function: Piecewise,
    pub miss: Option<Miss>,
}

impl Extension {
    pub fn new(operator: Operator, problem: &Problem) -> Self {
        let (g, function) = (&problem.g, problem.apply(operator));
        let miss = Subset::in_size_order(g.size())
            .into_iter()
            .map(|corner| Miss { corner, value: function.at(&corner.corner(g.size())) })
            .find(|miss| miss.value != g[miss.corner]);
        Self { function, miss }
    }
}

/// Every operator applied to one problem.
#[derive(Debug)]
pub struct Extensions {
    pub problem: Problem,
    applied: [OnceLock<Extension>; Operator::ALL.len()],
}

impl Extensions {
    pub fn new(problem: Problem) -> Self {
        Self { problem, applied: Default::default() }
    }

    pub fn of(g: &SetFunction) -> Self {
        Self::new(Problem::new(g.clone()))
    }

    pub fn g(&self) -> &SetFunction {
        &self.problem.g
    }

    fn extension(&self, operator: Operator) -> &Extension {
        self.applied[operator as usize].get_or_init(|| Extension::new(operator, &self.problem))
    }

    pub fn miss(&self, operator: Operator) -> Option<&Miss> {
        self.extension(operator).miss.as_ref()
    }

    pub fn origin(&self, operator: Operator, piece: usize) -> Origin {
        let (g, size) = (self.g(), self.g().size());
        match operator {
            Operator::C => {
                let touches = |subset: &Subset| {
                    self[operator].pieces()[piece].at(&subset.corner(size)) == g[*subset]
                };
                Origin::Facet(Subset::in_size_order(size).into_iter().filter(touches).collect())
            }
            Operator::L => Origin::Order(lovasz::orders(size).swap_remove(piece)),
            Operator::Max => {
                Origin::Plane(self.problem.members[piece >> size], Subset::at(piece % (1 << size)))
            }
            _ => Origin::Plane(operator, Subset::at(piece)),
        }
    }

    /// Corners with weights that average to `point`, and whose values average to C there.
    pub fn mixture(&self, point: &[Rational]) -> Vec<(Subset, Rational)> {
        let closure = &self[Operator::C];
        let facet = closure.evaluate(point).1.first().and_then(|&piece| closure.cell_of(piece));
        let weights = facet.and_then(|cell| cell.polytope.mixture(point)).unwrap_or_default();
        let mut mixture: Vec<_> = weights
            .into_iter()
            .filter_map(|(corner, weight)| Some((Subset::of_corner(&corner)?, weight)))
            .collect();
        mixture.sort_by_key(|(subset, _)| (subset.len(), *subset));
        mixture
    }
}

impl Index<Operator> for Extensions {
    type Output = Piecewise;
    fn index(&self, operator: Operator) -> &Piecewise {
        &self.extension(operator).function
    }
}

impl PartialEq for Extensions {
    fn eq(&self, other: &Self) -> bool {
        self.problem == other.problem
    }
}
