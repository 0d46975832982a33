//! The operators as surfaces over the slice, in one box or apart.

use itertools::Itertools;

use super::graph;
use super::sag::Sag;
use super::staircase::TRUE_LOSS;
use super::surface_builder::{NET, SurfaceBuilder};
use crate::extension::built_in::{C, J1, J2, M, S, S_PLUS};
use crate::extension::loss::true_loss;
use crate::extension::{MULTILINEAR, OperatorId};
use crate::geometry::Point;
use crate::number::Rational;
use crate::plot::data::PlotData;
use crate::plot::heights::Heights;
use crate::plot::marks::{Marks, minimiser_label, on_slice};
use crate::plot::space::{Caption, Edge, Floor, Landmark, Panel, Proportions, Space, SpaceMarks};
use crate::set_function::Subset;
use crate::sorting::Arranged;

/// As they stand in the paper's Figure 1, the higher first.
const PANEL_ORDER: [OperatorId; 6] = [C, J1, J2, M, S, S_PLUS];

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
        let below = if data.is_loss() {
            // Steps stand on the floor.
            values.push(Rational::ZERO);
            0
        } else if has_map || !data.model.is_empty() {
            // The surfaces float, or they would hide the map, or the model.
            35
        } else {
            8
        };
        Self { heights: Heights::new(values, [below, 0], held), net }
    }

    pub fn overlay(&self, data: &PlotData, floor: Floor, highlighted: Option<OperatorId>) -> Space {
        let (body, left_out) =
            SurfaceBuilder::new(data, &self.heights).together(highlighted, &self.net);
        let symbols = data.extensions().operators().symbols(&left_out, ", ");
        let remark =
            (!left_out.is_empty()).then(|| format!("Too many for one box, so left out: {symbols}"));
        self.space(data, vec![Panel { title: None, body }], floor, remark)
    }

    /// Each over the true loss, in a box of its own. Beside several, the steps have one too, which
    /// leaves room for their names.
    pub fn losses(&self, data: &PlotData) -> Space {
        let builder = || SurfaceBuilder::new(data, &self.heights);
        let is_single = data.shown.len() == 1;
        let panel = |&operator: &OperatorId| {
            let short = data.label(&[operator]);
            let full = format!("{short}: {}", data.wording.loss_title(operator));
            let body = builder().over_steps(Some(operator), is_single);
            Panel { title: Some((operator.look(), Caption { full, short })), body }
        };
        let steps = (!is_single).then(|| Panel {
            title: Some((TRUE_LOSS, Caption::plain("True loss".into()))),
            body: builder().over_steps(None, true),
        });
        let panels = steps.into_iter().chain(data.shown.iter().map(panel)).collect();
        self.space(
            data,
            panels,
            Floor::default(),
            Some("Steps: the true loss, g of those that are wrong".into()),
        )
    }

    /// Beside the closure, each of the others shows how it stands to that.
    pub fn apart(&self, data: &PlotData) -> Space {
        let builder = || SurfaceBuilder::new(data, &self.heights);
        let has_sags = data.shown.contains(&C) && data.shown.len() > 1 && data.model.is_empty();
        let panel = |&operator: &OperatorId| {
            let (title, body) = if has_sags {
                let Sag { title, deepest } = Sag::of(data, operator);
                (title, builder().against_closure(operator, deepest.as_ref()))
            } else {
                (Caption::plain(data.label(&[operator])), builder().alone(operator))
            };
            Panel { title: Some((operator.look(), title)), body }
        };
        let rank = |id: &&OperatorId| PANEL_ORDER.iter().take_while(|other| other != id).count();
        let mut panels: Vec<_> = data.shown.iter().arranged_by_key(rank).map(panel).collect();
        if data.shows_multilinear {
            let title = Some((MULTILINEAR.look, Caption::plain(MULTILINEAR.key.into())));
            panels.push(Panel { title, body: builder().net_alone(&self.net) });
        }
        if panels.is_empty() {
            return self.overlay(data, Floor::default(), None);
        }
        let remark =
            has_sags.then(|| "Grey: equal to C. Bar: furthest from C on this slice".into());
        self.space(data, panels, Floor::default(), remark)
    }

    fn space(
        &self,
        data: &PlotData,
        panels: Vec<Panel>,
        floor: Floor,
        remark: Option<String>,
    ) -> Space {
        let axis = self.heights.axis();
        let remarks = [
            remark,
            data.slice_note(),
            data.baseline_note(),
            data.loss_note(&data.section.embedding),
        ];
        let title = data.is_loss().then(|| Caption::plain("loss".into()));
        Space {
            description: description(data, &panels),
            panels,
            proportions: Proportions::Graph,
            // The usual camera then faces the steps.
            turn: if data.is_loss() { 90.0 } else { 0.0 },
            floor,
            landmarks: self.corners(data),
            notes: data.notes(axis.note("Heights"), remarks, &data.shown),
            edges: graph::edges(data, Edge { title, axis }),
        }
    }

    fn corners(&self, data: &PlotData) -> Vec<Landmark> {
        let names = data.names();
        let corner = |(subset, at): (_, Point)| {
            let (set, value) = (names.of(subset), data.drawn_corner(subset));
            let short = format!("{set}: {}", data.wording.notation.given(&value));
            Landmark {
                at: [at[0].to_f64(), at[1].to_f64(), self.heights.of(&value)],
                // The steps of a loss have these values already.
                label: (!data.is_loss())
                    .then(|| Caption { full: equation(data, &set, &value), short }),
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
            let truth = || (TRUE_LOSS, true_loss(data.extensions().g(), probe).clone());
            let readings = data.readings(probe).into_iter().chain(data.is_loss().then(truth));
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

fn description(data: &PlotData, panels: &[Panel]) -> String {
    let symbols = data.shown.iter().map(|&operator| data.wording.symbol(operator));
    let drawn = symbols.chain(data.shows_multilinear.then_some(MULTILINEAR.key)).join(", ");
    let drawn = if drawn.is_empty() { "no operator" } else { &drawn };
    let corner =
        |(subset, _)| equation(data, &data.wording.names.of(subset), &data.drawn_corner(subset));
    let corners = data.slice.corners().into_iter().map(corner);
    let first = format!("Surfaces of {drawn} over {}", graph::slice_in_words(data));
    let titles = panels.iter().filter_map(|panel| Some(&panel.title.as_ref()?.1));
    let titles = titles.filter(|title| title.full != title.short).map(|title| title.full.clone());
    let steps = data.steps_on(&data.section.embedding).into_iter();
    let steps = steps
        .map(|(wrong, _)| format!("The true loss has the step {}", data.wording.valued(wrong)));
    let facts = data.baseline_note().into_iter().chain(titles).chain(steps).chain(corners);
    [first].into_iter().chain(facts).join(". ") + "."
}
