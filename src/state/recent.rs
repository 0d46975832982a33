//! The pieces of work that the browser keeps, as this tab knows them.

use std::cmp::Reverse;
use std::sync::Arc;

use itertools::Itertools;

use super::{Effect, Storage};
use crate::document::Id;
use crate::formats::link::LinkedLesson;
use crate::formats::stored::{Contents, OLD_OPENED_LESSON, Piece};

/// For each kind, so that neither a lesson's exercises nor a day's functions push out
/// what took longer to make.
pub const MAX_PIECES: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Function,
    /// A function that was changed in a lesson's step.
    Answer,
    Lesson,
}

impl Kind {
    pub fn of(piece: &Piece) -> Self {
        match piece.contents {
            Contents::Function { step: None, .. } => Self::Function,
            Contents::Function { step: Some(_), .. } => Self::Answer,
            Contents::Lesson(_) => Self::Lesson,
        }
    }
}

struct Entry {
    key: String,
    text: String,
    piece: Arc<Piece>,
    /// If the browser refused it, it lasts as long as the tab.
    is_refused: bool,
}

#[derive(Default)]
pub struct Recent {
    /// The latest first.
    entries: Vec<Entry>,
    /// Whether the browser has refused anything.
    pub has_failed: bool,
}

impl Recent {
    pub fn pieces(&self) -> impl Iterator<Item = &Arc<Piece>> {
        self.entries.iter().map(|entry| &entry.piece)
    }

    pub fn get(&self, id: Id) -> Option<&Piece> {
        self.pieces().find(|piece| piece.id == id).map(|piece| &**piece)
    }

    pub fn link(&self, id: Id) -> Option<&String> {
        match &self.get(id)?.contents {
            Contents::Function { link, .. } => Some(link),
            Contents::Lesson(_) => None,
        }
    }

    pub fn lesson(&self, id: Id) -> Option<&LinkedLesson> {
        match &self.get(id)?.contents {
            Contents::Lesson(lesson) => Some(lesson),
            Contents::Function { .. } => None,
        }
    }

    /// The last function that was not made in a lesson.
    pub(super) fn last_work(&self) -> Option<Id> {
        self.pieces().find(|piece| Kind::of(piece) == Kind::Function).map(|piece| piece.id)
    }

    /// The last lesson that the user wrote.
    pub(super) fn last_lesson(&self) -> Option<Id> {
        let is_own = |entry: &&Entry| {
            Kind::of(&entry.piece) == Kind::Lesson && entry.key != OLD_OPENED_LESSON
        };
        self.entries.iter().find(is_own).map(|entry| entry.piece.id)
    }

    pub(super) fn receive(&mut self, storage: &Storage) {
        let (refused, known): (Vec<_>, Vec<_>) =
            self.entries.drain(..).partition(|entry| entry.is_refused);
        let read = |(key, text): (&String, &String)| {
            let piece = match known.iter().find(|entry| entry.key == *key && entry.text == *text) {
                Some(entry) => entry.piece.clone(),
                None => Piece::read(key, text)?.into(),
            };
            Some(Entry { key: key.clone(), text: text.clone(), piece, is_refused: false })
        };
        let all = refused.into_iter().chain(storage.iter().filter_map(read));
        let latest_first = all.sorted_by_key(|entry| Reverse(entry.piece.edited));
        self.entries = latest_first.unique_by(|entry| entry.piece.id).collect();
    }

    /// Adds or replaces a piece, and drops the oldest of its kind beyond the limit.
    pub(super) fn put(&mut self, piece: Piece) -> Effect {
        let (key, text) = (piece.key(), piece.text());
        let mut others = 0;
        let is_replaced = |entry: &mut Entry| {
            let is_rival = entry.piece.id != piece.id && Kind::of(&entry.piece) == Kind::of(&piece);
            others += usize::from(is_rival);
            entry.piece.id == piece.id || is_rival && others >= MAX_PIECES
        };
        let replaced = self.entries.extract_if(.., is_replaced).map(|entry| entry.key);
        let replaced = replaced.filter(|other| *other != key).collect();
        let place = self.entries.partition_point(|entry| entry.piece.edited > piece.edited);
        let entry =
            Entry { key: key.clone(), text: text.clone(), piece: piece.into(), is_refused: false };
        self.entries.insert(place, entry);
        Effect::Store { key, text, replaced }
    }

    pub(super) fn remove(&mut self, id: Id) -> Option<Effect> {
        let position = self.entries.iter().position(|entry| entry.piece.id == id)?;
        Some(Effect::Remove(self.entries.remove(position).key))
    }

    /// Says whether this is the first piece that the browser has refused.
    pub(super) fn refuse(&mut self, key: &str) -> bool {
        let Some(entry) = self.entries.iter_mut().find(|entry| entry.key == key) else {
            return false;
        };
        entry.is_refused = true;
        !std::mem::replace(&mut self.has_failed, true)
    }
}
