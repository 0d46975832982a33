//! Applies the operators to one function, each on first use.

use std::collections::HashMap;
use std::ops::Index;
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Domain, OperatorId, Operators, Rule, Terms, Undefined, closure, loss, lovasz};
use crate::geometry::{Affine, Piecewise};
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, Subset};
use crate::sorting::Arrange;

/// A function, and the operators to apply to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Problem {
    pub g: SetFunction,
    pub operators: Operators,
}

impl Problem {
    /// The built-in operators, with the best γ.
    pub fn new(g: SetFunction) -> Self {
        Self { g, operators: Operators::default() }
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
    Plane(OperatorId, Subset),
    /// The elements by falling coordinate.
    Ranking(Vec<usize>),
}

#[derive(Debug)]
struct Applied {
    function: Piecewise,
    miss: Option<Miss>,
    loss: OnceLock<Piecewise>,
}

/// Every operator applied to one problem. Index it with an operator that `is_defined`.
#[derive(Debug)]
pub struct Extensions {
    pub problem: Problem,
    terms: Terms,
    applied: HashMap<OperatorId, OnceLock<Result<Applied, Undefined>>>,
}

impl Extensions {
    pub fn new(problem: Problem) -> Self {
        let applied = problem.operators.ids().into_iter().map(|id| (id, OnceLock::new())).collect();
        Self { terms: Terms::new(&problem.g), problem, applied }
    }

    pub fn of(g: &SetFunction) -> Self {
        Self::new(Problem::new(g.clone()))
    }

    pub fn g(&self) -> &SetFunction {
        &self.problem.g
    }

    pub fn operators(&self) -> &Operators {
        &self.problem.operators
    }

    pub fn symbol(&self, id: OperatorId) -> &str {
        self.operators().symbol(id)
    }

    /// The 1/γ in force.
    pub fn inverse_gamma(&self) -> Rational {
        self.terms.best_inverse_gamma() / &self.operators().gamma_scale
    }

    fn apply(&self, id: OperatorId) -> Result<Piecewise, Undefined> {
        let (g, operators) = (self.g(), self.operators());
        Ok(match &operators[id].rule {
            Rule::Planes { slopes, .. } => {
                let planes = self.terms.planes(slopes, &operators.gamma_scale_for(id))?;
                Piecewise::maximum(g.size(), planes)
            }
            Rule::ConvexClosure => closure::convex(g),
            Rule::ConcaveClosure => closure::concave(g),
            Rule::Lovasz => lovasz::lovasz(g),
            Rule::Maximum => {
                let mut pieces = Vec::new();
                for &member in &operators.members {
                    let applied = self.outcome(member).as_ref().map_err(Undefined::clone)?;
                    pieces.extend_from_slice(applied.function.pieces());
                }
                Piecewise::maximum(g.size(), pieces)
            }
        })
    }

    fn outcome(&self, id: OperatorId) -> &Result<Applied, Undefined> {
        self.applied[&id].get_or_init(|| {
            let (g, function) = (self.g(), self.apply(id)?);
            let miss = Subset::in_size_order(g.size())
                .into_iter()
                .map(|corner| Miss { corner, value: function.at(&corner.corner(g.size())) })
                .find(|miss| miss.value != g[miss.corner]);
            Ok(Applied { function, miss, loss: OnceLock::new() })
        })
    }

    /// The slope that a user's rule cannot give for this g, if there is one.
    pub fn undefined(&self, id: OperatorId) -> Option<&Undefined> {
        // Built-in rules always have a value, so they need not be applied to find out.
        let uses_own_rule = match self.operators().get(id)?.rule {
            Rule::Maximum => self.operators().members.iter().any(|member| member.is_own()),
            _ => id.is_own(),
        };
        if uses_own_rule { self.outcome(id).as_ref().err() } else { None }
    }

    /// The operator's function, unless its slot is empty or it is `undefined`.
    pub fn get(&self, id: OperatorId) -> Option<&Piecewise> {
        self.is_defined(id).then(|| &self[id])
    }

    /// Whether the operator has values there. The closures do not go on beyond the cube.
    pub fn is_defined_on(&self, domain: Domain, id: OperatorId) -> bool {
        let is_closure =
            || matches!(self.operators()[id].rule, Rule::ConvexClosure | Rule::ConcaveClosure);
        self.is_defined(id) && (domain == Domain::Cube || !is_closure())
    }

