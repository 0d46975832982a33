//! Minimising under a budget of b elements: the relaxation, the true optimum, and greedy.

use serde::{Deserialize, Serialize};

use crate::geometry::{Affine, Piecewise, Point, Vertex};
use crate::number::Rational;
use crate::set_function::{Property, SetFunction, Subset};
use crate::sorting::Arrange;

/// Σx ≤ budget. A budget of all the elements excludes nothing.
pub fn budget_constraint(size: usize, budget: usize) -> Affine {
    Affine::new(&Rational::integer(budget), &vec![-Rational::ONE; size])
}

fn affordable(size: usize, budget: usize) -> impl Iterator<Item = Subset> {
    Subset::in_size_order(size).into_iter().filter(move |subset| subset.len() <= budget)
}

/// The least value of an operator on the cube within a budget. See [`SetFunction::minimum`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Minimum {
    pub(crate) value: Rational,
    pub(crate) minimiser: Point,
}

impl Minimum {
    /// The least value.
    pub fn value(&self) -> &Rational {
        &self.value
    }

    /// A corner if any attains the value, and otherwise the simplest point that does.
    pub fn minimiser(&self) -> &[Rational] {
        &self.minimiser
    }

    pub(crate) fn new(function: &Piecewise, budget: usize) -> Self {
        let size = function.dimension();
        let constraint = budget_constraint(size, budget);
        let origin = Point::origin(size);
        let (mut least, mut minimisers) = (function.at(&origin), vec![Vertex::at(&origin)]);
        for cell in function.cells() {
            // Most cells lie wholly above the least value so far, and need not be cut.
            let mut order = cell.function.compared_to(&least);
            if cell.polytope.vertices().iter().all(|vertex| order(vertex).is_gt()) {
                continue;
            }
            let Some(part) = cell.polytope.clone().clip(&constraint) else { continue };
            for vertex in part.vertices() {
                let to_least = order(vertex);
                if to_least.is_lt() {
                    (least, minimisers) = (cell.function.at_vertex(vertex), vec![vertex.clone()]);
                    order = cell.function.compared_to(&least);
                } else if to_least.is_eq() && !minimisers.contains(vertex) {
                    minimisers.push(vertex.clone());
                }
            }
        }
        // Corners have the least complexity, so they win ties.
        let simplest =
            minimisers.iter().map(|vertex| vertex.point(size)).min_by_key(Point::complexity);
        Self { value: least, minimiser: simplest.expect("the least value was found at a vertex") }
    }
}

/// Under a budget, the largest coordinates that are not 0. Without one, those from 1/2 up.
pub fn round_to_set(point: &[Rational], budget: usize) -> Subset {
    let is_candidate = |x: &Rational| {
        if budget < point.len() { x.is_positive() } else { *x >= Rational::new(1, 2) }
    };
    let mut elements: Vec<_> =
        (0..point.len()).filter(|&element| is_candidate(&point[element])).collect();
    elements.arrange_by(|&a, &b| point[b].cmp(&point[a]));
    elements.into_iter().take(budget).collect()
}

pub fn optimum(g: &SetFunction, budget: usize) -> Subset {
    affordable(g.size(), budget).min_by_key(|&subset| &g[subset]).expect("∅ is affordable")
}

/// Adds the element that lowers g most, for as long as one does and the budget lasts.
pub fn greedy(g: &SetFunction, budget: usize) -> Subset {
    (0..budget).fold(Subset::EMPTY, |chosen, _| {
        let grown = (0..g.size()).map(|element| chosen.with(element));
        [chosen].into_iter().chain(grown).min_by_key(|&subset| &g[subset]).unwrap_or(chosen)
    })
}

/// greedy/(1 − 1/e), a lower bound if g is supermodular and decreasing. Irrational, so a float.
pub fn greedy_bound(g: &SetFunction, budget: usize) -> Option<f64> {
    let applies = Property::Supermodular.holds(g) && Property::Increasing.holds(&g.negated());
    applies.then(|| g[greedy(g, budget)].to_f64() / (1.0 - 1.0 / std::f64::consts::E))
}
