//! The closures: the lower and the upper convex hull of the points (1_A, g(A)).

use crate::geometry::{Affine, Piecewise, Point, Polytope};
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

pub fn convex(g: &SetFunction) -> Piecewise {
    Piecewise::maximum(g.size(), lower_facets(g))
}

/// −C(−g).
pub fn concave(g: &SetFunction) -> Piecewise {
    Piecewise::minimum(g.size(), lower_facets(&g.negated()).iter().map(|facet| -facet).collect())
}

/// The planes b + ⟨a,x⟩ that pass under every point form a polyhedron in (a, b). Its vertices are
/// the hull's facets.
fn lower_facets(g: &SetFunction) -> Vec<Affine> {
    let size = g.size();
    let passes_under = |subset: Subset| {
        let coefficients: Vec<_> =
            subset.corner(size).iter().chain([&Rational::ONE]).map(|x| -x).collect();
        Affine::new(&g[subset], &coefficients)
    };
    let constraints: Vec<_> =
        g.subsets().filter(|subset| subset.len() > 1).map(passes_under).collect();
    let planes = under_singletons(g).clip_all(&constraints).expect("a low plane passes under all");
    planes.points().map(|plane| Affine::new(&plane[size], &plane[..size])).collect()
}

/// The planes under ∅ and the singletons: start from the one through them all, and lower it at
/// any one of these corners while it stays put at the others.
fn under_singletons(g: &SetFunction) -> Polytope {
    let size = g.size();
    let apex = (0..size)
        .map(|element| g[Subset::single(element)].clone())
        .chain([Rational::ZERO])
        .collect();
    let at_singleton =
        |element| (0..=size).map(|axis| -Rational::integer(axis == element)).collect();
    let at_empty_set: Point =
        (0..=size).map(|axis| if axis < size { 1 } else { -1 }.into()).collect();
    Polytope::cone(&apex, &(0..size).map(at_singleton).chain([at_empty_set]).collect::<Vec<_>>())
}
