//! Lets the pointer and the keys move a corner's dot in the 3D view.

use kurbo::Size;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::plot::{CornerDrag, Xy};
use crate::set_function::Subset;
use crate::state::{Edit, Message};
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
    pub chosen: Signal<Option<Subset>>,
}

impl Corners {
    pub fn new() -> Self {
        let page: Page = expect_context();
        let (drag, chosen) = (StoredValue::new(None), page.watch(|state| state.corner));
        Self { page, derived: expect_context(), pictures: expect_context(), drag, chosen }
    }

    fn grab(self, at: Xy, size: Size, is_finger: bool) -> Option<CornerDrag> {
        let (space, camera) =
            (self.pictures.space.get_untracked(), self.page.camera().get_untracked());
        space.grab(at, REACH[usize::from(is_finger)], size, camera)
    }

    pub fn held(self) -> Option<CornerDrag> {
        if self.page.peek(|state| state.is_dragging_value) { self.drag.get_value() } else { None }
    }

    pub fn choose(self, corner: Option<Subset>) {
        if self.chosen.get_untracked() != corner {
            self.page.send(Message::Corner(corner));
        }
    }

    pub fn hover(self, hover: Option<Hover>) {
        if self.held().is_none() {
            self.choose(
                hover.and_then(|Hover { at, size }| Some(self.grab(at, size, false)?.corner)),
            );
        }
    }

    pub fn press(self, at: Xy, size: Size, is_finger: bool) {
        let drag = self.grab(at, size, is_finger);
        self.choose(drag.as_ref().map(|drag| drag.corner));
        if drag.is_some() {
            self.page.send(Message::HoldValue);
        }
        self.drag.set_value(drag);
    }

    /// The edit that a gesture makes. Any other is for the camera.
    pub fn edit(self, gesture: Gesture) -> Option<Edit> {
        match gesture {
            Gesture::Point { at, .. } => {
                self.held().map(|drag| Edit::MoveCorner(drag.corner, drag.value(at)))
            }
            Gesture::Arrow([0, up]) => {
                Some(Edit::NudgeCorner(self.chosen.get_untracked()?, up.signum()))
            }
            _ => None,
        }
    }

    pub fn on_key(self, event: &KeyboardEvent) {
        let chosen = self.chosen.get_untracked();
        let corners = self.pictures.space.get_untracked().movable_corners();
        let position = corners.iter().position(|&corner| Some(corner) == chosen);
        match event.key().as_str() {
            _ if ancestor(event, "canvas").is_none() => return,
            "Enter" => self.choose(corners.get(position.map_or(0, |last| last + 1)).copied()),
            "Escape" if self.held().is_some() => self.page.send(Message::AbandonDrag),
            "Escape" if chosen.is_some() => self.choose(None),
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
