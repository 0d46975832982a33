//! What must hold of every 3D picture, checked against its faces and not against its `Cover`.

use itertools::Itertools;
use kurbo::Size;

use super::body::Part;
use super::depth_tree::{Fragment, dot};
use super::panel::PanelView;
use super::projection::{Projection, Proportions};
use super::{Panel, Space, SpaceMarks, grid};
use crate::document::Camera;
use crate::plot::flat::{self, Xy};
use crate::plot::scene::Shape;
use crate::plot::style::Palette;

/// How near to the eye an opaque face is behind a point of the screen, if it is there at all.
fn nearness_at(face: &Fragment<Part>, projection: &Projection, pixel: Xy) -> Option<f64> {
    let (Part::Face(_), Some(normal)) = (face.part, face.normal) else { return None };
    // Any point on the line of sight, moved along it into the face's plane.
    let [origin, x, y] =
        [[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(|point| projection.screen(point));
    let cross = |a: Xy, b: Xy| (a - origin).cross(b - origin);
    let on_floor = [cross(pixel, y) / cross(x, y), cross(x, pixel) / cross(x, y), 0.0];
    flat::contains(&projection.screen_all(&face.points), pixel).then(|| {
        (dot(normal, face.points[0]) - dot(normal, on_floor)) / dot(normal, projection.eye())
    })
}

/// The nearness of the first panel's faces at a pixel, in the order in which they are painted.
pub fn depths(space: &Space, size: Size, camera: Camera, pixel: Xy) -> Vec<f64> {
    let panel = &space.panels[0];
    let projection = PanelView::new(space, panel, size, camera, &Palette::LIGHT).projection;
    let order = panel.body.tree.painting_order(projection.eye());
    order.iter().filter_map(|face| nearness_at(face, &projection, pixel)).collect()
}

/// The labels of what is seen at a pixel: the nearest opaque face, or else every wireframe.
fn seen_at<'a>(panel: &'a Panel, projection: &Projection, pixel: Xy) -> Vec<Option<&'a String>> {
    let body = &panel.body;
    let covers = |face: &[_]| flat::contains(&projection.screen_all(face), pixel);
    let mut nearest_first = body.tree.painting_order(projection.eye()).into_iter().rev();
    let opaque = nearest_first.find_map(|fragment| match fragment.part {
        Part::Face(material) if covers(&fragment.points) => Some(material),
        _ => None,
    });
    let wireframes = body.wireframes.iter().filter(|net| net.faces.iter().any(|face| covers(face)));
    match opaque {
        Some(material) => vec![body.materials[material].label.as_ref()],
        None => wireframes.map(|wireframe| wireframe.label.as_ref()).collect(),
    }
}

/// The labels that lie on a surface other than their own.
pub fn stray_labels(space: &Space, size: Size, camera: Camera, marks: &SpaceMarks) -> Vec<String> {
    let cell = grid(space.panels.len(), space.notes.room_above(size)).0;
    let mut strays = Vec::new();
    // A cube has a single solid, to which every label in it belongs.
    if space.proportions == Proportions::Cube {
        return strays;
    }
    for panel in &space.panels {
        let view = PanelView::new(space, panel, cell, camera, &Palette::LIGHT);
        let (projection, title) = (view.projection.clone(), panel.title.as_ref());
        for shape in view.scene(marks).shapes {
            let Shape::Text(at, text) = shape else { continue };
            let rect = text.rect(at);
            let is_foreign = |(x, y): (f64, f64)| {
                let pixel = rect.center() + (x * rect.width() / 2.0, y * rect.height() / 2.0);
                seen_at(panel, &projection, pixel).iter().any(|seen| *seen != Some(&text.words))
            };
            let mut samples = itertools::iproduct!([-1.0, -0.5, 0.0, 0.5, 1.0], [-1.0, 1.0]);
            if title.is_none_or(|(_, title)| ![&title.full, &title.short].contains(&&text.words))
                && samples.any(is_foreign)
            {
                strays.push(text.words);
            }
        }
    }
    strays
}

/// The names of the first panel's opaque surfaces, sorted.
pub fn solid_labels(space: &Space) -> Vec<String> {
    let materials = space.panels[0].body.materials.iter();
    materials.filter_map(|material| material.label.clone()).sorted().collect()
}
