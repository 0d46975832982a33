//! The dominance map: who is higher where on the slice.

mod drawing;
mod legend;

use std::sync::Arc;

use itertools::Itertools;
use kurbo::Size;

use self::legend::Entry;
use super::data::PlotData;
use super::flat::{Xy, xy};
use super::gestures::{Gesture, stepped};
use super::marks::on_slice;
use super::notes::Notes;
use super::regions::{Regions, polygon};
use crate::document::MapMode;
use crate::extension::OperatorId;
use crate::geometry::{Point, Vertex, components};
use crate::number::Rational;

/// How near to a vertex the pointer snaps to it, in pixels.
const SNAP: f64 = 7.0;
/// How near to the probe a finger takes hold of it.
const FINGER: f64 = 30.0;

/// The most by which one of the pair is higher.
#[derive(Clone, Debug)]
struct LargestGap {
    operator: OperatorId,
    /// The vertices that attain it, the simplest first.
    points: Vec<Xy>,
    label: String,
}

/// A connected piece of the region at some index, as convex polygons.
type Component = (usize, Vec<Vec<Xy>>);

#[derive(Clone, Debug)]
pub struct Map {
    data: PlotData,
    regions: Arc<Regions>,
    components: Vec<Component>,
    legend: Vec<Entry>,
    gaps: Vec<LargestGap>,
    notes: Notes,
}

fn largest_gaps(data: &PlotData) -> Vec<LargestGap> {
    let gaps = [&data.comparison.gap_above, &data.comparison.gap_below];
    let positive = data.pair.into_iter().zip(gaps).filter(|(_, gap)| gap.size.is_positive());
    positive
        .map(|(operator, gap)| LargestGap {
            operator,
            points: gap.witnesses(2).iter().map(|point| xy(Vertex::at(point).to_f64())).collect(),
            label: data.gap_label(&gap.size),
        })
        .collect()
}

impl Map {
    pub fn new(data: &PlotData, regions: Arc<Regions>) -> Self {
        let mut pieces = Vec::new();
        for (index, region) in regions.regions.iter().enumerate() {
            let connected = components(&region.parts).into_iter();
            pieces.extend(connected.map(|parts| (index, parts.into_iter().map(polygon).collect())));
        }
        let winners = regions.regions.iter().flat_map(|region| region.winner.operators());
        let notes = data.notes(None, [data.slice_note()], &winners.copied().collect_vec());
        Self {
            data: data.clone(),
            components: pieces,
            legend: Entry::all(data, &regions.regions),
            gaps: if regions.mode == MapMode::Pair { largest_gaps(data) } else { Vec::new() },
            notes,
            regions,
        }
    }

    pub fn description(&self, probe: &Point) -> String {
        let shares = self.legend.iter().map(|entry| &entry.description).join(", ");
        let gap = |gap: &LargestGap| {
            format!(" Largest gap for {}: {}.", self.data.wording.symbol(gap.operator), gap.label)
        };
        let gaps = self.gaps.iter().map(gap).join("");
        format!("Map of the slice: {shares}.{gaps} The probe is at {}.", probe.brief())
    }

    /// Where a gesture takes the probe, if it moves it.
    pub fn probe_after(&self, gesture: Gesture, size: Size, probe: &Point) -> Option<Point> {
        let parameters = match gesture {
            Gesture::Point { at, .. } => self.pick(size, at),
            Gesture::Arrow(steps) => {
                let old = self.data.slice.project(probe);
                old.iter().zip(steps).map(|(parameter, step)| stepped(parameter, step)).collect()
            }
            Gesture::Zoom(_) | Gesture::Reset => return None,
        };
        Some(self.data.slice.at(&parameters))
    }

    /// Whether a finger that lands here has hold of the probe.
    pub fn is_on_probe(&self, finger: Xy, size: Size, probe: &Point) -> bool {
        let frame = self.layout(size).frame;
        on_slice(&self.data.slice, probe)
            .is_some_and(|probe| frame.screen(probe).distance(finger) < FINGER)
    }

    /// The (s, t) under the pointer: a vertex if one is near, or else simple fractions.
    fn pick(&self, size: Size, pointer: Xy) -> Point {
        let (frame, PlotData { comparison, section, shown, .. }) =
            (self.layout(size).frame, &self.data);
        let regions = [&comparison.above, &comparison.equal, &comparison.below];
        let overlay = regions.into_iter().flatten();
        let cells = shown.iter().flat_map(|&operator| section[operator].cells());
        let distance = |vertex: &&Vertex| frame.screen(xy(vertex.to_f64())).distance(pointer);
        let nearest = overlay
            .chain(cells.map(|cell| &cell.polytope))
            .flat_map(|part| part.vertices())
            .filter(|vertex| distance(vertex) < SNAP)
            .min_by(|a, b| distance(a).total_cmp(&distance(b)));
        let simple = |x: f64| Rational::near(x.clamp(0.0, 1.0), 3.0 / frame.rect.width().max(12.0));
        match nearest {
            Some(vertex) => vertex.point(2),
            None => {
                let Xy { x, y } = frame.unit(pointer);
                Point(vec![simple(x), simple(y)])
            }
        }
    }
}
