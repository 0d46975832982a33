//! Where the slice lies in the cube: in a square, in a cube, or in the 4-cube drawn as two cubes,
//! without the last element and with it. Choosing one of the cube's squares there sets the slice.

use itertools::Itertools;
use kurbo::{Rect, Size, Vec2};

use super::data::label_names;
use super::flat::Xy;
use super::frame::Frame;
use super::gestures::Gesture;
use super::labels::{Labels, Tag};
use super::marks::draw_probe;
use super::scene::{Scene, Text};
use super::style::{Colour, Palette, Pen};
use crate::analysis::{Coordinate, Slice};
use crate::geometry::Point;
use crate::number::Rational;
use crate::set_function::{Names, Subset};

/// Squares whose centres are closer than this take turns under the pointer, in pixels.
const SAME_PLACE: f64 = 4.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Locator {
    slice: Slice,
    names: Names,
}

/// Whether there is room to name more corners than the slice's, the first and the last.
fn is_roomy(size: Size) -> bool {
    size.width >= 300.0 && size.height >= 200.0
}

/// The empty set's place and each element's step in the unit square. They keep all the corners
/// apart, and no square flat.
fn steps(size: usize) -> (Xy, &'static [(f64, f64)]) {
    match size {
        ..=2 => (Xy::new(0.1, 0.0), &[(0.8, 0.0), (0.0, 1.0)]),
        3 => (Xy::new(0.0, 0.12), &[(0.66, -0.12), (0.34, 0.24), (0.0, 0.64)]),
        _ => (Xy::new(0.0, 0.2), &[(0.28, -0.2), (0.11, 0.18), (0.0, 0.46), (0.61, 0.16)]),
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
    patterns.filter_map(Slice::new).sorted_by_key(moving).collect()
}

impl Locator {
    pub fn new(slice: Slice, names: Names) -> Self {
        Self { slice, names }
    }

    fn size(&self) -> usize {
        self.slice.coordinates().len()
    }

    fn screen(&self, size: Size, point: &[Rational]) -> Xy {
        let (origin, steps) = steps(self.size());
        let along = point.iter().zip(steps).map(|(x, &step)| Vec2::from(step) * x.to_f64());
        let mut frame = Frame::inside(size, [22.0, 26.0, 22.0, 26.0]);
        // A box of another shape moves the drawing, but does not distort it.
        let aspect = if self.size() > 3 { 1.5 } else { 1.1 };
        let height = frame.rect.height().min(frame.rect.width() / aspect);
        frame.rect = Rect::from_center_size(frame.rect.center(), (aspect * height, height));
        frame.screen(origin + along.sum::<Vec2>())
    }

    fn outline(&self, size: Size, slice: &Slice) -> Vec<Xy> {
        let corner = |position| self.screen(size, &slice.at(&Subset::at(position).corner(2)));
        [0, 1, 3, 2].map(corner).into()
    }

    /// The slice that a gesture chooses: the square whose centre is nearest to the pointer, or the
    /// next or the previous square for an arrow key.
    pub fn slice_after(&self, gesture: Gesture, size: Size) -> Option<Slice> {
        let mut squares = squares(self.size());
        let forwards = match gesture {
            Gesture::Point { at, .. } => {
                let centre = |square: &Slice| {
                    self.screen(size, &square.at(&[Rational::new(1, 2), Rational::new(1, 2)]))
                };
                let distance = |centre: &Xy| centre.distance(at);
                let centres = squares.iter().map(centre);
                let nearest = centres.min_by(|a, b| distance(a).total_cmp(&distance(b)))?;
                squares.retain(|square| centre(square).distance(nearest) < SAME_PLACE);
                true
            }
            Gesture::Arrow([right, up]) => right - up > 0,
            Gesture::Reset => return Some(Slice::diagonal(self.size())),
            Gesture::Zoom(_) => return None,
        };
        if !forwards {
            squares.reverse();
        }
        let mut after_own = squares.iter().skip_while(|square| **square != self.slice).skip(1);
        after_own.next().or(squares.first()).cloned()
    }

    pub fn description(&self) -> String {
        let coordinate = |(element, coordinate): (usize, &Coordinate)| {
            format!("x({}) = {coordinate}", self.names.get(element))
        };
        let slice = self.slice.coordinates().iter().enumerate().map(coordinate).join(", ");
        let help = if self.size() > 2 { " The arrow keys choose another." } else { "" };
        format!("The slice in the cube: {slice}.{help}")
    }

    /// `offered` is the square that a press would choose.
    pub fn scene(
        &self,
        size: Size,
        probe: Option<&Point>,
        offered: Option<&Slice>,
        palette: &Palette,
    ) -> Scene {
        let (mut scene, mut labels) = (Scene::new(size, palette.paper), Labels::new(palette));
        let corner = |subset: Subset| self.screen(size, &subset.corner(self.size()));
        for (subset, element) in Subset::all(self.size()).cartesian_product(0..self.size()) {
            if !subset.contains(element) {
                // The edges from one cube to the other recede, so that each reads as a cube.
                let pen = if element < 3 {
                    Pen::new(palette.muted, 1.0)
                } else {
                    Pen::new(palette.muted.faded(0.2), 1.0)
                };
                scene.stroke([corner(subset), corner(subset.with(element))], pen);
            }
        }
        let (outline, accent) = (self.outline(size, &self.slice), palette.accent);
        scene.fill(outline.clone(), accent.faded(0.2));
        scene.outline(&outline, Pen::new(accent, 2.0));
        if let Some(offered) = offered.map(|slice| self.outline(size, slice)) {
            scene.fill(offered.clone(), palette.ink.faded(0.1));
            scene.outline(&offered, Pen::new(palette.ink, 1.5).dashed(4.0, 3.0));
        }
        let own: Vec<_> = self.slice.corners().into_iter().map(|(subset, _)| subset).collect();
        for subset in Subset::all(self.size()) {
            let (radius, colour) =
                if own.contains(&subset) { (3.0, accent) } else { (1.75, palette.muted) };
            scene.dot(corner(subset), radius, colour, palette.paper);
            labels.avoid(corner(subset), 2.0);
        }
        for &subset in &own {
            self.name(&mut scene, &mut labels, subset, palette.ink);
        }
        // With four elements the single ones show the directions, and more would be a tangle.
        let is_telling = |subset: Subset| match subset.len() {
            count if count == 0 || count == self.size() => true,
            1 => is_roomy(size),
            _ => is_roomy(size) && self.size() < 4,
        };
        for subset in Subset::all(self.size()).filter(|&set| is_telling(set) && !own.contains(&set))
        {
            self.name(&mut scene, &mut labels, subset, palette.muted);
        }
        if let Some(probe) = probe {
            draw_probe(&mut scene, &mut labels, self.screen(size, probe), palette);
        }
        scene
    }

    /// Under a corner of the bottom face, and over any other, if there is room.
    fn name(&self, scene: &mut Scene, labels: &mut Labels, subset: Subset, colour: Colour) {
        let at = self.screen(scene.size, &subset.corner(self.size()));
        let text = Text::new(label_names(&self.names, self.size()).of(subset), colour);
        let is_on_top = subset.contains(if self.size() > 2 { 2 } else { 1 });
        let (down, aside) = (if is_on_top { -13.0 } else { 13.0 }, text.width() / 2.0 + 8.0);
        let places = [(0.0, down), (aside, 0.0), (-aside, 0.0), (0.0, -down)].map(|step| at + step);
        labels.try_at(scene, places, &Tag { text, rim: None }, |_| true);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIZE: Size = Size::new(170.0, 150.0);

    /// The slices that one gesture visits when it is repeated.
    fn visited(size: usize, gesture: Gesture) -> Vec<String> {
        let next = |locator: &Locator| {
            Some(Locator::new(locator.slice_after(gesture, SIZE)?, Names::default()))
        };
        let start = Locator::new(Slice::diagonal(size), Names::default());
        let locators = std::iter::successors(Some(start), next).skip(1).take(120);
        locators.map(|locator| locator.slice.coordinates().iter().join(" ")).unique().collect()
    }

    #[test]
    fn the_arrow_keys_reach_every_face_and_diagonal() {
        assert_eq!(visited(2, Gesture::Arrow([5, 0])), ["s t"]);
        assert_eq!(visited(3, Gesture::Arrow([5, 0])).len(), 6 + 6);
        assert_eq!(visited(4, Gesture::Arrow([-5, 0])).len(), 24 + 24 + 7);
    }

    #[test]
    fn a_press_takes_the_square_under_it_and_those_in_one_place_take_turns() {
        let locator = Locator::new(Slice::diagonal(3), Names::default());
        let press = |at: &str| {
            let at = locator.screen(SIZE, &crate::testing::point(at));
            visited(3, Gesture::press(at))
        };
        assert_eq!(press("1/2 1/2 1"), ["s t 1"]);
        assert_eq!(press("0 2/5 1/2"), ["0 s t"]);
        assert_eq!(press("1/2 1/2 1/2").len(), 6);
    }
}
