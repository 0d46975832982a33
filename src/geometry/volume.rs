//! Volumes, means and barycentric weights, all from determinants of simplices.

use std::borrow::Borrow;
use std::fmt;
use std::ops::{Mul, Sub};

use dashu_base::{Abs, BitTest};
use dashu_int::IBig;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::integers::approximate_quotient;
use super::{Affine, Point, Polytope, Vertex};
use crate::number::Rational;

/// A sum of volumes goes on in floating point once its denominator is this long: about 7,500 digits.
const LONGEST_DENOMINATOR_BITS: usize = 25_000;

/// Entries below this keep a determinant of five rows, which has 120 terms, inside an `i64`.
const SMALL_ENTRY: u64 = 1 << 11;

fn determinant(rows: &[&Vertex]) -> IBig {
    let small: Option<Vec<_>> = rows.iter().map(|row| row.0.words_below(SMALL_ENTRY)).collect();
    match small {
        Some(rows) => expand(rows.len(), |row, column| rows[row][column]).into(),
        None => expand(rows.len(), |row, column| rows[row].0.entry(column)),
    }
}

/// Expands a determinant by minors, which needs no division. A minor is indexed by its set of columns.
fn expand<T>(size: usize, entry: impl Fn(usize, usize) -> T) -> T
where
    T: Clone + From<i8> + for<'a> Mul<&'a T, Output = T> + for<'a> Sub<&'a T, Output = T>,
{
    let mut minors = vec![T::from(0); 1 << size];
    minors[0] = T::from(1);
    for columns in 1..minors.len() {
        let row = columns.count_ones() as usize - 1;
        for column in (0..size).filter(|column| columns >> column & 1 == 1) {
            minors[columns] =
                entry(row, column) * &minors[columns ^ 1 << column] - &minors[columns];
        }
    }
    minors.pop().expect("the last minor is of all the columns")
}

impl Polytope {
    fn corners_of(&self, simplex: &[usize]) -> Vec<&Vertex> {
        simplex.iter().map(|&index| &self.vertices[index]).collect()
    }

    /// The numerator and the denominator of a simplex's volume, not reduced.
    fn simplex_volume(&self, simplex: &[usize]) -> (IBig, IBig) {
        let corners = self.corners_of(simplex);
        let weights: IBig = corners.iter().map(|corner| corner.weight()).product();
        (determinant(&corners).abs(), weights * (1..=self.dimension()).product::<usize>())
    }

    /// Σ factor·volume over the simplices. One denominator for all leaves a single gcd, the costly step.
    fn weighted_volume(&self, factor: impl Fn(&[usize]) -> IBig) -> Rational {
        let common = self.product_of_weights() * (1..=self.dimension()).product::<usize>();
        let scaled = |simplex: &Vec<usize>| {
            let (numerator, denominator) = self.simplex_volume(simplex);
            numerator * (&common / denominator) * factor(simplex)
        };
        Rational::new(self.simplices().iter().map(scaled).sum::<IBig>(), common)
    }

    fn product_of_weights(&self) -> IBig {
        self.vertices.iter().map(Vertex::weight).product()
    }

    pub fn volume(&self) -> Rational {
        self.weighted_volume(|_| IBig::ONE)
    }

    pub fn approximate_volume(&self) -> f64 {
        let volumes = self.simplices().into_iter().map(|simplex| self.simplex_volume(&simplex));
        volumes.map(|(numerator, denominator)| approximate_quotient(&numerator, &denominator)).sum()
    }

    /// An affine function's mean over a simplex is its mean over the corners.
    pub fn integral(&self, function: &Affine) -> Rational {
        let common = self.product_of_weights();
        let values: Vec<_> = self
            .vertices
            .iter()
            .map(|vertex| function.level(vertex) * (&common / vertex.weight()))
            .collect();
        let total =
            self.weighted_volume(|simplex| simplex.iter().map(|&index| &values[index]).sum());
        total / Rational::integer(common * &function.denominator * (self.dimension() + 1))
    }

    /// Vertices with positive weights that average to `point`, if it lies in the polytope.
    pub fn mixture(&self, point: &[Rational]) -> Option<Vec<(Point, Rational)>> {
        let target = Vertex::at(point);
        self.simplices().iter().find_map(|simplex| {
            let corners = self.corners_of(simplex);
            let whole = determinant(&corners) * target.weight();
            let mut mixture = Vec::new();
            for (index, corner) in corners.iter().enumerate() {
                let mut replaced = corners.clone();
                replaced[index] = &target;
                let weight = Rational::new(determinant(&replaced) * corner.weight(), whole.clone());
                if weight.is_negative() {
                    return None;
                }
                if weight.is_positive() {
                    mixture.push((corner.point(self.dimension()), weight));
                }
            }
            Some(mixture)
        })
    }
}

/// A share of the cube's volume. It prints and serialises as `1/8`, or as `~0.491765873016`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Share {
    /// The exact fraction.
    Exact(Rational),
    /// Summed in floating point, because the denominator grew past about 7,500 digits.
    Approximate(f64),
}

impl Share {
    pub(crate) const NONE: Self = Self::Exact(Rational::ZERO);
    pub(crate) const ALL: Self = Self::Exact(Rational::ONE);

    /// The total volume of disjoint parts.
    pub(crate) fn of(parts: impl IntoIterator<Item = impl Borrow<Polytope>>) -> Self {
        parts.into_iter().fold(Self::NONE, |total, part| match total {
            Self::Exact(total) if total.denominator().bit_len() <= LONGEST_DENOMINATOR_BITS => {
                Self::Exact(total + part.borrow().volume())
            }
            _ => Self::Approximate(total.to_f64() + part.borrow().approximate_volume()),
        })
    }

    /// What two disjoint shares leave of the whole.
    pub(crate) fn rest(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Exact(first), Self::Exact(second)) => {
                Self::Exact(Rational::ONE - first - second)
            }
            _ => Self::Approximate((1.0 - self.to_f64() - other.to_f64()).max(0.0)),
        }
    }

    /// The nearest float.
    pub fn to_f64(&self) -> f64 {
        match self {
            Self::Exact(share) => share.to_f64(),
            Self::Approximate(share) => *share,
        }
    }

    pub(crate) fn is_zero(&self) -> bool {
        *self == Self::NONE
    }
}

impl fmt::Display for Share {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exact(share) => share.fmt(f),
            Self::Approximate(share) => write!(f, "~{share:.12}"),
        }
    }
}

impl Serialize for Share {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Share {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let share = match text.strip_prefix('~') {
            Some(decimal) => {
                decimal.parse().ok().map(|share: Rational| Self::Approximate(share.to_f64()))
            }
            None => Rational::from_canonical(&text).map(Self::Exact),
        };
        share.ok_or_else(|| de::Error::custom("expected a share such as \"1/8\" or \"~0.125\""))
    }
}
