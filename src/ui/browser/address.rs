//! Keeps the address and the store in step, both ways.

use std::time::Duration;

use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::{host, storage};
use crate::document::Document;
use crate::formats::link::{Link, LinkError};
use crate::ui::effects::after_change;
use crate::ui::state::{Notice, Offer, Store};

/// Browsers refuse more than about three changes of address a second, kept up. So a burst is
/// written at once, and what goes on for longer at this pace.
const PACE: Duration = Duration::from_millis(350);
const BURST: u32 = 20;

/// The page's address with another fragment.
pub fn with_fragment(link: &Link) -> String {
    format!(
        "{}#{link}",
        location().href().unwrap_or_default().split('#').next().unwrap_or_default()
    )
}

fn fragment() -> Option<String> {
    location().hash().ok().filter(|hash| hash.len() > 1)
}

fn explain(store: Store, error: &LinkError) {
    store.complain(format!(
        "This link cannot be opened: {error}. The default example is shown in its place."
    ));
}

pub fn connect(store: Store) {
    open_at_start(store);
    // The state that the address already stands for. A broken link stays there until the first change.
    let written = StoredValue::new(untrack(|| store.link()));
    window_event_listener(leptos::ev::hashchange, move |_| {
        let outcome = fragment().unwrap_or_default().parse::<Link>();
        let Link { document, tour, is_embedded } = outcome.clone().unwrap_or_default();
        match tour {
            Some(step) => store.enter_tour(step, document),
            None => store.replace(document),
        }
        store.is_embedded.set(is_embedded);
        let link = untrack(|| store.link());
        remember(&written.get_value(), &link);
        written.set_value(link);
        outcome.err().inspect(|error| explain(store, error));
    });
    write_changes(store, written);
}

/// Writes each change to the address. A write costs a good part of a frame, so a drag is written
/// only now and then, and when it ends.
fn write_changes(store: Store, written: StoredValue<Link>) {
    let (credit, is_waiting) = (StoredValue::new(BURST), StoredValue::new(false));
    let write = move || {
        let link = untrack(|| store.link());
        is_waiting.set_value(link != written.get_value() && credit.get_value() == 0);
        if link != written.get_value() && credit.get_value() > 0 {
            *credit.write_value() -= 1;
            let _ = window().history().and_then(|history| {
                history.replace_state_with_url(&JsValue::NULL, "", Some(&with_fragment(&link)))
            });
            remember(&written.get_value(), &link);
            written.set_value(link);
        }
    };
    let catch_up = move || {
        if is_waiting.get_value() {
            write();
        }
    };
    let refill = move || {
        credit.update_value(|credit| *credit = BURST.min(*credit + 1));
        catch_up();
    };
    set_interval(refill, PACE);

    let is_dragging = StoredValue::new(false);
    window_event_listener(leptos::ev::pointermove, move |event| {
        is_dragging.set_value(event.buttons() != 0);
    });
    window_event_listener(leptos::ev::pointerup, move |_| {
        is_dragging.set_value(false);
        catch_up();
    });
    let on_change = move || {
        if is_dragging.get_value() { is_waiting.set_value(true) } else { write() }
    };
    after_change(move || store.link(), on_change);
}

/// Stores the user's own work: not a tour or an embedded page, and not a mere look at the default
/// function, which would overwrite the work that they have yet to resume.
fn remember(before: &Link, now: &Link) {
    let own = if now.tour.is_some() { before } else { now };
    let is_untouched = own.document.table == Document::default().table
        && before.document.table == own.document.table;
    if own.tour.is_none() && !own.is_embedded && !is_untouched {
        storage::keep(&own.to_string());
    }
}

fn open_at_start(store: Store) {
    match fragment().or_else(host::saved_fragment).map(|fragment| fragment.parse::<Link>()) {
        Some(Ok(link)) => {
            store.show(link.document);
            store.tour.set(link.tour);
            store.is_embedded.set(link.is_embedded);
        }
        Some(Err(error)) => explain(store, &error),
        None => {
            let last = storage::last_work().filter(|last| *last != Document::default());
            let offer = |last| Notice {
                text: "Your last work is still here.".into(),
                is_error: false,
                offer: Some(Offer::Resume(Box::new(last))),
            };
            store.notice.set(last.map(offer));
        }
    }
}
