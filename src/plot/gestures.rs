//! Makes gestures of the events of a mouse, a pen or fingers.

use kurbo::Vec2;

use super::flat::Xy;
use crate::document::Camera;
use crate::number::Rational;

/// How far a finger must move sideways to be dragging. Up or down, it scrolls the page.
const SIDEWAYS_SLOP: f64 = 8.0;
const DEGREES_PER_PIXEL: f64 = 0.45;
const DEGREES_PER_KEY_STEP: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// A press, a tap or a drag: where the pointer is, and how far it has just come.
    Point {
        at: Xy,
        moved: Vec2,
    },
    Zoom(f64),
    /// An arrow key, right and up being positive. With Shift the step is a fifth as long.
    Arrow([i64; 2]),
    Reset,
}

impl Gesture {
    pub fn press(at: Xy) -> Self {
        Self::Point { at, moved: Vec2::ZERO }
    }
    pub fn of_key(key: &str, is_fine: bool) -> Option<Self> {
        let step = if is_fine { 1 } else { 5 };
        Some(match key {
            "ArrowLeft" => Self::Arrow([-step, 0]),
            "ArrowRight" => Self::Arrow([step, 0]),
            "ArrowUp" => Self::Arrow([0, step]),
            "ArrowDown" => Self::Arrow([0, -step]),
            "+" | "=" => Self::Zoom(1.2),
            "-" => Self::Zoom(1.0 / 1.2),
            "0" | "Home" => Self::Reset,
            _ => return None,
        })
    }

    /// The camera after this gesture in the 3D view.
    pub fn turn(self, camera: Camera) -> Camera {
        match self {
            Self::Point { moved: Vec2 { x, y }, .. } => {
                camera.turned(-x * DEGREES_PER_PIXEL, y * DEGREES_PER_PIXEL)
            }
            Self::Arrow([x, y]) => {
                camera.turned(-x as f64 * DEGREES_PER_KEY_STEP, -y as f64 * DEGREES_PER_KEY_STEP)
            }
            Self::Zoom(factor) => camera.zoomed(factor),
            Self::Reset => Camera::default(),
        }
    }
}

/// A coordinate after an arrow key: the next multiple of so many sixtieths, from 0 to 1.
pub fn stepped(value: &Rational, sixtieths: i64) -> Rational {
    if sixtieths == 0 {
        return value.clone();
    }
    let step = Rational::new(sixtieths, 60);
    (((value / &step).floor() + Rational::ONE) * step).clamp(Rational::ZERO, Rational::ONE)
}

/// The pointers that are down.
#[derive(Debug, Default)]
pub struct Pointers {
    down: Vec<(i32, Xy)>,
    is_dragging: bool,
}

impl Pointers {
    pub fn press(&mut self, id: i32, at: Xy, is_finger: bool) -> Option<Gesture> {
        self.down.retain(|(other, _)| *other != id);
        self.down.push((id, at));
        self.is_dragging = !is_finger || self.down.len() > 1;
        (!is_finger).then_some(Gesture::press(at))
    }

    /// Makes the touch a drag from the start, for one that will not scroll the page.
    pub fn start_dragging(&mut self) {
        self.is_dragging = true;
    }

    pub fn drag(&mut self, id: i32, at: Xy) -> Option<Gesture> {
        let index = self.down.iter().position(|(other, _)| *other == id)?;
        let from = self.down[index].1;
        let moved = at - from;
        self.is_dragging |= moved.x.abs() > SIDEWAYS_SLOP.max(moved.y.abs());
        if !self.is_dragging || at == from {
            return None;
        }
        self.down[index].1 = at;
        Some(match self.down.iter().find(|(other, _)| *other != id) {
            Some(&(_, other)) => {
                Gesture::Zoom(at.distance(other).max(1.0) / from.distance(other).max(1.0))
            }
            None => Gesture::Point { at, moved },
        })
    }

    /// Returns the tap, if that is what it was.
    pub fn release(&mut self, id: i32) -> Option<Gesture> {
        let (_, at) = self.down.remove(self.down.iter().position(|(other, _)| *other == id)?);
        (!self.is_dragging).then_some(Gesture::press(at))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::plot::flat::xy;
    use crate::testing::number;

    fn point(at: [f64; 2], moved: [f64; 2]) -> Option<Gesture> {
        Some(Gesture::Point { at: xy(at), moved: xy(moved).to_vec2() })
    }

    #[test]
    fn a_mouse_acts_from_the_press_until_the_release() {
        let mut pointers = Pointers::default();
        assert_eq!(pointers.drag(1, xy([5.0, 5.0])), None);
        assert_eq!(pointers.press(1, xy([5.0, 5.0]), false), point([5.0, 5.0], [0.0, 0.0]));
        assert_eq!(pointers.drag(1, xy([5.0, 7.0])), point([5.0, 7.0], [0.0, 2.0]));
        assert_eq!(pointers.release(1), None);
        assert_eq!(pointers.drag(1, xy([9.0, 9.0])), None);
    }

    #[test]
    fn a_finger_taps_scrolls_or_drags() {
        let mut pointers = Pointers::default();
        assert_eq!(pointers.press(1, xy([0.0, 0.0]), true), None);
        assert_eq!(pointers.release(1), point([0.0, 0.0], [0.0, 0.0]));

        pointers.press(2, xy([0.0, 0.0]), true);
        assert_eq!(pointers.drag(2, xy([10.0, 40.0])), None);
        assert_eq!(pointers.drag(2, xy([20.0, 4.0])), point([20.0, 4.0], [20.0, 4.0]));
        assert_eq!(pointers.release(2), None);

        pointers.press(3, xy([0.0, 0.0]), true);
        pointers.start_dragging();
        assert_eq!(pointers.drag(3, xy([0.0, 3.0])), point([0.0, 3.0], [0.0, 3.0]));
    }

    #[test]
    fn two_fingers_zoom_and_leave_no_tap() {
        let mut pointers = Pointers::default();
        pointers.press(1, xy([0.0, 0.0]), true);
        pointers.press(2, xy([0.0, 50.0]), true);
        assert_eq!(pointers.drag(2, xy([0.0, 100.0])), Some(Gesture::Zoom(2.0)));
        assert_eq!([pointers.release(2), pointers.release(1)], [None, None]);
    }

    #[test]
    fn gestures_turn_zoom_and_reset_the_camera() {
        let start = Camera::new(0.0, 80.0, 1.0);
        let key = |key| Gesture::of_key(key, false).unwrap().turn(start);
        let dragged = point([0.0; 2], [20.0, 100.0]).unwrap().turn(start);
        assert_eq!(dragged, Camera::new(-9.0, 90.0, 1.0));
        assert_eq!(key("ArrowLeft"), Camera::new(10.0, 80.0, 1.0));
        assert_eq!(key("+").zoom, 1.2);
        assert_eq!(key("Home"), Camera::default());
    }

    #[test]
    fn arrows_step_to_round_fractions_within_the_cube() {
        assert_eq!(stepped(&number("4/5"), 5), number("5/6"));
        assert_eq!(stepped(&number("4/5"), -5), number("3/4"));
        assert_eq!(stepped(&number("4/5"), 0), number("4/5"));
        assert_eq!(stepped(&number("1"), 1), number("1"));
    }
}
