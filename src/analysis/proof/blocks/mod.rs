//! Compares planes on any ground set. A slope at (A, i) names only unions of three blocks, so an
//! inequality between slopes has eleven unknowns, and follows from the facts if it holds at the
//! generators of their cone.

mod cases;
mod difference;
mod extremum;
mod facts;
mod shortest;
mod simplex;
mod unknowns;

use std::collections::HashMap;
use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::linearity::Sizes;
use super::{Class, Obstacle};
use crate::extension::{OperatorId, Operators};
use crate::formula::{Expression, Side, Term};
use crate::geometry::{Cone, Vector};
use crate::number::Rational;
pub use cases::{Case, MOST_CASES};
use cases::{Failure, Splitter};
use difference::{Difference, Form, Place};
pub use extremum::{Choice, Extrema};
pub use facts::{Fact, GOrH};
use unknowns::UNKNOWNS;
pub use unknowns::{Blocks, Quantity, name};

/// That each plane of an operator is at or below a mixture of two others' planes for the same subset.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stacking {
    pub below: OperatorId,
    /// They may be one and the same.
    pub above: [OperatorId; 2],
}

impl Stacking {
    fn rules(self, operators: &Operators, side: Side) -> [&Expression<Term>; 3] {
        let rule = |id: OperatorId| operators[id].slopes().expect("it has planes").rule(side);
        [self.below, self.above[0], self.above[1]].map(rule)
    }

    /// Those that a `Case` speaks of.
    pub fn extrema(self, operators: &Operators, side: Side) -> Extrema {
        Extrema::of(self.rules(operators, side))
    }

    fn difference(self, operators: &Operators, place: Place) -> Difference {
        let [below, above @ ..] = self.rules(operators, place.side);
        Difference::new(below, above, place)
    }
}

/// Why a stacking holds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SlopeProof {
    pub stacking: Stacking,
    /// That of the first of the two above. It is the same in every case, since all are one plane's.
    weight: Rational,
    /// For each of `Side::BOTH`, what the difference of the slopes is equal to.
    pub cases: [Vec<Case>; 2],
}

impl SlopeProof {
    /// With positive weights that add up to 1.
    pub fn mixture(&self) -> Vec<(OperatorId, Rational)> {
        let weights = [self.weight.clone(), Rational::ONE - &self.weight];
        let parts = self.stacking.above.into_iter().zip(weights);
        parts.filter(|(_, weight)| weight.is_positive()).collect()
    }
}

/// The values that the facts allow the unknowns.
struct Allowed {
    cone: Cone,
    generators: Vec<Form>,
}

impl Allowed {
    fn new(cone: Cone, blocks: Blocks, facts: impl IntoIterator<Item = Fact>) -> Self {
        let clip = |cone: Cone, fact: Fact| cone.clip(&blocks.form(&fact.terms(blocks)));
        let cone = facts.into_iter().fold(cone, clip);
        let exact = |generator: Vector| generator.into_iter().map(Rational::from).collect();
        Self { generators: cone.generators().into_iter().map(exact).collect(), cone }
    }
}

/// The weight nearest to `start`, which is 0 or 1, at which no side's mixture is ever negative. Values
/// at which one is negative rule out all the weights up to that at which it is 0 there.
fn nearest_weight(sides: &[Splitter], start: &Rational) -> Result<Rational, Obstacle> {
    let mut weight = start.clone();
    loop {
        let [first, last] = match sides.iter().find_map(|side| side.partition(&weight).err()) {
            None => return Ok(weight),
            Some(Failure::TooManyCases) => return Err(Obstacle::TooManyCases),
            Some(Failure::Negative(ends)) => ends,
        };
        let far_end = if start.is_zero() { &first } else { &last };
        if far_end.is_negative() {
            return Err(Obstacle::TestFails);
        }
        weight = &last / (&last - first);
    }
}

