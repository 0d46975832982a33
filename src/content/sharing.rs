//! What a link holds, and what it cannot.

use crate::document::Document;
use crate::formats::link::{Bookmark, Link};

pub const COPY_REFUSED: &str = "The browser would not copy the link. Copy it from here.";
pub const FILE_ADDRESS: &str = "This link leads to a file on this computer, and will not open on \
    another. To send your work, use ⋯ → Export → This page, as it is now.";
pub const DATA_STAYS: &str = "Your own data stays in this tab. Whoever opens the link is told so, \
    and sees the digits in its place.";
pub const MISSING_DATA: &str = "This view was made with someone’s own data, which no link holds. \
    The digits stand in its place until that data is loaded.";

pub const DOWNLOAD_IN_FRAME: &str = "If no file arrives, the page around this one forbids downloads. \
    Share gives a link to open it in a tab of its own.";

pub const NO_ADDRESS: &str = "This page has no address of its own, as in a notebook. The command \
    takes this link in place of a file, and any copy of the page takes it after its address.";
pub const ONLY_HERE: &str = "This lesson exists only in this browser, which may clear its storage \
    unasked: Safari does after a week away. Keep its link or its file.";

pub fn what_is_shared(link: &Link) -> String {
    let has_own_data = link.document.view.experiment.has_own_data;
    let contents = match &link.bookmark {
        Some(Bookmark::Beside(..)) => "It opens this view, and offers the whole lesson.",
        Some(_) if !link.answers.is_empty() => {
            "It opens this step as you see it, and holds the lesson with all your answers."
        }
        Some(Bookmark::Step(..) | Bookmark::Whole(_)) => {
            "It opens this step as you see it, and holds the whole lesson."
        }
        _ if has_own_data => "It holds the function and the settings.",
        _ => "It holds the function and the whole view.",
    };
    if has_own_data { format!("{contents} {DATA_STAYS}") } else { contents.into() }
}

/// What a document holds beyond what it shows, if anything.
pub fn unseen(document: &Document) -> Option<String> {
    let shown = document.as_shown();
    let has_elements =
        !document.table.spare_values().is_empty() || shown.table.names != document.table.names;
    let own = document.operators.own().iter().filter(|own| shown.operators.get(own.id).is_none());
    let elements = has_elements.then(|| "the hidden elements".into());
    let parts = elements.into_iter().chain(own.map(|own| format!("the rule of {}", own.symbol)));
    parts.reduce(|all, part| format!("{all}, {part}"))
}
