//! Shows that a difference of slopes is at least 0, by cases where its extrema need them.
//!
//! All that is known of a minimum at first is that no term is below it. A case adds that one term is
//! equal to it. In each, a linear programme finds a proof, or values that show what to split next.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::difference::{Difference, Form, dot};
use super::extremum::Choice;
use super::facts::Fact;
use super::shortest::shortest_sum;
use super::simplex::{Farkas, solve};
use super::unknowns::{Blocks, UNKNOWNS};
use crate::number::Rational;

/// The most cases for one slope.
pub const MOST_CASES: usize = 32;

/// A difference of slopes as a sum of things that are at least 0, with positive multiples.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Case {
    /// The terms that are taken to be equal to their extrema, in the order of the splits.
    pub chosen: Vec<Choice>,
    /// How far a term is from its extremum.
    pub gaps: Vec<(Choice, Rational)>,
    pub facts: Vec<(Fact, Rational)>,
}

/// Why there is no proof with one mixture.
pub enum Failure {
    /// The facts allow values at which it is negative. These are its two ends there.
    Negative([Rational; 2]),
    TooManyCases,
}

/// What is chosen in each case. Those that share their first choices follow one another.
type Partition = Vec<Vec<Choice>>;

/// It knows a form by its values at the generators.
pub struct Splitter<'a> {
    difference: &'a Difference,
    /// Those of the facts' cone, and both directions of each extremum, of which the facts say nothing.
    generators: Vec<Form>,
    gaps: Vec<(Choice, Vec<Rational>)>,
}

impl<'a> Splitter<'a> {
    pub fn new(difference: &'a Difference, allowed: &[Form]) -> Self {
        let count = difference.extrema.len();
        let direction = |(index, sign): (usize, i64)| {
            let mut direction = vec![Rational::ZERO; UNKNOWNS + count];
            direction[UNKNOWNS + index] = sign.into();
            direction
        };
        let directions = (0..count).cartesian_product([1, -1]).map(direction);
        let generators = allowed.iter().cloned().chain(directions).collect_vec();
        let choices = (0..count).flat_map(|index| difference.extrema.choices(index));
        let gaps = choices.map(|choice| (choice, values(&difference.gap(choice), &generators)));
        Self { difference, gaps: gaps.collect(), generators }
    }

    /// Cases in each of which the mixture is at least 0.
    pub fn partition(&self, weight: &Rational) -> Result<Partition, Failure> {
        self.partition_by(weight, &(0..self.difference.extrema.len()).collect_vec())
    }

    /// The same, with splits only on some of the extrema.
    fn partition_by(&self, weight: &Rational, splittable: &[usize]) -> Result<Partition, Failure> {
        let form = self.difference.mixed(weight);
        let target = values(&form, &self.generators);
        let gaps = self.gaps.iter().map(|(choice, _)| *choice).collect_vec();
        let (mut open, mut proved) = (vec![Vec::new()], Vec::new());
        while let Some(chosen) = open.pop() {
            let Farkas::Weights(weights) = self.solve(&target, &gaps, &chosen) else {
                proved.push(chosen);
                continue;
            };
            let point = self.point(&weights);
            let settled = self.difference.settled(point.clone());
            if dot(&form, &settled).is_negative() {
                let ends = self.difference.ends.each_ref().map(|end| dot(end, &settled));
                return Err(Failure::Negative(ends));
            }
            // The form is negative at the point only because some extremum is none of its terms there.
            let is_loose = |&index: &usize| {
                let mut gaps = self.gaps.iter().filter(|(choice, _)| choice.extremum == index);
                gaps.all(|(_, gap)| dot(gap, &weights).is_positive())
            };
            let harm = |&index: &usize| {
                let unknown = UNKNOWNS + index;
                &form[unknown] * (&settled[unknown] - &point[unknown])
            };
            let worst = splittable.iter().copied().filter(is_loose).rev().max_by_key(harm);
            let choices = self.difference.extrema.choices(worst.ok_or(Failure::TooManyCases)?);
            open.extend(choices.rev().map(|choice| [&chosen[..], &[choice]].concat()));
            if open.len() + proved.len() > MOST_CASES {
                return Err(Failure::TooManyCases);
            }
        }
        Ok(proved)
    }

