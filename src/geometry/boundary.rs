//! Treats polytopes that meet face to face as one body.

use super::{Polytope, Sorting, Vertex, grouped};

/// The indices of the faces, grouped where they have the same vertices.
fn coinciding<'a>(
    faces: impl Iterator<Item = &'a Vec<Vertex>>,
) -> impl Iterator<Item = Vec<usize>> {
    let keyed = faces.enumerate().map(|(index, face)| {
        let mut key: Vec<_> = face.iter().collect();
        key.order();
        (key, index)
    });
    grouped(keyed).into_iter().map(|(_, group)| group)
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
    grouped(labels.into_iter().zip(parts)).into_iter().map(|(_, component)| component).collect()
}
