//! Keeps the address and the store in step, both ways.

use std::time::Duration;

use itertools::Itertools;
use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::{host, storage};
use crate::content::tour;
use crate::document::Document;
use crate::formats::link::{Bookmark, Link};
use crate::ui::state::{Notice, Offer, Playing, Shelf, Store};

/// Browsers refuse more than about three changes of address a second, kept up. So a burst is
/// written at once, and what goes on for longer at this pace.
const PACE: Duration = Duration::from_millis(350);
const BURST: u32 = 20;
/// The browser takes long over an address with a lesson of more characters than this.
const LONG_LESSON: usize = 10_000;

/// The page's address with another fragment.
pub fn with_fragment(link: &Link) -> String {
    let address = location().href().unwrap_or_default();
    format!("{}#{link}", address.split_once('#').map_or(&*address, |(page, _)| page))
}

fn fragment() -> Option<String> {
    Some(location().hash().ok()?.strip_prefix('#')?.into()).filter(|text: &String| !text.is_empty())
}

/// The link of a fragment, or the default, and a message if any of it could not be read.
fn read(fragment: &str) -> (Link, Option<String>) {
    match tour::open(fragment) {
        Ok((link, errors)) if errors.is_empty() => (link, None),
        Ok((link, errors)) => {
            let errors = errors.iter().join("; ");
            (
                link,
                Some(format!(
                    "A part of this link was left out: {errors}. The rest is as it says."
                )),
            )
        }
        Err(error) => {
            let message = format!(
                "This link cannot be opened: {error}. The default example is shown in its place."
            );
            (Link::default(), Some(message))
        }
    }
}

/// Opens a link. `show` takes its view, unless that belongs to a lesson's step.
fn open(store: Store, shelf: Shelf, link: Link, show: fn(Store, Document)) {
    let Link { document, bookmark, is_embedded, is_presenting } = link;
    store.is_embedded.set(is_embedded);
    store.is_presenting.set(is_presenting);
    let own = shelf.own().get_untracked();
    let is_own = bookmark.as_ref().and_then(Bookmark::lesson) == Some(&own);
    store.player.draft.set(is_own.then_some(own));
    match bookmark {
        Some(Bookmark::Tour(name)) => {
            let index = tour::find(&name).expect("`tour::open` keeps only a name that it knows");
            store.play_from(Playing::tour(index), document);
        }
        Some(Bookmark::Step(lesson, index)) => store.play_from(Playing { lesson, index }, document),
        // Only its author goes on writing a lesson. For anyone else it is here to be read.
        Some(Bookmark::Draft(lesson)) if !is_own || is_embedded || is_presenting => {
            store.play(Playing { lesson, index: 0 });
        }
        Some(Bookmark::Draft(_)) | None => show(store, document),
    }
}

pub fn connect(store: Store, shelf: Shelf) {
    open_at_start(store, shelf);
    let address = Address {
        store,
        shelf,
        written: StoredValue::new(untrack(|| store.link())),
        credit: StoredValue::new(BURST),
        is_behind: StoredValue::new(false),
    };
    window_event_listener(ev::hashchange, move |_| address.follow());
    address.write_changes();
}

#[derive(Clone, Copy)]
struct Address {
    store: Store,
    shelf: Shelf,
    /// The state that the address stands for. A broken link stays there until the first change.
    written: StoredValue<Link>,
    /// How many more writes the browser will take at once.
    credit: StoredValue<u32>,
    /// Whether a change may be waiting to be written.
    is_behind: StoredValue<bool>,
}

impl Address {
    /// Opens what the user put in the address, or went back to.
    fn follow(self) {
        let store = self.store;
        let (link, message) = read(&fragment().unwrap_or_default());
        open(store, self.shelf, link, Store::replace);
        store.has_navigated.set_value(false);
        let link = untrack(|| store.link());
        remember(&self.written.get_value(), &link, true);
        self.written.set_value(link);
        if let Some(message) = message {
            store.tell_error(message);
        }
    }

    fn write(self) {
        let link = untrack(|| self.store.link());
        let has_changed = link != *self.written.read_value();
        self.is_behind.set_value(has_changed && self.credit.get_value() == 0);
        if self.is_behind.get_value() {
            return;
        }
        // A frame's entries would land in the history of the page that holds it.
        let is_new_entry =
            std::mem::take(&mut *self.store.has_navigated.write_value()) && !link.is_embedded;
        if has_changed {
            *self.credit.write_value() -= 1;
            remember(&self.written.read_value(), &link, set_address(&link, is_new_entry));
            self.written.set_value(link);
        }
    }

