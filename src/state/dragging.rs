//! A drag is one step of Undo. One that is abandoned, or ends where it began, is none.

use super::State;
use super::edit::Gesture;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Pointer {
    #[default]
    Up,
    Down,
    /// Still down, but its moves no longer count.
    Abandoned,
}

impl State {
    pub fn is_dragging(&self) -> bool {
        self.is_dragging_value || self.is_dragging_probe
    }

    /// Whether the pointer holds something that changes the function or an operator.
    pub fn is_moving(&self) -> bool {
        self.is_dragging_value || self.has_moved()
    }

    fn has_moved(&self) -> bool {
        let is_held = self.pointer == Pointer::Down || self.is_dragging_value;
        is_held && self.gesture.is_some_and(|gesture| !matches!(gesture, Gesture::Nudge(_)))
    }

    pub(super) fn press(&mut self) {
        self.gesture = None;
        self.pointer = Pointer::Down;
    }

    pub(super) fn abandon_drag(&mut self) {
        if self.has_moved() {
            self.current_mut().retract();
        }
        self.gesture = None;
        self.is_dragging_value = false;
        if self.pointer == Pointer::Down {
            self.pointer = Pointer::Abandoned;
        }
    }

    pub(super) fn release(&mut self) {
        if self.has_moved() && self.current().is_where_it_began() {
            self.abandon_drag();
        }
        self.gesture = None;
        self.pointer = Pointer::Up;
        self.is_dragging_value = false;
        self.is_dragging_probe = false;
    }
}
