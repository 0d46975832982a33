//! The browser's storage. It may be blocked or full; the address still has the state.

use leptos::prelude::window;

use crate::document::Document;
use crate::formats::link::Link;

/// One stored text, by its key.
pub struct Entry(pub &'static str);

/// A link.
pub const LAST_WORK: Entry = Entry("convex-extensions:last-work");
/// The fragment that the address had, when it could not be given that of the last work.
pub const OUTDATED_ADDRESS: Entry = Entry("convex-extensions:outdated-address");
/// The user's own lesson, as JSON.
pub const OWN_LESSON: Entry = Entry("convex-extensions:lesson");
/// The lesson that was last opened from a file or a link, as JSON.
pub const OPENED_LESSON: Entry = Entry("convex-extensions:opened-lesson");
/// `light` or `dark`.
pub const THEME: Entry = Entry("convex-extensions:theme");

impl Entry {
    pub fn read(&self) -> Option<String> {
        window().local_storage().ok()??.get_item(self.0).ok()?
    }

    /// Stores a text or removes the entry, and says whether the browser let it.
    pub fn write(&self, text: Option<&str>) -> bool {
        let Ok(Some(storage)) = window().local_storage() else { return false };
        match text {
            Some(text) => storage.set_item(self.0, text).is_ok(),
            None => storage.remove_item(self.0).is_ok(),
        }
    }
}

pub fn last_work() -> Option<Document> {
    Some(Link::open(&LAST_WORK.read()?).ok()?.0.document)
}
