//! The lines of a diagram: the way that each takes, and where a press chooses it.

use kurbo::{Line, ParamCurve, QuadBez, Size};

use super::Node;
use crate::extension::OperatorId;
use crate::plot::flat::{self, Xy};

/// Sideways offsets to try for a line's middle.
const BENDS: [f64; 11] = [0.0, 12.0, -12.0, 24.0, -24.0, 48.0, -48.0, 80.0, -80.0, 120.0, -120.0];
const STEPS: u32 = 24;
/// How far from a line a press may be.
const REACH: f64 = 7.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Edge {
    /// The higher operator first, if one is.
    pub pair: [OperatorId; 2],
    pub is_ordered: bool,
    pub points: Vec<Xy>,
    /// A few characters to set at its middle.
    pub note: Option<&'static str>,
}

fn middle(points: &[Xy]) -> Xy {
    points[points.len() / 2]
}

fn segments(points: &[Xy]) -> impl Iterator<Item = Line> {
    points.array_windows().map(|&[from, to]| Line::new(from, to))
}

/// A parabola whose middle is `bend` to one side, as far as there is room.
fn curve([from, to]: [Xy; 2], bend: f64, room: Size) -> Vec<Xy> {
    let Xy { x, y } = from.midpoint(to) - (to - from).normalize().turn_90() * (2.0 * bend);
    let parabola =
        QuadBez::new(from, Xy::new(x.clamp(0.0, room.width), y.clamp(0.0, room.height)), to);
    (0..=STEPS).map(|step| parabola.eval(f64::from(step) / f64::from(STEPS))).collect()
}

impl Edge {
    /// A line between two nodes that passes no other, if that can be. People press a line at its
    /// middle, so it also keeps its own middle and those of the `earlier` lines clear.
    pub(super) fn new(
        ends: [usize; 2],
        is_ordered: bool,
        nodes: &[Node],
        earlier: &[Self],
        room: Size,
    ) -> Self {
        let obstacles = |points: &Vec<Xy>| {
            let others = (0..nodes.len()).filter(|node| !ends.contains(node));
            let boxes = others.map(|node| nodes[node].rect.inflate(4.0, 4.0));
            let is_near = |line: &[Xy], other: &[Xy]| {
                flat::distance_to(segments(line), middle(other)) < REACH
            };
            let crowding = earlier
                .iter()
                .filter(|edge| is_near(points, &edge.points) || is_near(&edge.points, points));
            (
                boxes.filter(|rect| points.iter().any(|&point| rect.contains(point))).count(),
                crowding.count(),
            )
        };
        let curves =
            BENDS.map(|bend| curve(ends.map(|node| nodes[node].rect.center()), bend, room));
        Self {
            pair: ends.map(|node| nodes[node].operators[0]),
            is_ordered,
            points: curves.into_iter().min_by_key(obstacles).expect("there are bends to try"),
            note: None,
        }
    }

    pub fn middle(&self) -> Xy {
        middle(&self.points)
    }

    /// The polygon in which a press means this line. It narrows to nothing where another of `edges`
    /// crosses, so no press is taken for a line that is not the nearest.
    pub fn target(&self, edges: &[Self]) -> Vec<Xy> {
        let others = || {
            edges
                .iter()
                .filter(|edge| edge.pair != self.pair)
                .flat_map(|edge| segments(&edge.points))
        };
        let (mut left, mut right) = (Vec::new(), Vec::new());
        for segment in segments(&self.points) {
            let clearance =
                flat::distance_to(others(), segment.midpoint()) - segment.length() / 2.0;
            let aside = (segment.p1 - segment.p0).normalize().turn_90()
                * (clearance / 2.0).clamp(0.0, REACH);
            left.extend([segment.p0 + aside, segment.p1 + aside]);
            right.extend([segment.p0 - aside, segment.p1 - aside]);
        }
        left.into_iter().chain(right.into_iter().rev()).collect()
    }
}

#[cfg(test)]
mod tests {
    use itertools::{Itertools, iproduct};
    use kurbo::{BezPath, PathEl, Shape};

    use super::*;
    use crate::analysis::Hasse;
    use crate::extension::Operators;
    use crate::extension::built_in::{C, J1, J2, M, S};
    use crate::plot::hasse::Diagram;

    #[test]
    fn a_press_chooses_the_nearest_line_or_none_and_each_middle_its_own() {
        // Both of one row are above both of the next, so two lines would cross at their middles.
        let level = |id| [&[C][..], &[J1, J2], &[S, M]].iter().position(|row| row.contains(&id));
        let hasse = Hasse::new(&[C, J1, J2, S, M], &[], |a, b| a == b || level(a) < level(b));
        let Diagram { edges, size, .. } = Diagram::new(&hasse, &Operators::default());
        let path = |edge: &Edge| {
            let corners = edge.target(&edges);
            let sides = corners.iter().copied().map(PathEl::LineTo);
            [PathEl::MoveTo(corners[0])]
                .into_iter()
                .chain(sides)
                .chain([PathEl::ClosePath])
                .collect::<BezPath>()
        };
        let targets = edges.iter().map(path).collect_vec();
        let chosen = |at| targets.iter().positions(|target| target.contains(at)).collect_vec();
        for (index, edge) in edges.iter().enumerate() {
            assert_eq!(chosen(edge.middle() + (0.01, 0.02)), [index], "{:?}", edge.pair);
        }
        for (x, y) in iproduct!(0..size.width as u32, 0..size.height as u32) {
            let at = Xy::new(f64::from(x) + 0.31, f64::from(y) + 0.17);
            let distance = |edge: &Edge| flat::distance_to(segments(&edge.points), at);
            for index in chosen(at) {
                assert!(
                    edges.iter().all(|other| distance(other) >= distance(&edges[index])),
                    "{at}"
                );
            }
        }
    }
}
