//! The box around a 3D picture: its far walls, and the labels on its near edges.

use super::Space;
use crate::plot::depth_tree::Xyz;
use crate::plot::flat::{self, Xy};
use crate::plot::labels::Labels;
use crate::plot::projection::Projection;
use crate::plot::scene::{Align, Scene, Text};
use crate::plot::style::{Palette, Pen};

/// For each horizontal axis, the end (0 or 1) that is further from the eye.
fn far_ends(projection: &Projection) -> Xy {
    [0, 1].map(|axis| if projection.eye()[axis] > 0.0 { 0.0 } else { 1.0 })
}

pub fn draw_walls(
    scene: &mut Scene,
    projection: &Projection,
    ticks: &[(f64, String)],
    palette: &Palette,
) {
    let [x, y] = far_ends(projection);
    let along_walls = [[1.0 - x, y], [x, y], [x, 1.0 - y]];
    let pen = Pen::new(palette.grid, 1.0);
    for (height, _) in ticks {
        scene.stroke(along_walls.map(|[x, y]| projection.screen([x, y, *height])), pen);
    }
    for [x, y] in along_walls {
        scene.stroke([0.0, 1.0].map(|z| projection.screen([x, y, z])), pen);
    }
    let floor: Vec<_> = flat::rectangle([0.0; 2], [1.0; 2])
        .into_iter()
        .map(|[x, y]| projection.screen([x, y, 0.0]))
        .collect();
    scene.outline(&floor, Pen::new(palette.muted, 1.0));
}

pub fn label(
    scene: &mut Scene,
    labels: &mut Labels,
    projection: &Projection,
    space: &Space,
    is_roomy: bool,
    palette: &Palette,
) {
    let far = far_ends(projection);
    for axis in [0, 1] {
        // From below, the far edges of the floor are the ones on the outside of the picture.
        let side = if projection.is_from_below() { far[1 - axis] } else { 1.0 - far[1 - axis] };
        let on_edge = |along: f64, side: f64| -> Xyz {
            if axis == 0 { [along, side, 0.0] } else { [side, along, 0.0] }
        };
        let [from, to, inside] = [on_edge(0.0, side), on_edge(1.0, side), on_edge(0.5, 0.5)]
            .map(|point| projection.screen(point));
        let length = flat::distance(from, to);
        if length < 30.0 {
            continue;
        }
        let across = [(from[1] - to[1]) / length, (to[0] - from[0]) / length];
        let middle = flat::lerp(from, to, 0.5);
        let sign = (across[0] * (middle[0] - inside[0])
            + across[1] * (middle[1] - inside[1] + 0.01))
            .signum();
        let outside = |along: f64, reach: f64| {
            flat::shifted(flat::lerp(from, to, along), across.map(|step| step * sign * reach))
        };
        let title = Text::new(
            if is_roomy { &space.axis_labels[axis] } else { ["s", "t"][axis] },
            palette.ink,
        );
        labels.fixed(scene, outside(0.5, 13.0 + across[0].abs() * title.width() / 2.0), title);
        for (along, words) in
            [(0.02, "0"), (0.98, "1")].into_iter().filter(|_| space.heights.is_some())
        {
            labels.fixed(scene, outside(along, 11.0), Text::new(words, palette.muted));
        }
    }
    let uprights = [[1.0 - far[0], far[1]], [far[0], 1.0 - far[1]]];
    let [x, y] = uprights[usize::from(
        projection.screen([uprights[0][0], uprights[0][1], 0.0])[0] > scene.size[0] / 2.0,
    )];
    let beside = |height: f64| flat::shifted(projection.screen([x, y, height]), [-8.0, 0.0]);
    labels.fixed(
        scene,
        beside(0.5),
        Text::new(&space.axis_labels[2], palette.ink).aligned(Align::Right),
    );
    for (height, words) in space.ticks.iter().filter(|_| space.heights.is_some()) {
        labels.fixed(scene, beside(*height), Text::new(words, palette.muted).aligned(Align::Right));
    }
}
