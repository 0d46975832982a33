//! The names of the profile's curves.

use kurbo::{Line, ParamCurve, Rect, Size};

use super::Profile;
use super::drawing::visible;
use crate::extension::{MULTILINEAR, OperatorId};
use crate::plot::flat::{self, Xy};
use crate::plot::frame::Frame;
use crate::plot::labels::{Labels, Tag, UP};
use crate::plot::scene::{Scene, Text};
use crate::plot::style::{Colour, Palette};
use crate::sorting::Arranged;

/// Where along a line its name is tried, in turn.
const PLACES: [f64; 5] = [0.5, 0.35, 0.65, 0.2, 0.8];

/// What a line on the screen is part of.
#[derive(Clone, Copy, PartialEq)]
enum Curve<'a> {
    Operators(&'a [OperatorId]),
    Multilinear,
    TrueLoss,
    /// The plane at this index among those of all the legs.
    Plane(usize),
}

impl Profile {
    fn lines(&self, size: Size) -> Vec<(Curve<'_>, Line)> {
        let (mut lines, mut plane_numbers) = (Vec::new(), 0..);
        for (leg, frame) in self.leg_frames(size) {
            let stretches =
                leg.stretches.iter().map(|part| (Curve::Operators(&part.owners), part.line));
            let curve = leg
                .multilinear
                .array_windows()
                .map(|&[from, to]| (Curve::Multilinear, Line::new(from, to)));
            let planes = leg.planes.iter().zip(&mut plane_numbers);
            let planes = planes.map(|(plane, number)| (Curve::Plane(number), plane.line));
            let treads =
                leg.staircase.chunks(2).map(|ends| (Curve::TrueLoss, Line::new(ends[0], ends[1])));
            let all = stretches.chain(curve).chain(planes).chain(treads);
            lines.extend(all.filter_map(|(curve, line)| Some((curve, visible(&frame, line)?))));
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
            name(Curve::Plane(number), frame, plane.label.clone(), palette.of(plane.operator));
            named.push(plane.operator);
        }
        for operator in &self.data.shown {
            if !named.contains(operator)
                && let Some(owners) = least_shared_stretch(&lines, *operator)
            {
                let words = self.data.label(owners);
                name(Curve::Operators(owners), whole, words, palette.rim_of(owners));
                named.extend(owners);
            }
        }
        name(Curve::TrueLoss, whole, "true loss".into(), palette.muted);
        let rim = palette.of_look(MULTILINEAR.look);
        name(Curve::Multilinear, whole, MULTILINEAR.key.into(), rim);
    }
}

/// On the curve where no other passes, or else beside it. A curve that is not drawn gets no name.
fn put_name(
    scene: &mut Scene,
    labels: &mut Labels,
    lines: &[(Curve, Line)],
    curve: Curve,
    frame: Frame,
    tag: &Tag,
) {
    let is_clear = |rect: Rect, spared: Option<Curve>| {
        let is_in_frame = Rect { y0: 0.0, ..frame.rect }.contains_rect(rect);
        is_in_frame
            && !lines
                .iter()
                .any(|&(other, line)| Some(other) != spared && flat::crosses(rect, line))
    };
    let places = places(lines, curve);
    let is_named = labels
        .try_at(scene, places.iter().copied(), tag, |rect| is_clear(rect, Some(curve)))
        || labels.try_near(scene, &places, UP, tag, |rect| is_clear(rect, None));
    if !is_named {
        labels.try_at(scene, places, tag, |_| true);
    }
}

/// The owners of the operator's longest stretch that it shares with the fewest others.
fn least_shared_stretch<'a>(
    lines: &[(Curve<'a>, Line)],
    operator: OperatorId,
) -> Option<&'a [OperatorId]> {
    let own = lines.iter().filter_map(|&(curve, line)| match curve {
        Curve::Operators(owners) if owners.contains(&operator) => {
            Some(((line.p1.x - line.p0.x).min(90.0) / owners.len().pow(2) as f64, owners))
        }
        _ => None,
    });
    own.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, owners)| owners)
}

/// Points on the longest lines of a curve.
fn places(lines: &[(Curve, Line)], curve: Curve) -> Vec<Xy> {
    let own = lines.iter().filter(|(other, _)| *other == curve).map(|&(_, line)| line);
    if curve == Curve::Multilinear {
        return own.skip(6).step_by(3).map(|line| line.p0).collect();
    }
    if curve == Curve::TrueLoss {
        let highest = own.arranged_by(|a, b| a.p0.y.total_cmp(&b.p0.y));
        return highest.flat_map(|line| PLACES.map(|along| line.eval(along))).collect();
    }
    let longest = own.arranged_by(|a, b| b.length().total_cmp(&a.length())).take(3);
    longest.flat_map(|line| PLACES.map(|along| line.eval(along))).collect()
}
