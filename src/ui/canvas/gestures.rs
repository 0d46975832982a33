//! Makes gestures of the events of a mouse, a pen or fingers.

use crate::plot::Xy;

/// How far a finger must move sideways to be dragging. Up or down, it scrolls the page.
const SIDEWAYS_SLOP: f64 = 8.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    /// A press, a tap or a drag: where the pointer is, and how far it has just come.
    Point {
        at: Xy,
        moved: Xy,
    },
    Zoom(f64),
    /// An arrow key, right and up being positive. With Shift the step is a fifth as long.
    Arrow([i64; 2]),
    Reset,
}

impl Gesture {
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
}

/// The pointers that are down.
#[derive(Debug, Default)]
pub struct Pointers {
    down: Vec<(i32, Xy)>,
    has_begun: bool,
}

fn distance(a: Xy, b: Xy) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

impl Pointers {
    pub fn press(&mut self, id: i32, at: Xy, is_finger: bool) -> Option<Gesture> {
        self.down.retain(|(other, _)| *other != id);
        self.down.push((id, at));
        self.has_begun = !is_finger || self.down.len() > 1;
        (!is_finger).then_some(Gesture::Point { at, moved: [0.0; 2] })
    }

    /// The touch will not scroll, so it is a drag from the start.
    pub fn take_hold(&mut self) {
        self.has_begun = true;
    }

    pub fn drag(&mut self, id: i32, at: Xy) -> Option<Gesture> {
        let index = self.down.iter().position(|(other, _)| *other == id)?;
        let from = self.down[index].1;
        let [across, down] = [0, 1].map(|axis| (at[axis] - from[axis]).abs());
        self.has_begun |= across > SIDEWAYS_SLOP.max(down);
        if !self.has_begun {
            return None;
        }
        self.down[index].1 = at;
        Some(match self.down.iter().find(|(other, _)| *other != id) {
            Some(&(_, other)) => {
                Gesture::Zoom(distance(at, other).max(1.0) / distance(from, other).max(1.0))
            }
            None => Gesture::Point { at, moved: [at[0] - from[0], at[1] - from[1]] },
        })
    }

    /// Returns the tap, if that is what it was.
    pub fn release(&mut self, id: i32) -> Option<Gesture> {
        let (_, at) = self.down.remove(self.down.iter().position(|(other, _)| *other == id)?);
        (!self.has_begun).then_some(Gesture::Point { at, moved: [0.0; 2] })
    }
}
