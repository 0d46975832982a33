//! Puts labels next to what they name. No label overlaps another or leaves the picture: one that
//! finds no room is left out.

use super::flat::{self, Xy};
use super::rect::Rect;
use super::scene::{Scene, Text};
use super::style::{Colour, Palette, Pen};

/// A tag gets a line to what it names if it has a rim, or is further from it than this.
const NEAR: f64 = 12.0;
/// The distances from its anchor at which a tag is tried.
const GAPS: [f64; 12] = [8., 11., 19., 28., 40., 54., 70., 90., 115., 145., 180., 220.];
const DIRECTIONS: i32 = 16;

/// Text on a small plate, with a rim in the colour of what it names.
#[derive(Clone, Debug)]
pub struct Tag {
    pub text: Text,
    pub rim: Option<Colour>,
}

impl Tag {
    fn half(&self) -> Xy {
        [self.text.width() / 2.0 + 4.0, self.text.size / 2.0 + 3.0]
    }
}

/// The labels of one picture so far.
pub struct Labels<'a> {
    palette: &'a Palette,
    written: Vec<Rect>,
    marks: Vec<Rect>,
    pointers: Vec<[Xy; 2]>,
}

impl<'a> Labels<'a> {
    pub fn new(palette: &'a Palette) -> Self {
        Self { palette, written: Vec::new(), marks: Vec::new(), pointers: Vec::new() }
    }

    /// Keeps later labels off a mark.
    pub fn avoid(&mut self, centre: Xy, radius: f64) {
        self.marks.push(Rect { centre, half: [radius; 2] });
    }

    fn is_free(&self, rect: Rect) -> bool {
        !self.written.iter().chain(&self.marks).any(|&other| rect.overlaps(other))
            && !self.pointers.iter().any(|pointer| rect.meets(pointer))
    }

    /// Plain text in a fixed place, left out if that is taken.
    pub fn fixed(&mut self, scene: &mut Scene, at: Xy, text: Text) {
        self.try_fixed(scene, at, text, |_| true);
    }

    /// Like `fixed`, where `allows` agrees. Says whether the text was written.
    pub fn try_fixed(
        &mut self,
        scene: &mut Scene,
        at: Xy,
        text: Text,
        allows: impl Fn(Rect) -> bool,
    ) -> bool {
        let wanted = text.rect(at);
        let moved = wanted.moved_into(scene.size);
        let Some(rect) = moved.filter(|&rect| self.is_free(rect) && allows(rect)) else {
            return false;
        };
        self.written.push(rect);
        scene.text([0, 1].map(|axis| at[axis] + rect.centre[axis] - wanted.centre[axis]), text);
        true
    }

    /// A tag on `anchor` if there is room, or else near it.
    pub fn on(&mut self, scene: &mut Scene, anchor: Xy, text: Text, rim: Option<Colour>) {
        self.tag(scene, vec![anchor], text, rim);
    }

    /// A tag in the first of `places` that is free, or else near the first.
    pub fn tag(&mut self, scene: &mut Scene, places: Vec<Xy>, text: Text, rim: Option<Colour>) {
        let tag = Tag { text, rim };
        if !self.try_at(scene, places.iter().copied(), &tag, |_| true)
            && let Some(&first) = places.first()
        {
            self.beside(scene, first, [0.0, -1.0], tag.text, tag.rim);
        }
    }

    /// A tag beside `anchor`, in the direction `towards` if there is room.
    pub fn beside(
        &mut self,
        scene: &mut Scene,
        anchor: Xy,
        towards: Xy,
        text: Text,
        rim: Option<Colour>,
    ) {
        self.try_near(scene, &[anchor], towards, &Tag { text, rim }, |_| true);
    }

