//! Builds the surfaces of one box. At most two are solid; the others are wireframes, which hide
//! nothing.

use std::collections::BTreeSet;

use super::graph::{self, HEIGHT_AXIS, face, lifted};
use super::staircase::add_staircase;
use crate::extension::built_in::C;
use crate::extension::{MULTILINEAR, OperatorId};
use crate::geometry::{Affine, Point, Polytope, Vertex, boundary, facets};
use crate::number::Rational;
use crate::plot::data::PlotData;
use crate::plot::heights::Heights;
use crate::plot::space::{Body, BodyBuilder, Item, Part, Wireframe};
use crate::sorting::Arranged;

/// The meshes along each side of the multilinear extension's net.
pub const NET: usize = 8;
/// The opacity that the tinted wireframes share.
const TINT: f64 = 0.2;
/// That of a loss, which has a box to itself.
const SHEET: f64 = 0.3;
/// Beside the pair, so many surfaces can be read as tinted wireframes, and so many by their rims.
const MOST_TINTED: usize = 2;
const MOST_RIMS: usize = 4;

pub struct SurfaceBuilder<'a> {
    data: &'a PlotData,
    heights: &'a Heights,
    baseline: Affine,
    body: BodyBuilder,
}

/// The shown operators, grouped where they are equal on the whole slice.
fn equal_groups(data: &PlotData) -> Vec<Vec<OperatorId>> {
    let planes = |operator: OperatorId| -> BTreeSet<_> {
        data.section[operator].cells().iter().map(|cell| &cell.function).collect()
    };
    let are_equal = |first, second| {
        planes(first) == planes(second) && {
            let comparison = data.section.compare([first, second]);
            comparison.above.is_empty() && comparison.below.is_empty()
        }
    };
    let mut groups = Vec::<Vec<_>>::new();
    for &operator in &data.shown {
        match groups.iter_mut().find(|group| are_equal(group[0], operator)) {
            Some(group) => group.push(operator),
            None => groups.push(vec![operator]),
        }
    }
    groups
}

/// The compared pair, or the first two if neither is shown. An extension goes before one that is not.
fn solid_operators(data: &PlotData) -> Vec<OperatorId> {
    let shown = data.shown.iter().copied();
    let pair: Vec<_> = shown.clone().filter(|operator| data.pair.contains(operator)).collect();
    let chosen = if pair.is_empty() { shown.take(2).collect() } else { pair };
    let (extensions, others): (Vec<_>, Vec<_>) =
        chosen.into_iter().partition(|&operator| data.extensions().miss(operator).is_none());
    if extensions.is_empty() { others } else { extensions }
}

impl<'a> SurfaceBuilder<'a> {
    pub fn new(data: &'a PlotData, heights: &'a Heights) -> Self {
        let baseline = data.baseline().after(&data.section.embedding);
        Self { data, heights, baseline, body: BodyBuilder::new(&data.extras) }
    }

    /// Also gives the operators that are left out, because there are too many to read.
    pub fn together(
        mut self,
        highlighted: Option<OperatorId>,
        net: &[(Point, Rational)],
    ) -> (Body, Vec<OperatorId>) {
        let data = self.data;
        let highlighted = highlighted.filter(|operator| data.shown.contains(operator));
        let solid = match highlighted {
            _ if !data.model.is_empty() => Vec::new(),
            Some(operator) => vec![operator],
            None => solid_operators(data),
        };
        let having = |groups: Vec<Vec<OperatorId>>, ids: &[OperatorId]| -> (Vec<_>, Vec<_>) {
            groups.into_iter().partition(|group| group.iter().any(|id| ids.contains(id)))
        };
        let (solid_groups, wire_groups) = having(equal_groups(data), &solid);
        self.add_model();
        self.add_solids(&solid, wire_groups.is_empty(), |owners| {
            let groups =
                solid_groups.iter().filter(|group| owners.iter().any(|id| group.contains(id)));
            Some(data.label(&groups.flatten().copied().arranged().collect::<Vec<_>>()))
        });
        let (mut tinted, mut others) = having(wire_groups, &data.pair);
        if others.len() <= MOST_TINTED {
            tinted.append(&mut others);
        }
        for group in &tinted {
            let tint = TINT / tinted.len().min(MOST_TINTED) as f64;
            self.add_wireframe(group[0], Some(data.label(group)), tint);
        }
        if others.len() <= MOST_RIMS {
            others.drain(..).for_each(|group| self.add_rim(group[0], Some(data.label(&group))));
        }
        let has_pair = data.pair.iter().all(|operator| data.shown.contains(operator));
        if has_pair && !solid.is_empty() && highlighted.is_none() {
            self.add_crossings();
        }
        self.add_net(net, Some(MULTILINEAR.key.into()));
        (self.finish(), others.concat())
    }

