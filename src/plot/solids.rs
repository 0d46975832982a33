//! The regions of the pair as solids inside the cube.

use super::depth_tree::{Item, Xyz};
use super::flat::edges;
use super::marks::{Marks, Placed};
use super::space::{Body, Look, Panel, Space, SpaceMarks};
use super::subject::Subject;
use crate::analysis::{Section, Slice};
use crate::geometry::{Affine, Embedding, Point, Polytope, Vertex, boundary, unpaired};
use crate::set_function::Subset;

/// With four elements, the one that is held still: one that the slice holds still, if there is any.
pub fn held_element(slice: &Slice) -> Option<usize> {
    let coordinates = slice.coordinates();
    (coordinates.len() > 3).then(|| {
        coordinates.iter().rposition(|coordinate| coordinate.axis().is_none()).unwrap_or(3)
    })
}

/// The elements along the three axes of the box.
fn free_elements(slice: &Slice) -> [usize; 3] {
    [0, 1, 2].map(|axis| axis + usize::from(held_element(slice).is_some_and(|held| held <= axis)))
}

pub fn space(subject: &Subject, probe: &Point) -> Space {
    let (free, held) = (free_elements(&subject.slice), held_element(&subject.slice));
    let corner = |position: usize| {
        let mut point = probe.clone();
        free.iter()
            .zip(Subset::at(position).corner(3).0)
            .for_each(|(&element, bit)| point.0[element] = bit);
        point
    };
    let comparison = Section::new(
        subject.extensions().clone(),
        Embedding::new(&corner(0), &[1, 2, 4].map(corner)),
    )
    .compare(subject.pair);

    let mut body = Body::builder();
    for (operator, region) in subject.pair.into_iter().zip([&comparison.above, &comparison.below]) {
        let look = body.face(vec![operator], subject.label(&[operator]) + " higher", 0.5);
        let mut rims = Vec::new();
        for face in boundary(&region.parts) {
            let Some(plane) = Affine::plane_of(&face) else { continue };
            rims.extend(edges(&face).map(|edge| (plane.clone(), Vec::from(edge))));
            body.items.push(Item::polygon(face, plane, look));
        }
        let mut by_plane = std::collections::BTreeMap::<_, Vec<_>>::new();
        for (plane, rim) in rims {
            by_plane.entry(plane).or_default().push(rim);
        }
        for rim in by_plane.into_values() {
            body.items.extend(
                unpaired(&rim).into_iter().map(|edge| Item::segment(edge, Look::Crease(operator))),
            );
        }
    }
    let cube_edges = Polytope::unit_cube(3)
        .facets()
        .into_iter()
        .flat_map(|face| edges(&face).collect::<Vec<_>>());
    body.items.extend(cube_edges.map(|edge| Item::segment(edge.into(), Look::Guide)));

    // Where the slice moves the held coordinate too, all that is left of it here is a line.
    let held_axis = held.and_then(|held| subject.slice.coordinates()[held].axis());
    let slice_corner = |position: usize| {
        let mut parameters = Subset::at(position).corner(2);
        if let Some(axis) = held_axis {
            parameters.0[axis] = subject.slice.project(probe)[axis].clone();
        }
        let point = subject.slice.at(&parameters);
        Vertex::at(&free.map(|element| point[element].clone()))
    };
    let square: Vec<_> = [0, 1, 3, 2].map(slice_corner).into();
    body.items.extend(
        edges(&square)
            .filter(|[from, to]| from != to)
            .map(|edge| Item::segment(edge.into(), Look::Crossing)),
    );
    if let Some(plane) = Affine::plane_of(&square) {
        let look = body.face(Vec::new(), "slice".into(), 0.35);
        body.items.push(Item::polygon(square, plane, look));
    }

    let label = |position| {
        Some((
            Vertex::at(&Subset::at(position).corner(3)).to_f64(),
            subject.set_label(Subset::of_corner(&corner(position))?),
        ))
    };
    let held_at = held
        .map(|held| {
            format!(
                " at {} {}",
                subject.element_label(held),
                crate::number::Notation::Fractions.stated(&probe[held])
            )
        })
        .unwrap_or_default();
    let [first, second] = subject.pair.map(|operator| subject.wording.symbol(operator));
    let extent = |region: &crate::geometry::Region| {
        format!(
            "{:.0}%",
            100.0 * region.parts.iter().map(Polytope::approximate_volume).sum::<f64>().abs()
        )
    };
    let dagger =
        subject.footnote(&subject.pair).map(|footnote| format!("; {footnote}")).unwrap_or_default();
    Space {
        panels: vec![Panel { owner: None, body: body.build() }],
        height: 1.0,
        floor: None,
        axis_labels: free.map(|element| subject.element_label(element)),
        ticks: vec![(1.0, String::new())],
        corners: (0..8).filter_map(label).collect(),
        footnote: Some(format!("Equal where empty{held_at}{dagger}")),
        description: format!(
            "The cube{held_at}: {first} is higher in about {} of it, and {second} in about {}.",
            extent(&comparison.above),
            extent(&comparison.below)
        ),
        heights: None,
    }
}

pub fn place(subject: &Subject, marks: &Marks) -> SpaceMarks {
    let in_box = |point: &Point| -> Xyz {
        free_elements(&subject.slice).map(|element| point[element].to_f64())
    };
    let is_in_box = |point: &Point| {
        held_element(&subject.slice).is_none_or(|held| point[held] == marks.probe[held])
    };
    let minimiser = marks.minimiser.as_ref().filter(|(_, point)| is_in_box(point));
    Placed {
        probe: in_box(&marks.probe),
        minimiser: minimiser.map(|(operator, point)| (*operator, in_box(point))),
        ..Placed::default()
    }
}
