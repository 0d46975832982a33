//! Lessons on the page: the step's card, slides, the editor, and the ways to hand a lesson on.

mod bounds;
mod card;
mod editor;
mod fit;
mod goal;
mod handout;
mod sharing;
mod slide;
mod step_fields;
mod text;

pub use card::LessonBar;
pub use editor::LessonEditor;
pub use slide::Slide;
