//! How the page around the work is set, and what the pointer rests on. None of it is anyone's work.

use super::{Effect, Outbox};
use crate::document::Picture;
use crate::extension::OperatorId;
use crate::set_function::Subset;

#[derive(Default)]
pub struct Screen {
    pub is_presenting: bool,
    pub is_embedded: bool,
    /// Whether the user has asked for the whole page in place of a slide.
    pub shows_everything: bool,
    /// The theme that the user chose, if it is not the system's.
    pub is_dark: Option<bool>,
    /// Whether the probe's fields are unfolded.
    pub shows_place: bool,
    /// The picture on the stage, if it is visible.
    pub preferred: Picture,
    /// The operator whose name the pointer rests on.
    pub highlighted: Option<OperatorId>,
    /// The piece that the pointer rests on in "Why".
    pub pointed: Option<(OperatorId, usize)>,
    /// The corner that a drag or the arrow keys would move.
    pub corner: Option<Subset>,
}

#[derive(Clone, Debug)]
pub enum ScreenChange {
    ToggleControls,
    /// Whether it is dark. `None` follows the system.
    Theme(Option<bool>),
    ShowPlace(bool),
    Prefer(Picture),
    Highlight(Option<OperatorId>),
    Point(Option<(OperatorId, usize)>),
    Corner(Option<Subset>),
}

impl ScreenChange {
    pub(super) fn is_hover(&self) -> bool {
        matches!(self, Self::Highlight(_) | Self::Point(_) | Self::Corner(_))
    }
}

impl Screen {
    pub(super) fn change(&mut self, change: ScreenChange, outbox: &mut Outbox) {
        match change {
            ScreenChange::ToggleControls => self.shows_everything ^= true,
            ScreenChange::Theme(is_dark) => {
                self.is_dark = is_dark;
                outbox.push(Effect::Theme(is_dark));
            }
            ScreenChange::ShowPlace(is_shown) => self.shows_place = is_shown,
            ScreenChange::Prefer(picture) => self.preferred = picture,
            ScreenChange::Highlight(operator) => self.highlighted = operator,
            ScreenChange::Point(piece) => self.pointed = piece,
            ScreenChange::Corner(corner) => self.corner = corner,
        }
    }
}
