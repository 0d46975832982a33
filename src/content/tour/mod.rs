//! The built-in lessons: the tour, and what comes after it.

mod figures;
mod further;
mod steps;

#[cfg(test)]
mod tests;

use std::sync::LazyLock;

use crate::document::{Control, Document, Goal, Lesson, Step};
use crate::formats::import::excerpt;
use crate::formats::link::{Bookmark, Link, LinkError, LinkedLesson, Opened, has_function};

/// The steps on the subjects that the links `tour=1` to `tour=10` were released with.
const RELEASED: [&str; 10] = [
    "goal",
    "extension",
    "closure",
    "planes",
    "slack",
    "margin",
    "marginals",
    "tilts",
    "order",
    "bounds",
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltIn {
    Tour,
    Further,
}

struct TourStep {
    /// Its name in links, which outlives a change of the order.
    name: &'static str,
    title: &'static str,
    /// `[…]` stands for a figure that the core computes: see `figures`.
    text: &'static str,
    try_it: &'static str,
    goal: &'static [Goal],
    hint: &'static str,
    link: &'static str,
    /// Only what has been explained by then.
    controls: &'static [Control],
}

impl TourStep {
    const BLANK: Self = Self {
        name: "",
        title: "",
        text: "",
        try_it: "",
        goal: &[],
        hint: "",
        link: "",
        controls: &[],
    };

    fn to_step(&self) -> Step {
        let document = Document::built_in(self.link);
        Step {
            title: self.title.into(),
            text: format!("{}\nTry it. {}", figures::fill(self.text, &document), self.try_it),
            goal: self.goal.into(),
            hint: self.hint.into(),
            controls: Some(self.controls.into()),
            ..Step::new(document)
        }
    }
}

impl BuiltIn {
    pub const ALL: [Self; 2] = [Self::Tour, Self::Further];

    fn steps(self) -> &'static [TourStep] {
        match self {
            Self::Tour => steps::STEPS,
            Self::Further => further::STEPS,
        }
    }

    pub fn lesson(self) -> &'static LinkedLesson {
        fn link(which: BuiltIn, title: &str) -> LinkedLesson {
            let steps = which.steps().iter().map(TourStep::to_step).collect();
            LinkedLesson::new(Lesson::new(title.into(), steps)).expect("it fits in a link")
        }
        static TOUR: LazyLock<LinkedLesson> = LazyLock::new(|| link(BuiltIn::Tour, "The tour"));
        static FURTHER: LazyLock<LinkedLesson> =
            LazyLock::new(|| link(BuiltIn::Further, "More operators, and their bounds"));
        match self {
            Self::Tour => &TOUR,
            Self::Further => &FURTHER,
        }
    }

    /// A step's name in links.
    pub fn name(self, index: usize) -> &'static str {
        self.steps()[index].name
    }
}

/// The lesson and the index of the step that a link names.
pub fn find(name: &str) -> Option<(BuiltIn, usize)> {
    let name = match name.parse::<usize>() {
        Ok(number) => RELEASED.get(number.checked_sub(1)?)?,
        Err(_) => name,
    };
    let position = |which: BuiltIn| which.steps().iter().position(|step| step.name == name);
    BuiltIn::ALL.into_iter().find_map(|which| Some((which, position(which)?)))
}

/// `Link::open`, with the tour's step looked up. Without `g`, the step sets the whole view.
pub fn open(fragment: &str) -> Result<Opened, LinkError> {
    let mut opened = Link::open(fragment)?;
    let Opened { link, errors, .. } = &mut opened;
    if let Some(Bookmark::Tour(name)) = &link.bookmark {
        match find(name) {
            Some(_) if has_function(fragment) => {}
            Some((which, index)) => link.document = Document::built_in(which.steps()[index].link),
            None => {
                let cause = format!("the tour has no step “{}”", excerpt(name));
                errors.push(LinkError::Key { key: "tour".into(), cause });
                link.bookmark = None;
            }
        }
    }
    Ok(opened)
}
