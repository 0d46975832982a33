use crate::geometry::{Point, Rational};
use crate::set_function::{SetFunction, Subset};

/// One to four points in the unit square, each of which covers those within `radius` (ε) of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exemplars {
    pub points: Vec<Point>,
    pub radius: Rational,
}

impl Exemplars {
    pub fn covers(&self, centre: usize, other: usize) -> bool {
        let offsets = self.points[centre].iter().zip(self.points[other].iter()).map(|(a, b)| a - b);
        offsets.map(|offset| &offset * &offset).sum::<Rational>() <= &self.radius * &self.radius
    }

    /// Minus the number of points that a subset covers.
    pub fn function(&self) -> SetFunction {
        let size = self.points.len();
        SetFunction::from_fn(size, |subset: Subset| {
            let covered = (0..size)
                .filter(|&other| subset.elements().any(|centre| self.covers(centre, other)));
            -Rational::integer(covered.count())
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{function, number, point};

    #[test]
    fn a_point_at_exactly_the_radius_is_covered() {
        let points = vec![point("0 0"), point("3/10 2/5"), point("1 1")];
        assert_eq!(
            Exemplars { points, radius: number("1/2") }.function(),
            function("0 -2 -2 -2 -1 -3 -3 -3")
        );
    }
}
