//! What a slope can mention, as linear forms in eleven unknowns.

use itertools::Itertools;

use crate::formula::{Set, Side, Term};
use crate::geometry::Vector;
use crate::set_function::Subset;

/// Some of the blocks {i}, P = A − i and Q = V − A − i, as a subset of three.
pub type Union = Subset;

pub const I: usize = 0;
pub const P: usize = 1;
pub const Q: usize = 2;

/// h on the six unions other than ∅ and {i}, then m on each block, then `k` and `kg`.
pub const UNKNOWNS: usize = 11;
const FIRST_M: usize = 6;
const K: usize = 9;
const KG: usize = 10;

pub fn unions() -> impl Iterator<Item = Union> + Clone {
    Subset::in_size_order(3).into_iter()
}

fn union(set: Set, side: Side) -> Union {
    let a = match side {
        Side::Inside => Union::single(P).with(I),
        Side::Outside => Union::single(P),
    };
    set.subset(3, a, I)
}

/// What a rule for this side calls a union, in the fewest signs.
pub fn name(of: Union, side: Side) -> Set {
    use Set::*;
    let names = [Empty, I, A, V, AMinusI, APlusI, VMinusI, VMinusA, VMinusAMinusI, VMinusAPlusI];
    names.into_iter().find(|&set| union(set, side) == of).expect("a rule can name every union")
}

/// A number that depends on g.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    G(Union),
    H(Union),
    /// The modular part, g − h.
    M(Union),
    K,
    Kg,
}

impl Quantity {
    /// Nothing for a size, which does not depend on g.
    pub fn of(term: Term, side: Side) -> Option<Self> {
        match term {
            Term::G(set) => Some(Self::G(union(set, side))),
            Term::H(set) => Some(Self::H(union(set, side))),
            Term::K => Some(Self::K),
            Term::Kg => Some(Self::Kg),
            Term::SubsetSize | Term::GroundSetSize => None,
        }
    }
}

/// How many elements each block has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Blocks([usize; 3]);

impl Blocks {
    /// Two elements are as general as any number: what holds of these blocks holds of all.
    pub const ANY: Self = Self([1, 2, 2]);

    /// Those of a slope on `side` of a subset of `a` elements among `n`, if it has such a slope.
    pub fn of(side: Side, a: usize, n: usize) -> Option<Self> {
        Some(Self(match side {
            Side::Inside => [1, a.checked_sub(1)?, n - a],
            Side::Outside => [1, a, n.checked_sub(a + 1)?],
        }))
    }

    /// The smallest blocks that have the same unknowns.
    pub fn shape(self) -> Self {
        Self(self.0.map(|size| size.min(2)))
    }

    pub fn size(self, union: Union) -> usize {
        union.elements().map(|block| self.0[block]).sum()
    }

    /// The unknowns that add up to a quantity. h is 0 on one element, and an empty block is nothing.
    pub fn unknowns(self, quantity: Quantity) -> Vec<usize> {
        let filled = |union: Union| union.elements().filter(move |&block| self.0[block] > 0);
        match quantity {
            Quantity::G(x) => {
                [Quantity::H(x), Quantity::M(x)].map(|part| self.unknowns(part)).concat()
            }
            Quantity::H(x) if self.size(x) <= 1 => Vec::new(),
            Quantity::H(x) => vec![filled(x).collect::<Union>().position() - 2],
            Quantity::M(x) => filled(x).map(|block| FIRST_M + block).collect_vec(),
            Quantity::K => vec![K],
            Quantity::Kg => vec![KG],
        }
    }

    pub fn form(self, terms: &[(i64, Quantity)]) -> Vector {
        let mut form = vec![0; UNKNOWNS];
        for &(multiple, quantity) in terms {
            for unknown in self.unknowns(quantity) {
                form[unknown] += multiple;
            }
        }
        form
    }
}
