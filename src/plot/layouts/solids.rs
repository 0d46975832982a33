//! The regions of the pair as solids. Together they mostly fill the cube, so each has its own box.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::analysis::{Section, Slice};
use crate::content::Fractions;
use crate::document::Place;
use crate::extension::OperatorId;
use crate::geometry::{Affine, Embedding, Point, Polytope, Share, Vertex, boundary, unpaired};
use crate::number::{Notation, Rational};
use crate::plot::axis::Axis;
use crate::plot::data::PlotData;
use crate::plot::marks::{Marks, minimiser_label};
use crate::plot::regions::Winner;
use crate::plot::space::{
    BodyBuilder, Caption, Edge, Floor, Item, Landmark, Panel, Part, Proportions, Space, SpaceMarks,
    Xyz,
};
use crate::set_function::{Names, Subset};

/// With four elements, the one that is held still, and where: one that the slice fixes, or else the last.
pub fn held_coordinate(place: &Place) -> Option<(usize, Rational)> {
    let coordinates = place.slice().coordinates();
    let element =
        coordinates.iter().rposition(|coordinate| coordinate.axis().is_none()).unwrap_or(3);
    (coordinates.len() > 3).then(|| (element, place.probe()[element].clone()))
}

#[derive(Clone, Debug)]
pub struct Solids {
    /// The fourth element, and its coordinate.
    held: Option<(usize, Rational)>,
    /// The elements along the three axes of the box.
    free: [usize; 3],
}

fn edges(polygon: &[Vertex]) -> impl Iterator<Item = [Vertex; 2]> {
    polygon.iter().cloned().circular_tuple_windows().map(|(from, to)| [from, to])
}

fn add_solid(body: &mut BodyBuilder, operator: OperatorId, region: &[Polytope]) {
    let part = body.face(vec![operator], None);
    let mut rims = BTreeMap::<_, Vec<_>>::new();
    for face in boundary(region) {
        let plane = Affine::plane_of(&face).expect("a facet's first three vertices span it");
        rims.entry(plane.clone()).or_default().extend(edges(&face).map(Vec::from));
        body.items.push(Item::polygon(face, plane, part));
    }
    for edge in rims.values().flat_map(|rim| unpaired(rim)) {
        body.add_hidden_line(Some(operator), &edge);
        body.items.push(Item::segment(edge, Part::Crease(operator)));
    }
}

impl Solids {
    pub fn new(held: Option<(usize, Rational)>) -> Self {
        let is_past_held = |axis: usize| held.as_ref().is_some_and(|(element, _)| *element <= axis);
        Self { free: [0, 1, 2].map(|axis| axis + usize::from(is_past_held(axis))), held }
    }

    /// The point of the whole cube at a corner of the box.
    fn corner(&self, position: usize) -> Point {
        let mut point = Subset::at(position).corner(3);
        if let Some((element, value)) = &self.held {
            point.0.insert(*element, value.clone());
        }
        point
    }

    pub fn space(&self, data: &PlotData) -> Space {
        let steps = [1, 2, 4].map(|position| self.corner(position));
        let embedding = Embedding::new(&self.corner(0), &steps);
        let comparison = Section::new(data.extensions().clone(), embedding).compare(data.pair);
        let regions = data.pair.into_iter().zip([&comparison.above[..], &comparison.below]);
        let solids = regions.filter(|(_, region)| !region.is_empty());
        let mut panels: Vec<_> = solids.map(|solid| self.panel(data, Some(solid))).collect();
        if panels.is_empty() {
            panels.push(self.panel(data, None));
        }
        let [above, below] = [&comparison.above, &comparison.below].map(Share::of);
        let shares = data.wording.shares_of(
            data.pair,
            [&above, &below, &above.rest(&below)],
            Fractions::IfPlain,
        );
        let (names, notation) = (data.names(), data.wording.notation);
        // With three elements the box is the whole cube, whose shares the verdict gives.
        let has_shares =
            self.held.is_some() || comparison.above.is_empty() && comparison.below.is_empty();
        let notes = [
            self.held_note(&names, notation),
            has_shares.then(|| format!("Share of this box: {shares}")),
            Some("Bold line: the slice".into()),
        ];
        let held = self.held_note(&data.wording.names, notation).map(|note| format!(" {note}."));
        Space {
            panels,
            proportions: Proportions::Cube,
            turn: 0.0,
            floor: Floor::default(),
            edges: self.free.map(|element| Edge {
                title: Some(Caption::plain(format!("x({})", names.get(element)))),
                axis: Axis::unit(2),
            }),
            landmarks: (0..8).map(|position| self.landmark(position, &names, notation)).collect(),
            notes: data.notes(None, notes, &data.pair),
            description: format!(
                "The cube as a box: {shares} of its volume.{}",
                held.unwrap_or_default()
            ),
        }
    }