/// Decides stackings. All their rules must be linear, but for `min`, `max` and `abs`.
pub struct SlopeProver<'a> {
    operators: &'a Operators,
    class: Class,
    by_shape: HashMap<Blocks, Rc<Allowed>>,
}

impl<'a> SlopeProver<'a> {
    pub fn new(operators: &'a Operators, class: Class) -> Self {
        Self { operators, class, by_shape: HashMap::new() }
    }

    /// For rules that mention no size.
    pub fn prove(&mut self, stacking: Stacking) -> Result<SlopeProof, Obstacle> {
        let allowed = self.allowed(Blocks::ANY);
        let places = Side::BOTH.map(|side| Place { side, sizes: Sizes::ANY, blocks: Blocks::ANY });
        let differences = places.map(|place| stacking.difference(self.operators, place));
        let sides = differences.each_ref().map(|one| Splitter::new(one, &allowed.generators));

        let is_mixture = stacking.above[0] != stacking.above[1];
        let starts = [Rational::ZERO].into_iter().chain(is_mixture.then_some(Rational::ONE));
        let (weights, obstacles): (Vec<_>, Vec<_>) =
            starts.map(|start| nearest_weight(&sides, &start)).partition_result();
        let facts = Fact::of(self.class);
        let proof = |weight: Rational| {
            let cases = sides.each_ref().map(|side| side.prove(&weight, &facts));
            SlopeProof { stacking, weight, cases }
        };
        let length = |proof: &SlopeProof| {
            let cases = || proof.cases.iter().flatten();
            (proof.mixture().len(), cases().count(), cases().map(Case::length).sum::<usize>())
        };
        weights
            .into_iter()
            .dedup()
            .map(proof)
            .min_by_key(length)
            .ok_or_else(|| obstacles[0].clone())
    }

    /// On exactly `n` elements. Each size of subset may have a mixture of its own.
    pub fn test_on(&mut self, stacking: Stacking, n: usize) -> Result<(), Obstacle> {
        (0..=n).try_for_each(|a| self.test_for(stacking, Sizes { a, n }))
    }

    fn test_for(&mut self, stacking: Stacking, sizes: Sizes) -> Result<(), Obstacle> {
        let mut sides = Vec::new();
        for side in Side::BOTH {
            let Some(blocks) = Blocks::of(side, sizes.a, sizes.n) else { continue };
            let difference = stacking.difference(self.operators, Place { side, sizes, blocks });
            sides.push((blocks, self.allowed(blocks.shape()), difference));
        }
        let mix = |sides: &[(Blocks, Rc<Allowed>, Difference)]| {
            let sides =
                sides.iter().map(|(_, allowed, one)| Splitter::new(one, &allowed.generators));
            nearest_weight(&sides.collect_vec(), &Rational::ZERO).map(drop)
        };
        if mix(&sides).is_ok() {
            return Ok(());
        }
        // These facts need a new cone for each size, so they come last.
        for (blocks, allowed, difference) in &mut sides {
            let is_used =
                |function: &GOrH| difference.uses(blocks.unknowns(function.steepest())[0]);
            let used = [GOrH::G, GOrH::H].into_iter().filter(is_used);
            let facts = used.flat_map(|function| Fact::with_sizes(self.class, function));
            *allowed = Allowed::new(allowed.cone.clone(), *blocks, facts).into();
        }
        mix(&sides)
    }

    fn allowed(&mut self, shape: Blocks) -> Rc<Allowed> {
        let new = || Allowed::new(Cone::whole_space(UNKNOWNS), shape, Fact::of(self.class)).into();
        self.by_shape.entry(shape).or_insert_with(new).clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cone_of_h_has_seven_extreme_rays() {
        let of_h = |fact: &Fact| matches!(fact, Fact::Supermodular(_) | Fact::Increasing(..));
        let facts = Fact::of(Class::Supermodular).into_iter().filter(of_h);
        assert_eq!(
            Allowed::new(Cone::whole_space(UNKNOWNS), Blocks::ANY, facts).cone.rays().len(),
            7
        );
    }
}
