//! The browser's storage. It may be blocked or full.

use leptos::prelude::window;

use crate::formats::stored::PREFIX;
use crate::state::Storage;

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

pub fn read_all() -> Storage {
    let Some(storage) = storage() else { return Storage::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let entry = |key: String| Some((key.clone(), storage.get_item(&key).ok()??));
    keys.filter(|key| key.starts_with(PREFIX)).filter_map(entry).collect()
}

/// Says whether the browser took it.
pub fn write(key: &str, text: &str) -> bool {
    storage().is_some_and(|storage| storage.set_item(key, text).is_ok())
}

pub fn remove(key: &str) {
    if let Some(storage) = storage() {
        let _ = storage.remove_item(key);
    }
}
