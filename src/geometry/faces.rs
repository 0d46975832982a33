//! The faces of a polytope, found from tight constraints alone. A face is its vertices' indices.

use super::double_description::Tight;
use super::{Polytope, Vertex};

impl Polytope {
    fn whole(&self) -> Vec<usize> {
        (0..self.vertices.len()).collect()
    }

    fn shared_constraints<'a>(&self, face: impl IntoIterator<Item = &'a usize>) -> Tight {
        face.into_iter().fold(Tight::MAX, |shared, &index| shared & self.tight[index])
    }

    /// The largest proper faces of `face`, which are those with the fewest constraints.
    fn facets_of(&self, face: &[usize]) -> Vec<Vec<usize>> {
        let on = |constraints: Tight| {
            face.iter().filter(move |&&index| self.tight[index] & constraints == constraints)
        };
        let mut unseen = face.iter().fold(0, |all, &index| all | self.tight[index])
            & !self.shared_constraints(face);
        let mut faces = Vec::new();
        while unseen != 0 {
            let constraints = self.shared_constraints(on(1 << unseen.trailing_zeros()));
            unseen &= unseen - 1;
            if !faces.contains(&constraints) {
                faces.push(constraints);
            }
        }
        let is_largest =
            |&&own: &&Tight| !faces.iter().any(|&other| other != own && other & own == other);
        faces
            .iter()
            .filter(is_largest)
            .map(|&constraints| on(constraints).copied().collect())
            .collect()
    }

    /// Simplices that tile the polytope: the first vertex joined to each facet without it, and so on.
    pub(super) fn simplices(&self) -> Vec<Vec<usize>> {
        let mut simplices = Vec::new();
        self.triangulate(&self.whole(), &mut Vec::new(), &mut simplices);
        simplices
    }

    fn triangulate(
        &self,
        face: &[usize],
        apexes: &mut Vec<usize>,
        simplices: &mut Vec<Vec<usize>>,
    ) {
        if apexes.len() + face.len() == self.dimension() + 1 {
            return simplices.push([apexes, face].concat());
        }
        apexes.push(face[0]);
        for facet in self.facets_of(face).iter().filter(|facet| facet[0] != face[0]) {
            self.triangulate(facet, apexes, simplices);
        }
        apexes.pop();
    }

    /// The vertices of a face of two dimensions or fewer, in order around it.
    fn walk(&self, mut face: Vec<usize>) -> Vec<Vertex> {
        for next in 1..face.len() {
            let is_neighbour =
                |&other: &usize| self.generators().is_edge(face[next - 1], face[other]);
            if let Some(found) = (next..face.len()).find(is_neighbour) {
                face.swap(next, found);
            }
        }
        face.into_iter().map(|index| self.vertices[index].clone()).collect()
    }

    /// The vertices of a polygon or a segment, in order.
    pub fn outline(&self) -> Vec<Vertex> {
        self.walk(self.whole())
    }

    /// The edges of a polygon, or the outlines of a solid's faces.
    pub fn facets(&self) -> Vec<Vec<Vertex>> {
        self.facets_of(&self.whole()).into_iter().map(|facet| self.walk(facet)).collect()
    }
}