    /// Neutral where it is the closure, and with a bar up to that where it is `deepest`.
    pub fn against_closure(mut self, operator: OperatorId, deepest: Option<&Point>) -> Body {
        let section = &self.data.section;
        let own = facets(&[&section[operator], &section[C]]).into_iter();
        for facet in own.filter(|facet| facet.owners[0] == 0) {
            let owners = if facet.owners.len() > 1 { Vec::new() } else { vec![operator] };
            let part = self.body.face(owners, None);
            self.body.items.push(face(&facet.polytope, &self.height(&facet.function), part));
        }
        self.add_creases(operator, true);
        if let Some(at) = deepest {
            self.add_rim(C, None);
            let bar =
                [operator, C].map(|id| self.node(at, &(section[id].at(at) - self.baseline.at(at))));
            self.body.add_hidden_line(None, &bar);
            self.add_lines(vec![bar.into()], Part::Border);
        }
        self.finish()
    }

    pub fn alone(mut self, operator: OperatorId) -> Body {
        if self.data.model.is_empty() {
            self.add_solids(&[operator], true, |_| None);
        } else {
            self.add_model();
            self.add_wireframe(operator, None, TINT);
        }
        self.finish()
    }

    /// A sheet over the true loss, through which the steps show.
    pub fn over_steps(mut self, operator: Option<OperatorId>, names_steps: bool) -> Body {
        add_staircase(&mut self.body, self.data, self.heights, names_steps);
        if let Some(operator) = operator {
            self.add_wireframe(operator, None, SHEET);
        }
        self.body.build()
    }

    pub fn net_alone(mut self, net: &[(Point, Rational)]) -> Body {
        self.add_net(net, None);
        self.finish()
    }

    /// Adds a post under each corner's value.
    fn finish(mut self) -> Body {
        for (subset, at) in self.data.slice.corners() {
            let post = vec![Vertex::at(&at), self.node(&at, &self.data.drawn_corner(subset))];
            self.body.items.push(Item::segment(post, Part::Guide));
        }
        self.body.build()
    }

    fn height(&self, function: &Affine) -> Affine {
        self.heights.of_function(&(function - &self.baseline))
    }

    /// The point over (s, t) for a value as it is drawn.
    fn node(&self, parameters: &Point, drawn: &Rational) -> Vertex {
        let height = self.heights.of_function(&Affine::constant(drawn));
        Vertex::at(parameters).lifted(HEIGHT_AXIS, &height)
    }

    fn cells(&self, operator: OperatorId) -> Vec<(&'a Polytope, Affine)> {
        let cells = self.data.section[operator].cells().iter();
        cells.map(|cell| (&cell.polytope, self.height(&cell.function))).collect()
    }

    fn add_lines(&mut self, lines: Vec<Vec<Vertex>>, part: Part) {
        self.body.items.extend(lines.into_iter().map(|ends| Item::segment(ends, part)));
    }

    fn add_model(&mut self) {
        for (owner, facet) in self.data.model_on(&self.data.section.embedding) {
            let height = self.height(&facet.function);
            let under_top = &Affine::constant(&Rational::ONE) - &height;
            let Some(in_box) = facet.polytope.clip_all([&height, &under_top]) else { continue };
            let part = self.body.face(vec![owner], None);
            self.body.items.push(face(&in_box, &height, part));
            self.add_lines(graph::creases([(&in_box, height)]), Part::Crease(owner));
        }
    }

