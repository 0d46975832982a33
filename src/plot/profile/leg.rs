//! The curves along one segment, in a unit square.

use itertools::Itertools;
use kurbo::Line;

use crate::analysis::{Contrast, Section, Segment};
use crate::extension::OperatorId;
use crate::geometry::{Affine, Polytope, facets};
use crate::number::Rational;
use crate::plot::data::PlotData;
use crate::plot::flat::Xy;
use crate::plot::heights::Heights;
use crate::set_function::Subset;
use crate::sorting::{Arrange, Arranged};

/// The straight pieces that stand for the multilinear extension's curve.
const CURVE_STEPS: usize = 32;

/// A straight stretch of the curves, with all the operators that run along it.
#[derive(Clone, Debug)]
pub struct Stretch {
    pub owners: Vec<OperatorId>,
    pub line: Line,
}

/// Which planes are drawn beside the curves.
#[derive(Clone, Debug, PartialEq)]
pub enum Planes {
    None,
    /// The pair's for the corners at the two ends, with their slopes less g({i}).
    OfEnds,
    Winning(Box<Contrast>),
}

impl Planes {
    pub fn note(&self) -> Option<String> {
        match self {
            Self::None | Self::Winning(_) => None,
            Self::OfEnds => Some("Tilt: slope less the element’s own value".into()),
        }
    }
}

/// An operator's plane, from the corner at one end.
#[derive(Clone, Debug)]
pub struct EndPlane {
    pub operator: OperatorId,
    /// From that corner to the other end.
    pub line: Line,
    /// Such as `S tilt 1/3`.
    pub label: String,
    /// The same as a sentence, with the corner.
    pub description: String,
}

#[derive(Clone, Debug)]
pub struct Leg {
    pub segment: Segment,
    pub stretches: Vec<Stretch>,
    pub breakpoints: Vec<(OperatorId, Xy)>,
    /// The area between the pair, by the one that is higher.
    pub gaps: Vec<(OperatorId, Vec<Xy>)>,
    pub multilinear: Vec<Xy>,
    pub model: Vec<(OperatorId, Line)>,
    pub planes: Vec<EndPlane>,
    /// g's value at each end that is a corner.
    pub corners: Vec<Xy>,
    /// The true loss from left to right, with its risers.
    pub staircase: Vec<Xy>,
    /// The height that its steps stand on.
    pub zero: f64,
    /// Among losses, the part that is in the cube.
    pub cube: Option<[f64; 2]>,
    /// The part that the budget excludes.
    pub excluded: Option<[f64; 2]>,
    /// The breakpoints and crossings, which the probe snaps to.
    pub stops: Vec<Rational>,
}

fn ends(part: &Polytope) -> [Rational; 2] {
    let mut ends = [0, 1].map(|index| part.vertices()[index].coordinate(0));
    ends.arrange();
    ends
}

fn multilinear(data: &PlotData, segment: &Segment) -> Vec<(f64, Rational)> {
    if !data.shows_multilinear {
        return Vec::new();
    }
    (0..=CURVE_STEPS)
        .map(|step| Rational::new(step, CURVE_STEPS))
        .map(|along| (along.to_f64(), data.drawn_multilinear(&segment.at(&along))))
        .collect()
}

fn corners(data: &PlotData, segment: &Segment) -> impl Iterator<Item = (f64, Rational)> {
    let ends = [(0.0, &segment.from), (1.0, &segment.to)].into_iter();
    ends.filter_map(|(x, end)| Some((x, data.drawn_corner(Subset::of_corner(end)?))))
}

/// The values that the scale has to hold.
pub fn values(data: &PlotData, section: &Section, segment: &Segment) -> Vec<Rational> {
    let others = multilinear(data, segment).into_iter().chain(corners(data, segment));
    data.drawn_vertices(section).into_iter().chain(others.map(|(_, value)| value)).collect()
}

/// Takes values along the segment to the unit square.
struct Plotter<'a> {
    data: &'a PlotData,
    section: &'a Section,
    heights: &'a Heights,
    baseline: Affine,
}

