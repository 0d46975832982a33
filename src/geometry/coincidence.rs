//! Finds where the graphs of several functions share a facet.

use super::{Affine, Piecewise, Polytope};

/// A convex piece of one graph or more.
#[derive(Clone, Debug)]
pub struct Facet {
    /// The indices of the functions that are `function` on `polytope`, in ascending order.
    pub owners: Vec<usize>,
    pub function: Affine,
    pub polytope: Polytope,
}

/// The graphs of all the functions, with each shared part once.
pub fn facets(functions: &[&Piecewise]) -> Vec<Facet> {
    let cells: Vec<_> = functions
        .iter()
        .enumerate()
        .flat_map(|(owner, function)| function.cells().iter().map(move |cell| (owner, cell)))
        .collect();
    let mut facets = Vec::new();
    for &(owner, cell) in &cells {
        let mut parts = vec![(vec![owner], cell.polytope.clone())];
        for &(other, twin) in
            cells.iter().filter(|(other, twin)| *other != owner && twin.function == cell.function)
        {
            for (owners, part) in std::mem::take(&mut parts) {
                let (shared, rest) = part.divide(&twin.walls);
                parts.extend(rest.into_iter().map(|part| (owners.clone(), part)));
                // An earlier function has already listed what it shares.
                if other > owner
                    && let Some(part) = shared
                {
                    parts.push(([&owners[..], &[other]].concat(), part));
                }
            }
        }
        facets.extend(parts.into_iter().map(|(owners, polytope)| Facet {
            owners,
            function: cell.function.clone(),
            polytope,
        }));
    }
    facets
}
