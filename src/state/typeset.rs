//! The formulas of the lesson that is played or rehearsed, which the second program sets.

use std::sync::Arc;

use super::scheduler::{Question, Scheduler};
use crate::formats::link::LinkedLesson;
use crate::formats::markup::{self, Formula, Typeset, Typesetter};

/// All of a lesson's at once, so that only its first step waits.
impl Question for Vec<Formula> {
    type Service = Typesetter;
    type Answer = Arc<Typeset>;

    fn request(&self, _: Option<&Arc<Typeset>>, _: Option<&Self>) -> Self {
        self.clone()
    }

    fn file(&self, so_far: &mut Option<Arc<Typeset>>, typeset: Typeset) -> bool {
        *so_far = Some(typeset.into());
        true
    }
}

#[derive(Default)]
pub struct Typesetting {
    pub(super) scheduler: Scheduler<Vec<Formula>>,
    /// The lesson that was last searched for formulas.
    searched: Option<LinkedLesson>,
}

impl Typesetting {
    pub(super) fn ask(&mut self, lesson: Option<&LinkedLesson>) {
        if lesson == self.searched.as_ref() {
            return;
        }
        self.searched = lesson.cloned();
        let steps = lesson.iter().flat_map(|lesson| &lesson.steps);
        let texts = steps.flat_map(|step| [&step.text, &step.hint]);
        let mut formulas: Vec<_> = texts.flat_map(|text| markup::formulas(text)).collect();
        formulas.retain(|formula| formula.preset().is_none());
        self.scheduler.want(if formulas.is_empty() { Vec::new() } else { vec![formulas] });
    }

    /// Nothing until the worker has answered.
    pub fn typeset(&self) -> Option<Arc<Typeset>> {
        match self.scheduler.wanted().first() {
            Some(formulas) => self.scheduler.answer(formulas).cloned(),
            None => Some(Arc::default()),
        }
    }
}
