//! The guided tour: the built-in lesson.

mod figures;
mod steps;

#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use crate::document::{Control, Document, Lesson, Step};
use crate::formats::import::excerpt;
use crate::formats::link::{Bookmark, Link, LinkError, LinkedLesson, has_function};
use steps::{RELEASED, STEPS};

pub const TITLE: &str = "The tour";

struct TourStep {
    /// Its name in links, which outlives a change of the order.
    name: &'static str,
    title: &'static str,
    /// `[…]` stands for a figure that the core computes: see `figures`.
    text: &'static str,
    try_it: &'static str,
    link: &'static str,
    /// Only what has been explained by then.
    controls: &'static [Control],
}

impl TourStep {
    fn to_step(&self) -> Step {
        let document = Document::built_in(self.link);
        Step {
            title: self.title.into(),
            text: format!("{}\nTry it. {}", figures::fill(self.text, &document), self.try_it),
            controls: Some(self.controls.into()),
            ..Step::new(document)
        }
    }
}

pub fn lesson() -> &'static LinkedLesson {
    static LESSON: LazyLock<LinkedLesson> = LazyLock::new(|| {
        let steps = STEPS.iter().map(TourStep::to_step).collect();
        LinkedLesson::new(Lesson::new(TITLE.into(), steps)).expect("the tour fits in a link")
    });
    &LESSON
}

pub fn name(index: usize) -> &'static str {
    STEPS[index].name
}

/// The index of the step that a link names.
pub fn find(name: &str) -> Option<usize> {
    let name = match name.parse::<usize>() {
        Ok(number) => RELEASED.get(number.checked_sub(1)?)?,
        Err(_) => name,
    };
    STEPS.iter().position(|step| step.name == name)
}

/// `Link::open`, with the tour's step looked up. Without `g`, the step sets the whole view.
pub fn open(fragment: &str) -> Result<(Link, Vec<LinkError>), LinkError> {
    let (mut link, mut errors) = Link::open(fragment)?;
    if let Some(Bookmark::Tour(name)) = &link.bookmark {
        match find(name) {
            Some(_) if has_function(fragment) => {}
            Some(index) => link.document = Document::built_in(STEPS[index].link),
            None => {
                let cause = format!("the tour has no step “{}”", excerpt(name));
                errors.push(LinkError::Key { key: "tour".into(), cause });
                link.bookmark = None;
            }
        }
    }
    Ok((link, errors))
}
