//! Why, for one function, an operator is at or above another on the whole cube.

use itertools::{Itertools, iproduct};

use super::affine;
use crate::analysis::workings::{Symmetry, Workings, best_mixture};
use crate::extension::{Extensions, OperatorId, Rule};
use crate::geometry::{Affine, Point};
use crate::number::Rational;
use crate::set_function::Subset;
use crate::text::{Phrase, phrase};

/// The most characters in a line of a display, and the most lines.
const LINE: usize = 64;
const LINES: usize = 24;

pub struct Dominance<'a> {
    pub workings: &'a Workings<'a>,
    pub extensions: &'a Extensions,
    /// The higher first.
    pub pair: [OperatorId; 2],
}

/// An operator's plane for a subset.
type Plane = (OperatorId, Subset);

/// With a full stop. They stand one under another, unless a line or the page has to break.
fn listed(formulas: Vec<Phrase>) -> Phrase {
    let is_long = |formula: &Phrase| formula.to_string().chars().count() > LINE;
    if formulas.len() > LINES || formulas.iter().any(is_long) {
        return phrase!("{}.", Phrase::join(formulas, ";\n"));
    }
    let last = formulas.len() - 1;
    let ended = |(index, formula)| {
        if index < last { phrase!("${},$", formula) } else { phrase!("${}.$", formula) }
    };
    Phrase::Lines(formulas.into_iter().enumerate().map(ended).collect::<Vec<Phrase>>())
}

