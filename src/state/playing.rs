//! Playing a lesson. Its steps take the page, and the user's own work waits until it is left.

use super::address::read_sheet;
use super::work::Identity;
use super::{Effect, Notice, Offer, Sheet, Source, State};
use crate::document::{Control, Id, Picture};
use crate::formats::link::LinkedLesson;
use crate::formats::stored::{Contents, Piece};

impl State {
    /// Whether the keys for stepping have a lesson to step through.
    pub fn has_lesson(&self) -> bool {
        self.playing.is_some() || self.writing.has_bar()
    }

    /// What a slide keeps beside its pictures. `None` if the page is no slide.
    pub fn slide_controls(&self) -> Option<Vec<Control>> {
        let step = self.shown_step().map(Sheet::step);
        if let Some(chosen) = step.and_then(|step| step.controls.clone()) {
            return Some(chosen);
        }
        if !self.screen.is_presenting && !self.screen.is_embedded {
            return None;
        }
        let mut controls = Control::implied(self.document(), step);
        if !self.screen.is_presenting {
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
        let sheet = Sheet::new(source, lesson, index, self.new_id());
        self.begin_playing(sheet);
        self.offer_answers();
        self.pacing.navigate();
    }

    /// If the browser has answers that this sheet lacks, to its lesson or to another version of it.
    pub(super) fn offer_answers(&mut self) {
        let Some(sheet) = &self.playing else { return };
        let is_handed_in = sheet.has_answers() && self.recent.get(sheet.id()).is_none();
        let is_slide = self.screen.is_presenting || self.screen.is_embedded;
        if is_handed_in || is_slide || sheet.source == Source::Own {
            return;
        }
        let fits = |piece: &&Piece| match &piece.contents {
            Contents::Sheet { link, title, .. }
                if title == sheet.lesson.title() && piece.id != sheet.id() =>
            {
                read_sheet(link, piece.id).is_some_and(|old| !sheet.answers_from(&old).is_empty())
            }
            _ => false,
        };
        if let Some(id) = self.recent.pieces().find(fits).map(|piece| piece.id) {
            self.outbox.offer("Your answers to this lesson are still here.", Offer::Answers(id));
        }
    }

    fn stored_sheet(&self, id: Id) -> Option<Sheet> {
        let link = self.recent.link(id)?;
        let mut sheet = read_sheet(link, id)?;
        sheet.identity_mut().saved = Some(link.clone());
        Some(sheet)
    }

    pub(super) fn open_sheet(&mut self, id: Id) {
        let Some(sheet) = self.stored_sheet(id) else {
            return self.outbox.notify(Notice::error("These answers cannot be opened."));
        };
        self.begin_playing(sheet);
        self.dialog = None;
        self.pacing.navigate();
    }

    /// The open sheet takes them over, if it has answers of its own or is to another version.
    pub(super) fn go_on_with_sheet(&mut self, id: Id) {
        match (self.stored_sheet(id), &mut self.playing) {
            (Some(old), Some(sheet))
                if sheet.has_answers() || !sheet.lesson.reads_as(&old.lesson) =>
            {
                sheet.carry_over(&old)
            }
            _ => self.open_sheet(id),
        }
    }

    pub(super) fn begin_playing(&mut self, playing: Sheet) {
        if let Source::Other(lesson) = &playing.source {
            self.writing.opened = Some(lesson.clone());
        }
        self.playing = Some(playing);
        self.screen.shows_everything = false;
        self.clear_stage();
    }

    /// Ends what belonged to the last view.
    pub(super) fn clear_stage(&mut self) {
        self.end_gesture();
        self.notice = None;
        self.screen.preferred = Picture::Surfaces;
    }

    pub(super) fn go_to_step(&mut self, index: usize) {
        let Some(playing) = &mut self.playing else { return };
        if playing.lesson.steps.get(index).is_some_and(|step| step.id != playing.step) {
            playing.go_to(index);
            let is_built_in = matches!(playing.source, Source::BuiltIn(_));
            self.clear_stage();
            // Otherwise one who passes the offer by would hand in half a sheet.
            if !is_built_in {
                self.offer_answers();
            }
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
            playing.identity_mut().is_edited = true;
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
        let stored =
            self.playing.as_ref().map(Sheet::id).filter(|&id| self.recent.get(id).is_some());
        self.leave_lesson();
        self.offer_last_work();
        if let (Some(id), None) = (stored, &self.outbox.notice) {
            self.outbox.offer("Your answers are kept under Recent work.", Offer::Answers(id));
        }
    }

    pub(super) fn rehearse(&mut self, step: Option<(LinkedLesson, Id)>) {
        self.rehearsal = step.and_then(|(lesson, step)| {
            let index = lesson.position(step)?;
            Some(Sheet::new(Source::Other(lesson.clone()), lesson, index, Id::default()))
        });
    }

    /// Presents the open lesson, or else the view as it is.
    pub(super) fn present(&mut self, is_on: bool) {
        let was_on = std::mem::replace(&mut self.screen.is_presenting, is_on);
        if is_on {
            match self.playing {
                None => self.step(1),
                Some(_) if !was_on => self.put_try_out_aside(),
                Some(_) => {}
            }
            self.notice = None;
            self.dialog = None;
        } else if was_on {
            self.offer_answers();
        }
        self.screen.shows_everything = false;
        self.outbox.push(Effect::FillScreen(is_on));
    }

    /// The class must not see its exercises solved. A sheet that was handed in, and so is not stored,
    /// is what its presenter means to show.
    fn put_try_out_aside(&mut self) {
        let id = self.new_id();
        let Some(sheet) = &mut self.playing else { return };
        let is_tried_out = match sheet.source {
            Source::BuiltIn(_) => false,
            Source::Own => true,
            Source::Other(_) => self.recent.get(sheet.id()).is_some(),
        };
        if is_tried_out && sheet.has_answers() {
            *sheet = Sheet::new(sheet.source.clone(), sheet.lesson.clone(), sheet.index(), id);
            self.clear_stage();
        }
    }
}
