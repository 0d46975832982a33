//! Chooses a slice and a line that show the verdict near a corner. It needs no cell of the cube.

use std::cmp::Reverse;

use itertools::Itertools;

use super::{Corner, Difference, Near, SIDES};
use crate::analysis::{Coordinate, Segment, Slice};
use crate::extension::{Extensions, OperatorId};
use crate::geometry::Vertex;
use crate::number::Rational;
use crate::set_function::Subset;
use crate::sorting::Arranged;

/// What a slice through a corner shows of a pair near it.
#[derive(Clone, Debug, PartialEq)]
pub struct Sight {
    pub slice: Slice,
    /// On the slice alone.
    pub near: Near,
    /// From the corner across the slice, in a direction in which one of the pair is higher.
    pub line: Option<Segment>,
}

/// The slices that hold a corner, the plainest first. Each element leaves the corner along s or
/// along t, or stays.
fn slices_through(corner: Subset, size: usize) -> impl Iterator<Item = Slice> {
    let slice = move |axes: Vec<Option<usize>>| {
        let coordinate = |(element, &axis): (usize, &Option<usize>)| {
            let is_in = corner.contains(element);
            let leader = axes.iter().position(|&other| other == axis).unwrap_or(element);
            match axis {
                Some(axis) => {
                    Coordinate::Follows { axis, reversed: corner.contains(leader) != is_in }
                }
                None => Coordinate::Constant(Rational::integer(is_in)),
            }
        };
        Slice::new(axes.iter().enumerate().map(coordinate).collect())
    };
    let oddities = |slice: &Slice| {
        let is_plain = |own: &&Coordinate| [Coordinate::S, Coordinate::T].contains(own);
        size - slice.coordinates().iter().filter(is_plain).count()
    };
    itertools::repeat_n([Some(0), Some(1), None], size)
        .multi_cartesian_product()
        .filter(|axes| axes.iter().flatten().next() == Some(&0))
        .filter_map(slice)
        .arranged_by_key(oddities)
}

impl Sight {
    /// Nothing, if the corner is not on the slice.
    pub fn new(
        extensions: &Extensions,
        pair: [OperatorId; 2],
        subset: Subset,
        slice: Slice,
    ) -> Option<Self> {
        let (size, embedding) = (extensions.g().size(), slice.embedding());
        let point = subset.corner(size);
        let corner = Corner {
            vertex: Vertex::at(&slice.locate(&point)?),
            distance: Corner::new(subset, size).distance.after(&embedding),
        };
        let [first, second] = pair.map(|operator| extensions[operator].after(&embedding));
        let difference = Difference::new(&first, &second);
        let towards = SIDES.into_iter().find_map(|side| difference.towards(&corner, side));
        let line = towards.and_then(|parameters| Segment::ray(point, &slice.at(&parameters)));
        Some(Self { slice, near: difference.near(&corner), line })
    }

    /// The slice with the most of the pair higher near the corner, and of those one on which the
    /// verdict ends soonest. The `present` slice stays if no other is better.
    pub fn best(
        extensions: &Extensions,
        pair: [OperatorId; 2],
        corner: Subset,
        present: &Slice,
    ) -> Self {
        let slices = [present.clone()].into_iter();
        let sights = slices
            .chain(slices_through(corner, extensions.g().size()))
            .filter_map(|slice| Self::new(extensions, pair, corner, slice));
        let rank = |Self { near: Near { relation, reach }, .. }: &Self| {
            (Reverse(relation.leaders(&pair).len()), reach.is_none(), reach.clone())
        };
        sights.min_by_key(rank).expect("some slice holds any corner")
    }
}