impl Dominance<'_> {
    pub fn proof(&self) -> Phrase {
        let [high, low] = self.pair.map(|id| self.workings.operator(id));
        let reason = match self.pair.map(|id| self.workings.members(id).is_empty()) {
            [false, false] => self.plane_by_plane(),
            [false, true] => self.cell_by_cell(),
            [true, false] => self.under_the_corners(),
            [true, true] => self.among_closures(),
        };
        phrase!("We show that ${} ≥ {}$.\n{}", high, low, reason)
    }

    fn function(&self, (member, a): Plane) -> &Affine {
        &self.extensions[member].pieces()[a.position()]
    }

    fn name(&self, (member, a): Plane) -> Phrase {
        phrase!("${}[{}]$", self.workings.operator(member), self.workings.set(a))
    }

    /// The lower's planes, as far as they differ by more than a relabelling, and the words for that.
    fn lower_planes(&self) -> (Vec<Plane>, Option<Phrase>) {
        let (workings, symmetry) = (self.workings, Symmetry::of(self.workings.g));
        let planes = iproduct!(workings.members(self.pair[1]), symmetry.kinds()).collect();
        let ways = workings.relabellings(&symmetry);
        (planes, ways.map(|ways| phrase!(", up to {}, which keeps $g$", ways)))
    }

    /// A mean of the higher's planes that is at or above `floor` at `corners`, by name and as a
    /// function. It is a single plane where one will do, and if possible that of `preferred`.
    fn cover(&self, floor: &Affine, corners: &[Subset], preferred: Subset) -> (Phrase, Affine) {
        let size = self.workings.g.size();
        let planes = iproduct!(self.workings.members(self.pair[0]), Subset::in_size_order(size));
        let planes = planes.sorted_by_key(|&(_, a)| a != preferred).collect_vec();
        let leads = |&plane: &Plane| {
            let lead = self.function(plane) - floor;
            corners.iter().map(|corner| lead.at(&corner.corner(size))).collect_vec()
        };
        let leads = planes.iter().map(leads).collect_vec();
        let single = leads.iter().position(|leads| !leads.iter().any(Rational::is_negative));
        let mixture = match single {
            Some(index) => vec![(Rational::ONE, planes[index])],
            None => best_mixture(&leads).into_iter().zip(planes).collect(),
        };
        let terms = mixture.iter().map(|(weight, plane)| (weight.clone(), self.name(*plane)));
        let mean =
            mixture.iter().fold(Affine::constant(&Rational::ZERO), |sum, (weight, plane)| {
                &sum - &self.function(*plane).scaled(&-weight)
            });
        let clears = |corner: Point| mean.at(&corner) >= floor.at(&corner);
        assert!(
            corners.iter().map(|it| it.corner(size)).all(clears),
            "the order was decided exactly"
        );
        (self.workings.combination(terms), mean)
    }

    /// By the minimax theorem, a plane under a maximum of planes is under some mean of them.
    fn plane_by_plane(&self) -> Phrase {
        let (planes, symmetry) = self.lower_planes();
        let corners = self.workings.g.subsets().collect_vec();
        let line = |plane: Plane| {
            let (name, mean) = self.cover(self.function(plane), &corners, plane.1);
            let lead = affine(self.workings, &(&mean - self.function(plane)));
            phrase!("${} − {} = {}$", name, self.name(plane), lead)
        };
        phrase!(
            "An operator with $[A]$ after it stands for its plane of $A$.\n\
             Each plane of {1} lies under a plane of {0} or a mean of several, as none of these differences is negative on the cube{2}:\n{3}",
            self.workings.operator(self.pair[0]),
            self.workings.operator(self.pair[1]),
            symmetry,
            listed(planes.into_iter().map(line).collect())
        )
    }

    fn cell_by_cell(&self) -> Phrase {
        let workings = self.workings;
        let lines = self.extensions[self.pair[1]].cells().iter().map(|cell| {
            let corners = cell.polytope.points().filter_map(|point| Subset::of_corner(&point));
            let corners = corners.sorted_by_key(|corner| (corner.len(), *corner)).collect_vec();
            let (name, _) = self.cover(&cell.function, &corners, corners[0]);
            let corners = Phrase::join(corners.iter().map(|&corner| workings.set(corner)), ", ");
            phrase!("{} at {}", name, corners)
        });
        phrase!(
            "An operator with $[A]$ after it stands for its plane of $A$.\n\
             The cube falls into cells that are spanned by corners, and on each of them {1} is affine and equals $g$ at those corners.\n\
             For each cell, a plane of {0} or a mean of several is at or above $g$ at its corners:\n{2}",
            workings.operator(self.pair[0]),
            workings.operator(self.pair[1]),
            listed(lines.collect())
        )
    }

    fn under_the_corners(&self) -> Phrase {
        let (planes, symmetry) = self.lower_planes();
        let line = |plane| {
            phrase!("${} = {}$", self.name(plane), affine(self.workings, self.function(plane)))
        };
        phrase!(
            "The value ${0}(x)$ is a mean of $g$ over corners that average to $x$, so it is enough that no plane of {1} is above $g$ at a corner.\n\
             With $[A]$ after an operator for its plane of $A$, the planes are{2}:\n{3}",
            self.workings.operator(self.pair[0]),
            self.workings.operator(self.pair[1]),
            symmetry,
            listed(planes.into_iter().map(line).collect())
        )
    }

    /// C ≤ L ≤ CC for any g, and equality needs a property.
    fn among_closures(&self) -> Phrase {
        use Rule::{ConcaveClosure, ConvexClosure, Lovasz};
        match self.pair.map(|id| &self.workings.operators[id].rule) {
            [ConvexClosure, Lovasz] => phrase!(
                "No second difference $g(A+i+j) − g(A+i) − g(A+j) + g(A)$ is positive, so $g$ is submodular, \
                 and by Lovász's theorem its Lovász extension is its convex closure."
            ),
            [Lovasz, ConcaveClosure] => phrase!(
                "As $g$ is supermodular, by Lovász's theorem its Lovász extension is its concave closure."
            ),
            [ConvexClosure, ConcaveClosure] => phrase!(
                "As $g(A) = Σ_{i∈A} g(i)$ for every $A$, each mean over corners that average to $x$ is $Σ_i x_i·g(i)$."
            ),
            _ => phrase!(
                "Of all the means of $g$ over corners that average to $x$, the convex closure is the least, \
                 the concave closure the greatest, and the Lovász extension one."
            ),
        }
    }
}
