//! Lets the pointer and the keys move a corner's dot in the 3D view.

use kurbo::{Size, Vec2};
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::plot::{CornerDrag, Xy};
use crate::set_function::Subset;
use crate::state::{Edit, Message, ScreenChange};
use crate::ui::canvas::{Gesture, Hover};
use crate::ui::signals::{Derived, Page, Pictures};
use crate::ui::widgets::ancestor;

/// How near to a dot a mouse and a finger must be, in pixels.
const REACH: [f64; 2] = [11.0, 22.0];

#[derive(Clone, Copy)]
pub struct Corners {
    page: Page,
    derived: Derived,
    pictures: Pictures,
    /// From the last press. It counts until the release.
    drag: StoredValue<Option<CornerDrag>>,
    is_finger: StoredValue<bool>,
    pub chosen: Signal<Option<Subset>>,
}

impl Corners {
    pub fn new() -> Self {
        let page: Page = expect_context();
        Self {
            page,
            derived: expect_context(),
            pictures: expect_context(),
            drag: StoredValue::new(None),
            is_finger: StoredValue::new(false),
            chosen: page.watch(|state| state.screen.corner),
        }
    }

    fn grab(self, at: Xy, size: Size, is_finger: bool) -> Option<CornerDrag> {
        let (space, camera) =
            (self.pictures.space.get_untracked(), self.page.camera().get_untracked());
        space.grab(at, REACH[usize::from(is_finger)], size, camera)
    }

    pub fn held(self) -> Option<CornerDrag> {
        if self.page.peek(|state| state.drag.holds_value) { self.drag.get_value() } else { None }
    }

    pub fn choose(self, corner: Option<Subset>) {
        if self.chosen.get_untracked() != corner {
            self.page.send(Message::Screen(ScreenChange::Corner(corner)));
        }
    }

    pub fn hover(self, hover: Option<Hover>) {
        if self.held().is_none() {
            self.choose(
                hover.and_then(|Hover { at, size }| Some(self.grab(at, size, false)?.corner)),
            );
        }
    }

    /// A finger may be about to scroll, so it takes hold only of a corner that a tap has chosen.
    pub fn press(self, at: Xy, size: Size, is_finger: bool) {
        let is_ready =
            |drag: &CornerDrag| !is_finger || self.chosen.get_untracked() == Some(drag.corner);
        let drag = self.grab(at, size, is_finger).filter(is_ready);
        self.choose(drag.as_ref().map(|drag| drag.corner));
        if drag.is_some() {
            self.page.send(Message::HoldValue);
        }
        self.drag.set_value(drag);
        self.is_finger.set_value(is_finger);
    }

    /// Says whether a gesture was for a corner. Any other is for the camera.
    pub fn take(self, gesture: Gesture, size: Size) -> bool {
        match (gesture, self.held(), self.chosen.get_untracked()) {
            (Gesture::Point { at, .. }, Some(drag), _) => {
                self.page.edit(Edit::MoveCorner(drag.corner, drag.value(at)));
            }
            (Gesture::Arrow([0, up]), _, Some(corner)) => {
                self.page.edit(Edit::NudgeCorner(corner, up.signum()));
            }
            (Gesture::Point { at, moved: Vec2::ZERO }, None, _) if self.is_finger.get_value() => {
                self.choose(self.grab(at, size, true).map(|drag| drag.corner));
            }
            _ => return false,
        }
        true
    }

    pub fn on_key(self, event: &KeyboardEvent) {
        let chosen = self.chosen.get_untracked();
        let corners = self.pictures.space.get_untracked().movable_corners();
        let position = corners.iter().position(|&corner| Some(corner) == chosen);
        match event.key().as_str() {
            _ if ancestor(event, "canvas").is_none() => return,
            "Enter" => self.choose(corners.get(position.map_or(0, |last| last + 1)).copied()),
            "Escape" if chosen.is_some() && self.held().is_none() => self.choose(None),
            _ => return,
        }
        event.prevent_default();
    }

    pub fn hint(self) -> Option<String> {
        let corner = self
            .chosen
            .get()
            .filter(|corner| corner.is_within(Subset::full(self.derived.size.get())))?;
        let has_formula = self.page.table().read().formula.is_some();
        let warning = if has_formula { ", which detaches the formula" } else { "" };
        Some(format!("{}. Drag it, or ↑ ↓{warning}", self.derived.wording.read().valued(corner)))
    }
}