    fn held_note(&self, names: &Names, notation: Notation) -> Option<String> {
        let (element, value) = self.held.as_ref()?;
        let name = names.get(*element);
        Some(format!("Fixed: x({name}) {}", notation.stated(value)))
    }

    fn landmark(&self, position: usize, names: &Names, notation: Notation) -> Landmark {
        let corner = self.corner(position);
        let name = Subset::of_corner(&corner)
            .map_or_else(|| corner.written(notation), |set| names.of(set));
        Landmark { at: self.in_box(&corner), label: Some(Caption::plain(name)), owner: None }
    }

    fn panel(&self, data: &PlotData, solid: Option<(OperatorId, &[Polytope])>) -> Panel {
        let mut body = BodyBuilder::new(&data.extras);
        if let Some((operator, region)) = solid {
            add_solid(&mut body, operator, region);
        }
        let faces = Polytope::unit_cube(3).facets();
        let sides = faces.iter().flat_map(|face| edges(face));
        let cube = sides.map(|[from, to]| if from < to { vec![from, to] } else { vec![to, from] });
        body.items.extend(cube.unique().map(|edge| Item::segment(edge, Part::Guide)));
        for edge in edges(&self.slice_outline(&data.slice)).filter(|[from, to]| from != to) {
            body.add_hidden_line(None, &edge);
            body.items.push(Item::segment(edge.into(), Part::Border));
        }
        let title = solid.map(|(operator, _)| {
            let winner = Winner::Higher(operator);
            (operator.look(), Caption { full: winner.phrase(data), short: winner.name(data) })
        });
        Panel { title, body: body.build() }
    }

    /// The slice within the box. Where it moves the held coordinate too, only a line is left.
    fn slice_outline(&self, slice: &Slice) -> [Vertex; 4] {
        [0, 1, 3, 2].map(|position| {
            let mut parameters = Subset::at(position).corner(2);
            if let Some((element, value)) = &self.held
                && let Some(axis) = slice.coordinates()[*element].axis()
            {
                parameters.0[axis] = slice.coordinates()[*element].apply(value);
            }
            let point = slice.at(&parameters);
            Vertex::at(&self.free.map(|element| point[element].clone()))
        })
    }

    fn in_box(&self, point: &Point) -> Xyz {
        self.free.map(|element| point[element].to_f64())
    }

    pub fn place(&self, data: &PlotData, marks: &Marks) -> SpaceMarks {
        let is_in_box = |point: &Point| {
            self.held.as_ref().is_none_or(|(element, value)| point[*element] == *value)
        };
        let minimiser = marks.minimiser.as_ref().filter(|(_, point)| is_in_box(point));
        SpaceMarks {
            probe: marks.probe.as_ref().map(|probe| self.in_box(probe)),
            minimiser: minimiser.map(|(operator, point)| {
                (operator.look(), self.in_box(point), minimiser_label(data, *operator))
            }),
            ..SpaceMarks::default()
        }
    }
}
