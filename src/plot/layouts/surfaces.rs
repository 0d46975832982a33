//! The operators as surfaces over the slice, in one box or apart.

use std::sync::Arc;

use itertools::Itertools;

use super::graph;
use super::sheets::{NET, Sheets};
use crate::extension::{MULTILINEAR, OperatorId};
use crate::geometry::Point;
use crate::number::Rational;
use crate::plot::heights::Heights;
use crate::plot::marks::{Marks, minimiser_label, on_slice};
use crate::plot::regions::Regions;
use crate::plot::space::{Axis, Caption, Landmark, Panel, Proportions, Space, SpaceMarks};
use crate::plot::subject::Subject;

#[derive(Clone, Debug)]
pub struct Surfaces {
    pub heights: Heights,
    /// The multilinear extension at the nodes of its net, if it is shown.
    net: Vec<(Point, Rational)>,
}

impl Surfaces {
    pub fn new(subject: &Subject, has_floor: bool, held: Option<&Heights>) -> Self {
        let node = |(s, t)| {
            let parameters: Point =
                [s, t].map(|step| Rational::new(step, NET)).into_iter().collect();
            let value = subject.drawn_multilinear(&subject.slice.at(&parameters));
            (parameters, value)
        };
        let nodes = itertools::iproduct!(0..=NET, 0..=NET).filter(|_| subject.shows_multilinear);
        let net: Vec<_> = nodes.map(node).collect();
        let mut values = subject.drawn_vertices(&subject.section);
        values.extend(subject.slice.corners().iter().map(|(set, _)| subject.drawn_corner(*set)));
        values.extend(net.iter().map(|(_, value)| value.clone()));
        // The surfaces float above the floor, or they would hide its map, or the model.
        let below = if has_floor || !subject.model.is_empty() { 35 } else { 8 };
        Self { heights: Heights::new(values, [below, 0], held), net }
    }

    pub fn overlay(
        &self,
        subject: &Subject,
        floor: Option<Arc<Regions>>,
        highlighted: Option<OperatorId>,
    ) -> Space {
        let body = Sheets::new(subject, &self.heights).together(highlighted, &self.net);
        self.space(subject, vec![Panel { title: None, body }], floor)
    }

    pub fn apart(&self, subject: &Subject) -> Space {
        let sheets = || Sheets::new(subject, &self.heights);
        let panel = |&operator: &OperatorId| Panel {
            title: Some((operator.look(), subject.label(&[operator]))),
            body: sheets().alone(operator),
        };
        let mut panels: Vec<_> = subject.shown.iter().map(panel).collect();
        if subject.shows_multilinear {
            let title = Some((MULTILINEAR.look, MULTILINEAR.key.into()));
            panels.push(Panel { title, body: sheets().net_alone(&self.net) });
        }
        if panels.is_empty() {
            return self.overlay(subject, None, None);
        }
        self.space(subject, panels, None)
    }

    fn space(&self, subject: &Subject, panels: Vec<Panel>, floor: Option<Arc<Regions>>) -> Space {
        let (ticks, offset) = self.heights.ticks();
        let notes = [subject.slice_note(), subject.baseline_note(), offset].into_iter().flatten();
        Space {
            panels,
            proportions: Proportions::Graph,
            floor,
            axes: graph::axes(subject, Axis { title: None, ticks }),
            landmarks: self.corners(subject),
            notes: notes.chain(subject.key(&subject.shown)).collect(),
            description: description(subject),
        }
    }

    fn corners(&self, subject: &Subject) -> Vec<Landmark> {
        let names = subject.names();
        let corner = |(subset, at): (_, Point)| {
            let (set, value) = (names.of(subset), subject.drawn_corner(subset));
            let short = format!("{set}: {}", subject.wording.notation.given(&value));
            Landmark {
                at: [at[0].to_f64(), at[1].to_f64(), self.heights.of(&value)],
                label: Some(Caption { full: equation(subject, &set, &value), short }),
                owner: None,
            }
        };
        subject.slice.corners().into_iter().map(corner).collect()
    }

    pub fn place(&self, subject: &Subject, marks: &Marks) -> SpaceMarks {
        let raised = |point: &Point, value: Rational| {
            on_slice(&subject.slice, point).map(|[s, t]| [s, t, self.heights.of(&value)])
        };
        let mut placed =
            SpaceMarks { line: marks.line_on(&subject.slice), ..SpaceMarks::default() };
        if let Some(probe) = &marks.probe {
            placed.probe = on_slice(&subject.slice, probe).map(|[s, t]| [s, t, 0.0]);
            let readings = subject.readings(probe).into_iter();
            placed.readings =
                readings.filter_map(|(look, value)| Some((look, raised(probe, value)?))).collect();
        }
        if let Some((operator, point)) = &marks.minimiser
            && let Some([s, t, height]) = raised(point, subject.drawn(*operator, point))
        {
            let label = minimiser_label(subject, *operator);
            placed.minimiser = Some((operator.look(), [s, t, height.clamp(0.0, 1.0)], label));
        }
        placed
    }
}

/// Such as `g({a,b}) = −2/3`.
fn equation(subject: &Subject, set: &str, value: &Rational) -> String {
    let function = if subject.hides_modular_part { "h" } else { "g" };
    let value = subject.wording.notation.given(value);
    match value.strip_prefix('≈') {
        Some(rounded) => format!("{function}({set}) ≈ {rounded}"),
        None => format!("{function}({set}) = {value}"),
    }
}

fn description(subject: &Subject) -> String {
    let symbols = subject.shown.iter().map(|&operator| subject.wording.symbol(operator));
    let drawn = symbols.chain(subject.shows_multilinear.then_some(MULTILINEAR.key)).join(", ");
    let drawn = if drawn.is_empty() { "no operator" } else { &drawn };
    let corner = |(subset, _)| {
        equation(subject, &subject.wording.names.of(subset), &subject.drawn_corner(subset))
    };
    let corners = subject.slice.corners().into_iter().map(corner);
    let first = format!("Surfaces of {drawn} over {}", graph::slice_in_words(subject));
    [first].into_iter().chain(subject.baseline_note()).chain(corners).join(". ") + "."
}
