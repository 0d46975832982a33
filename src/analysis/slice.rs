use crate::extension::Domain;
use crate::geometry::{Embedding, Point};
use crate::number::Rational;
use crate::set_function::Subset;

/// What one coordinate of the cube does on a slice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Coordinate {
    /// It is the slice's parameter s (axis 0) or t (axis 1), or 1 minus that.
    Follows {
        axis: usize,
        reversed: bool,
    },
    Constant(Rational),
}

impl Coordinate {
    pub const S: Self = Self::Follows { axis: 0, reversed: false };
    pub const T: Self = Self::Follows { axis: 1, reversed: false };
    pub const MOVING: [(&str, Self); 4] = [
        ("s", Self::S),
        ("t", Self::T),
        ("1-s", Self::Follows { axis: 0, reversed: true }),
        ("1-t", Self::Follows { axis: 1, reversed: true }),
    ];

    pub fn axis(&self) -> Option<usize> {
        match self {
            Self::Follows { axis, .. } => Some(*axis),
            Self::Constant(_) => None,
        }
    }

    /// The coordinate for a parameter. Being its own inverse, it also gives the parameter back.
    pub fn apply(&self, parameter: &Rational) -> Rational {
        match self {
            Self::Follows { reversed: false, .. } => parameter.clone(),
            Self::Follows { reversed: true, .. } => Rational::ONE - parameter,
            Self::Constant(value) => value.clone(),
        }
    }
}

impl std::fmt::Display for Coordinate {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Constant(value) => value.fmt(f),
            moving => f.write_str(
                Self::MOVING
                    .iter()
                    .find(|(_, known)| known == moving)
                    .expect("every moving coordinate is listed")
                    .0,
            ),
        }
    }
}

/// A square across a domain, with parameters s and t from 0 to 1. Both move some coordinate, except
/// that a single element leaves t idle. Up to two elements, the only slice is the whole cube.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slice {
    coordinates: Vec<Coordinate>,
    domain: Domain,
}

impl Slice {
    /// The first half of the coordinates follow s, and the rest t.
    pub fn diagonal(size: usize) -> Self {
        let half = |index| if 2 * index < size { Coordinate::S } else { Coordinate::T };
        Self { coordinates: (0..size).map(half).collect(), domain: Domain::Cube }
    }

    pub fn new(coordinates: Vec<Coordinate>) -> Option<Self> {
        let slice = Self { coordinates, domain: Domain::Cube };
        let is_valid = match slice.coordinates.len() {
            size @ ..=2 => slice == Self::diagonal(size),
            _ => slice.leader(0).is_some() && slice.leader(1).is_some(),
        };
        is_valid.then_some(slice)
    }

    /// The same pattern across another domain, with its constants brought into that.
    pub fn within(mut self, domain: Domain) -> Self {
        for coordinate in &mut self.coordinates {
            if let Coordinate::Constant(value) = coordinate {
                *value = domain.nearest(value);
            }
        }
        Self { domain, ..self }
    }

    pub fn domain(&self) -> Domain {
        self.domain
    }

    pub fn coordinates(&self) -> &[Coordinate] {
        &self.coordinates
    }

    /// The first element that follows `axis`.
    fn leader(&self, axis: usize) -> Option<usize> {
        self.coordinates.iter().position(|coordinate| coordinate.axis() == Some(axis))
    }

    /// Changes one coordinate. If that leaves s or t idle, another coordinate takes it over.
    pub fn with(&self, element: usize, coordinate: Coordinate) -> Self {
        let mut changed = self.coordinates.clone();
        changed[element] = coordinate;
        let handed_over = (0..changed.len()).rev().filter(|&other| other != element).map(|other| {
            let mut coordinates = changed.clone();
            coordinates[other] = self.coordinates[element].clone();
            coordinates
        });
        [changed.clone()]
            .into_iter()
            .chain(handed_over)
            .find_map(Self::new)
            .map_or_else(|| self.clone(), |slice| slice.within(self.domain))
    }

    /// The point at the parameters (s, t).
    pub fn at(&self, parameters: &[Rational]) -> Point {
        let leaders = self.domain.point(parameters);
        self.coordinates
            .iter()
            .map(|coordinate| coordinate.apply(&leaders[coordinate.axis().unwrap_or(0)]))
            .collect()
    }

