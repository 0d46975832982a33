//! All that needs no LP, for every budget at once.

use serde::{Deserialize, Serialize};

use super::coverage::Coverage;
use super::margin::{Margin, round};

/// Values of g under one budget.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baseline {
    pub margin_bound: f64,
    pub margin_rounded: f64,
    pub greedy: f64,
    /// The mean over all sets of this size.
    pub random: f64,
}

/// For the budgets from 1 to `budgets`.
pub fn baselines(coverage: &Coverage, budgets: usize) -> Vec<Baseline> {
    let (size, margin) = (coverage.size(), Margin::new(coverage));
    let mut greedy = 0.0;
    // For each point, the chance that a random set misses all its neighbours.
    let mut missed = vec![1.0; size];
    let baseline = |(budget, (_, new)): (usize, (usize, Vec<usize>))| {
        greedy -= new.len() as f64;
        let left = size - (budget - 1);
        for (chance, &degree) in missed.iter_mut().zip(coverage.degrees()) {
            *chance *= left.saturating_sub(degree) as f64 / left as f64;
        }
        let (margin_bound, x) = margin.minimum(budget);
        let margin_rounded = -(coverage.count(&round(&x, budget)) as f64);
        let random = missed.iter().sum::<f64>() - size as f64;
        Baseline { margin_bound, margin_rounded, greedy, random }
    };
    (1..=budgets).zip(coverage.greedy((0..size).collect())).map(baseline).collect()
}
