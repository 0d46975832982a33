//! Puts labels next to what they name. No label overlaps another or leaves the picture: one that
//! finds no room is left out.

use kurbo::{Line, Rect, Size, Vec2};

use super::flat::{self, Xy};
use super::scene::{Scene, Text};
use super::style::{Colour, Palette, Pen};

pub const UP: Vec2 = Vec2::new(0.0, -1.0);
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
    fn size(&self) -> Size {
        Size::new(self.text.width() + 8.0, self.text.size + 6.0)
    }
}

/// The labels of one picture so far.
pub struct Labels<'a> {
    palette: &'a Palette,
    written: Vec<Rect>,
    marks: Vec<Rect>,
    /// The lines from tags to what they name.
    leaders: Vec<Line>,
}

impl<'a> Labels<'a> {
    pub fn new(palette: &'a Palette) -> Self {
        Self { palette, written: Vec::new(), marks: Vec::new(), leaders: Vec::new() }
    }

    /// Keeps later labels off a mark.
    pub fn avoid(&mut self, centre: Xy, radius: f64) {
        self.marks.push(Rect::from_points(centre, centre).inflate(radius, radius));
    }

    fn is_free(&self, rect: Rect) -> bool {
        !self.written.iter().chain(&self.marks).any(|&other| rect.overlaps(other))
            && !self.leaders.iter().any(|&leader| flat::crosses(rect, leader))
    }

    /// Plain text in a fixed place, left out if that is taken.
    pub fn fixed(&mut self, scene: &mut Scene, at: impl Into<Xy>, text: Text) {
        self.try_fixed(scene, at.into(), text, |_| true);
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
        let moved = moved_into(wanted, scene.size);
        let Some(rect) = moved.filter(|&rect| self.is_free(rect) && allows(rect)) else {
            return false;
        };
        self.written.push(rect);
        scene.text(at + (rect.center() - wanted.center()), text);
        true
    }

    /// A tag on `anchor` if there is room, or else near it.
    pub fn on(&mut self, scene: &mut Scene, anchor: Xy, text: Text, rim: Option<Colour>) {
        let tag = Tag { text, rim };
        if !self.try_at(scene, [anchor], &tag, |_| true) {
            self.try_near(scene, &[anchor], UP, &tag, |_| true);
        }
    }

    /// A tag beside `anchor`, in the direction `towards` if there is room.
    pub fn beside(
        &mut self,
        scene: &mut Scene,
        anchor: Xy,
        towards: Vec2,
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
        let found = places
            .into_iter()
            .filter_map(|centre| moved_into(Rect::from_center_size(centre, tag.size()), scene.size))
            .find(|&rect| self.is_free(rect) && allows(rect));
        let Some(rect) = found else { return false };
        self.draw(scene, rect, tag);
        true
    }

    /// Puts a tag as near to one of `anchors` as `allows` accepts, if that is anywhere.
    pub fn try_near(
        &mut self,
        scene: &mut Scene,
        anchors: &[Xy],
        towards: Vec2,
        tag: &Tag,
        allows: impl Fn(Rect) -> bool,
    ) -> bool {
        let is_clear = |&(anchor, rect): &(Xy, Rect)| {
            self.is_free(rect)
                && allows(rect)
                && !self.written.iter().any(|&other| flat::crosses(other, leader(anchor, rect)))
        };
        let found = around(anchors, towards, tag.size())
            .filter_map(|(anchor, rect)| Some((anchor, moved_into(rect, scene.size)?)))
            .find(is_clear);
        let Some((anchor, rect)) = found else { return false };
        let leader = leader(anchor, rect);
        if tag.rim.is_some() || leader.length() > NEAR {
            scene.line(leader, Pen::new(tag.rim.unwrap_or(self.palette.muted), 1.0));
            self.leaders.push(leader);
        }
        self.draw(scene, rect, tag);
        true
    }

    fn draw(&mut self, scene: &mut Scene, rect: Rect, tag: &Tag) {
        self.written.push(rect);
        let plate = flat::flattened(rect.to_rounded_rect(4.0));
        scene.fill(plate.clone(), self.palette.paper.faded(0.9));
        if let Some(rim) = tag.rim {
            scene.outline(&plate, Pen::new(rim, 1.5));
        }
        scene.text(rect.center() + (0.0, 0.5), tag.text.clone());
    }
}

/// Moved just enough to lie in a picture of this size, unless it is too large for that.
fn moved_into(rect: Rect, picture: Size) -> Option<Rect> {
    let Size { width, height } = rect.size();
    let centres = picture.to_rect().inflate(-width / 2.0 - 1.0, -height / 2.0 - 1.0);
    if centres.size().min_side() < 0.0 {
        return None;
    }
    Some(Rect::from_center_size(nearest_in(centres, rect.center()), rect.size()))
}

fn nearest_in(rect: Rect, point: Xy) -> Xy {
    Xy::new(point.x.clamp(rect.x0, rect.x1), point.y.clamp(rect.y0, rect.y1))
}

fn leader(anchor: Xy, tag: Rect) -> Line {
    Line::new(anchor, nearest_in(tag, anchor))
}

/// Places around the anchors: the nearest first, and of those the ones most nearly `towards`.
fn around(anchors: &[Xy], towards: Vec2, size: Size) -> impl Iterator<Item = (Xy, Rect)> {
    let preferred = towards.angle();
    let directions: Vec<_> = (1..=DIRECTIONS)
        .map(|count| if count % 2 == 0 { count / 2 } else { -count / 2 })
        .map(|turn| preferred + std::f64::consts::TAU * f64::from(turn) / f64::from(DIRECTIONS))
        .map(Vec2::from_angle)
        .collect();
    itertools::iproduct!(GAPS, anchors, directions).map(move |(gap, &anchor, direction)| {
        // A tag that is well off to one side has its near edge there, and not its centre.
        let offset = |step: f64, side: f64| gap * step + side * step.clamp(-0.5, 0.5);
        let centre = anchor + (offset(direction.x, size.width), offset(direction.y, size.height));
        (anchor, Rect::from_center_size(centre, size))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::scene::Shape;

    #[test]
    fn only_a_tag_that_had_to_move_away_points_at_its_anchor() {
        let (palette, anchor) = (Palette::LIGHT, Xy::new(100.0, 100.0));
        let (mut scene, mut labels) =
            (Scene::panel(Size::new(200.0, 200.0)), Labels::new(&palette));
        let mut leaders_after_a_tag = |labels: &mut Labels| {
            labels.on(&mut scene, anchor, Text::new("S", palette.ink), None);
            let points =
                |shape: &&Shape| matches!(shape, Shape::Stroke(ends, _) if ends[0] == anchor);
            scene.shapes.iter().filter(points).count()
        };
        assert_eq!(leaders_after_a_tag(&mut labels), 0);
        let mut crowded = Labels::new(&palette);
        crowded.avoid(anchor, 30.0);
        assert_eq!(leaders_after_a_tag(&mut crowded), 1);
    }
}