    /// The parameters that the leading coordinates of `point` give.
    pub fn project(&self, point: &[Rational]) -> Point {
        let parameter =
            |element: usize| self.domain.along(&self.coordinates[element].apply(&point[element]));
        (0..2).map(|axis| self.leader(axis).map(parameter).unwrap_or_default()).collect()
    }

    /// The parameters of `point`, if it lies on the slice.
    pub fn locate(&self, point: &Point) -> Option<Point> {
        Some(self.project(point)).filter(|parameters| self.at(parameters) == *point)
    }

    pub fn embedding(&self) -> Embedding {
        let [origin, s, t] = [0, 1, 2].map(|corner| self.at(&Subset::at(corner).corner(2)));
        Embedding::new(&origin, &[s, t])
    }

    /// The corners of the cube that lie on the slice, with their parameters.
    pub fn corners(&self) -> Vec<(Subset, Point)> {
        let along =
            |corner: Subset| corner.corner(2).iter().map(|x| self.domain.along(x)).collect();
        Subset::all(self.coordinates.len().min(2))
            .map(along)
            .filter_map(|parameters: Point| {
                Some((Subset::of_corner(&self.at(&parameters))?, parameters))
            })
            .collect()
    }

    /// A slice through all `points`: this one, moved if need be, or else the plainest that there is.
    pub fn through(&self, points: &[&Point]) -> Option<Self> {
        let first = points.first()?;
        let holds_all = |slice: &Self| points.iter().all(|point| slice.locate(point).is_some());
        let shift = |(coordinate, value): (&Coordinate, &Rational)| match coordinate {
            Coordinate::Constant(_) => Coordinate::Constant(value.clone()),
            moving => moving.clone(),
        };
        let coordinates = self.coordinates.iter().zip(first.iter()).map(shift).collect();
        let others = Self::all_through(first).map(|slice| slice.within(self.domain));
        Some(Self { coordinates, domain: self.domain })
            .filter(holds_all)
            .or_else(|| others.filter(holds_all).min_by_key(Self::complexity))
    }

    /// Every pattern of coordinates, with constants taken from `point`.
    fn all_through(point: &Point) -> impl Iterator<Item = Self> {
        let choices = Coordinate::MOVING.len() + 1;
        (0..choices.pow(point.len() as u32)).filter_map(move |pattern| {
            let choose = |(element, value): (usize, &Rational)| {
                let choice = pattern / choices.pow((point.len() - 1 - element) as u32) % choices;
                Coordinate::MOVING.get(choice).map_or_else(
                    || Coordinate::Constant(value.clone()),
                    |(_, moving)| moving.clone(),
                )
            };
            Self::new(point.iter().enumerate().map(choose).collect())
        })
    }

    /// Ranks slices by how hard they are to picture. Inner constants cost most, since a slice with
    /// one holds no corner of the cube.
    fn complexity(&self) -> usize {
        let cost = |coordinate: &Coordinate| match coordinate {
            Coordinate::Follows { reversed, .. } => 2 * usize::from(*reversed),
            Coordinate::Constant(value) => {
                if value.is_integer() {
                    1
                } else {
                    5
                }
            }
        };
        self.coordinates.iter().map(cost).sum()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_random_cases, point, random_point};

    fn written(slice: &Slice) -> String {
        slice.coordinates().iter().map(Coordinate::to_string).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn some_slice_passes_through_any_point() {
        for_random_cases(100, |size, random| {
            let target = random_point(size, random);
            assert!(Slice::diagonal(size).through(&[&target]).unwrap().locate(&target).is_some());
        });
    }

    #[test]
    fn a_slice_moves_no_more_than_it_must() {
        let through = |slice: &Slice, target| slice.through(&[&point(target)]).unwrap();
        assert_eq!(written(&through(&Slice::diagonal(4), "1/2 1/2 0 0")), "s s t t");
        assert_eq!(written(&through(&Slice::diagonal(4), "1/3 1/2 2/3 1/2")), "s t 1-s t");
        let face = through(&Slice::diagonal(3), "1/5 1/3 1/2");
        assert_eq!(written(&through(&face, "1/2 1/2 1/7")), "s t 1/7");
    }

    #[test]
    fn an_idle_parameter_is_handed_over() {
        assert_eq!(
            written(&Slice::diagonal(3).with(2, Coordinate::Constant(Rational::ONE))),
            "s t 1"
        );
    }
}
