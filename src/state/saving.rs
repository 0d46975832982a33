//! Keeps the work on the screen among the recent work, without overwriting another tab's.

use super::work::Identity;
use super::{Effect, Notice, Offer, Playing, State, Storage};
use crate::document::Id;
use crate::formats::fragment;
use crate::formats::stored::{Contents, Piece, THEME};

impl State {
    pub(super) fn store(&mut self, piece: Piece) {
        // A frame's work belongs to the page that holds it.
        if !self.is_embedded {
            self.outbox.push(self.recent.put(piece));
        }
    }

    pub(super) fn save(&mut self) {
        let Identity { mut id, saved, is_edited: true } = self.current().identity.clone() else {
            return;
        };
        let link = fragment::write(self.previewed());
        let is_taken = self.recent.link(id).is_some_and(|stored| Some(stored) != saved.as_ref());
        if is_taken {
            id = self.new_id();
        } else if saved.as_ref() == Some(&link) {
            return;
        }
        self.current_mut().identity = Identity { id, saved: Some(link.clone()), is_edited: true };
        let step = self.playing.as_ref().map(Playing::name);
        self.store(Piece {
            id,
            edited: Some(self.now),
            contents: Contents::Function { link, step },
        });
    }

    /// The tab may be closed without a further word, so what is being typed is stored too.
    pub(super) fn hide(&mut self) {
        if self.typed_field().is_some_and(super::Field::is_of_lesson) {
            self.commit_typing();
        } else if !self.previewed().has_same_work(&self.current().document) {
            self.current_mut().identity.is_edited = true;
        }
    }

    pub(super) fn receive_storage(&mut self, storage: &Storage) {
        self.is_dark = storage.get(THEME).map(|theme| theme == "dark").or(self.is_dark);
        self.recent.receive(storage);
        self.follow_stored_lesson();
    }

    pub(super) fn storage_refused(&mut self, key: &str) {
        if self.recent.refuse(key) {
            self.outbox.notify(Notice::error(
                "This browser will not store your work. It is still in the address: keep that, or export it.",
            ));
        }
    }

    pub(super) fn forget(&mut self, id: Id) {
        let Some(piece) = self.recent.get(id).cloned() else { return };
        self.outbox.effects.extend(self.recent.remove(id));
        let of_step = self.playing.as_mut().map(|playing| &mut playing.work);
        for work in [&mut self.work].into_iter().chain(of_step) {
            if work.identity.id == id {
                work.identity = Identity::new(id);
            }
        }
        if self.writing.id == id {
            self.start_lesson();
        }
        self.outbox.offer("It is removed from this browser.", Offer::PutBack(piece.into()));
    }

    pub(super) fn choose_theme(&mut self, is_dark: Option<bool>) {
        self.is_dark = is_dark;
        self.outbox.push(match is_dark {
            Some(is_dark) => {
                let text = if is_dark { "dark" } else { "light" }.into();
                Effect::Store { key: THEME.into(), text, replaced: Vec::new() }
            }
            None => Effect::Remove(THEME.into()),
        });
    }
}
