//! Numbers the functions that a search tries: all the small ones in order, then random ones.

use fastrand::Rng;

use super::{Family, Search};
use crate::analysis::proof::shifts_with_modular_part;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset, random_supermodular};

const MOST_LISTED: u64 = 50_000;
const HEAVIEST_LISTED: u64 = 12;
const RANDOM: u64 = 1_000;

/// Functions by their integer Möbius coefficients. Their weight is the sum of the magnitudes.
pub struct Candidates {
    size: usize,
    family: Family,
    /// The subsets that share each coefficient.
    slots: Vec<Vec<Subset>>,
    /// `ways[slots][weight]` counts the ways to spread a weight over so many coefficients.
    ways: Vec<Vec<u64>>,
    heaviest: usize,
}

impl Candidates {
    pub fn new(search: &Search) -> Self {
        // Singletons carry the modular part. It can be left out if it moves both operators alike,
        // and a function stays in the family without it.
        let shifts = |&id| shifts_with_modular_part(id, &search.operators, search.size);
        let is_idle = search.family != Family::Increasing && search.pair.iter().all(shifts);
        let smallest = if is_idle { 2 } else { 1 };
        let subsets: Vec<_> = Subset::in_size_order(search.size)
            .into_iter()
            .filter(|subset| subset.len() >= smallest)
            .collect();
        let share_a_slot =
            |a: &Subset, b: &Subset| search.family == Family::Symmetric && a.len() == b.len();
        let slots: Vec<Vec<_>> = subsets.chunk_by(share_a_slot).map(Vec::from).collect();

        let mut ways =
            vec![(0..=HEAVIEST_LISTED).map(|weight| u64::from(weight == 0)).collect::<Vec<_>>()];
        for fewer in 0..slots.len() {
            let fewer = &ways[fewer];
            ways.push(
                (0..fewer.len())
                    .map(|weight| fewer[weight] + 2 * fewer[..weight].iter().sum::<u64>())
                    .collect(),
            );
        }
        let listed = |weight: usize| ways[slots.len()][..=weight].iter().sum::<u64>();
        let heaviest = (0..=HEAVIEST_LISTED as usize)
            .rfind(|&weight| listed(weight) <= MOST_LISTED)
            .unwrap_or(0);
        Self { size: search.size, family: search.family, slots, ways, heaviest }
    }

    fn ways_by_weight(&self) -> &[u64] {
        &self.ways[self.slots.len()][..=self.heaviest]
    }

    pub fn count(&self) -> u64 {
        self.ways_by_weight().iter().sum::<u64>() + RANDOM
    }

    pub fn description(&self) -> String {
        let ignored = if self.slots.first().is_some_and(|slot| slot[0].len() == 1) {
            ""
        } else {
            " (the modular part aside, which moves both alike)"
        };
        format!(
            "every one whose Möbius coefficients{ignored} are integers with magnitudes that add up to {} or less, and {RANDOM} random ones",
            self.heaviest
        )
    }

    pub fn get(&self, mut number: u64) -> Option<SetFunction> {
        for (weight, &ways) in self.ways_by_weight().iter().enumerate() {
            if number < ways {
                return Some(self.with_coefficients(&self.spread(weight, number)));
            }
            number -= ways;
        }
        (number < RANDOM).then(|| self.random(&mut Rng::with_seed(number)))
    }

    /// The `number`-th way to spread `weight` over the slots.
    fn spread(&self, mut weight: usize, mut number: u64) -> Vec<Rational> {
        let mut coefficients = Vec::new();
        for later_ways in self.ways[..self.slots.len()].iter().rev() {
            let positive_first = (0..=weight as i64).rev().chain(-(weight as i64)..0);
            for coefficient in positive_first {
                let left = weight - coefficient.unsigned_abs() as usize;
                if number < later_ways[left] {
                    coefficients.push(coefficient.into());
                    weight = left;
                    break;
                }
                number -= later_ways[left];
            }
        }
        coefficients
    }

    fn with_coefficients(&self, coefficients: &[Rational]) -> SetFunction {
        let slot_of = |subset: Subset| self.slots.iter().position(|slot| slot.contains(&subset));
        let coefficient =
            |subset| slot_of(subset).map(|slot| coefficients[slot].clone()).unwrap_or_default();
        SetFunction::from_fn(self.size, coefficient).inverse_mobius()
    }

    fn coefficients_of(&self, g: &SetFunction) -> Vec<Rational> {
        let mobius = g.mobius();
        self.slots.iter().map(|slot| mobius[slot[0]].clone()).collect()
    }

    fn random(&self, random: &mut Rng) -> SetFunction {
        let coefficients = match self.family {
            Family::Supermodular => self.coefficients_of(&random_supermodular(self.size, random)),
            Family::NonNegativeSupermodular => {
                let coefficients = self.coefficients_of(&random_supermodular(self.size, random));
                let lift = |(value, slot): (Rational, &Vec<Subset>)| {
                    if slot[0].len() == 1 { value.abs() } else { value }
                };
                coefficients.into_iter().zip(&self.slots).map(lift).collect()
            }
            Family::Submodular => {
                self.coefficients_of(&random_supermodular(self.size, random).negated())
            }
            Family::Increasing => self.coefficients_of(&random_increasing(self.size, random)),
            Family::Symmetric | Family::All => {
                self.slots.iter().map(|_| random.i64(-9..=9).into()).collect()
            }
        };
        self.with_coefficients(&coefficients)
    }

    /// The functions with one coefficient of `g` a step nearer to 0.
    pub fn smaller_than(&self, g: &SetFunction) -> impl Iterator<Item = SetFunction> + use<'_> {
        let coefficients = self.coefficients_of(g);
        (0..coefficients.len()).filter_map(move |slot| {
            let mut smaller = coefficients.clone();
            smaller[slot] = towards_zero(&coefficients[slot]);
            (smaller != coefficients).then(|| self.with_coefficients(&smaller))
        })
    }
}

/// Each value is the largest of some random numbers, one for each of its subsets.
fn random_increasing(size: usize, random: &mut Rng) -> SetFunction {
    let floors =
        SetFunction::from_fn(size, |subset| random.i64(0..=3 * subset.len() as i64).into());
    SetFunction::from_fn(size, |whole| {
        let parts = floors.subsets().filter(|part| part.is_within(whole));
        parts.map(|part| floors[part].clone()).fold(Rational::ZERO, Rational::max)
    })
}

fn towards_zero(value: &Rational) -> Rational {
    value - Rational::from(i64::from(value.is_positive()) - i64::from(value.is_negative()))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::analysis::Aim;
    use crate::extension::built_in;

    #[test]
    fn the_listed_functions_are_all_different() {
        let pair = [built_in::S, built_in::S_PLUS];
        let candidates = Candidates::new(&Search {
            pair,
            aim: Aim::Above,
            family: Family::All,
            size: 2,
            operators: Default::default(),
        });
        let listed: HashSet<_> = (0..candidates.count() - RANDOM)
            .map(|number| candidates.get(number).unwrap())
            .collect();
        let range = || -12i64..=12;
        let light = range().flat_map(|a| {
            range().flat_map(move |b| range().map(move |c| a.abs() + b.abs() + c.abs()))
        });
        assert_eq!(listed.len(), light.filter(|&weight| weight <= 12).count());
    }
}
