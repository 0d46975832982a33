//! A subset's plane under an operator's two rules, with the rules' terms taken from the coverage.

use std::cell::LazyCell;

use super::coverage::Coverage;
use super::point_set::PointSet;
use crate::formula::{Set, Side, Slopes, Term};

/// `constant + Σ slope·x`.
#[derive(Clone, Debug, PartialEq)]
pub struct Plane {
    pub constant: f64,
    pub slopes: Vec<f64>,
}

impl Plane {
    pub fn at(&self, x: &[f64]) -> f64 {
        self.constant + self.slopes.iter().zip(x).map(|(slope, x)| slope * x).sum::<f64>()
    }
}

/// g and h at one set.
#[derive(Clone, Copy)]
struct Values {
    g: f64,
    h: f64,
}

impl Values {
    fn new(covered: usize, degree_sum: usize) -> Self {
        Self { g: -(covered as f64), h: (degree_sum - covered) as f64 }
    }
}

/// The values at a subset, and at each set that differs from it by one point.
struct Neighbourhood {
    members: PointSet,
    centre: Values,
    toggled: Vec<Values>,
}

impl Neighbourhood {
    fn new(coverage: &Coverage, subset: &[usize]) -> Self {
        let mut members = PointSet::empty(coverage.size());
        subset.iter().for_each(|&point| members.insert(point));
        let (covered, degrees) = (coverage.covered(subset.iter().copied()), coverage.degrees());
        let (count, sum) = (covered.once.len(), subset.iter().map(|&point| degrees[point]).sum());
        let toggle = |point: usize| {
            let (ball, degree) = (coverage.ball(point), degrees[point]);
            if members.contains(point) {
                Values::new(count - ball.count_outside(&covered.twice), sum - degree)
            } else {
                Values::new(count + ball.count_outside(&covered.once), sum + degree)
            }
        };
        let toggled = (0..coverage.size()).map(toggle).collect();
        Self { members, centre: Values::new(count, sum), toggled }
    }

    fn with(&self, point: usize) -> Values {
        if self.members.contains(point) { self.centre } else { self.toggled[point] }
    }

    fn without(&self, point: usize) -> Values {
        if self.members.contains(point) { self.toggled[point] } else { self.centre }
    }
}

/// The terms that are the same for every subset.
pub struct Terms {
    empty: Neighbourhood,
    full: Neighbourhood,
    inverse_gamma: f64,
}

impl Terms {
    pub fn new(coverage: &Coverage) -> Self {
        let everything: Vec<usize> = (0..coverage.size()).collect();
        Self {
            empty: Neighbourhood::new(coverage, &[]),
            full: Neighbourhood::new(coverage, &everything),
            inverse_gamma: coverage.inverse_gamma() as f64,
        }
    }

    /// The plane of `subset` under each of the `operators`.
    pub fn planes(
        &self,
        coverage: &Coverage,
        subset: &[usize],
        operators: &[Slopes],
    ) -> Vec<Plane> {
        let (size, a) = (coverage.size(), Neighbourhood::new(coverage, subset));
        let complement = LazyCell::new(|| {
            let others: Vec<usize> = (0..size).filter(|&i| !a.members.contains(i)).collect();
            Neighbourhood::new(coverage, &others)
        });
        // g never rises with its set, so its steepest rise is from some V − i to {i}.
        let kg = LazyCell::new(|| {
            (0..size).map(|i| self.empty.with(i).g - self.full.without(i).g).fold(0.0, f64::max)
        });
        let values = |set, i| match set {
            Set::A => a.centre,
            Set::V => self.full.centre,
            Set::I => self.empty.with(i),
            Set::APlusI => a.with(i),
            Set::AMinusI => a.without(i),
            Set::VMinusI => self.full.without(i),
            Set::VMinusA => complement.centre,
            Set::VMinusAMinusI => complement.without(i),
            Set::VMinusAPlusI => complement.with(i),
            Set::Empty => self.empty.centre,
        };
        let value = |term, i| match term {
            Term::G(set) => values(set, i).g,
            Term::H(set) => values(set, i).h,
            Term::K => self.inverse_gamma,
            Term::Kg => *kg,
            Term::SubsetSize => subset.len() as f64,
            Term::GroundSetSize => size as f64,
        };
        let plane = |rules: &Slopes| {
            let slope = |i| {
                let side = if a.members.contains(i) { Side::Inside } else { Side::Outside };
                rules.rule(side).approximate(&|&term| value(term, i))
            };
            let slopes: Vec<f64> = (0..size).map(slope).collect();
            Plane { constant: a.centre.g - subset.iter().map(|&i| slopes[i]).sum::<f64>(), slopes }
        };
        operators.iter().map(plane).collect()
    }
}
