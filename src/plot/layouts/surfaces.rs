//! The operators as surfaces over the slice, in one box or apart.

use itertools::Itertools;

use super::graph;
use super::surface_builder::{NET, SurfaceBuilder};
use crate::extension::{MULTILINEAR, OperatorId};
use crate::geometry::Point;
use crate::number::Rational;
use crate::plot::data::PlotData;
use crate::plot::heights::Heights;
use crate::plot::marks::{Marks, minimiser_label, on_slice};
use crate::plot::space::{Axis, Caption, Floor, Landmark, Panel, Proportions, Space, SpaceMarks};
use crate::set_function::Subset;

#[derive(Clone, Debug)]
pub struct Surfaces {
    pub heights: Heights,
    /// The multilinear extension at the nodes of its net, if it is shown.
    net: Vec<(Point, Rational)>,
}

impl Surfaces {
    pub fn new(data: &PlotData, has_map: bool, held: Option<&Heights>) -> Self {
        let node = |(s, t)| {
            let parameters: Point =
                [s, t].map(|step| Rational::new(step, NET)).into_iter().collect();
            let value = data.drawn_multilinear(&data.slice.at(&parameters));
            (parameters, value)
        };
        let mut net = Vec::new();
        if data.shows_multilinear {
            net.extend(itertools::iproduct!(0..=NET, 0..=NET).map(node));
        }
        let mut values = data.drawn_vertices(&data.section);
        values.extend(data.slice.corners().iter().map(|(set, _)| data.drawn_corner(*set)));
        values.extend(net.iter().map(|(_, value)| value.clone()));
        // The surfaces float above the floor, or they would hide its map, or the model.
        let below = if has_map || !data.model.is_empty() { 35 } else { 8 };
        Self { heights: Heights::new(values, [below, 0], held), net }
    }

    pub fn overlay(&self, data: &PlotData, floor: Floor, highlighted: Option<OperatorId>) -> Space {
        let body = SurfaceBuilder::new(data, &self.heights).together(highlighted, &self.net);
        self.space(data, vec![Panel { title: None, body }], floor)
    }

    pub fn apart(&self, data: &PlotData) -> Space {
        let builder = || SurfaceBuilder::new(data, &self.heights);
        let panel = |&operator: &OperatorId| Panel {
            title: Some((operator.look(), Caption::plain(data.label(&[operator])))),
            body: builder().alone(operator),
        };
        let mut panels: Vec<_> = data.shown.iter().map(panel).collect();
        if data.shows_multilinear {
            let title = Some((MULTILINEAR.look, Caption::plain(MULTILINEAR.key.into())));
            panels.push(Panel { title, body: builder().net_alone(&self.net) });
        }
        if panels.is_empty() {
            return self.overlay(data, Floor::default(), None);
        }
        self.space(data, panels, Floor::default())
    }

    fn space(&self, data: &PlotData, panels: Vec<Panel>, floor: Floor) -> Space {
        let (ticks, offset) = self.heights.ticks();

        Space {
            panels,
            proportions: Proportions::Graph,
            floor,
            axes: graph::axes(data, Axis { title: None, ticks }),
            landmarks: self.corners(data),
            notes: data.notes(offset, [data.slice_note(), data.baseline_note()], &data.shown),
            description: description(data),
        }
    }

    fn corners(&self, data: &PlotData) -> Vec<Landmark> {
        let names = data.names();
        let corner = |(subset, at): (_, Point)| {
            let (set, value) = (names.of(subset), data.drawn_corner(subset));
            let short = format!("{set}: {}", data.wording.notation.given(&value));
            Landmark {
                at: [at[0].to_f64(), at[1].to_f64(), self.heights.of(&value)],
                label: Some(Caption { full: equation(data, &set, &value), short }),
                owner: None,
            }
        };
        data.slice.corners().into_iter().map(corner).collect()
    }

    pub fn place(&self, data: &PlotData, marks: &Marks) -> SpaceMarks {
        let raised = |point: &Point, value: Rational| {
            on_slice(&data.slice, point).map(|at| [at.x, at.y, self.heights.of(&value)])
        };
        let mut placed = SpaceMarks { line: marks.line_on(&data.slice), ..SpaceMarks::default() };
        if let Some(probe) = &marks.probe {
            placed.probe = on_slice(&data.slice, probe).map(|at| [at.x, at.y, 0.0]);
            let readings = data.readings(probe).into_iter();
            placed.readings =
                readings.filter_map(|(look, value)| Some((look, raised(probe, value)?))).collect();
        }
        if let Some((operator, point)) = &marks.minimiser
            && let Some([s, t, height]) = raised(point, data.drawn(*operator, point))
        {
            let label = minimiser_label(data, *operator);
            placed.minimiser = Some((operator.look(), [s, t, height.clamp(0.0, 1.0)], label));
        }
        placed.handle = marks
            .corner
            .filter(|corner| corner.is_within(Subset::full(data.size())))
            .and_then(|corner| raised(&corner.corner(data.size()), data.drawn_corner(corner)));
        placed
    }
}

/// Such as `g({a,b}) = −2/3`.
fn equation(data: &PlotData, set: &str, value: &Rational) -> String {
    let function = if data.hides_modular_part { "h" } else { "g" };
    let value = data.wording.notation.given(value);
    match value.strip_prefix('≈') {
        Some(rounded) => format!("{function}({set}) ≈ {rounded}"),
        None => format!("{function}({set}) = {value}"),
    }
}

fn description(data: &PlotData) -> String {
    let symbols = data.shown.iter().map(|&operator| data.wording.symbol(operator));
    let drawn = symbols.chain(data.shows_multilinear.then_some(MULTILINEAR.key)).join(", ");
    let drawn = if drawn.is_empty() { "no operator" } else { &drawn };
    let corner =
        |(subset, _)| equation(data, &data.wording.names.of(subset), &data.drawn_corner(subset));
    let corners = data.slice.corners().into_iter().map(corner);
    let first = format!("Surfaces of {drawn} over {}", graph::slice_in_words(data));
    [first].into_iter().chain(data.baseline_note()).chain(corners).join(". ") + "."
}
