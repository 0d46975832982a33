//! The lessons that the browser keeps: the user's own, and the one last opened.

use leptos::prelude::*;

use super::{Playing, Store};
use crate::document::Lesson;
use crate::formats::lesson;
use crate::formats::link::LinkedLesson;
use crate::ui::browser::storage::{Entry, OPENED_LESSON, OWN_LESSON};

/// The most changes that can be undone.
const DEPTH: usize = 100;

#[derive(Clone, Copy)]
pub struct Shelf {
    store: Store,
    /// It may have no steps. Only the editor changes it: opening a lesson never does.
    own: RwSignal<LinkedLesson>,
    past: RwSignal<Vec<LinkedLesson>>,
    /// The lesson that last came from a file or a link, or was deleted.
    pub opened: RwSignal<Option<LinkedLesson>>,
    /// False once the browser has refused to store the user's lesson.
    pub is_stored: RwSignal<bool>,
}

fn read(entry: &Entry) -> Option<LinkedLesson> {
    LinkedLesson::new(lesson::read(&entry.read()?).ok()?.lesson).ok()
}

fn write(entry: &Entry, lesson: &Lesson) -> bool {
    entry.write((!lesson.steps.is_empty()).then(|| lesson::compact(lesson)).as_deref())
}

impl Shelf {
    pub fn new(store: Store) -> Self {
        let shelf = Self {
            store,
            own: RwSignal::new(read(&OWN_LESSON).unwrap_or_default()),
            past: RwSignal::default(),
            opened: RwSignal::new(read(&OPENED_LESSON)),
            is_stored: RwSignal::new(true),
        };
        Effect::new(move || {
            if let Some(playing) = store.player.playing.get() {
                shelf.note(playing);
            }
        });
        // Another tab may have added steps, which the next change here would write over.
        window_event_listener_untyped("storage", move |event| {
            let key = js_sys::Reflect::get(&event, &"key".into());
            if key.is_ok_and(|key| key == OWN_LESSON.0) {
                shelf.take_from_storage();
            }
        });
        shelf
    }

    pub fn own(self) -> Signal<LinkedLesson> {
        self.own.into()
    }

    pub fn can_undo(self) -> bool {
        !self.past.read().is_empty()
    }

    /// Changes the user's lesson, in a step that can be undone.
    pub fn edit(self, change: impl FnOnce(&mut Lesson)) {
        let before = self.own.get_untracked();
        if self.amend(change) {
            self.remember(before);
        }
    }

    /// Changes it as part of the last step, as typing does, and says whether the result fits.
    pub fn amend(self, change: impl FnOnce(&mut Lesson)) -> bool {
        let mut lesson = Lesson::clone(&self.own.read_untracked());
        change(&mut lesson);
        let outcome = LinkedLesson::new(lesson).map(|lesson| self.set(lesson));
        let refuse = |error| self.store.tell_error(format!("That change was not made: {error}."));
        outcome.map_err(refuse).is_ok()
    }

    /// Starts afresh. The old lesson stays within reach, also after a reload.
    pub fn clear(self) {
        self.keep_as_opened(self.own.get_untracked());
        self.edit(|lesson| *lesson = Lesson::default());
    }

    pub fn undo(self) {
        let last = self.past.write().pop();
        last.into_iter().for_each(|lesson| self.set(lesson));
    }

    fn remember(self, lesson: LinkedLesson) {
        let mut past = self.past.write();
        past.push(lesson);
        let excess = past.len().saturating_sub(DEPTH);
        past.drain(..excess);
    }

    fn set(self, lesson: LinkedLesson) {
        let is_playing = |playing: &Playing| playing.lesson == *self.own.read_untracked();
        let playing = self.store.player.playing.get_untracked().filter(is_playing);
        self.is_stored.set(write(&OWN_LESSON, &lesson));
        self.own.set(lesson.clone());
        self.store.player.draft.set(Some(lesson.clone()).filter(|own| !own.steps.is_empty()));
        if let Some(playing) = playing {
            self.keep_playing(&playing, lesson);
        }
    }

    /// Stays at the same place in a lesson that has changed, and keeps the view if the step has.
    fn keep_playing(self, before: &Playing, lesson: LinkedLesson) {
        let Some(last) = lesson.steps.len().checked_sub(1) else {
            return self.store.leave_lesson();
        };
        let now = Playing { lesson, index: before.index.min(last) };
        self.store.player.playing.set(Some(now.clone()));
        if now.step().document != before.step().document {
            self.store.play(now);
        }
    }

    fn take_from_storage(self) {
        self.remember(self.own.get_untracked());
        self.own.set(read(&OWN_LESSON).unwrap_or_default());
        let draft = self.store.player.draft;
        let is_open = draft.read_untracked().is_some();
        draft.set(Some(self.own.get_untracked()).filter(|own| is_open && !own.steps.is_empty()));
    }

    /// Keeps someone else's lesson within reach after it has been left.
    fn note(self, playing: Playing) {
        let is_known = playing.is_tour()
            || playing.lesson == *self.own.read_untracked()
            || self.opened.read_untracked().as_ref() == Some(&playing.lesson);
        if !is_known && !self.store.is_embedded.get_untracked() {
            self.keep_as_opened(playing.lesson);
        }
    }

    fn keep_as_opened(self, lesson: LinkedLesson) {
        write(&OPENED_LESSON, &lesson);
        self.opened.set(Some(lesson));
    }
}
