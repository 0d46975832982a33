//! The kinds into which subsets fall: two are of one kind if a relabelling that keeps both g and a
//! point takes one to the other. Every operator gives their planes the same height there.

use itertools::Itertools;

use crate::number::Rational;
use crate::set_function::{MAX_ELEMENTS, SetFunction, Subset};

pub struct Symmetry {
    /// The elements of a block can be put in any order. Each element is in one.
    pub blocks: Vec<Subset>,
    /// Further relabellings, each as the images of the elements.
    pub others: Vec<Vec<usize>>,
    /// For each subset in binary order, some subset that stands for its kind.
    kind_of: Vec<Subset>,
}

fn image(subset: Subset, relabelling: &[usize]) -> Subset {
    subset.elements().map(|element| relabelling[element]).collect()
}

impl Symmetry {
    pub fn of(g: &SetFunction) -> Self {
        Self::at(g, &vec![Rational::ZERO; g.size()])
    }

    pub fn at(g: &SetFunction, x: &[Rational]) -> Self {
        let size = g.size();
        let keeps = |relabelling: &[usize]| {
            (0..size).all(|element| x[element] == x[relabelling[element]])
                && g.subsets().all(|subset| g[subset] == g[image(subset, relabelling)])
        };
        let mut symmetry = Self { blocks: vec![], others: vec![], kind_of: g.subsets().collect() };
        for element in 0..size {
            let exchange = |block: &Subset| {
                let mut relabelling = (0..size).collect_vec();
                relabelling.swap(block.elements().next()?, element);
                Some(relabelling).filter(|relabelling| keeps(relabelling))
            };
            let mut blocks = symmetry.blocks.iter().enumerate();
            match blocks.find_map(|(index, block)| Some((index, exchange(block)?))) {
                Some((index, relabelling)) => {
                    symmetry.blocks[index] = symmetry.blocks[index].with(element);
                    symmetry.merge(&relabelling);
                }
                None => symmetry.blocks.push(Subset::single(element)),
            }
        }
        // On more elements there are too many relabellings to try, and the blocks do enough.
        if size <= MAX_ELEMENTS {
            for relabelling in (0..size).permutations(size).filter(|it| keeps(it)) {
                if symmetry.merge(&relabelling) {
                    symmetry.others.push(relabelling);
                }
            }
        }
        symmetry
    }

    /// Whether that left fewer kinds.
    fn merge(&mut self, relabelling: &[usize]) -> bool {
        let mut has_merged = false;
        for subset in Subset::all(relabelling.len()) {
            let [own, other] = [subset, image(subset, relabelling)].map(|it| self.kind(it));
            if own != other {
                self.kind_of.iter_mut().filter(|kind| **kind == other).for_each(|kind| *kind = own);
                has_merged = true;
            }
        }
        has_merged
    }

    fn kind(&self, subset: Subset) -> Subset {
        self.kind_of[subset.position()]
    }

    /// The first subset of each kind, from small to large.
    pub fn kinds(&self) -> Vec<Subset> {
        let mut firsts = Vec::new();
        for subset in Subset::in_size_order(self.kind_of.len().ilog2() as usize) {
            if !firsts.iter().any(|&first| self.kind(first) == self.kind(subset)) {
                firsts.push(subset);
            }
        }
        firsts
    }

    pub fn goes_by_size(&self) -> bool {
        self.blocks.len() == 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{COUNTEREXAMPLE, function, point};

    #[test]
    fn the_kinds_are_those_of_g_and_the_point_together() {
        let kinds = |values, x| Symmetry::at(&function(values), &point(x)).kinds().len();
        assert_eq!(kinds(COUNTEREXAMPLE, "4/5 4/5 4/5 4/5"), 5);
        assert_eq!(kinds(COUNTEREXAMPLE, "5/6 5/6 0 0"), 9);
        assert_eq!(kinds("0 1 2 3", "1/2 1/2"), 4);
        // In ab + cd, the two pairs can change places too.
        assert_eq!(kinds("0 0 0 1 0 0 0 1 0 0 0 1 1 1 1 2", "1 1 1 1"), 6);
    }
}
