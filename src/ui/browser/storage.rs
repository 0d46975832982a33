//! The browser's storage. It may be blocked or full.

use leptos::prelude::window;

use crate::formats::stored::{PREFIX, THEME};
use crate::state::{Storage, Write};

fn storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

/// Nothing if the browser gives the page no storage.
pub fn read_all() -> Option<Storage> {
    let storage = storage()?;
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let entry = |key: String| Some((key.clone(), storage.get_item(&key).ok()??));
    Some(keys.filter(|key| key.starts_with(PREFIX)).filter_map(entry).collect())
}

fn set(key: &str, text: Option<&str>) -> Option<()> {
    match text {
        Some(text) => storage()?.set_item(key, text).ok(),
        None => storage()?.remove_item(key).ok(),
    }
}

/// Says whether it was done.
pub fn write(write: &Write) -> bool {
    let found = storage().and_then(|storage| storage.get_item(&write.key).ok()?);
    let is_done =
        !write.is_overtaken(found.as_deref()) && set(&write.key, write.text.as_deref()).is_some();
    if is_done && let Some(replaced) = &write.replaced {
        set(replaced, None);
    }
    is_done
}

pub fn set_theme(is_dark: Option<bool>) {
    set(THEME, is_dark.map(|is_dark| if is_dark { "dark" } else { "light" }));
}
