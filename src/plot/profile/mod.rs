//! The drawn operators along one line.

mod axes;
mod drawing;
mod leg;
mod naming;

use itertools::Itertools;
use kurbo::{Rect, Size};

use self::leg::{Leg, Planes};
use super::axis::Axis;
use super::data::{PlotData, parameter_title};
use super::flat::Xy;
use super::frame::Frame;
use super::gestures::{Gesture, stepped};
use super::heights::Heights;
use super::notes::Notes;
use crate::analysis::{Contrast, Section, Segment};
use crate::document::{Line, Place};
use crate::extension::MULTILINEAR;
use crate::extension::loss::true_loss;
use crate::geometry::Point;
use crate::number::Rational;

/// How near to a breakpoint the pointer snaps to it, in pixels.
const SNAP: f64 = 6.0;

#[derive(Clone, Debug)]
pub struct Profile {
    data: PlotData,
    /// The line comes last. Before it there may be the way to its start from ∅.
    legs: Vec<Leg>,
    axis_title: Option<String>,
    pub heights: Heights,
    upright: Axis,
    notes: Notes,
}

/// What a profile needs of a `Place`. It stays the same while the probe moves along it.
#[derive(Clone, Debug, PartialEq)]
pub struct ProfilePath {
    legs: Vec<Segment>,
    /// The slice's parameter that the line follows, if it follows one.
    axis: Option<usize>,
    planes: Planes,
}

impl ProfilePath {
    pub fn of(place: &Place) -> Self {
        let marks_tilts = place.marks_tilts() && place.segment().corners().is_some();
        Self {
            legs: place.legs(),
            axis: if let Line::Along(axis) = place.line() { Some(*axis) } else { None },
            planes: if marks_tilts { Planes::OfEnds } else { Planes::None },
        }
    }

    pub fn of_contrast(contrast: Contrast) -> Self {
        Self { legs: vec![contrast.way()], axis: None, planes: Planes::Winning(contrast.into()) }
    }
}

impl Profile {
    /// A `held` scale is kept.
    pub fn new(data: &PlotData, path: &ProfilePath, held: Option<&Heights>) -> Self {
        let ProfilePath { legs: ref segments, axis, ref planes } = *path;
        let domain = data.slice.domain();
        let section =
            |leg: &Segment| Section::on(domain, data.extensions().clone(), leg.embedding());
        let sections: Vec<_> = segments.iter().map(section).zip(segments).collect();
        let values =
            sections.iter().flat_map(|(section, segment)| leg::values(data, section, segment));
        let below = if *planes != Planes::None || !data.model.is_empty() { 35 } else { 8 };
        let heights = Heights::new(values, [below, 10], held);
        let leg =
            |(section, segment): &(_, &Segment)| Leg::new(data, section, segment, &heights, planes);
        let legs: Vec<_> = sections.iter().map(leg).collect();
        let upright = heights.axis();
        let (fixed, axis) = match &segments[..] {
            [line] => (data.fixed_note(&line.from, &line.to), axis),
            _ => (None, None),
        };
        let notes =
            [fixed, planes.note(), data.baseline_note(), data.loss_note(&segments[0].embedding())];
        Self {
            data: data.clone(),
            axis_title: axis.map(|axis| parameter_title(&data.slice, axis, &data.names())),
            notes: data.notes(upright.note("Heights"), notes, &data.shown),
            legs,
            heights,
            upright,
        }
    }

    fn line(&self) -> &Leg {
        self.legs.last().expect("a profile has its line")
    }

    pub fn description(&self, probe: &Point) -> String {
        let PlotData { wording, shown, .. } = &self.data;
        let ends = self.legs.iter().map(|leg| wording.place(&leg.segment.to)).join(", and on to ");
        let values = shown.iter().map(|&id| (wording.symbol(id), self.data.value(id, probe)));
        let multilinear = self.data.shows_multilinear.then(|| {
            (MULTILINEAR.key, crate::extension::multilinear(wording.extensions.g(), probe))
        });
        let truth = true_loss(wording.extensions.g(), probe).clone();
        let truth = self.data.is_loss().then_some(("the true loss", truth));
        let reading = |(name, value)| format!(", {name} is {}", wording.number(&value));
        let planes = self.legs.iter().flat_map(|leg| &leg.planes);
        format!(
            "Profile from {} to {ends}. At the probe {}{}.{}",
            wording.place(&self.legs[0].segment.from),
            probe.written(wording.notation),
            values.chain(multilinear).chain(truth).map(reading).join(""),
            planes.map(|plane| format!(" {}.", plane.description)).join("")
        )
    }

    /// The frame of all the legs together.
    fn frame(&self, size: Size) -> Frame {
        let bottom = self.notes.height(size) + 39.0;
        Frame::inside(size, [10.0, 14.0, bottom, self.upright.left_margin().max(34.0)])
    }

    /// Each leg with its share of the frame.
    fn leg_frames(&self, size: Size) -> impl Iterator<Item = (&Leg, Frame)> {
        let (whole, count) = (self.frame(size), self.legs.len() as f64);
        self.legs.iter().enumerate().map(move |(index, leg)| {
            let [left, right] =
                [index, index + 1].map(|end| whole.screen((end as f64 / count, 0.0)).x);
            (leg, Frame { rect: Rect { x0: left, x1: right, ..whole.rect } })
        })
    }

    /// The frame of a leg through `point`, and how far along it the point lies.
    fn locate(&self, point: &Point, size: Size) -> Option<(Frame, f64)> {
        let mut legs = self.leg_frames(size);
        legs.find_map(|(leg, frame)| Some((frame, leg.segment.locate(point)?.to_f64())))
    }

    /// Where a gesture takes the probe, if it moves it.
    pub fn probe_after(&self, gesture: Gesture, size: Size, probe: &Point) -> Option<Point> {
        match gesture {
            Gesture::Point { at, .. } => Some(self.pick(size, at)),
            // Where two legs meet, the probe goes on in the one that the arrow points into.
            Gesture::Arrow([right, up]) => self.legs.iter().find_map(|Leg { segment, .. }| {
                let next = segment.at(&stepped(&segment.locate(probe)?, right + up));
                Some(next).filter(|next| next != probe)
            }),
            Gesture::Zoom(_) | Gesture::Reset => None,
        }
    }

    /// The point under the pointer: a breakpoint if one is near, or a simple fraction of the way.
    fn pick(&self, size: Size, pointer: Xy) -> Point {
        let reaches_pointer = |(_, frame): &(_, Frame)| frame.unit(pointer).x <= 1.0;
        let under = self.leg_frames(size).find_or_last(reaches_pointer);
        let (leg, frame) = under.expect("a profile has its line");
        let (along, pixel) =
            (frame.unit(pointer).x.clamp(0.0, 1.0), 1.0 / frame.rect.width().max(12.0));
        let distance = |stop: &&Rational| (stop.to_f64() - along).abs();
        let near = leg.stops.iter().filter(|stop| distance(stop) < SNAP * pixel);
        let nearest = near.min_by(|a, b| distance(a).total_cmp(&distance(b)));
        leg.segment.at(&nearest.cloned().unwrap_or_else(|| Rational::near(along, 3.0 * pixel)))
    }
}
