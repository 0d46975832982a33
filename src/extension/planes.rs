//! The plane family: one plane for each subset A, through A's corner at height g(A).

use std::sync::OnceLock;

use super::gamma::steepest_rise;
use crate::formula::{FormulaError, Side, Slopes, Term};
use crate::geometry::Affine;
use crate::number::Rational;
use crate::set_function::{Names, SetFunction, Subset};

/// A slope that a user's rule cannot give, such as by a division by zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Undefined {
    pub subset: Subset,
    pub element: usize,
    pub error: FormulaError,
}

impl Undefined {
    pub fn side(&self) -> Side {
        Side::of(self.subset, self.element)
    }

    /// The error, with the subset and the element named.
    pub fn explain(&self, names: &Names) -> FormulaError {
        let case = format!("A = {} and i = {}", names.of(self.subset), names.get(self.element));
        self.error.clone().in_case(&case)
    }
}

/// What the terms of a rule are worth for one function.
#[derive(Clone, Debug)]
pub struct Terms {
    g: SetFunction,
    h: SetFunction,
    best_inverse_gamma: OnceLock<Rational>,
    kg: OnceLock<Rational>,
}

impl Terms {
    pub fn new(g: &SetFunction) -> Self {
        Self {
            g: g.clone(),
            h: g.without_modular_part(),
            best_inverse_gamma: OnceLock::new(),
            kg: OnceLock::new(),
        }
    }

    pub fn best_inverse_gamma(&self) -> &Rational {
        self.best_inverse_gamma.get_or_init(|| steepest_rise(&self.h))
    }

    /// The term for the plane of `a` and the element `i`, with γ at `gamma_scale` times its best.
    pub fn value(&self, term: Term, gamma_scale: &Rational, a: Subset, i: usize) -> Rational {
        let size = self.g.size();
        match term {
            Term::G(set) => self.g[set.subset(size, a, i)].clone(),
            Term::H(set) => self.h[set.subset(size, a, i)].clone(),
            Term::K => self.best_inverse_gamma() / gamma_scale,
            Term::Kg => self.kg.get_or_init(|| steepest_rise(&self.g)).clone(),
            Term::SubsetSize => Rational::integer(a.len()),
            Term::GroundSetSize => Rational::integer(size),
        }
    }

    /// Those of one subset's plane.
    pub fn slopes(
        &self,
        slopes: &Slopes,
        gamma_scale: &Rational,
        subset: Subset,
    ) -> Result<Vec<Rational>, Undefined> {
        let slope = |element| {
            let rule = slopes.rule(Side::of(subset, element));
            rule.evaluate(|&term| self.value(term, gamma_scale, subset, element))
                .map_err(|error| Undefined { subset, element, error })
        };
        (0..self.g.size()).map(slope).collect()
    }

    /// Every subset's plane, in binary order.
    pub fn planes(
        &self,
        slopes: &Slopes,
        gamma_scale: &Rational,
    ) -> Result<Vec<Affine>, Undefined> {
        let plane = |subset: Subset| {
            let slopes = self.slopes(slopes, gamma_scale, subset)?;
            Ok(Affine::through(&subset.corner(self.g.size()), &self.g[subset], &slopes))
        };
        self.g.subsets().map(plane).collect()
    }

    /// The first subset whose plane is highest at `point`, with that height, for the best γ. This needs
    /// no geometry, so it serves on more elements than a table has.
    pub fn highest_plane(
        &self,
        slopes: &Slopes,
        point: &[Rational],
    ) -> Result<(Subset, Rational), Undefined> {
        let mut highest = None;
        for subset in self.g.subsets() {
            let rise = |(i, slope): (usize, Rational)| {
                slope * (&point[i] - Rational::integer(subset.contains(i)))
            };
            let rises =
                self.slopes(slopes, &Rational::ONE, subset)?.into_iter().enumerate().map(rise);
            let height = &self.g[subset] + rises.sum::<Rational>();
            if highest.as_ref().is_none_or(|(_, best)| height > *best) {
                highest = Some((subset, height));
            }
        }
        Ok(highest.expect("∅ has a plane"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;
    use crate::testing::{function, point};

    fn slopes_at_a(rules: &str, values: &str) -> Point {
        let g = function(values);
        let planes = Terms::new(&g).planes(&rules.parse().unwrap(), &Rational::ONE).unwrap();
        (0..g.size()).map(|element| planes[1].slope(element)).collect()
    }

    #[test]
    fn kg_is_the_steepest_rise_of_g_itself() {
        assert_eq!(slopes_at_a("kg;k", "0 1 2 7"), point("6 4"));
        assert_eq!(slopes_at_a("kg;k", "0 -1 -4 -4"), point("3 1"));
    }

    #[test]
    fn a_rule_can_name_the_complement_with_or_without_the_element() {
        let positions = "0 1 2 3 4 5 6 7";
        assert_eq!(slopes_at_a("g(V-A+i);g(V-A-i)", positions), point("7 4 2"));
        assert_eq!(slopes_at_a("g(V-A-i);g(V-A+i)", positions), point("6 6 6"));
    }
}
