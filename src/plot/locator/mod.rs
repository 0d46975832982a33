//! The lattice of subsets, with ∅ at the bottom. It is a shadow of the cube, so it shows both who is
//! higher near each corner, and where the slice lies.

mod drawing;

#[cfg(test)]
mod tests;

use itertools::Itertools;
use kurbo::Size;

use super::data::key;
use super::flat::Xy;
use super::frame::Frame;
use super::gestures::Gesture;
use super::notes::Notes;
use crate::analysis::{Coordinate, Near, Slice};
use crate::content::Wording;
use crate::extension::OperatorId;
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::Subset;
use crate::sorting::Arranged;
pub use drawing::corner_names;

/// Squares whose centres are closer than this take turns under the pointer, in pixels.
const SAME_PLACE: f64 = 4.0;
/// How near to a corner a press chooses it.
const CORNER_REACH: f64 = 19.0;
const KEY: [&str; 3] = ["Marks: who is higher nearby", "= equal", "× both, by direction"];

#[derive(Clone, Debug, PartialEq)]
pub struct Locator {
    pub slice: Slice,
    pub wording: Wording,
    pub pair: [OperatorId; 2],
    /// In binary order. There are none while they are being worked out.
    pub corners: Vec<Near>,
    pub has_key: bool,
}

/// What a gesture chooses.
#[derive(Clone, Debug, PartialEq)]
pub enum Target {
    Corner(Subset),
    Slice(Slice),
}

/// How far each element moves a corner sideways, as a share of the width. The corners of a size
/// then stand in their order, and the pairs of four elements at even distances.
fn leanings(size: usize) -> &'static [f64] {
    match size {
        ..=2 => &[-0.5, 0.5],
        3 => &[-0.5, 0.06, 0.44],
        _ => &[-0.46, -0.04, 0.14, 0.36],
    }
}

/// The squares that join four corners: the faces, then the diagonal ones. With four elements it is
/// only those along which no element leaves.
fn squares(size: usize) -> Vec<Slice> {
    let moving = Coordinate::MOVING.into_iter().map(|(_, coordinate)| coordinate);
    let fixed = [Rational::ZERO, Rational::ONE].map(Coordinate::Constant);
    let choices: Vec<_> = moving.take(if size < 4 { 4 } else { 2 }).chain(fixed).collect();
    // Of the patterns that give one square, this keeps the one that starts with s and then t.
    let is_plainest = |pattern: &Vec<Coordinate>| {
        let leaders = pattern.iter().filter(|x| x.axis().is_some()).unique_by(|x| x.axis());
        leaders.eq([&Coordinate::S, &Coordinate::T])
    };
    let patterns = itertools::repeat_n(choices, size).multi_cartesian_product().filter(is_plainest);
    let moving = |slice: &Slice| slice.coordinates().iter().filter_map(Coordinate::axis).count();
    patterns.filter_map(Slice::new).arranged_by_key(moving).collect()
}

/// The one after `own` or before it, round and round.
fn next<T: PartialEq>(mut all: Vec<T>, own: Option<&T>, forwards: bool) -> Option<T> {
    if !forwards {
        all.reverse();
    }
    let index = all.iter().position(|one| Some(one) == own).map_or(0, |own| (own + 1) % all.len());
    all.into_iter().nth(index)
}

impl Locator {
    fn size(&self) -> usize {
        self.slice.coordinates().len()
    }

    fn frame_in(&self, room: Size) -> Frame {
        let mut frame = Frame::inside(room, [30.0, 20.0, 30.0, 20.0]);
        let widest = frame.rect.height() * if self.size() > 3 { 1.5 } else { 1.2 };
        frame.rect = frame.rect.inflate((widest - frame.rect.width()).min(0.0) / 2.0, 0.0);
        frame
    }

    fn screen(&self, frame: &Frame, point: &[Rational]) -> Xy {
        let point = point.iter().map(Rational::to_f64);
        let across: f64 = point.clone().zip(leanings(self.size())).map(|(x, by)| x * by).sum();
        frame.screen((0.5 + across, point.sum::<f64>() / self.size() as f64))
    }

    /// A press chooses the corner under it, or else the square whose centre is nearest. The up and
    /// down keys go through the corners, and the others through the squares.
    pub fn target(&self, gesture: Gesture, size: Size, probe: &Point) -> Option<Target> {
        let (frame, mut squares) =
            (self.frame_in(self.notes(size).room_above(size)), squares(self.size()));
        let forwards = match gesture {
            Gesture::Point { at, .. } => {
                let to_corner =
                    |corner: &Subset| self.screen(&frame, &corner.corner(self.size())).distance(at);
                let corner = Subset::all(self.size())
                    .min_by(|a, b| to_corner(a).total_cmp(&to_corner(b)))?;
                if to_corner(&corner) < CORNER_REACH {
                    return Some(Target::Corner(corner));
                }
                let middle = [Rational::new(1, 2), Rational::new(1, 2)];
                let centre = |square: &Slice| self.screen(&frame, &square.at(&middle));
                let centres = squares.iter().map(centre);
                let nearest = centres.min_by(|a, b| a.distance(at).total_cmp(&b.distance(at)))?;
                squares.retain(|square| centre(square).distance(nearest) < SAME_PLACE);
                true
            }
            Gesture::Arrow([0, up]) => {
                let (all, own) = (Subset::in_size_order(self.size()), Subset::of_corner(probe));
                return next(all, own.as_ref(), up > 0).map(Target::Corner);
            }
            Gesture::Arrow([right, _]) => right > 0,
            Gesture::Reset => return Some(Target::Slice(Slice::diagonal(self.size()))),
            Gesture::Zoom(_) => return None,
        };
        next(squares, Some(&self.slice), forwards).map(Target::Slice)
    }

    /// What the signs mean, and what the letters stand for.
    fn notes(&self, size: Size) -> Notes {
        let mut notes = Vec::from(KEY.map(String::from));
        for id in self.pair.into_iter().filter(|&id| self.mark(id) != self.wording.flagged(id)) {
            notes.push(format!("{}: {}", id.key(), self.wording.symbol(id)));
        }
        notes.extend(key(&self.wording, &self.pair, &self.names(size)));
        notes.into_iter().filter(|_| self.has_key).collect()
    }

    pub fn description(&self) -> String {
        let coordinate = |(element, coordinate): (usize, &Coordinate)| {
            format!("x({}) = {coordinate}", self.wording.names.get(element))
        };
        let slice = self.slice.coordinates().iter().enumerate().map(coordinate).join(", ");
        let mut corners = String::new();
        if !self.corners.is_empty() {
            corners = format!(" {}", self.wording.corners(self.pair, &self.corners));
        }
        let slices = if self.size() > 2 { ", and left and right another slice" } else { "" };
        format!(
            "The lattice of subsets.{corners} The slice in the cube: {slice}. The up and down keys \
             choose a corner{slices}."
        )
    }
}
