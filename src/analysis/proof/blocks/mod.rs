//! Compares planes on any ground set. A slope at (A, i) names only unions of three blocks, so an
//! inequality between slopes has eleven unknowns, and follows from the facts if it holds at the
//! generators of their cone.

mod facts;
mod shortest;
mod unknowns;

use std::collections::HashMap;
use std::rc::Rc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Class;
use super::linearity::Sizes;
use crate::extension::{OperatorId, Operators};
use crate::formula::Side;
use crate::geometry::{Cone, Vector};
use crate::number::Rational;
pub use facts::{Fact, Function};
use shortest::shortest_sum;
use unknowns::UNKNOWNS;
pub use unknowns::{Blocks, Quantity, name};

/// A multiple of each unknown.
type Form = [Rational; UNKNOWNS];

/// Facts with positive multiples.
pub type Sum = Vec<(Fact, Rational)>;

/// Why each plane of an operator is at or below a mixture of others' planes for the same subset.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SlopeProof {
    /// With positive weights that add up to 1.
    pub above: Vec<(OperatorId, Rational)>,
    pub below: OperatorId,
    /// For each of `Side::BOTH`, what the difference of the slopes is equal to.
    pub sums: [Sum; 2],
}

/// The values that the facts allow the unknowns.
struct Allowed {
    cone: Cone,
    generators: Vec<Vector>,
}

impl Allowed {
    fn new(cone: Cone, blocks: Blocks, facts: impl IntoIterator<Item = Fact>) -> Self {
        let clip = |cone: Cone, fact: Fact| cone.clip(&blocks.form(&fact.terms(blocks)));
        let cone = facts.into_iter().fold(cone, clip);
        Self { generators: cone.generators(), cone }
    }

    /// A form's value at each generator.
    fn values(&self, form: &[Rational]) -> Vec<Rational> {
        let at = |generator: &Vector| {
            let terms = form.iter().zip(generator).filter(|(a, b)| !a.is_zero() && **b != 0);
            terms.map(|(multiple, &entry)| multiple * Rational::from(entry)).sum()
        };
        self.generators.iter().map(at).collect()
    }
}

/// The least and the greatest weight on the first form, the rest being on the last, at which the
/// mixture is nowhere negative. Each side has one or two forms, and its own cone.
fn weights(sides: &[(&Allowed, &[Form])]) -> Option<[Rational; 2]> {
    let (mut least, mut greatest) = (Rational::ZERO, Rational::ONE);
    for (allowed, forms) in sides {
        let values = forms.iter().map(|form| allowed.values(form)).collect_vec();
        for (first, last) in values[0].iter().zip(&values[values.len() - 1]) {
            match (first.is_negative(), last.is_negative()) {
                (false, false) => {}
                (false, true) => least = least.max(last / (last - first)),
                (true, false) => greatest = greatest.min(last / (last - first)),
                (true, true) => return None,
            }
        }
    }
    (least <= greatest).then_some([least, greatest])
}

/// Decides whether an operator's planes are below a mixture of those of one or two others. All their
/// rules must be linear.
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
    pub fn prove(&mut self, above: &[OperatorId], below: OperatorId) -> Option<SlopeProof> {
        let allowed = self.allowed(Blocks::ANY);
        let [inside, outside] =
            Side::BOTH.map(|side| self.differences(above, below, side, Sizes::ANY, Blocks::ANY));
        let sides = [inside?, outside?];
        let ends = weights(&sides.each_ref().map(|forms| (&*allowed, &forms[..])))?;

        let facts = Fact::of(self.class);
        let values = |fact: &Fact| {
            let form = Blocks::ANY.form(&fact.terms(Blocks::ANY));
            allowed.values(&form.into_iter().map(Rational::from).collect_vec())
        };
        let fact_values = facts.iter().map(values).collect_vec();
        let proof = |weight: Rational| {
            let shares = [weight.clone(), Rational::ONE - weight];
            let sum = |forms: &Vec<Form>| {
                let mixed =
                    |j| forms.iter().zip(&shares).map(|(form, share)| &form[j] * share).sum();
                let mixture: Form = std::array::from_fn(mixed);
                let terms = shortest_sum(&fact_values, allowed.values(&mixture));
                terms.into_iter().map(|(index, multiple)| (facts[index], multiple)).collect()
            };
            let parts = above.iter().copied().zip(shares.clone());
            let above = parts.filter(|(_, share)| share.is_positive()).collect();
            SlopeProof { above, below, sums: sides.each_ref().map(sum) }
        };
        if above.len() == 1 {
            return Some(proof(Rational::ONE));
        }
        let length = |proof: &SlopeProof| (proof.above.len(), proof.sums.iter().flatten().count());
        ends.into_iter().dedup().map(proof).min_by_key(length)
    }

    /// On exactly `n` elements. Each size of subset may have a mixture of its own.
    pub fn holds_on(&mut self, above: &[OperatorId], below: OperatorId, n: usize) -> bool {
        (0..=n).all(|a| self.holds_for(above, below, Sizes { a, n }))
    }

    fn holds_for(&mut self, above: &[OperatorId], below: OperatorId, sizes: Sizes) -> bool {
        let mut sides = Vec::new();
        for side in Side::BOTH {
            let Some(blocks) = Blocks::of(side, sizes.a, sizes.n) else { continue };
            let Some(forms) = self.differences(above, below, side, sizes, blocks) else {
                return false;
            };
            sides.push((blocks, self.allowed(blocks.shape()), forms));
        }
        let can_mix = |sides: &[(Blocks, Rc<Allowed>, Vec<Form>)]| {
            let sides = sides.iter().map(|(_, allowed, forms)| (&**allowed, &forms[..]));
            weights(&sides.collect_vec()).is_some()
        };
        if can_mix(&sides) {
            return true;
        }
        // These facts need a new cone for each size, so they come last.
        for (blocks, allowed, forms) in &mut sides {
            let is_used = |function: &Function| {
                let unknown = blocks.unknowns(function.steepest())[0];
                forms.iter().any(|form| !form[unknown].is_zero())
            };
            let used = [Function::G, Function::H].into_iter().filter(is_used);
            let facts = used.flat_map(|function| Fact::with_sizes(self.class, function));
            *allowed = Allowed::new(allowed.cone.clone(), *blocks, facts).into();
        }
        can_mix(&sides)
    }

    fn allowed(&mut self, shape: Blocks) -> Rc<Allowed> {
        let new = || Allowed::new(Cone::whole_space(UNKNOWNS), shape, Fact::of(self.class)).into();
        self.by_shape.entry(shape).or_insert_with(new).clone()
    }

    /// For each of `above`, the difference of slopes that must be at least 0. From A's corner x_i can
    /// only fall for i in A, where the higher plane has the smaller slope, and only rise otherwise.
    fn differences(
        &self,
        above: &[OperatorId],
        below: OperatorId,
        side: Side,
        sizes: Sizes,
        blocks: Blocks,
    ) -> Option<Vec<Form>> {
        let slope = |id: OperatorId| {
            let mut form = Form::default();
            for (term, multiple) in sizes.multiples(self.operators[id].slopes()?.rule(side))? {
                for unknown in blocks.unknowns(Quantity::of(term, side)?) {
                    form[unknown] = &form[unknown] + &multiple;
                }
            }
            Some(form)
        };
        let lower = slope(below)?;
        let difference = |upper: Form| {
            std::array::from_fn(|j| match side {
                Side::Inside => &lower[j] - &upper[j],
                Side::Outside => &upper[j] - &lower[j],
            })
        };
        above.iter().map(|&id| slope(id).map(difference)).collect()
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
