//! Takes in what is pasted, dropped or chosen.

use leptos::ev;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::{ClipboardEvent, DataTransfer, File};

use super::host;
use crate::formats::import::{Choices, Reading, check_size, decode};
use crate::formats::lesson;
use crate::ui::dialogs::Pending;
use crate::ui::state::{Dialog, Store};
use crate::ui::widgets::ancestor;

fn refuse(store: Store, source: &str, cause: impl std::fmt::Display) {
    store.tell_error(format!("{source} was not imported: {cause}. Your function is unchanged."));
}

/// Loads a lesson or a clean text at once, and previews any other. `source` names the input in a refusal.
pub fn receive(store: Store, source: &str, bytes: &[u8]) {
    if let Some(import) = lesson::recognise(bytes) {
        let outcome = import.and_then(|import| store.import_lesson(import));
        return outcome.unwrap_or_else(|error| refuse(store, source, error));
    }
    let text = match check_size(bytes.len()).and_then(|()| decode(bytes)) {
        Ok(text) => text,
        Err(error) => return refuse(store, source, error),
    };
    let reading = Reading::new(&text, &Choices::default());
    match reading.outcome {
        Ok(import) if !reading.findings.is_doubtful => store.import(import),
        _ => {
            let pending = Pending { source: source.into(), text };
            store.dialog.set(Some(Dialog::Preview(pending.into())));
        }
    }
}

pub fn receive_file(store: Store, file: File) {
    if let Err(error) = check_size(file.size() as usize) {
        return refuse(store, &file.name(), error);
    }
    spawn_local(async move {
        match JsFuture::from(file.array_buffer()).await {
            Ok(buffer) => receive(store, &file.name(), &js_sys::Uint8Array::new(&buffer).to_vec()),
            Err(error) => refuse(store, &file.name(), host::describe(&error)),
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

pub fn connect(store: Store) {
    window_event_listener(ev::paste, move |event| {
        let Some(data) = event.clipboard_data() else { return };
        // A spreadsheet offers a picture of its cells too, so text comes first.
        match (text_of(&data), file_of(&data)) {
            (text, Some(file)) if text.is_empty() => receive_file(store, file),
            (text, _) if text.is_empty() || is_for_a_field(&event, &text) => return,
            (text, _) => receive(store, "The pasted text", text.as_bytes()),
        }
        event.prevent_default();
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        event.prevent_default();
        match event.data_transfer().map(|data| (file_of(&data), text_of(&data))) {
            Some((Some(file), _)) => receive_file(store, file),
            Some((None, text)) if !text.is_empty() => {
                receive(store, "The dropped text", text.as_bytes())
            }
            _ => {}
        }
    });
}
