//! Keeps the work on the screen among the recent work, without overwriting another tab's.

use super::recent::{Kept, Standing, Write};
use super::work::Identity;
use super::{Effect, Notice, Offer, State, Storage};
use crate::document::Id;
use crate::formats::backup::{self, Backup};
use crate::formats::fragment;
use crate::formats::stored::{Contents, Piece, StoredLesson, THEME};
use crate::text::counted;

impl State {
    pub(super) fn store(&mut self, piece: Piece) {
        // A frame's work belongs to the page that holds it.
        if !self.screen.is_embedded {
            self.outbox.store(Some(self.recent.put(piece)));
        }
    }

    /// Which piece the screen's work is: in a lesson, the whole sheet of answers.
    pub(super) fn identity_mut(&mut self) -> &mut Identity {
        match &mut self.playing {
            Some(playing) => playing.identity_mut(),
            None => &mut self.work.identity,
        }
    }

    pub(super) fn save(&mut self) {
        let Identity { mut id, saved, is_edited: true } = self.identity_mut().clone() else {
            return;
        };
        let (link, contents) = match &self.playing {
            Some(playing) => playing.stored(self.previewed()),
            None => {
                let link = fragment::write(self.previewed());
                (link.clone(), Contents::Function { link, step: None })
            }
        };
        let is_taken = self.recent.link(id).is_some_and(|stored| Some(stored) != saved.as_ref());
        if is_taken {
            id = self.new_id();
        } else if saved.as_ref() == Some(&link) {
            return;
        }
        *self.identity_mut() = Identity { id, saved: Some(link), is_edited: true };
        if matches!(contents, Contents::Sheet { answered: 0, .. }) {
            self.outbox.store(self.recent.discard(id));
        } else {
            self.store(Piece { id, edited: Some(self.now), contents });
        }
    }

    /// The tab may be closed without a further word, so what is being typed is stored too.
    pub(super) fn hide(&mut self) {
        if self.typed_field().is_some_and(super::Field::is_of_lesson) {
            self.commit_typing();
        } else if !self.previewed().has_same_work(&self.current().document) {
            self.identity_mut().is_edited = true;
        }
    }

    pub(super) fn receive_storage(&mut self, storage: &Storage) {
        self.screen.is_dark =
            storage.get(THEME).map(|theme| theme == "dark").or(self.screen.is_dark);
        self.recent.receive(storage);
        self.follow_stored_lesson();
    }

    /// `storage` is none if the browser gives the page none at all.
    pub(super) fn not_stored(&mut self, write: Write, storage: Option<Storage>) {
        let is_blocked = storage.is_none();
        let storage = storage.unwrap_or_default();
        if write.is_overtaken(storage.get(&write.key).map(String::as_str)) {
            return self.give_way(&write.key, &storage);
        }
        self.recent.refuse(write);
        // Room can be made, so full storage is told of at each change. A frame may never have any.
        if !self.recent.is_known_blocked && self.notice.is_none() {
            self.recent.is_known_blocked = is_blocked;
            let reason = if is_blocked { "" } else { ": its storage is full" };
            let text = format!(
                "This browser will not store your work{reason}. It lasts until this tab closes."
            );
            self.outbox.notify(Notice { offer: Some(Offer::Backup), ..Notice::error(text) });
        }
    }

    /// Another tab has changed a piece first. Its version keeps the id, and this tab's gets another.
    fn give_way(&mut self, key: &str, storage: &Storage) {
        let Some(Kept { piece, standing: Standing::Stored, .. }) = self.recent.take(key) else {
            return self.receive_storage(storage);
        };
        let id = self.new_id();
        let sheet = self.playing.as_mut().map(|playing| &mut playing.identity_mut().id);
        let held = [&mut self.work.identity.id, &mut self.writing.id].into_iter().chain(sheet);
        held.filter(|held| **held == piece.id).for_each(|held| *held = id);
        self.receive_storage(storage);
        self.store(Piece { id, ..Piece::clone(&piece) });
    }

    pub(super) fn forget(&mut self, id: Id) {
        self.outbox.store(self.recent.remove(id));
        // What is on the screen goes on as other work, so that the piece can be put back beside it.
        let other = Identity::new(self.new_id());
        if self.work.identity.id == id {
            self.work.identity = other;
        } else if self.identity_mut().id == id {
            *self.identity_mut() = other;
        } else if self.writing.id == id {
            self.start_lesson();
        }
        let waiting_for_room: Vec<_> = self.recent.with(Standing::Refused).cloned().collect();
        waiting_for_room.into_iter().for_each(|piece| self.store(piece));
    }

    pub(super) fn put_back(&mut self, id: Id) {
        let removed = self.recent.with(Standing::Removed).find(|piece| piece.id == id).cloned();
        removed.into_iter().for_each(|piece| self.store(piece));
    }

    /// Notes that a lesson has left the browser as it is now.
    pub(super) fn note_copy(&mut self, id: Id) {
        let mut piece = self.recent.get(id).cloned();
        if let Some(Piece { contents: Contents::Lesson(lesson), .. }) = &mut piece
            && !lesson.is_copied
        {
            lesson.is_copied = true;
            piece.into_iter().for_each(|piece| self.store(piece));
        }
    }

    pub(super) fn back_up(&mut self) {
        let ids: Vec<_> = self.recent.pieces().map(|piece| piece.id).collect();
        ids.into_iter().for_each(|id| self.note_copy(id));
        let text = backup::write(self.recent.pieces());
        self.outbox.push(Effect::Download { name: "convex-extensions-backup.json", text });
        self.outbox.tell("The backup is saved. To restore it, drop it on this page or import it.");
    }

    /// Adds what the browser lacks. Of a piece that has changed since, both versions are kept.
    pub(super) fn restore(&mut self, Backup { pieces, unread }: Backup) {
        let unmarked = |piece: &Piece| match piece.contents.clone() {
            Contents::Lesson(lesson) => {
                Contents::Lesson(StoredLesson { is_copied: false, ..lesson })
            }
            contents => contents,
        };
        let mut present: Vec<_> = self.recent.pieces().map(unmarked).collect();
        let (count, mut added) = (pieces.len(), 0);
        for mut piece in pieces {
            // Two pieces may be alike, so each of those here stands for one.
            if let Some(twin) = present.iter().position(|other| *other == unmarked(&piece)) {
                present.swap_remove(twin);
                continue;
            }
            if self.recent.standing(piece.id).is_some() {
                piece.id = self.new_id();
            }
            self.outbox.store(Some(self.recent.put(piece)));
            added += 1;
        }
        self.follow_stored_lesson();
        let mut text = format!("Restored {} of work.", counted(added, "piece"));
        for (number, fate) in [(count - added, "here already"), (unread, "damaged")] {
            if number > 0 {
                text += &format!(" {number} {} {fate}.", if number == 1 { "was" } else { "were" });
            }
        }
        self.outbox.notify(Notice { is_error: unread > 0, ..Notice::new(text) });
        self.show_dialog(Some(super::Dialog::Recent));
    }
}
