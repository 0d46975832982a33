//! Takes in what is pasted, dropped or chosen.

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, File};

use super::browser::host;
use super::signals::Page;
use super::widgets::ancestor;
use crate::formats::backup::MAX_BACKUP_BYTES;
use crate::state::{Message, Notice};

fn refuse(page: Page, source: &str, cause: impl std::fmt::Display) {
    page.send(Message::Notify(Some(Notice::not_imported(source, cause))));
}

pub fn receive(page: Page, source: &str, bytes: &[u8]) {
    page.send(Message::Receive { source: source.into(), bytes: bytes.into() });
}

/// Enough to refuse a file that is too large, or to find a figure's record.
pub async fn start_of(file: &File) -> Result<Vec<u8>, JsValue> {
    let start = file.slice_with_f64_and_f64(0.0, MAX_BACKUP_BYTES as f64)?;
    Ok(js_sys::Uint8Array::new(&JsFuture::from(start.array_buffer()).await?).to_vec())
}

pub fn receive_file(page: Page, file: File) {
    spawn_local(async move {
        match start_of(&file).await {
            Ok(bytes) => receive(page, &file.name(), &bytes),
            Err(error) => refuse(page, &file.name(), host::describe(&error)),
        }
    });
}

fn text_of(data: &DataTransfer) -> String {
    data.get_data("text/plain").unwrap_or_default()
}

fn file_of(data: &DataTransfer) -> Option<File> {
    data.files()?.get(0)
}

/// A field keeps a paste that could be meant for it. For a number's field, that is one word.
fn is_for_a_field(event: &ClipboardEvent, text: &str) -> bool {
    let is_within = |selector| ancestor(event, selector).is_some();
    let is_one_word =
        !text.trim().contains([' ', '\t', '\n', ';']) && text.matches(',').count() < 2;
    is_within("input:not(.number, [type=range], [type=checkbox]), textarea")
        || is_within(".number") && (is_one_word || text.parse::<crate::Rational>().is_ok())
}

pub fn connect(page: Page) {
    window_event_listener(ev::paste, move |event| {
        let Some(data) = event.clipboard_data() else { return };
        // A spreadsheet offers a picture of its cells too, so text comes first.
        match (text_of(&data), file_of(&data)) {
            (text, Some(file)) if text.is_empty() => receive_file(page, file),
            (text, _) if text.is_empty() || is_for_a_field(&event, &text) => return,
            (text, _) => receive(page, "The pasted text", text.as_bytes()),
        }
        event.prevent_default();
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        event.prevent_default();
        match event.data_transfer().map(|data| (file_of(&data), text_of(&data))) {
            Some((Some(file), _)) => receive_file(page, file),
            Some((None, text)) if !text.is_empty() => {
                receive(page, "The dropped text", text.as_bytes())
            }
            _ => {}
        }
    });
}
