//! The true loss as solid steps, with the cube outlined under them.

use super::graph::{face, lifted, wall};
use crate::extension::Look;
use crate::geometry::{Affine, Vertex};
use crate::plot::data::PlotData;
use crate::plot::heights::Heights;
use crate::plot::space::{BodyBuilder, Item, Part};
use crate::set_function::Subset;

pub const TRUE_LOSS: Look = Look { light: 0x566170, dark: 0xa5b0bf, dashes: None, slant: 0 };

/// Such as `{a,b}: 3`.
fn step_name(data: &PlotData, wrong: Subset) -> String {
    let value = data.wording.notation.given(&data.drawn_corner(wrong));
    format!("{}: {value}", data.names().of(wrong))
}

pub fn add_staircase(body: &mut BodyBuilder, data: &PlotData, heights: &Heights, has_names: bool) {
    let embedding = &data.section.embedding;
    for (wrong, step) in data.steps_on(embedding) {
        let height = heights.of_function(&Affine::constant(&data.drawn_corner(wrong)));
        let top = body.face(Vec::new(), has_names.then(|| step_name(data, wrong)));
        let side = body.face(Vec::new(), None);
        body.items.push(face(&step, &height, top));
        for edge in step.facets() {
            body.items.extend(wall(&edge, &height, side));
            body.items.push(Item::segment(lifted(&edge, &height), Part::Guide));
        }
        let uprights = step.vertices().iter().zip(lifted(step.vertices(), &height));
        let upright = |(foot, top): (&Vertex, Vertex)| {
            (*foot != top).then(|| Item::segment(vec![foot.clone(), top], Part::Guide))
        };
        body.items.extend(uprights.filter_map(upright));
    }
    for edge in data.cube_on(embedding).iter().flat_map(|cube| cube.facets()) {
        body.add_hidden_line(None, &edge);
        body.items.push(Item::segment(edge, Part::Border));
    }
}
