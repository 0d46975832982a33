//! The operators as surfaces over the slice.

use super::depth_tree::Item;
use super::heights::Heights;
use super::marks::{Marks, Placed};
use super::regions::Regions;
use super::space::{Body, Look, Panel, Space, SpaceMarks};
use super::subject::Subject;
use crate::extension::OperatorId;
use crate::geometry::{Affine, Piecewise, Polytope, Vertex, boundary, facets};
use crate::number::Rational;

const HEIGHT_AXIS: usize = 2;
/// How solid a surface stays when there is a model to be seen under it.
const GLASS: f64 = 0.2;

pub fn space(subject: &Subject, floor: &Regions, is_apart: bool) -> Space {
    let g = subject.extensions().g();
    let corners = subject.slice.corners();
    let corner_values = corners.iter().map(|(subset, _)| g[*subset].clone());
    let values: Vec<_> =
        subject.section.range(&subject.shown).into_iter().flatten().chain(corner_values).collect();
    let has_floor = subject.shown.len() > 1;
    // The surfaces float above the floor, or they would hide its map.
    let heights = Heights::new(
        &values,
        Rational::new(if has_floor || !subject.model.is_empty() { 4 } else { 1 }, 10),
        Rational::ZERO,
    );
    let panel =
        |operators: &[OperatorId], owner| Panel { owner, body: body(subject, operators, &heights) };
    let panels = if is_apart && !subject.shown.is_empty() {
        subject
            .shown
            .iter()
            .map(|&operator| panel(&[operator], Some((operator, subject.label(&[operator])))))
            .collect()
    } else {
        vec![panel(&subject.shown, None)]
    };
    let corners: Vec<_> = corners
        .iter()
        .map(|(subset, at)| {
            (
                [at[0].to_f64(), at[1].to_f64(), heights.of(&g[*subset])],
                format!(
                    "g({}) {}",
                    subject.set_label(*subset),
                    subject.wording.notation.stated(&g[*subset])
                ),
            )
        })
        .collect();
    let drawn = if subject.shown.is_empty() {
        "no operator".into()
    } else {
        subject.extensions().operators().symbols(&subject.shown, ", ")
    };
    let listed: String = corners.iter().map(|(_, words)| format!(" {words}.")).collect();
    Space {
        panels,
        height: 0.72,
        floor: has_floor.then(|| floor.clone()),
        axis_labels: [subject.axis_label(0), subject.axis_label(1), String::new()],
        ticks: heights.ticks(),
        footnote: subject.footnote(&subject.shown),
        description: format!(
            "Surfaces of {drawn} over the slice {} and {}.{listed}",
            subject.axis_label(0),
            subject.axis_label(1)
        ),
        corners,
        heights: Some(heights),
    }
}

fn lifted(vertices: &[Vertex], height: &Affine) -> Vec<Vertex> {
    vertices.iter().map(|vertex| vertex.lifted(HEIGHT_AXIS, height)).collect()
}

fn polygon(polytope: &Polytope, height: &Affine, look: Look) -> Item<Look> {
    Item::polygon(
        lifted(&polytope.outline(), height),
        &Affine::coordinate(HEIGHT_AXIS) - height,
        look,
    )
}

/// The surface's rim and true creases, each once: no line between cells of one plane.
fn creases(function: &Piecewise, heights: &Heights) -> Vec<Vec<Vertex>> {
    let mut planes = std::collections::BTreeMap::<_, Vec<_>>::new();
    for cell in function.cells() {
        planes.entry(&cell.function).or_default().push(&cell.polytope);
    }
    let mut creases = Vec::new();
    for (plane, parts) in planes {
        let height = heights.of_function(plane);
        creases.extend(boundary(parts).iter().map(|edge| lifted(edge, &height)));
    }
    creases.iter_mut().for_each(|ends| ends.sort());
    creases.sort();
    creases.dedup();
    creases
}

