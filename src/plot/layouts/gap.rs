//! How far apart the pair are, as one surface over the zero plane, in the colour of the higher.

use super::graph::{self, face, wall};
use crate::extension::OperatorId;
use crate::geometry::{Affine, Point, Polytope};
use crate::number::Rational;
use crate::plot::data::PlotData;
use crate::plot::flat::Xy;
use crate::plot::heights::Heights;
use crate::plot::marks::{Marks, on_slice};
use crate::plot::regions::Winner;
use crate::plot::space::{
    Body, BodyBuilder, Caption, Edge, Floor, Item, Landmark, Panel, Part, Proportions, Space,
    SpaceMarks,
};

#[derive(Clone, Debug)]
pub struct GapGraph {
    pub heights: Heights,
}

/// The first operator less the second, on a part of the slice where both are affine.
fn difference(data: &PlotData, pair: [OperatorId; 2], part: &Polytope) -> Affine {
    let share = Rational::new(1, part.vertices().len());
    let mean =
        |axis| part.vertices().iter().map(|vertex| vertex.coordinate(axis)).sum::<Rational>();
    let inside = [0, 1].map(|axis| mean(axis) * &share);
    let [first, second] = pair.map(|operator| {
        let function = &data.section[operator];
        &function.pieces()[function.evaluate(&inside).1[0]]
    });
    first - second
}

impl GapGraph {
    pub fn new(data: &PlotData, held: Option<&Heights>) -> Self {
        let comparison = &data.comparison;
        let largest = (&comparison.gap_above.size).max(&comparison.gap_below.size).clone();
        let top = if largest.is_zero() { Rational::ONE } else { largest };
        Self { heights: Heights::new([Rational::ZERO, top], [0, 0], held) }
    }

    pub fn space(&self, data: &PlotData) -> Space {
        let axis = self.heights.axis();
        let offset = axis.note("Heights");
        let [first, second] = data.pair.map(|operator| data.label(&[operator]));
        let title = Some(Caption::plain(format!("|{first} − {second}|")));

        let gaps = [&data.comparison.gap_above, &data.comparison.gap_below];
        let [above, below] = gaps.map(|gap| data.wording.number(&gap.size));
        Space {
            panels: vec![Panel { title: None, body: self.body(data) }],
            proportions: Proportions::Graph,
            turn: 0.0,
            floor: Floor::default(),
            edges: graph::edges(data, Edge { title, axis }),
            landmarks: self.peaks(data),
            notes: data.notes(offset, [data.slice_note()], &data.pair),
            description: format!(
                "The gap between {first} and {second} over {}. \
                 {first} is up to {above} higher, and {second} up to {below}.",
                graph::slice_in_words(data)
            ),
        }
    }

    fn body(&self, data: &PlotData) -> Body {
        let ([first, second], comparison) = (data.pair, &data.comparison);
        let mut body = BodyBuilder::new(&data.extras);
        for (pair @ [higher, _], region) in
            [([first, second], &comparison.above), ([second, first], &comparison.below)]
        {
            let part = body.face(vec![higher], Some(Winner::Higher(higher).phrase(data)));
            let height = |cell| self.heights.of_function(&difference(data, pair, cell));
            let cells: Vec<_> = region.iter().map(|cell| (cell, height(cell))).collect();
            for (cell, height) in &cells {
                body.items.push(face(cell, height, part));
                let rim = cell.facets().into_iter().filter(|edge| graph::is_on_rim(edge));
                body.items.extend(rim.filter_map(|edge| wall(&edge, height, part)));
            }
            for crease in graph::creases(cells) {
                body.add_hidden_line(Some(higher), &crease);
                body.items.push(Item::segment(crease, Part::Crease(higher)));
            }
        }
        let part = body.face(Vec::new(), Some(Winner::Equal.phrase(data)));
        let zero = Affine::constant(&Rational::ZERO);
        body.items.extend(comparison.equal.iter().map(|cell| face(cell, &zero, part)));
        let rim = Polytope::unit_cube(2).facets().into_iter();
        body.items.extend(rim.map(|edge| Item::segment(edge, Part::Guide)));
        body.build()
    }

    /// The witnesses of the two largest gaps. The simplest of each is labelled.
    fn peaks(&self, data: &PlotData) -> Vec<Landmark> {
        let gaps = [&data.comparison.gap_above, &data.comparison.gap_below];
        let mut peaks = Vec::new();
        for (operator, gap) in data.pair.into_iter().zip(gaps) {
            let short = data.gap_label(&gap.size);
            let mut label =
                Some(Caption { full: format!("{} {short}", data.label(&[operator])), short });
            peaks.extend(gap.witnesses(2).iter().map(|at| Landmark {
                at: [at[0].to_f64(), at[1].to_f64(), self.heights.of(&gap.size)],
                label: label.take(),
                owner: Some(operator),
            }));
        }
        peaks
    }

    pub fn place(&self, data: &PlotData, marks: &Marks) -> SpaceMarks {
        let reading = |probe: &Point| {
            let Xy { x: s, y: t } = on_slice(&data.slice, probe)?;
            let [first, second] = data.pair.map(|id| data.extensions()[id].at(probe));
            let higher = data.pair[usize::from(second > first)];
            Some((higher.look(), [s, t, self.heights.of(&(first - second).abs())]))
        };
        let reading = marks.probe.as_ref().and_then(reading);
        SpaceMarks {
            probe: reading.map(|(_, [s, t, _])| [s, t, 0.0]),
            readings: reading.into_iter().collect(),
            line: marks.line_on(&data.slice),
            ..SpaceMarks::default()
        }
    }
}
