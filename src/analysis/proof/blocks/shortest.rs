//! Writes a form as a short sum of facts. Both are given by their values at a cone's generators.

use itertools::Itertools;

use crate::number::Rational;

/// How many partial sums of each length are carried on.
const KEPT: usize = 24;

#[derive(Clone)]
struct Partial {
    /// The facts so far, by index, with their multiples.
    terms: Vec<(usize, Rational)>,
    rest: Vec<Rational>,
}

impl Partial {
    /// Takes away as much of a fact as leaves the rest non-negative, if that is any.
    fn less(&self, index: usize, fact: &[Rational]) -> Option<Self> {
        let pairs = || self.rest.iter().zip(fact);
        let limits = || pairs().filter(|(_, value)| value.is_positive());
        if limits().any(|(rest, _)| rest.is_zero()) {
            return None;
        }
        let multiple = limits().map(|(rest, value)| rest / value).min()?;
        let rest = pairs().map(|(rest, value)| rest - value * &multiple).collect();
        Some(Self { terms: [&self.terms[..], &[(index, multiple)]].concat(), rest })
    }

    fn left(&self) -> usize {
        self.rest.iter().filter(|value| !value.is_zero()).count()
    }
}

/// The facts, by rising index, with their multiples. `form` must be nowhere negative.
///
/// By Farkas's lemma some fact can always be taken away, and that makes the rest 0 at one more
/// generator. So every order of facts ends, and a search by breadth meets a short one first.
pub fn shortest_sum(facts: &[Vec<Rational>], form: Vec<Rational>) -> Vec<(usize, Rational)> {
    let mut sums = vec![Partial { terms: Vec::new(), rest: form }];
    while sums[0].left() > 0 {
        let longer = sums.iter().flat_map(|sum| {
            facts.iter().enumerate().filter_map(|(index, fact)| sum.less(index, fact))
        });
        let distinct = longer.unique_by(|sum| sum.rest.clone());
        sums = distinct.sorted_by_cached_key(Partial::left).take(KEPT).collect();
    }
    sums.swap_remove(0).terms.into_iter().sorted().collect()
}
