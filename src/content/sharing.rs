//! What a link holds, and what it cannot.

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

pub fn what_is_shared(link: &Link) -> String {
    let has_own_data = link.document.view.experiment.has_own_data;
    let contents = match &link.bookmark {
        Some(Bookmark::Beside(..)) => "It opens this view, and offers the whole lesson.",
        Some(Bookmark::Step(..) | Bookmark::Whole(_)) => {
            "It opens this step as you see it, and holds the whole lesson."
        }
        _ if has_own_data => "It holds the function and the settings.",
        _ => "It holds the function and the whole view.",
    };
    if has_own_data { format!("{contents} {DATA_STAYS}") } else { contents.into() }
}
