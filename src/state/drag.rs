//! A drag is one step of Undo. One that is abandoned, or ends where it began, is none.

use super::edit::Gesture;
use super::work::Work;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Pointer {
    #[default]
    Up,
    Down,
    /// Still down, but its moves no longer count.
    Abandoned,
}

#[derive(Default)]
pub struct Drag {
    pointer: Pointer,
    /// Whether a slider or a corner is held.
    pub holds_value: bool,
    /// Whether the probe is, on the map or the profile.
    pub holds_probe: bool,
    /// The drag or the run of nudges whose edits are one step of Undo.
    pub(super) gesture: Option<Gesture>,
    /// Whether that gesture began on a function with a formula, and has ended that.
    pub(super) has_detached_formula: bool,
}

impl Drag {
    pub fn is_on(&self) -> bool {
        self.holds_probe || self.is_editing()
    }

    /// Whether the pointer holds something that changes the function or an operator.
    pub fn is_editing(&self) -> bool {
        self.holds_value || self.has_moved()
    }

    pub(super) fn is_abandoned(&self) -> bool {
        self.pointer == Pointer::Abandoned
    }

    fn has_moved(&self) -> bool {
        let is_held = self.pointer == Pointer::Down || self.holds_value;
        is_held && self.gesture.is_some_and(|gesture| !matches!(gesture, Gesture::Nudge(_)))
    }

    pub(super) fn press(&mut self) {
        self.gesture = None;
        self.pointer = Pointer::Down;
    }

    pub(super) fn abandon(&mut self, work: &mut Work) {
        if self.has_moved() {
            work.retract();
        }
        self.gesture = None;
        self.holds_value = false;
        if self.pointer == Pointer::Down {
            self.pointer = Pointer::Abandoned;
        }
    }

    pub(super) fn release(&mut self, work: &mut Work) {
        if self.has_moved() && work.is_where_it_began() {
            work.retract();
        }
        *self = Self::default();
    }
}
