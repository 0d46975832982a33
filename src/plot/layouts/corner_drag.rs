//! A corner's dot under the pointer, and the values that dragging it gives.

use kurbo::Size;

use super::{Kind, SpaceView};
use crate::document::Camera;
use crate::number::Rational;
use crate::plot::flat::Xy;
use crate::set_function::Subset;

/// Seen from nearly above, the box is lower than this many pixels, and a drag turns the camera.
const LOWEST_BOX: f64 = 30.0;
/// A press that moves less than this changes nothing.
const SLOP: f64 = 5.0;
/// Nor does a swipe that is flatter than this.
const LEAST_SLOPE: f64 = 0.25;
/// The most round steps over the height of the box.
const STEPS: i64 = 100;

#[derive(Clone, Debug)]
pub struct CornerDrag {
    pub corner: Subset,
    from: Xy,
    value: Rational,
    per_pixel: Rational,
    step: Rational,
    /// Beyond these, the height axis could not hold still.
    reach: [Rational; 2],
}

impl CornerDrag {
    /// The value for the pointer at `at`.
    pub fn value(&self, at: Xy) -> Rational {
        let rise = self.from.y - at.y;
        if rise.abs() < SLOP.max(LEAST_SLOPE * (at.x - self.from.x).abs()) {
            return self.value.clone();
        }
        let Some(rise) = Rational::from_f64(rise) else { return self.value.clone() };
        let [least, most] = self.reach.each_ref().map(|end| end / &self.step);
        let steps = ((&self.value + rise * &self.per_pixel) / &self.step).rounded_to(0);
        steps.clamp(least.ceil(), most.floor()) * &self.step
    }
}

impl SpaceView {
    /// The corners in sight whose dots can move. g(∅) is 0, and levelling keeps each single element's there.
    pub fn movable_corners(&self) -> Vec<Subset> {
        let fewest = if self.data.hides_modular_part { 2 } else { 1 };
        let corners = self.data.slice.corners().into_iter().map(|(corner, _)| corner);
        let has_dots = matches!(self.kind, Kind::Surfaces(_));
        corners.filter(|corner| has_dots && corner.len() >= fewest).collect()
    }

    /// Takes hold of the nearest dot within `radius` of a point of the screen.
    pub fn grab(&self, at: Xy, radius: f64, size: Size, camera: Camera) -> Option<CornerDrag> {
        let (heights, corners, movable) =
            (self.heights()?, self.data.slice.corners(), self.movable_corners());
        let dots = self.space.landmarks_on_screen(size, camera).into_iter();
        let dots = dots
            .filter_map(|(index, dot, tall)| Some((corners.get(index)?.0, dot.distance(at), tall)));
        let near = dots.filter(|(corner, distance, tall)| {
            movable.contains(corner) && *distance <= radius && *tall >= LOWEST_BOX
        });
        let (corner, _, tall) = near.min_by(|a, b| a.1.total_cmp(&b.1))?;
        let value = self.data.extensions().g()[corner].clone();
        let levelled = &value - self.data.drawn_corner(corner);
        Some(CornerDrag {
            corner,
            from: at,
            value,
            per_pixel: heights.span() / Rational::from_f64(tall)?,
            step: (heights.span() / Rational::from(STEPS)).round_step(),
            reach: heights.reach().map(|end| end + &levelled),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::pictures::Pictures;
    use crate::testing::number;

    #[test]
    fn a_dot_follows_the_pointer_in_round_steps_and_the_empty_set_stays() {
        let (space, size) = (Pictures::of_link("g=0,1/3,1,4").space(), Size::new(600.0, 500.0));
        let dots = space.space.landmarks_on_screen(size, Camera::default());
        let grab = |index: usize, camera| space.grab(dots[index].1, 10.0, size, camera);
        assert!(grab(0, Camera::default()).is_none());
        assert!(grab(1, Camera::new(0.0, 90.0, 1.0)).is_none());
        let ((_, dot, tall), drag) = (dots[1], grab(1, Camera::default()).unwrap());
        let span = space.heights().unwrap().span().to_f64();
        for slip in [(9.0, 1.0), (0.0, 4.0), (90.0, 6.0)] {
            assert_eq!(drag.value(dot + slip), number("1/3"));
        }
        assert_eq!(drag.value(dot - (0.0, tall / span)), number("1.35"));
        assert!(drag.value(dot - (0.0, 1e6)) <= space.heights().unwrap().reach()[1]);
    }
}
