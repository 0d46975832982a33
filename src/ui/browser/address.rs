//! Reads the history's current entry, and writes it no faster than the browser allows.

use std::fmt::Display;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;

use crate::formats::link::Bookmark;
use crate::state::{Address, Visit};

/// Browsers refuse more than about three changes of address a second, kept up. So a burst is
/// written at once, and what goes on for longer at this pace.
const PACE: Duration = Duration::from_millis(350);
const BURST: u32 = 20;
/// The browser takes long over an address with a lesson of more characters than this.
const LONG_LESSON: usize = 10_000;

/// The page's address with another fragment.
pub fn with_fragment(fragment: &impl Display) -> String {
    let address = location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split_once('#').map_or(&*address, |(page, _)| page))
}

pub fn current() -> Visit {
    let hash = location().hash().unwrap_or_default();
    let memo = window().history().and_then(|history| history.state());
    Visit {
        fragment: hash.trim_start_matches('#').into(),
        memo: memo.ok().and_then(|memo| memo.as_string()),
    }
}

/// A browser may refuse. The work is then in its storage, and a reload offers it.
fn replace_entry(memo: &str, address: Option<&str>) {
    if let Ok(history) = window().history() {
        let _ = history.replace_state_with_url(&memo.into(), "", address);
    }
}

#[derive(Default)]
struct Pacing {
    waiting: Option<Box<Address>>,
    /// The bookmark of the last address, written or not.
    bookmark: Option<Bookmark>,
    /// How many writes of the burst have been used.
    spent: u32,
    is_dragging: bool,
    /// Whether a long lesson's view has changed since the last tick.
    is_editing: bool,
}

impl Pacing {
    fn write(&mut self) {
        if let Some(address) = self.waiting.take() {
            self.spent += 1;
            replace_entry(&address.memo, Some(&with_fragment(&address.link)));
        }
    }

    fn write_if_allowed(&mut self) {
        if self.spent < BURST {
            self.write();
        }
    }
}

#[derive(Clone, Copy)]
pub struct AddressWriter(StoredValue<Pacing>);

impl AddressWriter {
    pub fn new() -> Self {
        let pacing = StoredValue::new(Pacing::default());
        let tick = move || {
            let mut pacing = pacing.write_value();
            pacing.spent = pacing.spent.saturating_sub(1);
            if !std::mem::take(&mut pacing.is_editing) {
                pacing.write_if_allowed();
            }
        };
        set_interval(tick, PACE);
        window_event_listener(ev::pointermove, move |event| {
            pacing.write_value().is_dragging = event.buttons() != 0;
        });
        window_event_listener(ev::pointerup, move |_| {
            let mut pacing = pacing.write_value();
            pacing.is_dragging = false;
            pacing.write_if_allowed();
        });
        window_event_listener_untyped("pagehide", move |_| pacing.write_value().write());
        Self(pacing)
    }

    /// A write costs a good part of a frame, so a drag is written only now and then, and at its end.
    /// With a long lesson it costs more, and any run of edits is written only once it pauses.
    pub fn replace(self, address: Box<Address>) {
        let (mut pacing, bookmark) = (self.0.write_value(), address.link.bookmark.clone());
        let lesson = bookmark.as_ref().and_then(Bookmark::lesson);
        pacing.is_editing = lesson.is_some_and(|lesson| lesson.length() > LONG_LESSON)
            && bookmark == pacing.bookmark;
        (pacing.waiting, pacing.bookmark) = (Some(address), bookmark);
        if !pacing.is_editing && !pacing.is_dragging {
            pacing.write_if_allowed();
        }
    }

    pub fn push(self, address: &Address) {
        let mut pacing = self.0.write_value();
        pacing.write();
        (pacing.spent, pacing.bookmark) = (pacing.spent + 1, address.link.bookmark.clone());
        if let Ok(history) = window().history() {
            let url = with_fragment(&address.link);
            let _ = history.push_state_with_url(&address.memo.as_str().into(), "", Some(&url));
        }
    }

    /// For an entry that has just been visited. What waited was meant for another.
    pub fn note(self, memo: &str) {
        self.0.write_value().waiting = None;
        replace_entry(memo, None);
    }
}
