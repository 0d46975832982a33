//! Puts labels next to what they name, clear of each other and within the picture.

use super::flat::{self, Xy};
use super::scene::{Align, Scene, Text};
use super::style::{Colour, Palette, Pen};

/// A box by its centre and half its size.
type Extent = (Xy, Xy);

pub struct Labels<'a> {
    palette: &'a Palette,
    taken: Vec<Extent>,
}

fn half_size(text: &Text) -> Xy {
    [text.width() / 2.0 + 4.0, text.size / 2.0 + 3.0]
}

fn overlap((centre, half): Extent, (other, other_half): Extent) -> f64 {
    (0..2)
        .map(|axis| (half[axis] + other_half[axis] - (centre[axis] - other[axis]).abs()).max(0.0))
        .product()
}

impl<'a> Labels<'a> {
    pub fn new(palette: &'a Palette) -> Self {
        Self { palette, taken: Vec::new() }
    }

    /// Keeps later labels off a mark.
    pub fn avoid(&mut self, centre: Xy, radius: f64) {
        self.taken.push((centre, [radius; 2]));
    }

    fn crowding(&self, extent: Extent) -> f64 {
        self.taken.iter().map(|&other| overlap(extent, other)).sum()
    }

    /// Plain text in a fixed place, left out if that is taken.
    pub fn fixed(&mut self, scene: &mut Scene, at: Xy, text: Text) {
        let half = [text.width() / 2.0, text.size / 2.0];
        let offset = match text.align {
            Align::Left => half[0],
            Align::Centre => 0.0,
            Align::Right => -half[0],
        };
        let centre = within(scene, (flat::shifted(at, [offset, 0.0]), half));
        if self.crowding((centre, half)) == 0.0 {
            self.taken.push((centre, half));
            scene.text(flat::shifted(centre, [-offset, 0.0]), text);
        }
    }

    /// A tag on `anchor` if there is room, or else near it.
    pub fn on(&mut self, scene: &mut Scene, anchor: Xy, text: Text, rim: Option<Colour>) {
        let places = [anchor].into_iter().chain(around(anchor, half_size(&text), [0.0, -1.0], 0.0));
        self.tag(scene, places.collect(), text, rim);
    }

    /// Like `on`, but a tag that has to move points back, lest it seem to name what it now covers.
    pub fn pointing(&mut self, scene: &mut Scene, anchor: Xy, text: Text, rim: Colour) {
        let half = half_size(&text);
        let places = [anchor].into_iter().chain(around(anchor, half, [0.0, -1.0], 14.0));
        let Some(centre) = self.freest(scene, places.collect(), half) else { return };
        let nearest = [0, 1]
            .map(|axis| anchor[axis].max(centre[axis] - half[axis]).min(centre[axis] + half[axis]));
        if nearest != anchor {
            scene.stroke([anchor, nearest], Pen::new(self.palette.ink, 1.5));
        }
        self.draw_tag(scene, (centre, half), text, Some(rim));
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
        self.tag(scene, around(anchor, half_size(&text), towards, 8.0), text, rim);
    }

    /// A tag in the first of `places` that is free, or the least crowded.
    pub fn tag(&mut self, scene: &mut Scene, places: Vec<Xy>, text: Text, rim: Option<Colour>) {
        let half = half_size(&text);
        if let Some(centre) = self.freest(scene, places, half) {
            self.draw_tag(scene, (centre, half), text, rim);
        }
    }

    fn freest(&self, scene: &Scene, places: Vec<Xy>, half: Xy) -> Option<Xy> {
        let places = places.into_iter().map(|place| within(scene, (place, half)));
        places.min_by(|&a, &b| self.crowding((a, half)).total_cmp(&self.crowding((b, half))))
    }

    fn draw_tag(
        &mut self,
        scene: &mut Scene,
        (centre, half): Extent,
        text: Text,
        rim: Option<Colour>,
    ) {
        self.taken.push((centre, half));
        let pill = rounded((centre, half));
        scene.fill(pill.clone(), self.palette.paper.faded(0.88));
        if let Some(rim) = rim {
            scene.outline(&pill, Pen::new(rim, 1.5));
        }
        scene.text(flat::shifted(centre, [0.0, 0.5]), text);
    }
}

fn within(scene: &Scene, (centre, half): Extent) -> Xy {
    [0, 1].map(|axis| centre[axis].min(scene.size[axis] - half[axis] - 1.0).max(half[axis] + 1.0))
}

/// Eight places round `anchor`, those in the preferred direction first.
fn around(anchor: Xy, half: Xy, preferred: Xy, gap: f64) -> Vec<Xy> {
    let mut directions: [Xy; 8] =
        [[0., -1.], [0., 1.], [1., 0.], [-1., 0.], [1., -1.], [-1., -1.], [1., 1.], [-1., 1.]];
    let disagreement = |[x, y]: &Xy| -(x * preferred[0] + y * preferred[1]) / x.hypot(*y);
    directions.sort_by(|a, b| disagreement(a).total_cmp(&disagreement(b)));
    let place = |direction: Xy| {
        [0, 1].map(|axis| {
            anchor[axis] + direction[axis] * (half[axis] + gap / direction[0].hypot(direction[1]))
        })
    };
    directions.map(place).into()
}

fn rounded((centre, half): Extent) -> Vec<Xy> {
    const RADIUS: f64 = 5.0;
    let corner = |step: u8| {
        let quarter = f64::from(step / 4);
        let (sin, cos) = (90.0 * quarter + 30.0 * f64::from(step % 4)).to_radians().sin_cos();
        let (down, right) = (90.0 * quarter + 45.0).to_radians().sin_cos();
        flat::shifted(
            centre,
            [
                right.signum() * (half[0] - RADIUS) + RADIUS * cos,
                down.signum() * (half[1] - RADIUS) + RADIUS * sin,
            ],
        )
    };
    (0..16).map(corner).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::scene::Shape;

    #[test]
    fn only_a_tag_that_had_to_move_points_at_its_anchor() {
        let (palette, anchor) = (Palette::LIGHT, [100.0; 2]);
        let (mut scene, mut labels) = (Scene::panel([200.0; 2]), Labels::new(&palette));
        let mut pointers_after_a_tag = || {
            labels.pointing(&mut scene, anchor, Text::new("S", palette.ink), palette.ink);
            let points =
                |shape: &&Shape| matches!(shape, Shape::Stroke(ends, _) if ends[0] == anchor);
            scene.shapes.iter().filter(points).count()
        };
        assert_eq!(pointers_after_a_tag(), 0);
        assert_eq!(pointers_after_a_tag(), 1);
    }
}
