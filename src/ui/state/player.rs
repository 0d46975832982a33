//! Playing a lesson. Its steps take the page, and the user's own work waits until it is left.

use itertools::Itertools;
use leptos::prelude::*;

use super::{Checkpoint, Store};
use crate::content::tour;
use crate::document::{Document, History, Step};
use crate::formats::lesson::{LessonError, LessonImport};
use crate::formats::link::{Bookmark, LinkedLesson};

/// A lesson, at one of its steps.
#[derive(Clone, PartialEq)]
pub struct Playing {
    pub lesson: LinkedLesson,
    pub index: usize,
}

impl Playing {
    pub fn tour(index: usize) -> Self {
        Self { lesson: tour::lesson().clone(), index }
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.index]
    }

    pub fn is_last(&self) -> bool {
        self.index + 1 == self.lesson.steps.len()
    }

    pub fn is_tour(&self) -> bool {
        self.lesson.title == tour::TITLE && self.lesson == *tour::lesson()
    }
}

#[derive(Clone, Copy, Default)]
pub struct Player {
    pub playing: RwSignal<Option<Playing>>,
    /// The user's own lesson, while it is open to be added to. It has at least one step.
    pub draft: RwSignal<Option<LinkedLesson>>,
    /// Whether the user has asked for the whole page in place of a slide.
    pub shows_everything: RwSignal<bool>,
    own_work: StoredValue<Option<Checkpoint>>,
}

impl Player {
    pub fn bookmark(self) -> Option<Bookmark> {
        match self.playing.get() {
            Some(playing) if playing.is_tour() => {
                Some(Bookmark::Tour(tour::name(playing.index).into()))
            }
            Some(Playing { lesson, index }) => Some(Bookmark::Step(lesson, index)),
            None => self.draft.get().map(Bookmark::Draft),
        }
    }

    pub fn toggle_controls(self) {
        self.shows_everything.update(|shows| *shows = !*shows);
    }
}

impl Store {
    pub fn open_tour(self) {
        self.play(Playing::tour(0));
    }

    pub fn play(self, playing: Playing) {
        let document = playing.step().document.clone();
        self.play_from(playing, document);
    }

    /// Goes to a step whose view has been changed to `document`.
    pub fn play_from(self, playing: Playing, document: Document) {
        let before = self.player.playing.get_untracked();
        if before.is_none() {
            self.player.own_work.set_value(Some(self.checkpoint()));
        }
        if before.is_none_or(|before| before.lesson != playing.lesson) {
            self.player.shows_everything.set(false);
            self.has_navigated.set_value(true);
        }
        self.player.playing.set(Some(playing));
        self.restore(Checkpoint(document, History::default()));
    }

    /// Moves within the open lesson, if there is one. A click too many does nothing.
    pub fn turn(self, offset: isize) {
        let target = match self.player.playing.get_untracked() {
            Some(Playing { lesson, index }) => Some(lesson).zip(index.checked_add_signed(offset)),
            None => self.player.draft.get_untracked().zip((offset > 0).then_some(0)),
        };
        if let Some((lesson, index)) = target.filter(|(lesson, index)| *index < lesson.steps.len())
        {
            self.play(Playing { lesson, index });
        }
    }

    pub fn leave_lesson(self) {
        let own_work = self.player.own_work.write_value().take();
        if let Some(own_work) = own_work {
            self.player.playing.set(None);
            self.restore(own_work);
        }
    }

    pub fn import_lesson(self, import: LessonImport) -> Result<(), LessonError> {
        self.play(Playing { lesson: LinkedLesson::new(import.lesson)?, index: 0 });
        self.dialog.set(None);
        if !import.omissions.is_empty() {
            let (count, first) =
                (import.omissions.len(), import.omissions.iter().take(3).join("; "));
            let others =
                if count > 3 { format!("; and {} more", count - 3) } else { String::new() };
            self.tell_error(format!("A part of this lesson was left out: {first}{others}."));
        }
        Ok(())
    }
}