    /// Puts a tag in the first of `places` that is free and that `allows` accepts, if there is one.
    pub fn try_at(
        &mut self,
        scene: &mut Scene,
        places: impl IntoIterator<Item = Xy>,
        tag: &Tag,
        allows: impl Fn(Rect) -> bool,
    ) -> bool {
        let half = tag.half();
        let found = places
            .into_iter()
            .filter_map(|centre| Rect { centre, half }.moved_into(scene.size))
            .find(|&rect| self.is_free(rect) && allows(rect));
        found.inspect(|&rect| self.draw(scene, rect, tag)).is_some()
    }

    /// Puts a tag as near to one of `anchors` as `allows` accepts, if that is anywhere.
    pub fn try_near(
        &mut self,
        scene: &mut Scene,
        anchors: &[Xy],
        towards: Xy,
        tag: &Tag,
        allows: impl Fn(Rect) -> bool,
    ) -> bool {
        let is_clear = |&(anchor, rect): &(Xy, Rect)| {
            let pointer = [anchor, rect.nearest(anchor)];
            self.is_free(rect)
                && allows(rect)
                && !self.written.iter().any(|other| other.meets(&pointer))
        };
        let found = around(anchors, towards, tag.half())
            .filter_map(|(anchor, rect)| Some((anchor, rect.moved_into(scene.size)?)))
            .find(is_clear);
        let Some((anchor, rect)) = found else { return false };
        let pointer = [anchor, rect.nearest(anchor)];
        if tag.rim.is_some() || flat::distance(pointer[0], pointer[1]) > NEAR {
            scene.stroke(pointer, Pen::new(tag.rim.unwrap_or(self.palette.muted), 1.0));
            self.pointers.push(pointer);
        }
        self.draw(scene, rect, tag);
        true
    }

    fn draw(&mut self, scene: &mut Scene, rect: Rect, tag: &Tag) {
        self.written.push(rect);
        let plate = rect.rounded(4.0);
        scene.fill(plate.clone(), self.palette.paper.faded(0.9));
        if let Some(rim) = tag.rim {
            scene.outline(&plate, Pen::new(rim, 1.5));
        }
        scene.text(flat::shifted(rect.centre, [0.0, 0.5]), tag.text.clone());
    }
}

/// Places around the anchors: the nearest first, and of those the ones most nearly `towards`.
fn around(anchors: &[Xy], towards: Xy, half: Xy) -> impl Iterator<Item = (Xy, Rect)> {
    let preferred = towards[1].atan2(towards[0]);
    let directions: Vec<_> = (1..=DIRECTIONS)
        .map(|count| if count % 2 == 0 { count / 2 } else { -count / 2 })
        .map(|turn| preferred + std::f64::consts::TAU * f64::from(turn) / f64::from(DIRECTIONS))
        .map(|angle| [angle.cos(), angle.sin()])
        .collect();
    itertools::iproduct!(GAPS, anchors, directions).map(move |(gap, &anchor, direction)| {
        // A tag that is well off to one side has its near edge there, and not its centre.
        let offset = |axis: usize| {
            gap * direction[axis] + half[axis] * (2.0 * direction[axis]).clamp(-1.0, 1.0)
        };
        (anchor, Rect { centre: flat::shifted(anchor, [0, 1].map(offset)), half })
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::scene::Shape;

    #[test]
    fn only_a_tag_that_had_to_move_away_points_at_its_anchor() {
        let (palette, anchor) = (Palette::LIGHT, [100.0; 2]);
        let (mut scene, mut labels) = (Scene::panel([200.0; 2]), Labels::new(&palette));
        let mut pointers_after_a_tag = |labels: &mut Labels| {
            labels.on(&mut scene, anchor, Text::new("S", palette.ink), None);
            let points =
                |shape: &&Shape| matches!(shape, Shape::Stroke(ends, _) if ends[0] == anchor);
            scene.shapes.iter().filter(points).count()
        };
        assert_eq!(pointers_after_a_tag(&mut labels), 0);
        let mut crowded = Labels::new(&palette);
        crowded.avoid(anchor, 30.0);
        assert_eq!(pointers_after_a_tag(&mut crowded), 1);
    }
}