    /// Multiples of the `gaps` that leave the rest of the target at least 0. The gap of a `chosen`
    /// term is 0, so it may be added as well as taken away.
    fn solve(&self, target: &[Rational], gaps: &[Choice], chosen: &[Choice]) -> Farkas {
        let added = chosen.iter().map(|&choice| self.gap(choice).iter().map(|value| -value));
        let added: Vec<Vec<Rational>> = added.map(Iterator::collect).collect();
        let taken = gaps.iter().chain(chosen).map(|&choice| self.gap(choice));
        solve(&taken.chain(added.iter().map(Vec::as_slice)).collect_vec(), target)
    }

    fn gap(&self, of: Choice) -> &[Rational] {
        &self.gaps.iter().find(|(choice, _)| *choice == of).expect("each term has a gap").1
    }

    fn point(&self, weights: &[Rational]) -> Form {
        let mut point = vec![Rational::ZERO; self.difference.ends[0].len()];
        for (generator, weight) in self.generators.iter().zip(weights) {
            for (sum, entry) in point.iter_mut().zip(generator).filter(|_| !weight.is_zero()) {
                *sum = &*sum + entry * weight;
            }
        }
        point
    }

    /// The proof for a mixture that has a `partition`, with no split that can be spared.
    pub fn prove(&self, weight: &Rational, facts: &[Fact]) -> Vec<Case> {
        let all = (0..self.difference.extrema.len()).collect();
        let needed = fewest(all, |some| self.partition_by(weight, some).is_ok());
        let partition = self.partition_by(weight, &needed).ok().expect("these splits are enough");
        let target = values(&self.difference.mixed(weight), &self.generators);
        let of_fact = |fact: &Fact| {
            let form = Blocks::ANY.form(&fact.terms(Blocks::ANY));
            values(&form.into_iter().map(Rational::from).collect_vec(), &self.generators)
        };
        let fact_values = facts.iter().map(of_fact).collect_vec();
        let case = |chosen: Vec<Choice>| {
            // Where either of two terms would do, one may make the shorter proof.
            let others = self.gaps.iter().map(|(gap, _)| *gap).filter(|gap| !chosen.contains(gap));
            let orders = [others.clone().rev().collect_vec(), others.collect_vec()];
            let cases = orders.into_iter().dedup().map(|gaps| {
                let (gaps, rest) = self.take_gaps(&target, gaps, &chosen);
                let sum = shortest_sum(&fact_values, rest).into_iter();
                let facts = sum.map(|(index, multiple)| (facts[index], multiple)).collect();
                Case { chosen: chosen.clone(), gaps, facts }
            });
            cases.min_by_key(Case::length).expect("there is an order")
        };
        partition.into_iter().map(case).collect()
    }

    /// Multiples of as few `gaps` as will do, and the rest of the target, which is a sum of facts.
    fn take_gaps(
        &self,
        target: &[Rational],
        gaps: Vec<Choice>,
        chosen: &[Choice],
    ) -> (Vec<(Choice, Rational)>, Vec<Rational>) {
        let will_do =
            |some: &[Choice]| matches!(self.solve(target, some, chosen), Farkas::Multiples(_));
        let gaps = fewest(gaps, will_do);
        let Farkas::Multiples(multiples) = self.solve(target, &gaps, chosen) else {
            unreachable!("the case has a proof")
        };
        let taken = gaps.iter().chain(chosen).map(|&choice| (choice, Rational::ONE));
        let columns = taken.chain(chosen.iter().map(|&choice| (choice, -Rational::ONE)));
        let mut rest = target.to_vec();
        for ((choice, sign), multiple) in columns.zip(&multiples) {
            for (left, value) in rest.iter_mut().zip(self.gap(choice)) {
                *left = &*left - value * multiple * &sign;
            }
        }
        (gaps.into_iter().zip(multiples).collect(), rest)
    }
}

impl Case {
    pub fn length(&self) -> usize {
        self.gaps.len() + self.facts.len()
    }
}

fn values(form: &[Rational], generators: &[Form]) -> Vec<Rational> {
    generators.iter().map(|generator| dot(form, generator)).collect()
}

/// Leaves out one item after another, wherever the others `are_enough`.
fn fewest<T: Copy + PartialEq>(items: Vec<T>, are_enough: impl Fn(&[T]) -> bool) -> Vec<T> {
    items.iter().fold(items.clone(), |kept, item| {
        let others = kept.iter().copied().filter(|other| other != item).collect_vec();
        if are_enough(&others) { others } else { kept }
    })
}