    /// An operator that `is_defined_on` the domain. As a loss it has a value at any point.
    pub fn on(&self, domain: Domain, id: OperatorId) -> &Piecewise {
        let Applied { function, loss, .. } = self.defined(id);
        let continued = || match self.operators()[id].rule {
            Rule::Planes { .. } | Rule::Maximum => loss::of_planes(self.g(), function.pieces()),
            Rule::Lovasz => loss::lovasz_hinge(self.g()),
            Rule::ConvexClosure | Rule::ConcaveClosure => unreachable!("{id} is no loss"),
        };
        match domain {
            Domain::Cube => function,
            Domain::Margins => loss.get_or_init(continued),
        }
    }

    /// One of an operator's pieces, if it is defined and has so many.
    pub fn plane(&self, id: OperatorId, index: usize) -> Option<(OperatorId, Affine)> {
        Some((id, self.get(id)?.pieces().get(index)?.clone()))
    }

    /// The planes of the first `count` subsets in size order.
    pub fn first_planes(&self, id: OperatorId, count: usize) -> Vec<(OperatorId, Affine)> {
        let subsets = Subset::in_size_order(self.g().size()).into_iter().take(count);
        subsets.filter_map(|subset| self.plane(id, subset.position())).collect()
    }

    pub fn is_defined(&self, id: OperatorId) -> bool {
        self.applied.contains_key(&id) && self.undefined(id).is_none()
    }

    fn defined(&self, id: OperatorId) -> &Applied {
        self.outcome(id).as_ref().expect("the operator is defined for this function")
    }

    /// The witness that a defined operator is no extension, if it is none.
    pub fn miss(&self, id: OperatorId) -> Option<&Miss> {
        if self.is_defined(id) { self.defined(id).miss.as_ref() } else { None }
    }

    pub fn is_convex(&self, id: OperatorId) -> bool {
        match self.operators()[id].rule {
            Rule::Planes { .. } | Rule::ConvexClosure | Rule::Maximum => true,
            Rule::Lovasz => Property::Submodular.holds(self.g()),
            Rule::ConcaveClosure => Property::Modular.holds(self.g()),
        }
    }

    pub fn origin(&self, id: OperatorId, piece: usize) -> Origin {
        let (g, size) = (self.g(), self.g().size());
        match self.operators()[id].rule {
            Rule::Planes { .. } => Origin::Plane(id, Subset::at(piece)),
            Rule::ConvexClosure | Rule::ConcaveClosure => {
                let facet = &self[id].pieces()[piece];
                let touches = |subset: &Subset| facet.at(&subset.corner(size)) == g[*subset];
                Origin::Facet(Subset::in_size_order(size).into_iter().filter(touches).collect())
            }
            Rule::Lovasz => Origin::Ranking(lovasz::rankings(size).swap_remove(piece)),
            Rule::Maximum => Origin::Plane(
                self.operators().members[piece >> size],
                Subset::at(piece % (1 << size)),
            ),
        }
    }

    /// Corners with weights that average to `point`, and whose values average to a closure there.
    pub fn mixture(&self, closure: OperatorId, point: &[Rational]) -> Vec<(Subset, Rational)> {
        let closure = &self[closure];
        let facet = closure.cell_of(closure.evaluate(point).1[0]).expect("a facet has volume");
        let weights = facet.polytope.mixture(point).expect("the facet in force holds the point");
        let subset =
            |corner: &[Rational]| Subset::of_corner(corner).expect("a facet spans corners");
        let mut mixture: Vec<_> =
            weights.into_iter().map(|(corner, weight)| (subset(&corner), weight)).collect();
        mixture.arrange_by_key(|(subset, _)| (subset.len(), *subset));
        mixture
    }
}

impl Index<OperatorId> for Extensions {
    type Output = Piecewise;
    fn index(&self, id: OperatorId) -> &Piecewise {
        &self.defined(id).function
    }
}

impl PartialEq for Extensions {
    fn eq(&self, other: &Self) -> bool {
        self.problem == other.problem
    }
}
