//! The pieces of work that the browser keeps, as this tab knows them.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::sync::Arc;

use itertools::Itertools;

use super::Storage;
use crate::document::Id;
use crate::formats::stored::{Contents, OLD_OPENED_LESSON, Piece, StoredLesson};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Function,
    /// A sheet, or a function that an earlier version kept from a lesson's step.
    Answers,
    Lesson,
}

impl Kind {
    pub fn of(piece: &Piece) -> Self {
        match piece.contents {
            Contents::Function { step: None, .. } => Self::Function,
            Contents::Function { step: Some(_), .. } | Contents::Sheet { .. } => Self::Answers,
            Contents::Lesson(_) => Self::Lesson,
        }
    }
}

/// A change of one key. A tab may hear late of another's, so it says what it expects to find.
#[derive(Clone, Debug)]
pub struct Write {
    pub key: String,
    /// None removes the key.
    pub text: Option<String>,
    pub expected: Option<String>,
    /// A key of version 0.2, which goes once this one is written.
    pub replaced: Option<String>,
}

impl Write {
    /// Whether it would overwrite what another tab has stored.
    pub fn is_overtaken(&self, found: Option<&str>) -> bool {
        found.is_some() && found != self.expected.as_deref()
    }
}

/// A piece that is not `Stored` lasts as long as the tab.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    Stored,
    Refused,
    /// By the user, who can put it back.
    Removed,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Kept {
    key: String,
    pub piece: Arc<Piece>,
    pub standing: Standing,
}

#[derive(Default)]
pub struct Recent {
    /// The latest first.
    all: Vec<Kept>,
    /// What this tab takes the browser's storage to hold.
    known: Storage,
    /// Whether the user has been told that there is no storage at all.
    pub(super) is_known_blocked: bool,
}

impl Recent {
    pub fn all(&self) -> &[Kept] {
        &self.all
    }

    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.present().map(|kept| &*kept.piece)
    }

    fn present(&self) -> impl Iterator<Item = &Kept> {
        self.all.iter().filter(|kept| kept.standing != Standing::Removed)
    }

    pub fn standing(&self, id: Id) -> Option<Standing> {
        self.all.iter().find(|kept| kept.piece.id == id).map(|kept| kept.standing)
    }

    /// Those of this standing.
    pub(super) fn with(&self, standing: Standing) -> impl Iterator<Item = &Piece> {
        self.all.iter().filter(move |kept| kept.standing == standing).map(|kept| &*kept.piece)
    }

    pub fn has_failed(&self) -> bool {
        self.with(Standing::Refused).next().is_some()
    }

    pub fn get(&self, id: Id) -> Option<&Piece> {
        self.pieces().find(|piece| piece.id == id)
    }

    pub fn link(&self, id: Id) -> Option<&String> {
        match &self.get(id)?.contents {
            Contents::Function { link, .. } | Contents::Sheet { link, .. } => Some(link),
            Contents::Lesson(_) => None,
        }
    }

    pub fn lesson(&self, id: Id) -> Option<&StoredLesson> {
        match &self.get(id)?.contents {
            Contents::Lesson(lesson) => Some(lesson),
            _ => None,
        }
    }

    /// The last function that was not made in a lesson.
    pub(super) fn last_work(&self) -> Option<Id> {
        self.pieces().find(|piece| Kind::of(piece) == Kind::Function).map(|piece| piece.id)
    }

    /// The last lesson that the user wrote.
    pub(super) fn last_lesson(&self) -> Option<Id> {
        let is_own =
            |kept: &&Kept| Kind::of(&kept.piece) == Kind::Lesson && kept.key != OLD_OPENED_LESSON;
        self.present().find(is_own).map(|kept| kept.piece.id)
    }

    pub(super) fn receive(&mut self, storage: &Storage) {
        let known = std::mem::replace(&mut self.known, storage.clone());
        let (stored, mut unstored): (Vec<_>, Vec<_>) =
            self.all.drain(..).partition(|kept| kept.standing == Standing::Stored);
        unstored
            .retain(|kept| kept.standing == Standing::Refused || !storage.contains_key(&kept.key));
        // A refused piece is no change of what another tab has stored under its key since.
        for Kept { key, .. } in &unstored {
            self.expect(key, known.get(key).cloned());
        }
        let stored: HashMap<_, _> = stored.into_iter().map(|kept| (kept.key, kept.piece)).collect();
        let read = |(key, text): (&String, &String)| {
            let piece = match stored.get(key).filter(|_| known.get(key) == Some(text)) {
                Some(piece) => piece.clone(),
                None => Piece::read(key, text)?.into(),
            };
            Some(Kept { key: key.clone(), piece, standing: Standing::Stored })
        };
        let all = unstored.into_iter().chain(storage.iter().filter_map(read));
        self.all = all.unique_by(|kept| kept.piece.id).collect();
        self.all.sort_by_key(|kept| Reverse(kept.piece.edited));
    }

    /// Gives what was expected before.
    fn expect(&mut self, key: &str, text: Option<String>) -> Option<String> {
        match text {
            Some(text) => self.known.insert(key.into(), text),
            None => self.known.remove(key),
        }
    }

    /// Adds or replaces a piece.
    pub(super) fn put(&mut self, piece: Piece) -> Write {
        let (key, text) = (piece.key(), Some(piece.text()));
        let old = self.all.extract_if(.., |kept| kept.piece.id == piece.id).last();
        let place = self.all.partition_point(|kept| kept.piece.edited > piece.edited);
        self.all.insert(
            place,
            Kept { key: key.clone(), piece: piece.into(), standing: Standing::Stored },
        );
        let replaced = old.map(|old| old.key).filter(|old| *old != key);
        Write { expected: self.expect(&key, text.clone()), key, text, replaced }
    }

    pub(super) fn remove(&mut self, id: Id) -> Option<Write> {
        let kept = self.all.iter_mut().find(|kept| kept.piece.id == id)?;
        kept.standing = Standing::Removed;
        let key = kept.key.clone();
        Some(Write { expected: self.expect(&key, None), key, text: None, replaced: None })
    }

    /// The same for a piece that has become empty, and so has nothing to put back.
    pub(super) fn discard(&mut self, id: Id) -> Option<Write> {
        let write = self.remove(id)?;
        self.take(&write.key);
        Some(write)
    }

    /// Drops this tab's version of a piece.
    pub(super) fn take(&mut self, key: &str) -> Option<Kept> {
        self.all.extract_if(.., |kept| kept.key == key).last()
    }

    pub(super) fn refuse(&mut self, write: Write) {
        let refused =
            self.all.iter_mut().filter(|kept| kept.key == write.key && write.text.is_some());
        refused.for_each(|kept| kept.standing = Standing::Refused);
        self.expect(&write.key, write.expected);
    }
}
