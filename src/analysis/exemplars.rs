use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{SetFunction, Subset};

/// Points in the unit square, each of which covers those within `radius` (ε) of it. The first are the
/// function's elements, and any others wait for it to grow.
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

    /// Adds points along the diagonal, until there are at least `size`.
    pub fn grown(mut self, size: usize) -> Self {
        let on_diagonal = |index: usize| Point(vec![Rational::new(index + 1, 5); 2]);
        self.points.extend((self.points.len()..size).map(on_diagonal));
        self
    }

    /// Minus the number of the first `size` points that a subset of them covers.
    pub fn function(&self, size: usize) -> SetFunction {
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
            Exemplars { points, radius: number("1/2") }.function(3),
            function("0 -2 -2 -2 -1 -3 -3 -3")
        );
    }
}