    fn catch_up(self) {
        if self.is_behind.get_value() {
            self.write();
        }
    }

    /// A write costs a good part of a frame, so a drag is written only now and then, and at its end.
    /// With a long lesson it costs more, and any run of edits is written only once it pauses.
    fn write_changes(self) {
        let (is_dragging, is_editing) = (StoredValue::new(false), StoredValue::new(false));
        let refill = move || {
            self.credit.update_value(|credit| *credit = BURST.min(*credit + 1));
            if !std::mem::take(&mut *is_editing.write_value()) {
                self.catch_up();
            }
        };
        set_interval(refill, PACE);

        window_event_listener(ev::pointermove, move |event| {
            is_dragging.set_value(event.buttons() != 0)
        });
        window_event_listener(ev::pointerup, move |_| {
            is_dragging.set_value(false);
            self.catch_up();
        });
        let on_change = move |now: &Link, before: Option<&Link>, _| {
            let waits = before.is_some_and(|before| is_edit_in_long_lesson(before, now));
            is_editing.set_value(waits);
            if waits || is_dragging.get_value() {
                self.is_behind.set_value(true)
            } else {
                self.write()
            }
        };
        Effect::watch(move || self.store.link(), on_change, false);
        window_event_listener_untyped("pagehide", move |_| {
            if self.is_behind.get_value() {
                remember(&self.written.read_value(), &untrack(|| self.store.link()), false);
            }
        });
    }
}

/// Going to another step is no edit, so a reload straight after it opens that step.
fn is_edit_in_long_lesson(before: &Link, now: &Link) -> bool {
    let lesson = now.bookmark.as_ref().and_then(Bookmark::lesson);
    lesson.is_some_and(|lesson| lesson.length() > LONG_LESSON) && before.bookmark == now.bookmark
}

/// Says whether the browser took the address. Some refuse with an error, and some without.
fn set_address(link: &Link, is_new_entry: bool) -> bool {
    let address = with_fragment(link);
    let _ = window().history().and_then(|history| match is_new_entry {
        true => history.push_state_with_url(&JsValue::NULL, "", Some(&address)),
        false => history.replace_state_with_url(&JsValue::NULL, "", Some(&address)),
    });
    location().href().is_ok_and(|current| current == address)
}

/// Stores the user's own work: not a lesson's step or an embedded page, and not a mere look at the default
/// function, which would overwrite the work that they have yet to resume.
fn remember(before: &Link, now: &Link, is_in_address: bool) {
    let own = if now.is_at_step() { before } else { now };
    let is_default = |link: &Link| {
        link.document.table == Document::default().table && link.document.operators.own().is_empty()
    };
    let is_work = !own.is_at_step() && !own.is_embedded;
    if is_work && !(is_default(own) && is_default(before)) {
        storage::LAST_WORK.write(Some(&Link::from(own.document.clone()).to_string()));
        storage::OUTDATED_ADDRESS.write(fragment().filter(|_| !is_in_address).as_deref());
    }
}

fn offer_last_work(store: Store, text: &str) {
    let last = storage::last_work().filter(|last| *last != untrack(|| store.document()));
    if let Some(last) = last {
        let offer = Some(Offer::Resume(Box::new(last)));
        store.notice.set(Some(Notice { text: text.into(), is_error: false, offer }));
    }
}

fn open_at_start(store: Store, shelf: Shelf) {
    let Some(fragment) = fragment().or_else(host::saved_fragment) else {
        return offer_last_work(store, "Your last work is still here.");
    };
    let (link, message) = read(&fragment);
    // A lesson sets this aside, and gives it back when it is left.
    if let Some(work) = link.bookmark.as_ref().and_then(|_| storage::last_work()) {
        store.show(work);
    }
    open(store, shelf, link, Store::show);
    store.has_navigated.set_value(false);
    if let Some(message) = message {
        store.tell_error(message);
    }
    if storage::OUTDATED_ADDRESS.read() == Some(fragment) {
        offer_last_work(
            store,
            "The browser did not put your last changes in the address, but they are still here.",
        );
    }
}
