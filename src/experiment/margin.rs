//! M_γ's minimum under a budget, which needs no LP.
//!
//! Take the points by falling degree, and let Δ_i be how many of the points that i covers were
//! covered before. Each x_i has two parts: 1 − Δ_i/k at the price −deg_i, and Δ_i/k at the price
//! k − deg_i. Buying the cheapest parts first attains the minimum. No degree is above k unless
//! Δ_i is 0, so only the first parts are ever worth buying.

use std::cmp::Reverse;

use itertools::Itertools;

use super::coverage::Coverage;
use super::point_set::PointSet;

struct Part {
    point: usize,
    amount: usize,
    /// The price, without its minus sign.
    saving: usize,
}

pub struct Margin {
    size: usize,
    /// The amount that stands for 1, so that all amounts are whole.
    whole: usize,
    /// Each point's first part, cheapest first.
    parts: Vec<Part>,
}

impl Margin {
    pub fn new(coverage: &Coverage) -> Self {
        let (size, degrees, k) = (coverage.size(), coverage.degrees(), coverage.inverse_gamma());
        let whole = k.max(1);
        let (mut parts, mut covered) = (Vec::new(), PointSet::empty(size));
        for point in (0..size).sorted_by_key(|&point| Reverse(degrees[point])) {
            let overlap = degrees[point] - coverage.ball(point).count_outside(&covered);
            covered.add(coverage.ball(point));
            parts.push(Part { point, amount: whole - overlap, saving: degrees[point] });
        }
        Self { size, whole, parts }
    }

    /// The minimum, and a point of the cube that attains it.
    pub fn minimum(&self, budget: usize) -> (f64, Vec<f64>) {
        let (mut left, mut saved, mut x) = (budget * self.whole, 0.0, vec![0.0; self.size]);
        for part in &self.parts {
            let amount = part.amount.min(left);
            left -= amount;
            saved += amount as f64 * part.saving as f64;
            x[part.point] = amount as f64 / self.whole as f64;
        }
        (-saved / self.whole as f64, x)
    }
}

/// All points, the first among equals.
pub fn by_falling_coordinate(x: &[f64]) -> Vec<usize> {
    let mut points: Vec<usize> = (0..x.len()).collect();
    points.sort_by(|&first, &second| x[second].total_cmp(&x[first]));
    points
}

/// The points with the `budget` largest coordinates, in rising order.
pub fn round(x: &[f64], budget: usize) -> Vec<usize> {
    let mut points = by_falling_coordinate(x);
    points.truncate(budget);
    points.sort_unstable();
    points
}
