use std::cmp::Ordering;
use std::iter::once;
use std::ops::{Neg, Sub};

use dashu_int::IBig;

use super::integers::{Integers, approximate_quotient};
use super::{Point, Vertex};
use crate::number::Rational;

/// `constant + Σ slope·x`, in lowest terms. As a constraint it stands for "this is at least 0".
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Affine {
    /// The constant, then the slopes.
    numerators: Integers,
    pub(super) denominator: IBig,
}

impl Affine {
    pub fn new(constant: &Rational, slopes: &[Rational]) -> Self {
        let (numerators, denominator) = Integers::clear_denominators(constant, slopes);
        Self { numerators, denominator }
    }

    fn reduced(numerators: Integers, denominator: IBig) -> Self {
        let (numerators, denominator) = numerators.reduce(denominator);
        Self { numerators, denominator }
    }

    pub fn constant(value: &Rational) -> Self {
        Self::new(value, &[])
    }

    pub fn coordinate(axis: usize) -> Self {
        Self::reduced(Integers::new(|index| IBig::from(index == axis + 1)), IBig::ONE)
    }

    /// The function with these slopes that has `value` at `point`.
    pub fn through(point: &[Rational], value: &Rational, slopes: &[Rational]) -> Self {
        let moved = point.iter().zip(slopes).filter(|(x, _)| !x.is_zero());
        Self::new(&moved.fold(value.clone(), |rest, (x, slope)| rest - x * slope), slopes)
    }

    /// Vanishes on the plane of a polygon in space. Equal planes give equal functions.
    pub fn plane_of(polygon: &[Vertex]) -> Option<Self> {
        let [origin, first, second] =
            polygon.first_chunk::<3>()?.each_ref().map(|vertex| vertex.point(3));
        let step = |end: &Point, axis: usize| &end[axis % 3] - &origin[axis % 3];
        let normal = [0, 1, 2].map(|axis| {
            step(&first, axis + 1) * step(&second, axis + 2)
                - step(&first, axis + 2) * step(&second, axis + 1)
        });
        let leading = normal.iter().find(|slope| !slope.is_zero())?;
        Some(Self::through(&origin, &Rational::ZERO, &normal).scaled(&(Rational::ONE / leading)))
    }

    pub fn slope(&self, axis: usize) -> Rational {
        Rational::new(self.numerators.entry(axis + 1), self.denominator.clone())
    }

    pub fn is_zero(&self) -> bool {
        self.numerators.is_zero()
    }

    pub fn at(&self, point: &[Rational]) -> Rational {
        self.at_vertex(&Vertex::at(point))
    }

    pub fn at_vertex(&self, vertex: &Vertex) -> Rational {
        Rational::new(self.level(vertex), vertex.weight() * &self.denominator)
    }

    /// A positive multiple of the value: enough for its sign, and free of divisions.
    pub fn level(&self, vertex: &Vertex) -> IBig {
        self.numerators.dot(&vertex.0)
    }

    /// How the value compares with 0.
    pub fn sign(&self, vertex: &Vertex) -> Ordering {
        self.numerators.sign_of_dot(&vertex.0)
    }

    /// How values compare with `bound`, without the gcd that it takes to write a value down.
    pub fn compared_to(&self, bound: &Rational) -> impl Fn(&Vertex) -> Ordering + use<> {
        let (scale, shift) = (bound.denominator().as_ibig(), bound.numerator() * &self.denominator);
        let excess = Integers::cross(scale, &self.numerators, &shift, &Integers::FIRST_UNIT);
        move |vertex| excess.sign_of_dot(&vertex.0)
    }

    pub fn compare_at(&self, other: &Self, vertex: &Vertex) -> Ordering {
        if self.denominator == other.denominator {
            return self.level(vertex).cmp(&other.level(vertex));
        }
        (self.level(vertex) * &other.denominator).cmp(&(other.level(vertex) * &self.denominator))
    }

    pub fn scaled(&self, factor: &Rational) -> Self {
        let numerators = Integers::new(|index| self.numerators.entry(index) * factor.numerator());
        Self::reduced(numerators, &self.denominator * factor.denominator())
    }

    /// This function of the embedding's parameters.
    pub fn after(&self, embedding: &Embedding) -> Self {
        let entry =
            |index: usize| embedding.columns.get(index).map(|column| self.numerators.dot(column));
        let numerators = Integers::new(|index| entry(index).unwrap_or_default());
        Self::reduced(numerators, &self.denominator * &embedding.denominator)
    }

    pub fn slopes_f64<const N: usize>(&self) -> [f64; N] {
        std::array::from_fn(|axis| {
            approximate_quotient(&self.numerators.entry(axis + 1), &self.denominator)
        })
    }
}

impl Sub for &Affine {
    type Output = Affine;
    fn sub(self, other: Self) -> Affine {
        let (own, theirs) = (&self.denominator, &other.denominator);
        let numerators = Integers::cross(theirs, &self.numerators, own, &other.numerators);
        Affine::reduced(numerators, [own, theirs].into_iter().product())
    }
}

impl Neg for &Affine {
    type Output = Affine;
    fn neg(self) -> Affine {
        let numerators =
            Integers::cross(&IBig::ZERO, &self.numerators, &IBig::ONE, &self.numerators);
        Affine { numerators, denominator: self.denominator.clone() }
    }
}

/// An affine map from a unit cube of parameters, such as a slice's (s, t), into a larger space.
#[derive(Clone, Debug, PartialEq)]
pub struct Embedding {
    /// The image of the origin, then the step along each parameter.
    columns: Vec<Integers>,
    denominator: IBig,
}

impl Embedding {
    /// Sends the origin to `origin`, and each unit vector to one of `ends`.
    pub fn new(origin: &Point, ends: &[Point]) -> Self {
        let corners: Vec<_> = once(origin).chain(ends).map(|corner| Vertex::at(corner)).collect();
        let denominator: IBig = corners.iter().map(Vertex::weight).product();
        let factor = |corner: &Vertex| &denominator / corner.weight();
        let column = |(index, corner): (usize, &Vertex)| {
            let base = if index == 0 { IBig::ZERO } else { factor(&corners[0]) };
            Integers::cross(&factor(corner), &corner.0, &base, &corners[0].0)
        };
        Self { columns: corners.iter().enumerate().map(column).collect(), denominator }
    }

    pub fn parameters(&self) -> usize {
        self.columns.len() - 1
    }
}
