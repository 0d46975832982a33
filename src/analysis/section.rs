use std::collections::HashMap;
use std::ops::Index;
use std::sync::{Arc, OnceLock};

use crate::extension::{Domain, Extensions, OperatorId};
use crate::geometry::{Comparison, Embedding, Piecewise, Point};
use crate::number::Rational;
use crate::set_function::Subset;

/// The operators on a segment, a slice or a solid, each restricted on first use.
#[derive(Debug)]
pub struct Section {
    pub extensions: Arc<Extensions>,
    pub embedding: Embedding,
    domain: Domain,
    restricted: HashMap<OperatorId, OnceLock<Piecewise>>,
}

impl Section {
    pub fn new(extensions: Arc<Extensions>, embedding: Embedding) -> Self {
        Self::on(Domain::Cube, extensions, embedding)
    }

    pub fn on(domain: Domain, extensions: Arc<Extensions>, embedding: Embedding) -> Self {
        let ids = extensions.operators().ids();
        let restricted = ids.into_iter().map(|id| (id, OnceLock::new())).collect();
        Self { extensions, embedding, domain, restricted }
    }

    pub fn compare(&self, [first, second]: [OperatorId; 2]) -> Comparison {
        Comparison::new(&self[first], &self[second])
    }
}

impl Index<OperatorId> for Section {
    type Output = Piecewise;
    fn index(&self, operator: OperatorId) -> &Piecewise {
        let restrict = || self.extensions.on(self.domain, operator).after(&self.embedding);
        self.restricted[&operator].get_or_init(restrict)
    }
}

/// A segment between two different points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Segment {
    pub from: Point,
    pub to: Point,
}

impl Segment {
    /// From a corner through another point, as far as the cube goes.
    pub(super) fn ray(from: Point, through: &Point) -> Option<Self> {
        let steps = from.iter().zip(through.iter()).map(|(start, end)| (end - start).abs());
        let longest = steps.max().filter(Rational::is_positive)?;
        Some(Self { to: from.towards(through, &(Rational::ONE / longest)), from })
    }

    pub fn at(&self, along: &Rational) -> Point {
        self.from.towards(&self.to, along)
    }

    /// How far along `point` lies, if it is on the segment.
    pub fn locate(&self, point: &Point) -> Option<Rational> {
        let moving = (0..point.len()).find(|&axis| self.from[axis] != self.to[axis])?;
        let along = (&point[moving] - &self.from[moving]) / (&self.to[moving] - &self.from[moving]);
        (along.is_in_unit_interval() && self.at(&along) == *point).then_some(along)
    }

    pub fn corners(&self) -> Option<[Subset; 2]> {
        Some([Subset::of_corner(&self.from)?, Subset::of_corner(&self.to)?])
    }

    pub fn embedding(&self) -> Embedding {
        Embedding::new(&self.from, std::slice::from_ref(&self.to))
    }
}
