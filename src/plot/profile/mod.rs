//! The drawn operators along one line.

mod drawing;

use super::flat::Xy;
use super::frame::Frame;
use super::heights::Heights;
use super::marks::Marks;
use super::scene::Text;
use super::style::Palette;
use super::subject::Subject;
use crate::analysis::{Section, Segment};
use crate::extension::OperatorId;
use crate::geometry::{Facet, Point, Polytope, facets};
use crate::number::Rational;
use crate::set_function::Subset;

#[derive(Clone, Debug)]
pub struct Profile {
    subject: Subject,
    segment: Segment,
    axis_label: String,
    heights: Heights,
    /// Straight stretches of the curves, each with all the operators that run along it.
    stretches: Vec<(Vec<OperatorId>, [Xy; 2])>,
    model: Vec<(OperatorId, [Xy; 2])>,
    breakpoints: Vec<(OperatorId, Xy)>,
    /// The area between the pair, by the one that is higher.
    gaps: Vec<(OperatorId, Vec<Xy>)>,
    /// The breakpoints and crossings, which the probe snaps to.
    stops: Vec<Rational>,
}

fn ends(part: &Polytope) -> [Rational; 2] {
    let mut ends = [0, 1].map(|index| part.vertices()[index].coordinate(0));
    ends.sort();
    ends
}

impl Profile {
    /// `axis` is the slice's parameter that the segment follows, if it follows one.
    pub fn new(subject: &Subject, segment: &Segment, axis: Option<usize>) -> Self {
        let section = Section::new(subject.extensions().clone(), segment.embedding());
        let g = subject.extensions().g();
        let corners = [&segment.from, &segment.to]
            .into_iter()
            .filter_map(|end| Some(g[Subset::of_corner(end)?].clone()));
        let values: Vec<_> =
            section.range(&subject.shown).into_iter().flatten().chain(corners).collect();
        let heights = Heights::new(
            &values,
            Rational::new(if subject.model.is_empty() { 1 } else { 3 }, 10),
            Rational::new(1, 10),
        );
        let on_curve = |operator: OperatorId, x: &Rational| {
            [x.to_f64(), heights.of(&section[operator].at(std::slice::from_ref(x)))]
        };
        let line = |facet: &Facet| {
            ends(&facet.polytope).map(|x| [x.to_f64(), heights.of(&facet.function.at(&[x]))])
        };

        let functions: Vec<_> = subject.shown.iter().map(|&operator| &section[operator]).collect();
        let (mut breakpoints, mut stops) = (Vec::new(), Vec::new());
        for &operator in &subject.shown {
            let mut cells: Vec<_> = section[operator]
                .cells()
                .iter()
                .map(|cell| (ends(&cell.polytope), &cell.function))
                .collect();
            cells.sort();
            for [([_, x], _), _] in cells.array_windows().filter(|[left, right]| left.1 != right.1)
            {
                breakpoints.push((operator, on_curve(operator, x)));
                stops.push(x.clone());
            }
        }
        let mut gaps = Vec::new();
        if let pair @ [first, second] = subject.pair
            && pair.iter().all(|operator| subject.shown.contains(operator))
        {
            let comparison = section.compare(pair);
            for (higher, region) in [(first, &comparison.above), (second, &comparison.below)] {
                for [from, to] in region.parts.iter().map(ends) {
                    gaps.push((
                        higher,
                        vec![
                            on_curve(first, &from),
                            on_curve(first, &to),
                            on_curve(second, &to),
                            on_curve(second, &from),
                        ],
                    ));
                    stops.extend([from, to]);
                }
            }
        }
        Self {
            stretches: facets(&functions)
                .iter()
                .map(|facet| (subject.owners(&facet.owners), line(facet)))
                .collect(),
            model: subject
                .model_on(&section.embedding)
                .iter()
                .map(|(operator, facet)| (*operator, line(facet)))
                .collect(),
            axis_label: axis.map(|axis| subject.axis_label(axis)).unwrap_or_default(),
            subject: subject.clone(),
            segment: segment.clone(),
            heights,
            breakpoints,
            gaps,
            stops,
        }
    }

    pub fn description(&self, marks: &Marks) -> String {
        let [from, to] =
            [&self.segment.from, &self.segment.to].map(|end| self.subject.wording.place(end));
        let readings = marks.readings(&self.subject).map(|(operator, value)| {
            format!(", {} is {}", self.subject.wording.symbol(operator), value.brief())
        });
        format!(
            "Profile from {from} to {to}. At the probe {}{}.",
            marks.probe.brief(),
            readings.collect::<String>()
        )
    }

    fn frame(&self, size: Xy) -> Frame {
        let widest = self
            .heights
            .ticks()
            .into_iter()
            .map(|(_, words)| Text::new(words, Palette::LIGHT.ink).width())
            .fold(22.0, f64::max);
        Frame::inside(size, [10.0, 16.0, 40.0, widest + 12.0])
    }

    /// The point of the line under the pointer: a breakpoint if one is near, or a simple fraction.
    pub fn pick(&self, size: Xy, pointer: Xy) -> Point {
        let frame = self.frame(size);
        let (along, pixel) =
            (frame.unit(pointer)[0].clamp(0.0, 1.0), 1.0 / frame.size[0].max(12.0));
        let distance = |stop: &&Rational| (stop.to_f64() - along).abs();
        let nearest = self
            .stops
            .iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .filter(|stop| distance(stop) < 6.0 * pixel);
        self.segment.at(&nearest.cloned().unwrap_or_else(|| Rational::near(along, 3.0 * pixel)))
    }
}
