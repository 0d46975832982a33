//! What the layouts share that draw values over the slice.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::geometry::{Affine, Polytope, Vertex, boundary};
use crate::plot::data::{PARAMETERS, PlotData, parameter_title};
use crate::plot::space::{Caption, Edge, Item, Part};
use crate::sorting::Arrange;

pub const HEIGHT_AXIS: usize = 2;

pub fn lifted(vertices: &[Vertex], height: &Affine) -> Vec<Vertex> {
    vertices.iter().map(|vertex| vertex.lifted(HEIGHT_AXIS, height)).collect()
}

/// Vanishes on the graph of `height`.
pub fn plane(height: &Affine) -> Affine {
    &Affine::coordinate(HEIGHT_AXIS) - height
}

pub fn face(cell: &Polytope, height: &Affine, part: Part) -> Item<Part> {
    Item::polygon(lifted(&cell.outline(), height), plane(height), part)
}

/// A surface's rim and true creases, each once: there is no line between cells of one plane.
pub fn creases<'a>(cells: impl IntoIterator<Item = (&'a Polytope, Affine)>) -> Vec<Vec<Vertex>> {
    let mut planes = BTreeMap::<_, Vec<_>>::new();
    for (cell, height) in cells {
        planes.entry(height).or_default().push(cell);
    }
    let mut creases = Vec::new();
    for (height, cells) in planes {
        creases.extend(boundary(cells).iter().map(|edge| lifted(edge, &height)));
    }
    creases.iter_mut().for_each(|ends| ends.arrange());
    creases.arrange();
    creases.dedup();
    creases
}

/// Whether an edge runs along a side of the slice.
pub fn is_on_rim(edge: &[Vertex]) -> bool {
    (0..2).any(|axis| {
        let [from, to] = [0, 1].map(|end| edge[end].coordinate(axis));
        from.is_integer() && from == to
    })
}

/// The wall from an edge on the floor up to a surface, unless that is level with it.
pub fn wall(edge: &[Vertex], height: &Affine, part: Part) -> Option<Item<Part>> {
    let tops = lifted(edge, height).into_iter().rev();
    let outline: Vec<_> = edge.iter().cloned().chain(tops).unique().collect();
    Affine::plane_of(&outline).map(|plane| Item::polygon(outline, plane, part))
}

pub fn edges(data: &PlotData, upright: Edge) -> [Edge; 3] {
    let names = data.names();
    let [s, t] = [0, 1].map(|axis| {
        let full = parameter_title(&data.slice, axis, &names);
        let short = if data.is_loss() { "margin" } else { PARAMETERS[axis] }.into();
        Edge { title: Some(Caption { full, short }), axis: data.side_axis(2) }
    });
    [s, t, upright]
}

/// Such as "the slice s = x(a) and t = x(b)", with the names in full.
pub fn slice_in_words(data: &PlotData) -> String {
    let [s, t] = [0, 1].map(|axis| parameter_title(&data.slice, axis, &data.wording.names));
    format!("the slice {s} and {t}")
}
