//! The double description method: cuts a polytope or a cone that is known by its generators, and by
//! the constraints that are tight at each. Those sets settle every degenerate case without a tolerance.

use std::cmp::Ordering;

use itertools::Itertools;

/// One bit for each constraint.
///
/// The most in use at once is 112: a cell of the maximum of five operators (79) within one of C
/// (23), the cube (8), a budget and a cut.
pub(super) type Tight = u128;

/// The vertices of a polytope, or the extreme rays of a cone.
pub(super) struct Generators<'a, V> {
    pub vectors: &'a [V],
    pub tight: &'a [Tight],
    /// Of the polytope, or of a cross-section of the cone without its lines.
    pub dimension: usize,
}

impl<V: Clone> Generators<'_, V> {
    /// Two generators span an edge when no third one lies on all the constraints that they share.
    pub fn is_edge(&self, from: usize, to: usize) -> bool {
        let shared = self.tight[from] & self.tight[to];
        shared.count_ones() as usize + 1 >= self.dimension
            && self.tight.iter().filter(|&&tight| tight & shared == shared).nth(2).is_none()
    }

    /// The generators of the part where the constraint `new`, which has these `signs`, is at least 0.
    /// `crossing` finds where it vanishes between a generator that is kept and one that is lost.
    pub fn cut(
        &self,
        new: Tight,
        signs: &[Ordering],
        crossing: impl Fn(&V, &V) -> V,
    ) -> (Vec<V>, Vec<Tight>) {
        let room = 2 * self.vectors.len();
        let (mut vectors, mut tight) = (Vec::with_capacity(room), Vec::with_capacity(room));
        for index in signs.iter().positions(|sign| sign.is_ge()) {
            vectors.push(self.vectors[index].clone());
            tight.push(self.tight[index] | if signs[index].is_eq() { new } else { 0 });
        }
        let outside: Vec<_> = signs.iter().positions(|sign| sign.is_lt()).collect();
        for kept in signs.iter().positions(|sign| sign.is_gt()) {
            for &lost in outside.iter().filter(|&&lost| self.is_edge(kept, lost)) {
                vectors.push(crossing(&self.vectors[kept], &self.vectors[lost]));
                tight.push(self.tight[kept] & self.tight[lost] | new);
            }
        }
        (vectors, tight)
    }
}