    fn add_solids(
        &mut self,
        operators: &[OperatorId],
        shows_hidden_creases: bool,
        label: impl Fn(&[OperatorId]) -> Option<String>,
    ) {
        let functions: Vec<_> = operators.iter().map(|&id| &self.data.section[id]).collect();
        for facet in facets(&functions) {
            let owners: Vec<_> = facet.owners.iter().map(|&index| operators[index]).collect();
            let part = self.body.face(owners.clone(), label(&owners));
            self.body.items.push(face(&facet.polytope, &self.height(&facet.function), part));
        }
        for &operator in operators {
            self.add_creases(operator, shows_hidden_creases);
        }
    }

    fn add_creases(&mut self, operator: OperatorId, shows_hidden: bool) {
        let creases = graph::creases(self.cells(operator));
        if shows_hidden {
            creases.iter().for_each(|ends| self.body.add_hidden_line(Some(operator), ends));
        }
        self.add_lines(creases, Part::Crease(operator));
    }

    fn add_wireframe(&mut self, operator: OperatorId, label: Option<String>, tint: f64) {
        let (cells, look) = (self.cells(operator), operator.look());
        let mut faces = Vec::new();
        for (cell, height) in &cells {
            let outline = lifted(&cell.outline(), height);
            faces.push(outline.iter().map(Vertex::to_f64).collect());
            let part = Part::Translucent(look, tint);
            self.body.items.push(Item::translucent(outline, graph::plane(height), part));
        }
        let part = self.body.wire(Wireframe { look, label, width: 1.0, faces });
        self.add_lines(graph::creases(cells), part);
    }

    /// Only where the surface meets the sides of the box.
    fn add_rim(&mut self, operator: OperatorId, label: Option<String>) {
        let mut rim = graph::creases(self.cells(operator));
        rim.retain(|edge| graph::is_on_rim(edge));
        let width = if label.is_some() { 1.75 } else { 1.0 };
        let part =
            self.body.wire(Wireframe { look: operator.look(), label, width, faces: Vec::new() });
        self.add_lines(rim, part);
    }

    /// The borders between the regions of the pair, on the surface that they share there.
    fn add_crossings(&mut self) {
        let PlotData { comparison, section, pair, .. } = self.data;
        let lift = |vertex: &Vertex| {
            let at = vertex.point(2);
            self.node(&at, &(section[pair[0]].at(&at) - self.baseline.at(&at)))
        };
        let regions = [&comparison.above, &comparison.below].into_iter();
        let edges = regions.flat_map(boundary);
        let inner = edges.filter(|edge| !graph::is_on_rim(edge));
        let lines = inner.map(|edge| edge.iter().map(lift).collect()).collect();
        self.add_lines(lines, Part::Border);
    }

    fn add_net(&mut self, net: &[(Point, Rational)], label: Option<String>) {
        if net.is_empty() {
            return;
        }
        let nodes: Vec<_> = net.iter().map(|(at, value)| self.node(at, value)).collect();
        let node = |row: usize, column: usize| nodes[row * (NET + 1) + column].clone();
        let (mut lines, mut faces) = (Vec::new(), Vec::new());
        for (line, step) in itertools::iproduct!(0..=NET, 0..NET) {
            lines.push(vec![node(line, step), node(line, step + 1)]);
            lines.push(vec![node(step, line), node(step + 1, line)]);
        }
        for (row, column) in itertools::iproduct!(0..NET, 0..NET) {
            let corners = [(0, 0), (0, 1), (1, 1), (1, 0)].into_iter();
            faces.push(
                corners.map(|(down, right)| node(row + down, column + right).to_f64()).collect(),
            );
        }
        let part = self.body.wire(Wireframe { look: MULTILINEAR.look, label, width: 0.8, faces });
        self.add_lines(lines, part);
    }
}
