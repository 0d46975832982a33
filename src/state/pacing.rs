//! Writes the address no faster than browsers allow: a burst at once, and then at a steady pace.

use std::time::Duration;

use super::address::Address;
use super::{Effect, Message, Outbox};

/// In milliseconds. Browsers refuse more than about three changes a second, kept up.
const PACE: u64 = 350;
const BURST: u64 = 20;

#[derive(Default)]
pub struct Pacing {
    /// A frame's entries would land in the history of the page that holds it.
    is_framed: bool,
    /// Whether the next address is a new entry, from which Back returns.
    has_navigated: bool,
    /// The last address that was wanted. None after a visit, whose address stays as it came.
    latest: Option<Address>,
    /// What waits to be written: for the current entry, and for a new one after it.
    current: Option<Address>,
    next: Option<Address>,
    /// When all the writes so far would have ended at the steady pace.
    paid_until: u64,
    /// Until when the address must stay unchanged to be worth writing.
    rest_until: u64,
    has_timer: bool,
}

impl Pacing {
    pub fn new(is_framed: bool) -> Self {
        Self { is_framed, ..Self::default() }
    }

    pub fn navigate(&mut self) {
        self.has_navigated = true;
    }

    pub fn has_navigated(&self) -> bool {
        self.has_navigated
    }

    /// What waited was meant for another entry.
    pub fn visit(&mut self) {
        self.has_navigated = false;
        self.latest = None;
        self.current = None;
        self.next = None;
    }

    /// New entries that come too fast become one.
    pub fn want(&mut self, address: Address, now: u64, outbox: &mut Outbox) {
        let is_new_entry =
            std::mem::take(&mut self.has_navigated) && !self.is_framed && !address.link.is_embedded;
        let Some(latest) = self.latest.replace(address.clone()) else {
            return outbox.push(Effect::Memo(address.memo));
        };
        if address == latest {
            return;
        }
        let is_edit = !is_new_entry && address.link.bookmark == latest.link.bookmark;
        self.rest_until = if is_edit && address.is_long() { now + PACE } else { 0 };
        if is_new_entry || self.next.is_some() {
            self.next = Some(address);
        } else {
            self.current = Some(address);
        }
    }

    /// A page that may be about to close cannot wait.
    pub fn write(&mut self, now: u64, is_closing: bool, outbox: &mut Outbox) {
        let is_allowed = self.paid_until < now + BURST * PACE && self.rest_until <= now;
        if is_allowed || is_closing {
            let replaced = self.current.take().map(|address| Effect::Address(address.into()));
            let added = self.next.take().map(|address| Effect::Navigate(address.into()));
            for effect in replaced.into_iter().chain(added) {
                self.paid_until = self.paid_until.clamp(now, now + BURST * PACE) + PACE;
                outbox.push(effect);
            }
        } else if self.current.is_some() || self.next.is_some() {
            self.postpone(outbox);
        }
    }

    /// Asks for a `Message::Tick`.
    pub fn postpone(&mut self, outbox: &mut Outbox) {
        if !self.has_timer {
            self.has_timer = true;
            outbox.later(Duration::from_millis(PACE), Message::Tick);
        }
    }

    pub fn tick(&mut self) {
        self.has_timer = false;
    }
}
