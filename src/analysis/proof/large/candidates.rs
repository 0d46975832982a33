//! Functions on more elements than a table holds. Each has a short formula, and tells apart only
//! the elements of different blocks.

use std::iter::repeat_with;

use fastrand::Rng;
use itertools::iproduct;

use crate::analysis::proof::Class;
use crate::set_function::Subset;
use crate::text::{Phrase, phrase};

const RANDOM_SUMS: usize = 12;

/// A number for each block.
pub type Counts = [usize; 3];

/// What a ramp counts in a subset.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Count {
    /// Its elements in these blocks.
    Elements(Subset),
    /// The blocks that it holds whole.
    WholeBlocks,
}

/// `weight · min(cap, max(0, count − start))`. It is increasing, and without a cap supermodular.
#[derive(Clone, Copy, Debug, PartialEq)]
struct Ramp {
    weight: i64,
    count: Count,
    start: usize,
    cap: Option<usize>,
}

/// A sum of ramps. The elements are numbered through the blocks in turn.
#[derive(Clone, Debug)]
pub struct Candidate {
    pub sizes: Counts,
    ramps: Vec<Ramp>,
}

/// Zero and single ramps, for each way to cut `size` elements into blocks, and then random sums.
pub fn candidates(class: Class, size: usize) -> Vec<Candidate> {
    let mut random = Rng::with_seed(0);
    let (mut singles, mut sums) = (Vec::new(), Vec::new());
    for second in 1..=(size - 1) / 2 {
        let sizes = [1, second, size - 1 - second];
        let ramps = ramps(class, sizes);
        singles.push(Candidate { sizes, ramps: Vec::new() });
        singles.extend(ramps.iter().map(|&ramp| Candidate { sizes, ramps: vec![ramp] }));
        let mut weighted = || {
            // A 32-bit draw gives the same functions natively and in the browser.
            let ramp = ramps[random.u32(..ramps.len() as u32) as usize];
            Ramp { weight: ramp.weight * random.i64(1..=3), ..ramp }
        };
        for terms in [2, 3].into_iter().cycle().take(RANDOM_SUMS) {
            sums.push(Candidate { sizes, ramps: repeat_with(&mut weighted).take(terms).collect() });
        }
    }
    [singles, sums].concat()
}

/// Among these is a function for each extreme ray of the three blocks' cone for supermodular g.
fn ramps(class: Class, sizes: Counts) -> Vec<Ramp> {
    let mut ramps = Vec::new();
    for blocks in Subset::in_size_order(3).into_iter().skip(1).rev() {
        let total: usize = blocks.elements().map(|block| sizes[block]).sum();
        let plain = Ramp { weight: 1, count: Count::Elements(blocks), start: 0, cap: None };
        ramps.extend((0..total).map(|start| Ramp { start, ..plain }));
        if !class.is_increasing() {
            ramps.push(Ramp { weight: -1, ..plain });
        }
        if !class.is_supermodular() {
            ramps.extend((0..total - 1).map(|start| Ramp { start, cap: Some(1), ..plain }));
            ramps.extend((2..total).map(|cap| Ramp { cap: Some(cap), ..plain }));
        }
    }
    let caps = if class.is_supermodular() { &[None][..] } else { &[None, Some(1)] };
    let whole = |(start, &cap)| Ramp { weight: 1, count: Count::WholeBlocks, start, cap };
    ramps.extend(iproduct!([1, 0], caps).map(whole));
    ramps
}

impl Candidate {
    pub fn size(&self) -> usize {
        self.sizes.iter().sum()
    }

    /// The elements of a block.
    pub fn block(&self, block: usize) -> std::ops::Range<usize> {
        let first = self.sizes[..block].iter().sum();
        first..first + self.sizes[block]
    }

    pub fn counts(&self, subset: Subset) -> Counts {
        [0, 1, 2].map(|block| self.block(block).filter(|&element| subset.contains(element)).count())
    }

    pub fn value(&self, counts: Counts) -> i64 {
        let of = |ramp: &Ramp| {
            let count: usize = match ramp.count {
                Count::Elements(blocks) => blocks.elements().map(|block| counts[block]).sum(),
                Count::WholeBlocks => {
                    (0..3).filter(|&block| counts[block] == self.sizes[block]).count()
                }
            };
            ramp.weight
                * count.saturating_sub(ramp.start).min(ramp.cap.unwrap_or(usize::MAX)) as i64
        };
        self.ramps.iter().map(of).sum()
    }

    /// g(A), with the elements called 1, 2, 3 and so on.
    pub fn formula(&self) -> Phrase {
        let listed = |blocks: Subset| {
            let elements = blocks.elements().flat_map(|block| self.block(block));
            phrase!("${{}}$", Phrase::join(elements.map(|i| (i + 1).into()), phrase!("$,$")))
        };
        let term = |ramp: &Ramp| {
            let mut term = match ramp.count {
                Count::Elements(blocks) if blocks.len() == 3 => phrase!("$|A|$"),
                Count::Elements(blocks) => phrase!("$|A ∩ {}|$", listed(blocks)),
                Count::WholeBlocks => {
                    let holds =
                        |block| (false, phrase!("$[{} ⊆ A]$", listed(Subset::single(block))));
                    phrase!("$({})$", Phrase::sum((0..3).map(holds)))
                }
            };
            if ramp.start > 0 {
                term = phrase!("$max(0, {} − {})$", term, ramp.start);
            }
            if let Some(cap) = ramp.cap {
                term = phrase!("$min({}, {})$", cap, term);
            }
            if ramp.weight.abs() > 1 {
                term = phrase!("${}·{}$", ramp.weight.unsigned_abs() as usize, term);
            }
            (ramp.weight < 0, term)
        };
        Phrase::sum(self.ramps.iter().map(term))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formula::tabulate;
    use crate::set_function::{Names, SetFunction};

    #[test]
    fn a_printed_formula_can_be_typed_in() {
        for candidate in Class::ALL.into_iter().flat_map(|class| candidates(class, 4)) {
            let text = format!("g(A) = {}", candidate.formula());
            let g = SetFunction::from_fn(4, |a| candidate.value(candidate.counts(a)).into());
            assert_eq!(tabulate(&text, &Names::default(), 4, &[]).unwrap().function, g, "{text}");
        }
    }
}
