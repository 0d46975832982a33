//! The planes of a candidate, one for all the subsets that have the same counts in the blocks.

use std::cell::OnceCell;

use itertools::{Itertools, iproduct};

use super::candidates::{Candidate, Counts};
use crate::formula::{FormulaError, Side, Slopes, Term};
use crate::geometry::{Affine, Point};
use crate::number::Rational;
use crate::set_function::Subset;

pub struct Plane {
    counts: Counts,
    /// For each block, the slope of its elements in the subset, and of the others.
    slopes: [[Rational; 2]; 3],
}

pub struct Symmetric<'a> {
    g: &'a Candidate,
    k: OnceCell<Rational>,
    kg: OnceCell<Rational>,
}

impl<'a> Symmetric<'a> {
    pub fn new(g: &'a Candidate) -> Self {
        Self { g, k: OnceCell::new(), kg: OnceCell::new() }
    }

    fn all_counts(&self) -> impl Iterator<Item = Counts> + Clone + use<> {
        let [a, b, c] = self.g.sizes;
        iproduct!(0..=a, 0..=b, 0..=c).map(Counts::from)
    }

    fn h(&self, counts: Counts) -> i64 {
        let single =
            |block: usize| self.g.value([0, 1, 2].map(|other| usize::from(other == block)));
        self.g.value(counts) - (0..3).map(|block| counts[block] as i64 * single(block)).sum::<i64>()
    }

    /// max(0, max (f(B) − f(A)) / |B∖A| over B ⊄ A).
    fn steepest_rise(&self, f: impl Fn(Counts) -> i64) -> Rational {
        let values = self.all_counts().map(|counts| (counts, f(counts))).collect_vec();
        let (mut rise, mut run) = (0, 1);
        for ((a, low), (b, high)) in iproduct!(&values, &values) {
            let can_differ = (0..3).any(|block| b[block] > 0 && a[block] < self.g.sizes[block]);
            let beyond: usize = (0..3).map(|block| b[block].saturating_sub(a[block])).sum();
            let distance = beyond.max(1) as i64;
            if can_differ && (high - low) * run > rise * distance {
                (rise, run) = (high - low, distance);
            }
        }
        Rational::new(rise, run)
    }

    fn term(&self, term: Term, a: Subset, i: usize) -> Rational {
        let size = self.g.size();
        match term {
            Term::G(set) => self.g.value(self.g.counts(set.subset(size, a, i))).into(),
            Term::H(set) => self.h(self.g.counts(set.subset(size, a, i))).into(),
            Term::K => self.k.get_or_init(|| self.steepest_rise(|x| self.h(x))).clone(),
            Term::Kg => self.kg.get_or_init(|| self.steepest_rise(|x| self.g.value(x))).clone(),
            Term::SubsetSize => Rational::integer(a.len()),
            Term::GroundSetSize => Rational::integer(size),
        }
    }

    /// The subset with these counts that takes the first elements of each block.
    fn subset(&self, counts: Counts) -> Subset {
        (0..3).flat_map(|block| self.g.block(block).take(counts[block])).collect()
    }

    pub fn planes(&self, rules: &Slopes) -> Result<Vec<Plane>, FormulaError> {
        let plane = |counts: Counts| {
            let (a, mut slopes) = (self.subset(counts), <[[Rational; 2]; 3]>::default());
            for (block, (index, side)) in iproduct!(0..3, Side::BOTH.into_iter().enumerate()) {
                let Some(i) = self.g.block(block).find(|&i| Side::of(a, i) == side) else {
                    continue;
                };
                let slope = rules.rule(side).evaluate(|&term| self.term(term, a, i));
                let case = || format!("|A| = {} and {side}", a.len());
                slopes[block][index] = slope.map_err(|error| error.in_case(&case()))?;
            }
            Ok(Plane { counts, slopes })
        };
        self.all_counts().map(plane).collect()
    }

    /// The plane where the coordinates in each block are equal, as a function of those three.
    pub fn restricted(&self, Plane { counts, slopes }: &Plane) -> Affine {
        let inside = |block: usize| Rational::integer(counts[block]) * &slopes[block][0];
        let outside = |block: usize| {
            Rational::integer(self.g.sizes[block] - counts[block]) * &slopes[block][1]
        };
        let constant = Rational::from(self.g.value(*counts)) - (0..3).map(inside).sum::<Rational>();
        Affine::new(&constant, &[0, 1, 2].map(|block| inside(block) + outside(block)))
    }

    /// The point of the whole cube that has these coordinates in the three blocks.
    pub fn spread(&self, point: &Point) -> Point {
        (0..3).flat_map(|block| self.g.block(block).map(move |_| point[block].clone())).collect()
    }

    /// A corner at which one of the planes is above g.
    pub fn corner_under(&self, planes: &[Plane]) -> Option<Subset> {
        let values = self.all_counts().map(|b| (b, Rational::from(self.g.value(b)))).collect_vec();
        planes.iter().find_map(|plane| {
            let rises = [0, 1, 2].map(|block| {
                (0..=self.g.sizes[block]).map(|b| self.highest_rise(plane, block, b)).collect_vec()
            });
            let start = Rational::from(self.g.value(plane.counts));
            let height = |b: &Counts| &start + &rises[0][b[0]] + &rises[1][b[1]] + &rises[2][b[2]];
            values.iter().find(|(b, value)| height(b) > *value).map(|(b, _)| self.subset(*b))
        })
    }

    /// The most that a plane rises within one block, towards a corner with `b` elements of it. That
    /// is linear in how many the two subsets share, so they share as few or as many as they can.
    fn highest_rise(&self, plane: &Plane, block: usize, b: usize) -> Rational {
        let (a, [inside, outside]) = (plane.counts[block], &plane.slopes[block]);
        let shared =
            if inside >= outside { a.min(b) } else { (a + b).saturating_sub(self.g.sizes[block]) };
        Rational::integer(b - shared) * outside - Rational::integer(a - shared) * inside
    }
}
