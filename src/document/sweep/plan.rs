//! Which values to sample: a coarse grid, then a fine one, then ever closer around each change.

use itertools::Itertools;

use super::{Sample, Sweep};
use crate::number::Rational;

/// The most steps of the grid. They are round, so there may be fewer.
const STEPS: i64 = 60;
/// The values in one request, so that the chart fills in as it goes.
const BATCH: usize = 8;
/// A place is narrowed down to so many more digits than the range has.
const DIGITS: i32 = 4;
/// Rounding can make a property flicker, with no end of changes to narrow down.
const MOST_SAMPLES: usize = 300;

/// The two ends, and the multiples of a round step between them.
pub fn grid([least, most]: &[Rational; 2]) -> impl Iterator<Item = Rational> {
    let step = ((most - least) / Rational::from(STEPS)).round_step();
    let first = (least / &step).floor();
    let multiples = (1..).map(move |count| (&first + Rational::from(count)) * &step);
    let inner = multiples.take_while(move |value| value < most);
    [least.clone()].into_iter().chain(inner).chain([most.clone()])
}

/// A round value between two samples. Once they are a `grain` apart, only a simple fraction is
/// still worth a look, since that is where things tend to change.
fn between(low: &Rational, high: &Rational, grain: &Rational) -> Option<Rational> {
    let below_middle = ((low + high) / Rational::from(2) / grain).floor() * grain;
    let simplest = Rational::simplest_between(low, high);
    let denominator = Rational::integer(simplest.denominator().clone());
    let is_simple = &denominator * &denominator * grain * Rational::from(10) <= Rational::ONE;
    let candidates = [below_middle.clone(), below_middle + grain].into_iter();
    candidates.chain(is_simple.then_some(simplest)).find(|value| low < value && value < high)
}

impl Sweep {
    /// The values that are sampled whatever changes.
    pub fn grid(&self) -> Vec<Rational> {
        grid(&self.range).collect()
    }

    /// What a change is narrowed down to.
    pub fn grain(&self) -> Rational {
        let width = &self.range[1] - &self.range[0];
        Rational::power_of_ten(width.exponent().expect("a range is not empty") - DIGITS)
    }

    /// What to sample next, given the samples so far in rising order. Nothing means that is all.
    pub fn next_values(&self, samples: &[Sample]) -> Vec<Rational> {
        let grid = self.grid();
        let coarse_first = [8, 4, 2, 1].into_iter().flat_map(|stride| grid.iter().step_by(stride));
        let is_new = |value: &&Rational| samples.iter().all(|sample| sample.value != **value);
        let values = grid.last().into_iter().chain(coarse_first).unique().filter(is_new);
        let values = values.take(BATCH).cloned().collect_vec();
        if !values.is_empty() || samples.len() >= MOST_SAMPLES {
            return values;
        }
        let changes = samples.array_windows().filter(|[a, b]| !self.differences(a, b).is_empty());
        let grain = self.grain();
        changes.filter_map(|[a, b]| between(&a.value, &b.value, &grain)).take(BATCH).collect()
    }
}
