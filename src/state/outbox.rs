//! What the handling of one message leaves for the page.

use std::time::Duration;

use super::{Effect, Message, Notice, Offer, Write};

#[derive(Default)]
pub struct Outbox {
    pub(super) effects: Vec<Effect>,
    /// It takes the place of the last one.
    pub(super) notice: Option<Notice>,
}

impl Outbox {
    pub fn push(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    /// Two writes of one key become one, which succeeds or fails as a whole.
    pub(super) fn store(&mut self, write: Option<Write>) {
        let Some(write) = write else { return };
        let earlier = self.effects.iter_mut().find_map(|effect| match effect {
            Effect::Store(earlier) if earlier.key == write.key => Some(earlier),
            _ => None,
        });
        match earlier {
            Some(earlier) => earlier.text = write.text,
            None => self.push(Effect::Store(write)),
        }
    }

    pub fn later(&mut self, delay: Duration, message: Message) {
        self.push(Effect::Later(delay, message.into()));
    }

    pub fn notify(&mut self, notice: Notice) {
        self.notice = Some(notice);
    }

    pub fn tell(&mut self, text: impl Into<String>) {
        self.notify(Notice::new(text));
    }

    pub fn offer(&mut self, text: impl Into<String>, offer: Offer) {
        self.notify(Notice { offer: Some(offer), ..Notice::new(text) });
    }
}
