//! The subset that attains M_γ's maximum at a point of the cube.
//!
//! It maximises Σ_{i∈A} profit_i − |covered by A|, where profit_i = deg_i − k(1 − x_i). That is the
//! source's side of a minimum cut, with edges from the source to each i (its profit), from i to
//! what it covers (unlimited), and from each point to the sink (1).

use super::coverage::Coverage;
use super::flow::{Flow, UNIT};
use super::point_set::PointSet;

/// The smallest of the best subsets, in rising order.
pub fn margin_subset(coverage: &Coverage, x: &[f64]) -> Vec<usize> {
    let k = coverage.inverse_gamma() as f64;
    let profit = |i: usize| coverage.degrees()[i] as f64 - k * (1.0 - x[i].min(1.0));
    let profits: Vec<u64> =
        (0..x.len()).map(|i| (profit(i) * UNIT as f64).round() as u64).collect();
    let Decided { mut taken, open } = decide(coverage, &profits);
    let covered = coverage.covered(taken.iter().copied()).once;
    let mut flow = Flow::new(coverage, covered);
    for payer in open {
        taken.extend(flow.spend(payer, profits[payer]));
    }
    taken.sort_unstable();
    taken
}

struct Decided {
    taken: Vec<usize>,
    open: Vec<usize>,
}

/// Settles most points without a flow. One is in if it pays for all that it could newly cover, and
/// out if it does not pay for what it alone would cover.
fn decide(coverage: &Coverage, profits: &[u64]) -> Decided {
    let mut open: Vec<usize> = (0..profits.len()).filter(|&i| profits[i] > 0).collect();
    let mut taken = Vec::new();
    let pays =
        |i: usize, free: &PointSet| profits[i] > coverage.ball(i).count_outside(free) as u64 * UNIT;
    loop {
        let before = open.len();
        let shared = coverage.covered(open.iter().chain(&taken).copied()).twice;
        open.retain(|&i| pays(i, &shared));
        let covered = coverage.covered(taken.iter().copied()).once;
        taken.extend(open.extract_if(.., |&mut i| pays(i, &covered)));
        if open.len() == before {
            return Decided { taken, open };
        }
    }
}
