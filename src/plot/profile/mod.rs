//! The drawn operators along one line.

mod axes;
mod drawing;
mod leg;
mod naming;

use itertools::Itertools;

use self::leg::Leg;
use super::flat::Xy;
use super::frame::Frame;
use super::gestures::{Gesture, stepped};
use super::heights::{Heights, Tick};
use super::notes::Notes;
use super::scene::Text;
use super::subject::{Subject, parameter_title};
use crate::analysis::{Section, Segment};
use crate::extension::MULTILINEAR;
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::Subset;

/// How near to a breakpoint the pointer snaps to it, in pixels.
const SNAP: f64 = 6.0;

#[derive(Clone, Debug)]
pub struct Profile {
    subject: Subject,
    /// The line comes last. Before it there may be the way to its start from ∅.
    legs: Vec<Leg>,
    axis_title: Option<String>,
    pub heights: Heights,
    ticks: Vec<Tick>,
    notes: Notes,
}

/// A plane's tilt shows only where elements leave its set. Towards a superset none leave, so the
/// way from ∅ is drawn too.
fn lead_in(segment: &Segment) -> Option<Segment> {
    let (from, to) = (Subset::of_corner(&segment.from)?, Subset::of_corner(&segment.to)?);
    let origin = Point::origin(segment.from.len());
    (!from.is_empty() && from.is_within(to))
        .then(|| Segment { from: origin, to: segment.from.clone() })
}

impl Profile {
    /// `axis` is the slice's parameter that the segment follows, if it follows one. A `held` scale
    /// is kept.
    pub fn new(
        subject: &Subject,
        segment: &Segment,
        axis: Option<usize>,
        marks_tilts: bool,
        held: Option<&Heights>,
    ) -> Self {
        let joins_corners =
            [&segment.from, &segment.to].iter().all(|end| Subset::of_corner(end).is_some());
        let marks_tilts = marks_tilts && joins_corners;
        let segments =
            lead_in(segment).filter(|_| marks_tilts).into_iter().chain([segment.clone()]);
        let sections: Vec<_> = segments
            .map(|segment| {
                (Section::new(subject.extensions().clone(), segment.embedding()), segment)
            })
            .collect();
        let values =
            sections.iter().flat_map(|(section, segment)| leg::values(subject, section, segment));
        let below = if marks_tilts || !subject.model.is_empty() { 35 } else { 8 };
        let heights = Heights::new(values, [below, 10], held);
        let leg = |(section, segment): &(_, _)| {
            Leg::new(subject, section, segment, &heights, marks_tilts)
        };
        let legs: Vec<_> = sections.iter().map(leg).collect();
        let (ticks, offset) = heights.ticks();
        let notes = [
            subject.fixed_note(&segment.from, &segment.to).filter(|_| legs.len() == 1),
            marks_tilts.then(|| "Tilt: a plane's slope for i in its set, less g({i})".into()),
            subject.baseline_note(),
            offset,
        ];
        Self {
            subject: subject.clone(),
            axis_title: axis
                .filter(|_| legs.len() == 1)
                .map(|axis| parameter_title(&subject.slice, axis, &subject.names())),
            notes: notes.into_iter().flatten().chain(subject.key(&subject.shown)).collect(),
            legs,
            heights,
            ticks,
        }
    }

    fn line(&self) -> &Leg {
        self.legs.last().expect("a profile has its line")
    }

    pub fn description(&self, probe: &Point) -> String {
        let Subject { wording, shown, .. } = &self.subject;
        let Segment { from, to } = &self.line().segment;
        let values = shown.iter().map(|&id| (wording.symbol(id), wording.extensions[id].at(probe)));
        let multilinear = self.subject.shows_multilinear.then(|| {
            (MULTILINEAR.key, crate::extension::multilinear(wording.extensions.g(), probe))
        });
        let reading = |(name, value)| format!(", {name} is {}", wording.number(&value));
        let planes = self.legs.iter().flat_map(|leg| &leg.planes);
        format!(
            "Profile from {} to {}. At the probe {}{}.{}",
            wording.place(from),
            wording.place(to),
            probe.brief(),
            values.chain(multilinear).map(reading).join(""),
            planes.map(|plane| format!(" {}.", plane.description(wording))).join("")
        )
    }

    /// The frame of all the legs together.
    fn frame(&self, [width, height]: Xy) -> Frame {
        let widths = self.ticks.iter().map(|tick| Text::width_of(&tick.label, Text::SIZE));
        let bottom = self.notes.height(width) + 38.0;
        Frame::inside([width, height], [10.0, 14.0, bottom, widths.fold(22.0, f64::max) + 12.0])
    }

    /// Each leg with its share of the frame.
    fn leg_frames(&self, size: Xy) -> impl Iterator<Item = (&Leg, Frame)> {
        let (whole, count) = (self.frame(size), self.legs.len() as f64);
        self.legs.iter().enumerate().map(move |(index, leg)| {
            let top_left = whole.screen([index as f64 / count, 1.0]);
            (leg, Frame { top_left, size: [whole.size[0] / count, whole.size[1]] })
        })
    }

    /// Where a gesture takes the probe, if it moves it.
    pub fn probe_after(&self, gesture: Gesture, size: Xy, probe: &Point) -> Option<Point> {
        let segment = &self.line().segment;
        let along = match gesture {
            Gesture::Point { at, .. } => self.pick(size, at),
            Gesture::Arrow([right, up]) => stepped(&segment.locate(probe)?, right + up),
            Gesture::Zoom(_) | Gesture::Reset => return None,
        };
        Some(segment.at(&along))
    }

    /// How far along the line the pointer is: at a breakpoint if one is near, or a simple fraction.
    fn pick(&self, size: Xy, pointer: Xy) -> Rational {
        let (line, frame) = self.leg_frames(size).last().expect("a profile has its line");
        let (along, pixel) =
            (frame.unit(pointer)[0].clamp(0.0, 1.0), 1.0 / frame.size[0].max(12.0));
        let distance = |stop: &&Rational| (stop.to_f64() - along).abs();
        let near = line.stops.iter().filter(|stop| distance(stop) < SNAP * pixel);
        let nearest = near.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        nearest.cloned().unwrap_or_else(|| Rational::near(along, 3.0 * pixel))
    }
}
