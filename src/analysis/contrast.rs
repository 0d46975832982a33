//! Why one of a pair is higher at a point: their winning planes, both written from one corner.

use itertools::{Itertools, iproduct};

use super::Segment;
use crate::extension::{Extensions, OperatorId, Origin};
use crate::geometry::{Affine, Point};
use crate::number::Rational;
use crate::set_function::Subset;
use crate::sorting::Arrange;

/// A piece that gives an operator its value.
#[derive(Clone, Debug, PartialEq)]
pub struct Winner {
    pub operator: OperatorId,
    pub piece: usize,
    pub plane: Affine,
    /// The subset whose plane it is, if it is one's.
    subset: Option<Subset>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Contrast {
    pub point: Point,
    /// The higher one first.
    pub winners: [Winner; 2],
    /// Where both planes are measured from. A point that is a corner is its own.
    pub corner: Subset,
}

fn winners(extensions: &Extensions, operator: OperatorId, point: &Point) -> Vec<Winner> {
    let winner = |piece: usize| Winner {
        operator,
        piece,
        plane: extensions[operator].pieces()[piece].clone(),
        subset: match extensions.origin(operator, piece) {
            Origin::Plane(_, subset) => Some(subset),
            Origin::Facet(_) | Origin::Ranking(_) => None,
        },
    };
    extensions[operator].evaluate(point).1.into_iter().map(winner).collect()
}

impl Contrast {
    /// Where pieces tie, it takes those that leave the least to explain.
    pub fn new(extensions: &Extensions, mut pair: [OperatorId; 2], point: &Point) -> Self {
        pair.arrange_by_key(|&id| -extensions[id].at(point));
        let [higher, lower] = pair.map(|id| winners(extensions, id, point));
        let size = point.len();
        let corners = Subset::in_size_order(size).into_iter().map(|set| (set, set.corner(size)));
        let own = Subset::of_corner(point);
        let corners = corners.filter(|(set, _)| own.is_none_or(|own| own == *set)).collect_vec();
        let choices = iproduct!(&higher, &lower).flat_map(|(high, low)| {
            let difference = &high.plane - &low.plane;
            corners.iter().map(move |(set, corner)| {
                let differs = |&i: &usize| corner[i] != point[i] && !difference.slope(i).is_zero();
                let strangers = [high, low].iter().filter(|it| it.subset != Some(*set)).count();
                // From a corner where the higher is not ahead yet, the slopes tell the whole story.
                let lead = difference.at(corner);
                let complexity = (
                    strangers,
                    lead.is_positive(),
                    lead.is_negative(),
                    high.plane.at(corner) != extensions.g()[*set],
                    (0..size).filter(differs).count(),
                );
                (complexity, [high, low], *set)
            })
        });
        let simplest = choices.min_by_key(|(complexity, ..)| *complexity);
        let (_, winners, corner) = simplest.expect("some piece wins");
        Self { point: point.clone(), winners: winners.map(Winner::clone), corner }
    }

    fn start(&self) -> Point {
        self.corner.corner(self.point.len())
    }

    /// The planes' heights at the corner.
    pub fn heights(&self) -> [Rational; 2] {
        self.winners.each_ref().map(|winner| winner.plane.at(&self.start()))
    }

    /// The operators' values at the point.
    pub fn values(&self) -> [Rational; 2] {
        self.winners.each_ref().map(|winner| winner.plane.at(&self.point))
    }

    pub fn slopes(&self, element: usize) -> [Rational; 2] {
        self.winners.each_ref().map(|winner| winner.plane.slope(element))
    }

    /// How far the point is from the corner along an element. It is negative for the corner's own.
    pub fn step(&self, element: usize) -> Rational {
        &self.point[element] - &self.start()[element]
    }

    /// What the higher plane gains on the lower along an element.
    pub fn gain(&self, element: usize) -> Rational {
        let [high, low] = self.slopes(element);
        (high - low) * self.step(element)
    }

    /// The element with the greatest gain, and all that have the same two slopes and gain too.
    pub fn decisive(&self) -> Vec<usize> {
        let gaining = (0..self.point.len()).filter(|&i| self.gain(i).is_positive());
        let Some(best) = gaining.clone().rev().max_by_key(|&i| self.gain(i)) else {
            return Vec::new();
        };
        gaining.filter(|&i| self.slopes(i) == self.slopes(best)).collect()
    }

    /// From the corner through the point to the far side of the cube. From a point that is the
    /// corner, it leads to the opposite one.
    pub fn way(&self) -> Segment {
        let size = self.point.len();
        Segment::ray(self.start(), &self.point).unwrap_or_else(|| Segment {
            from: self.start(),
            to: Subset::full(size).minus(self.corner).corner(size),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{every_operator, for_random_cases, random_function, random_point};

    #[test]
    fn the_parts_add_up_to_the_gap_for_any_pair() {
        for_random_cases(150, |size, random| {
            let (extensions, point) =
                (Extensions::of(&random_function(size, random)), random_point(size, random));
            let pair = [0; 2].map(|_| random.choice(every_operator()).unwrap());
            let contrast = Contrast::new(&extensions, pair, &point);
            let ([high, low], [above, below]) = (contrast.values(), contrast.heights());
            let gap = (extensions[pair[0]].at(&point) - extensions[pair[1]].at(&point)).abs();
            assert_eq!(high - low, gap);
            assert_eq!(above - below + (0..size).map(|i| contrast.gain(i)).sum::<Rational>(), gap);
            assert!(contrast.way().locate(&point).is_some());
            assert!(Subset::of_corner(&point).is_none_or(|corner| corner == contrast.corner));
        });
    }
}
