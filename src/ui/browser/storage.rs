//! The last work, kept as a link. Storage may be blocked or full; the address still has the state.

use leptos::prelude::window;

use crate::document::Document;
use crate::formats::link::Link;

const KEY: &str = "convex-extensions:last-work";

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn last_work() -> Option<Document> {
    Some(storage()?.get_item(KEY).ok()??.parse::<Link>().ok()?.document)
}

pub fn keep(fragment: &str) {
    let _ = storage().map(|storage| storage.set_item(KEY, fragment));
}
