//! The dominance map: who is higher where on the slice.

mod drawing;
mod layout;
mod legend;

use std::sync::Arc;

use itertools::Itertools;
use kurbo::Size;

pub use self::legend::{Legend, Needs, Placing};
use super::data::PlotData;
use super::flat::{Xy, xy};
use super::frame::Frame;
use super::gestures::{Gesture, stepped};
use super::marks::on_slice;
use super::notes::Notes;
use super::regions::{Region, Regions, polygon};
use crate::content::Fractions;
use crate::document::MapMode;
use crate::extension::OperatorId;
use crate::geometry::{Gap, Point, Polytope, Share, Vertex, components};
use crate::number::Rational;

/// How near to a vertex the pointer snaps to it, in pixels.
const SNAP: f64 = 7.0;
/// How near to the probe a finger takes hold of it.
const FINGER: f64 = 30.0;

/// The most by which one of the pair is higher.
#[derive(Clone, Debug)]
struct LargestGap {
    operator: OperatorId,
    /// Of the vertices that attain it, the one that the verdict names.
    witness: Xy,
    label: String,
}

/// A connected piece of the region at some index, as convex polygons.
type Component = (usize, Vec<Vec<Xy>>);

#[derive(Clone, Debug)]
pub struct Map {
    data: PlotData,
    regions: Arc<Regions>,
    components: Vec<Component>,
    /// Of the slice, for each region.
    shares: Vec<Share>,
    legend: Legend,
    gaps: Vec<LargestGap>,
    /// Its outline, on a map of losses.
    cube: Option<Vec<Xy>>,
    notes: Notes,
}

fn largest_gaps(data: &PlotData) -> Vec<LargestGap> {
    let gaps = [&data.comparison.gap_above, &data.comparison.gap_below];
    let largest = |(operator, gap): (OperatorId, &Gap)| {
        let witness =
            gap.witnesses(2).into_iter().min_by_key(|at| data.slice.at(at).complexity())?;
        let witness = xy(Vertex::at(&witness).to_f64());
        Some(LargestGap { operator, witness, label: data.gap_label(&gap.size) })
    };
    data.pair.into_iter().zip(gaps).filter_map(largest).collect()
}

fn legend(data: &PlotData, regions: &[Region], shares: &[Share]) -> Legend {
    // With two elements the slice is the whole cube.
    let heading = if data.size() > 2 { "Share of this slice" } else { "Share of the square" };
    let entry = |(Region { winner, .. }, share): (&Region, String)| {
        (Some(winner.clone()), format!("{}: {share}", winner.phrase(data)))
    };
    let entries = regions.iter().zip(Fractions::IfPlain.write(shares.iter())).map(entry);
    let entries = [(None, heading.into())].into_iter().chain(entries).collect();
    Legend { entries, has_hatching: data.has_hatching }
}

/// The (s, t) under the pointer: a vertex of `parts` if one is near, or else simple fractions.
pub fn pick<'a>(frame: &Frame, pointer: Xy, parts: impl Iterator<Item = &'a Polytope>) -> Point {
    let distance = |vertex: &&Vertex| frame.screen(xy(vertex.to_f64())).distance(pointer);
    let nearest = parts
        .flat_map(Polytope::vertices)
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

impl Map {
    pub fn new(data: &PlotData, regions: Arc<Regions>) -> Self {
        let mut pieces = Vec::new();
        for (index, region) in regions.regions.iter().enumerate() {
            let connected = components(&region.parts).into_iter();
            pieces.extend(connected.map(|parts| (index, parts.into_iter().map(polygon).collect())));
        }
        let winners = regions.regions.iter().flat_map(|region| region.winner.operators());
        let cube = data.cube_on(&data.section.embedding).as_ref().map(polygon);
        let remarks = [data.slice_note(), data.loss_note(&data.section.embedding)];
        let notes = data.notes(None, remarks, &winners.copied().collect_vec());
        let shares = regions.regions.iter().map(|region| Share::of(&region.parts)).collect_vec();
        Self {
            data: data.clone(),
            components: pieces,
            legend: legend(data, &regions.regions, &shares),
            shares,
            gaps: if regions.mode == MapMode::Pair { largest_gaps(data) } else { Vec::new() },
            cube,
            notes,
            regions,
        }
    }

    pub fn description(&self, probe: &Point) -> String {
        let share = |(region, share): (&Region, String)| {
            format!("{} on {share}", region.winner.phrase(&self.data))
        };
        let shares = self.regions.regions.iter().zip(Fractions::IfShort.write(self.shares.iter()));
        let shares = shares.map(share).join(", ");
        let gap = |gap: &LargestGap| {
            format!(" Largest gap for {}: {}.", self.data.wording.symbol(gap.operator), gap.label)
        };
        let gaps = self.gaps.iter().map(gap).join("");
        let probe = probe.written(self.data.wording.notation);
        format!("Map of the slice: {shares}.{gaps} The probe is at {probe}.")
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

    fn pick(&self, size: Size, pointer: Xy) -> Point {
        let PlotData { comparison, section, shown, .. } = &self.data;
        let overlay = [&comparison.above, &comparison.equal, &comparison.below].into_iter();
        let cells = shown.iter().flat_map(|&operator| section[operator].cells());
        let parts = overlay.flatten().chain(cells.map(|cell| &cell.polytope));
        pick(&self.layout(size).frame, pointer, parts)
    }
}
