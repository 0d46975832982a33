use fastrand::Rng;

use super::{SetFunction, Subset};

/// Small integers: a modular function plus a few convex functions of weighted counts.
pub fn random_supermodular(size: usize, random: &mut Rng) -> SetFunction {
    let weigh = |weights: &[i64], subset: Subset| {
        subset.elements().map(|element| weights[element]).sum::<i64>()
    };
    let modular: Vec<_> = (0..size).map(|_| random.i64(-3..=2)).collect();
    let hinges: Vec<_> = (0..=size)
        .map(|_| {
            let weights: Vec<_> = (0..size).map(|_| random.i64(0..=2)).collect();
            (random.i64(1..=weights.iter().sum::<i64>().max(2) - 1), weights)
        })
        .collect();
    SetFunction::from_fn(size, |subset| {
        let excess =
            |(threshold, weights): &(i64, Vec<i64>)| (weigh(weights, subset) - threshold).max(0);
        (weigh(&modular, subset) + hinges.iter().map(excess).sum::<i64>()).into()
    })
}
