use super::scene::Scene;
use crate::document::Choice;
use kurbo::Size;

/// Where an exported picture goes. That sets the size of its text and its lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Paper,
    Slide,
}

impl Choice for Medium {
    const CHOICES: &[(Self, &str, &str)] =
        &[(Self::Paper, "paper", "Paper"), (Self::Slide, "slide", "Slide")];
}

impl Medium {
    /// A picture of this size. For a slide it is laid out smaller, and then magnified.
    pub fn scene(self, size: Size, lay_out: impl FnOnce(Size) -> Option<Scene>) -> Option<Scene> {
        let factor = match self {
            Self::Paper => 1.0,
            Self::Slide => 1.4,
        };
        Some(Scene { size, ..lay_out(size / factor)?.magnified(factor) })
    }
}
