//! Treats polytopes that meet face to face as one body.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Polytope, Vertex};
use crate::sorting::Arranged;

/// The indices of the faces, grouped where they have the same vertices.
fn coinciding<'a>(
    faces: impl Iterator<Item = &'a Vec<Vertex>>,
) -> impl Iterator<Item = Vec<usize>> {
    let mut groups = BTreeMap::<Vec<&Vertex>, Vec<usize>>::new();
    for (index, face) in faces.enumerate() {
        groups.entry(face.iter().arranged().collect()).or_default().push(index);
    }
    groups.into_values()
}

/// The faces that occur once. The others lie between two neighbours.
pub fn unpaired(faces: &[Vec<Vertex>]) -> Vec<Vec<Vertex>> {
    coinciding(faces.iter())
        .filter(|group| group.len() == 1)
        .map(|group| faces[group[0]].clone())
        .collect()
}

/// The facets that bound the union of `parts`.
pub fn boundary<'a>(parts: impl IntoIterator<Item = &'a Polytope>) -> Vec<Vec<Vertex>> {
    unpaired(&parts.into_iter().flat_map(Polytope::facets).collect::<Vec<_>>())
}

/// The parts, grouped where shared facets join them.
pub fn components(parts: &[Polytope]) -> Vec<Vec<&Polytope>> {
    let facets_of = |(owner, part): (usize, &Polytope)| {
        part.facets().into_iter().map(move |facet| (owner, facet))
    };
    let (owners, facets): (Vec<_>, Vec<_>) = parts.iter().enumerate().flat_map(facets_of).unzip();
    let mut labels: Vec<usize> = (0..parts.len()).collect();
    for group in coinciding(facets.iter()) {
        if let [first, second] = group[..] {
            let (kept, merged) = (labels[owners[first]], labels[owners[second]]);
            labels.iter_mut().filter(|label| **label == merged).for_each(|label| *label = kept);
        }
    }
    let component = |label| parts.iter().zip(&labels).filter(move |(_, own)| *own == label);
    labels
        .iter()
        .arranged()
        .dedup()
        .map(|label| component(label).map(|(part, _)| part).collect())
        .collect()
}