/// The borders between the regions of the pair, on the surface that they share there.
fn crossings(subject: &Subject, heights: &Heights) -> Vec<Vec<Vertex>> {
    let (comparison, surface) = (&subject.comparison, &subject.section[subject.pair[0]]);
    let on_rim = |edge: &[Vertex]| {
        (0..2).any(|axis| {
            edge[0].coordinate(axis).is_integer()
                && edge[0].coordinate(axis) == edge[1].coordinate(axis)
        })
    };
    let lift = |vertex: &Vertex| {
        vertex.lifted(
            HEIGHT_AXIS,
            &heights.of_function(&Affine::constant(&surface.at(&vertex.point(2)))),
        )
    };
    let edges = [&comparison.above, &comparison.below]
        .into_iter()
        .flat_map(|region| boundary(&region.parts));
    edges.filter(|edge| !on_rim(edge)).map(|edge| edge.iter().map(lift).collect()).collect()
}

pub(super) fn body(subject: &Subject, operators: &[OperatorId], heights: &Heights) -> Body {
    let mut body = Body::builder();
    let functions: Vec<_> = operators.iter().map(|&operator| &subject.section[operator]).collect();
    // The model goes in first, so that glass in the same plane is painted over it.
    for (owner, facet) in subject.model_on(&subject.section.embedding) {
        let height = heights.of_function(&facet.function);
        let in_box =
            facet.polytope.clip_all([&height, &(&Affine::constant(&Rational::ONE) - &height)]);
        if let Some(visible) = in_box {
            let look = body.face(vec![owner], String::new(), 1.0);
            body.items.push(polygon(&visible, &height, look));
            body.items.extend(
                visible
                    .facets()
                    .iter()
                    .map(|edge| Item::segment(lifted(edge, &height), Look::Crease(owner))),
            );
        }
    }
    for facet in facets(&functions) {
        let owners: Vec<_> = facet.owners.iter().map(|&index| operators[index]).collect();
        let look = body.face(
            owners.clone(),
            subject.label(&owners),
            if subject.model.is_empty() { 1.0 } else { GLASS },
        );
        body.items.push(polygon(&facet.polytope, &heights.of_function(&facet.function), look));
    }
    let has_pair = subject.pair.iter().all(|operator| operators.contains(operator));
    for (&operator, function) in operators.iter().zip(functions) {
        for crease in creases(function, heights) {
            if has_pair && subject.pair.contains(&operator) && subject.model.is_empty() {
                body.ghosts.push((operator, crease.iter().map(Vertex::to_f64).collect()));
            }
            body.items.push(Item::segment(crease, Look::Crease(operator)));
        }
    }
    if has_pair && subject.model.is_empty() {
        body.items.extend(
            crossings(subject, heights).into_iter().map(|edge| Item::segment(edge, Look::Crossing)),
        );
    }
    for (subset, at) in subject.slice.corners() {
        let top = heights.of_function(&Affine::constant(&subject.extensions().g()[subset]));
        body.items.push(Item::segment(
            vec![Vertex::at(&at), Vertex::at(&at).lifted(HEIGHT_AXIS, &top)],
            Look::Guide,
        ));
    }
    body.build()
}

pub fn place(subject: &Subject, heights: &Heights, marks: &Marks) -> SpaceMarks {
    let flat = marks.on_slice(subject);
    let raised = |[s, t]: [f64; 2], value: &Rational| [s, t, heights.of(value).clamp(0.0, 1.0)];
    let least =
        marks.minimiser.as_ref().map(|(operator, point)| subject.extensions()[*operator].at(point));
    Placed {
        probe: [flat.probe[0], flat.probe[1], 0.0],
        readings: marks
            .readings(subject)
            .map(|(operator, value)| (operator, raised(flat.probe, &value)))
            .collect(),
        line: flat.line.map(|line| line.map(|[s, t]| [s, t, 0.0])),
        minimiser: flat
            .minimiser
            .zip(least)
            .map(|((operator, at), value)| (operator, raised(at, &value))),
    }
}
