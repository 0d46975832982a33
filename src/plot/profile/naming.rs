//! The names of the profile's curves.

use itertools::Itertools;

use super::Profile;
use super::drawing::visible;
use crate::extension::{MULTILINEAR, OperatorId};
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::{Labels, Tag};
use crate::plot::rect::Rect;
use crate::plot::scene::{Scene, Text};
use crate::plot::style::{Colour, Palette};

/// Where along a line its name is tried, in turn.
const PLACES: [f64; 5] = [0.5, 0.35, 0.65, 0.2, 0.8];

/// What a line on the screen is part of.
#[derive(Clone, Copy, PartialEq)]
enum Curve<'a> {
    Operators(&'a [OperatorId]),
    Multilinear,
    /// The plane at this index among those of all the legs.
    Plane(usize),
}

impl Profile {
    fn lines(&self, size: Xy) -> Vec<(Curve<'_>, [Xy; 2])> {
        let (mut lines, mut plane_numbers) = (Vec::new(), 0..);
        for (leg, frame) in self.leg_frames(size) {
            let stretches =
                leg.stretches.iter().map(|part| (Curve::Operators(&part.owners), part.ends));
            let curve = leg.multilinear.array_windows().map(|&ends| (Curve::Multilinear, ends));
            let planes = leg.planes.iter().zip(&mut plane_numbers);
            let planes = planes.map(|(plane, number)| (Curve::Plane(number), plane.ends));
            let all = stretches.chain(curve).chain(planes);
            lines.extend(all.filter_map(|(curve, ends)| Some((curve, visible(&frame, ends)?))));
        }
        lines
    }

    pub(super) fn name_curves(&self, scene: &mut Scene, labels: &mut Labels, palette: &Palette) {
        let (lines, whole) = (self.lines(scene.size), self.frame(scene.size));
        let frames = self.leg_frames(scene.size);
        let planes: Vec<_> = frames
            .flat_map(|(leg, frame)| leg.planes.iter().map(move |plane| (plane, frame)))
            .collect();
        let mut name = |curve: Curve, frame: Frame, words: String, rim: Colour| {
            let tag = Tag { text: Text::new(words, palette.ink).bold(), rim: Some(rim) };
            put_name(scene, labels, &lines, curve, frame, &tag);
        };
        let mut named = Vec::new();
        for (number, (plane, frame)) in planes.into_iter().enumerate() {
            let words = format!("{} tilt {}", self.subject.label(&[plane.operator]), plane.tilts);
            name(Curve::Plane(number), frame, words, palette.of(plane.operator));
            named.push(plane.operator);
        }
        for operator in &self.subject.shown {
            if !named.contains(operator)
                && let Some(owners) = clearest_company(&lines, *operator)
            {
                let words = self.subject.label(owners);
                name(Curve::Operators(owners), whole, words, palette.area_of(owners));
                named.extend(owners);
            }
        }
        let rim = palette.of_look(MULTILINEAR.look);
        name(Curve::Multilinear, whole, MULTILINEAR.key.into(), rim);
    }
}

/// On the curve where no other passes, or else beside it. A curve that is not drawn gets no name.
fn put_name(
    scene: &mut Scene,
    labels: &mut Labels,
    lines: &[(Curve, [Xy; 2])],
    curve: Curve,
    frame: Frame,
    tag: &Tag,
) {
    let ([left, bottom], [right, _]) = (frame.screen([0.0, 0.0]), frame.screen([1.0, 0.0]));
    let is_clear = |rect: Rect, spared: Option<Curve>| {
        let is_in_frame = rect.low(0) >= left && rect.high(0) <= right && rect.high(1) <= bottom;
        is_in_frame && !lines.iter().any(|(other, ends)| Some(*other) != spared && rect.meets(ends))
    };
    let (places, up) = (places(lines, curve), [0.0, -1.0]);
    let _ = labels.try_at(scene, places.iter().copied(), tag, |rect| is_clear(rect, Some(curve)))
        || labels.try_near(scene, &places, up, tag, |rect| is_clear(rect, None))
        || labels.try_at(scene, places.iter().copied(), tag, |_| true);
}

/// The owners of the operator's longest stretch that it shares with the fewest others.
fn clearest_company<'a>(
    lines: &[(Curve<'a>, [Xy; 2])],
    operator: OperatorId,
) -> Option<&'a [OperatorId]> {
    let own = lines.iter().filter_map(|&(curve, [from, to])| match curve {
        Curve::Operators(owners) if owners.contains(&operator) => {
            Some(((to[0] - from[0]).min(90.0) / owners.len().pow(2) as f64, owners))
        }
        _ => None,
    });
    own.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, owners)| owners)
}

/// Points on the longest lines of a curve.
fn places(lines: &[(Curve, [Xy; 2])], curve: Curve) -> Vec<Xy> {
    let own = lines.iter().filter(|(other, _)| *other == curve).map(|(_, ends)| *ends);
    if curve == Curve::Multilinear {
        return own.skip(6).step_by(3).map(|[from, _]| from).collect();
    }
    let length = |[from, to]: &[Xy; 2]| flat::distance(*from, *to);
    let longest = own.sorted_by(|a, b| length(b).total_cmp(&length(a))).take(3);
    longest.flat_map(|[from, to]| PLACES.map(|along| flat::lerp(from, to, along))).collect()
}
