//! Playing a lesson. Its steps take the page, and the user's own work waits until it is left.

use std::collections::HashMap;
use std::mem::replace;

use super::work::{Identity, Work};
use super::{Effect, Offer, State};
use crate::content::tour::BuiltIn;
use crate::document::{Control, Id, Picture, Step};
use crate::formats::link::{Bookmark, LinkedLesson};

/// Which lesson.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    BuiltIn(BuiltIn),
    /// The one that this tab is writing.
    Own,
    Other(LinkedLesson),
}

/// A lesson, at one of its steps.
pub struct Playing {
    pub source: Source,
    pub lesson: LinkedLesson,
    /// Always one of the lesson's.
    pub(super) step: Id,
    pub(super) work: Work,
    /// The other steps that were edited, as they were left.
    pub(super) answers: HashMap<Id, Work>,
}

impl Playing {
    pub(super) fn new(source: Source, lesson: LinkedLesson, index: usize, work: Id) -> Self {
        let step = &lesson.steps[index];
        let (step, work) = (step.id, Work::new(work, step.document.clone()));
        Self { source, lesson, step, work, answers: HashMap::new() }
    }

    pub fn index(&self) -> usize {
        self.lesson.position(self.step).expect("the step is one of the lesson's")
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.index()]
    }

    /// Such as "Week 3, step 2".
    pub fn name(&self) -> String {
        format!("{}, step {}", self.lesson.title(), self.index() + 1)
    }

    fn go_to(&mut self, index: usize, id: Id) {
        let Step { id: step, document, .. } = &self.lesson.steps[index];
        let work = self.answers.remove(step).unwrap_or_else(|| Work::new(id, document.clone()));
        let (left, work) = (replace(&mut self.step, *step), replace(&mut self.work, work));
        if work.identity.is_edited || work.identity.saved.is_some() || !work.refused.is_empty() {
            self.answers.insert(left, work);
        }
    }
}

impl State {
    pub(super) fn bookmark(&self) -> Option<Bookmark> {
        match &self.playing {
            Some(playing @ Playing { source: Source::BuiltIn(which), .. }) => {
                Some(Bookmark::Tour(which.name(playing.index()).into()))
            }
            Some(playing) => Some(Bookmark::Step(playing.lesson.clone(), playing.index())),
            None if self.writing.has_bar() => {
                Some(Bookmark::Beside(self.writing.id, self.writing.lesson.clone()))
            }
            None => None,
        }
    }

    /// Whether the keys for stepping have a lesson to step through.
    pub fn has_lesson(&self) -> bool {
        self.playing.is_some() || self.writing.has_bar()
    }

    /// What a slide keeps beside its pictures. `None` if the page is no slide.
    pub fn slide_controls(&self) -> Option<Vec<Control>> {
        let step = self.shown_step().map(Playing::step);
        if let Some(chosen) = step.and_then(|step| step.controls.clone()) {
            return Some(chosen);
        }
        if !self.is_presenting && !self.is_embedded {
            return None;
        }
        let mut controls = Control::implied(self.document(), step);
        if !self.is_presenting {
            // A reader may look around, but the function is the author's unless a step says otherwise.
            controls.retain(|&control| control != Control::Values || step.is_some());
            controls.push(Control::Tools);
        }
        Some(controls)
    }

    pub(super) fn lesson_of(&self, source: &Source) -> LinkedLesson {
        match source {
            Source::BuiltIn(which) => which.lesson().clone(),
            Source::Own => self.writing.lesson.clone(),
            Source::Other(lesson) => lesson.clone(),
        }
    }

    pub(super) fn play(&mut self, source: Source, step: Option<Id>) {
        let lesson = self.lesson_of(&source);
        if lesson.steps.is_empty() {
            return;
        }
        let index = step.and_then(|step| lesson.position(step)).unwrap_or(0);
        self.dialog = None;
        if self.playing.as_ref().is_some_and(|playing| playing.source == source) {
            return self.go_to_step(index);
        }
        let playing = Playing::new(source, lesson, index, self.new_id());
        self.begin_playing(playing);
        self.has_navigated = true;
    }

    pub(super) fn begin_playing(&mut self, playing: Playing) {
        if let Source::Other(lesson) = &playing.source {
            self.writing.opened = Some(lesson.clone());
        }
        self.playing = Some(playing);
        self.shows_everything = false;
        self.clear_stage();
    }

    /// Ends what belonged to the last view.
    fn clear_stage(&mut self) {
        (self.gesture, self.remark, self.notice) = (None, None, None);
        self.preferred = Picture::Surfaces;
    }

    pub(super) fn go_to_step(&mut self, index: usize) {
        let id = self.new_id();
        let Some(playing) = &mut self.playing else { return };
        if playing.lesson.steps.get(index).is_some_and(|step| step.id != playing.step) {
            playing.go_to(index, id);
            self.clear_stage();
        }
    }

    /// Moves within the open lesson, if there is one. A press too many does nothing.
    pub(super) fn step(&mut self, offset: isize) {
        if let Some(playing) = &self.playing {
            if let Some(index) = playing.index().checked_add_signed(offset) {
                self.go_to_step(index);
            }
        } else if offset > 0 && self.writing.has_bar() {
            self.play(Source::Own, None);
        }
    }

    pub(super) fn reset_step(&mut self) {
        let identity = Identity::new(self.new_id());
        if let Some(playing) = &mut self.playing {
            playing.work.open(identity, playing.step().document.clone());
            self.clear_stage();
        }
    }

    pub(super) fn leave_lesson(&mut self) {
        if self.playing.take().is_some() {
            self.clear_stage();
        }
    }

    pub(super) fn leave_lesson_for_own_work(&mut self) {
        let answer = self.playing.as_ref().and_then(|playing| {
            let ids = playing.answers.values().chain([&playing.work]).map(|work| work.identity.id);
            let ids: Vec<_> = ids.collect();
            self.recent.pieces().map(|piece| piece.id).find(|id| ids.contains(id))
        });
        self.leave_lesson();
        self.offer_last_work();
        if let (Some(id), None) = (answer, &self.outbox.notice) {
            self.outbox.offer(
                "What you changed in the lesson is kept under Recent work.",
                Offer::Answer(id),
            );
        }
    }

    pub(super) fn rehearse(&mut self, step: Option<(LinkedLesson, Id)>) {
        self.rehearsal = step.and_then(|(lesson, step)| {
            let index = lesson.position(step)?;
            Some(Playing::new(Source::Other(lesson.clone()), lesson, index, Id::default()))
        });
    }

    /// Presents the open lesson, or else the view as it is.
    pub(super) fn present(&mut self, is_on: bool) {
        if is_on {
            if self.playing.is_none() {
                self.step(1);
            }
            (self.notice, self.dialog) = (None, None);
        }
        (self.is_presenting, self.shows_everything) = (is_on, false);
        self.outbox.push(Effect::FillScreen(is_on));
    }
}