impl Plotter<'_> {
    fn point(&self, x: &Rational, value: Rational) -> Xy {
        let drawn = value - self.baseline.at(std::slice::from_ref(x));
        Xy::new(x.to_f64(), self.heights.of(&drawn))
    }

    fn on_curve(&self, operator: OperatorId, x: &Rational) -> Xy {
        self.point(x, self.section[operator].at(std::slice::from_ref(x)))
    }

    fn line(&self, function: &Affine, ends: [Rational; 2]) -> Line {
        let [from, to] = ends.map(|x| self.point(&x, function.at(std::slice::from_ref(&x))));
        Line::new(from, to)
    }

    fn stretches(&self) -> Vec<Stretch> {
        let functions: Vec<_> = self.data.shown.iter().map(|&id| &self.section[id]).collect();
        let stretches = facets(&functions).into_iter().map(|facet| Stretch {
            owners: self.data.owners(&facet.owners),
            line: self.line(&facet.function, ends(&facet.polytope)),
        });
        stretches.collect()
    }

    fn staircase(&self) -> Vec<Xy> {
        let steps = self.data.steps_on(&self.section.embedding).into_iter();
        let in_order = steps.map(|(wrong, step)| (ends(&step), wrong)).arranged();
        let tread = |(ends, wrong): ([Rational; 2], Subset)| {
            ends.map(|x| self.point(&x, self.data.drawn_corner(wrong)))
        };
        in_order.flat_map(tread).collect()
    }

    fn breakpoints(&self, operator: OperatorId) -> Vec<Rational> {
        let cells = self.section[operator].cells().iter();
        let in_order = cells.map(|cell| (ends(&cell.polytope), &cell.function)).arranged();
        let bends = in_order.tuple_windows().filter(|(left, right)| left.1 != right.1);
        bends.map(|(([_, x], _), _)| x).collect()
    }

    /// Where each of the pair is higher, if both are shown.
    fn leads(&self) -> Vec<(OperatorId, [Rational; 2])> {
        let pair = self.data.pair;
        if !pair.iter().all(|operator| self.data.shown.contains(operator)) {
            return Vec::new();
        }
        let comparison = self.section.compare(pair);
        let regions = pair.into_iter().zip([&comparison.above, &comparison.below]);
        regions.flat_map(|(id, region)| region.iter().map(move |part| (id, ends(part)))).collect()
    }

    fn area(&self, [from, to]: &[Rational; 2]) -> Vec<Xy> {
        let [first, second] = self.data.pair;
        let corners = [(first, from), (first, to), (second, to), (second, from)];
        corners.map(|(operator, x)| self.on_curve(operator, x)).into()
    }

    /// The pair's planes for each end that some element leaves on the way to the other.
    fn end_planes(&self, segment: &Segment) -> Vec<EndPlane> {
        let (extensions, wording) = (self.data.extensions(), &self.data.wording);
        let Some([from, to]) = segment.corners() else { return Vec::new() };
        let with_planes =
            self.data.pair.into_iter().filter(|&id| extensions.operators()[id].slopes().is_some());
        let sides = [(from, to, [0, 1]), (to, from, [1, 0])];
        let sides = sides.into_iter().filter(|(own, other, _)| !own.is_within(*other));
        let plane = |((subset, other, way), operator): ((Subset, Subset, [i64; 2]), OperatorId)| {
            let plane = &extensions[operator].pieces()[subset.position()];
            let tilt = |element| plane.slope(element) - &extensions.g()[Subset::single(element)];
            let tilts = subset.minus(other).elements().map(tilt).unique();
            let tilts = tilts.map(|tilt| wording.number(&tilt)).join(", ");
            let (symbol, set) = (wording.symbol(operator), wording.names.of(subset));
            EndPlane {
                operator,
                line: self.line(&plane.after(&self.section.embedding), way.map(Rational::from)),
                label: format!("{} tilt {tilts}", wording.flagged(operator)),
                description: format!("{symbol} has tilt {tilts} at {set}"),
            }
        };
        sides.cartesian_product(with_planes).map(plane).collect()
    }

    /// Each with what it does from one end of the picture to the other.
    fn winning_planes(&self, contrast: &Contrast) -> Vec<EndPlane> {
        let planes = contrast.winners.iter().map(|winner| {
            let along = winner.plane.after(&self.section.embedding);
            let (rise, wording) = (along.slope(0), &self.data.wording);
            let change = if rise.is_zero() {
                "is level".into()
            } else {
                let verb = if rise.is_positive() { "rises" } else { "falls" };
                format!("{verb} by {}", wording.number(&rise.abs()))
            };
            let label = format!("{}’s plane {change}", wording.flagged(winner.operator));
            EndPlane {
                operator: winner.operator,
                line: self.line(&along, [0, 1].map(Rational::from)),
                description: format!("From {}, {label}", wording.names.of(contrast.corner)),
                label,
            }
        });
        planes.collect()
    }
}

impl Leg {
    pub fn new(
        data: &PlotData,
        section: &Section,
        segment: &Segment,
        heights: &Heights,
        planes: &Planes,
    ) -> Self {
        let baseline = data.baseline().after(&section.embedding);
        let plotter = Plotter { data, section, heights, baseline };
        let bends = |&id: &OperatorId| plotter.breakpoints(id).into_iter().map(move |x| (id, x));
        let (bends, leads) = (data.shown.iter().flat_map(bends).collect_vec(), plotter.leads());
        let plotted = |(x, value): (f64, Rational)| Xy::new(x, heights.of(&value));
        let model = data.model_on(&section.embedding).into_iter();
        Self {
            segment: segment.clone(),
            stretches: plotter.stretches(),
            breakpoints: bends.iter().map(|(id, x)| (*id, plotter.on_curve(*id, x))).collect(),
            gaps: leads.iter().map(|(higher, ends)| (*higher, plotter.area(ends))).collect(),
            multilinear: multilinear(data, segment).into_iter().map(plotted).collect(),
            model: model
                .map(|(id, facet)| (id, plotter.line(&facet.function, ends(&facet.polytope))))
                .collect(),
            planes: match planes {
                Planes::None => Vec::new(),
                Planes::OfEnds => plotter.end_planes(segment),
                Planes::Winning(contrast) => plotter.winning_planes(contrast),
            },
            corners: corners(data, segment).map(plotted).collect(),
            staircase: plotter.staircase(),
            zero: heights.of(&Rational::ZERO),
            cube: data.cube_on(&section.embedding).map(|part| ends(&part).map(|x| x.to_f64())),
            excluded: data.excluded(&section.embedding).map(|part| ends(&part).map(|x| x.to_f64())),
            stops: bends
                .into_iter()
                .map(|(_, x)| x)
                .chain(leads.into_iter().flat_map(|(_, ends)| ends))
                .collect(),
        }
    }
}
