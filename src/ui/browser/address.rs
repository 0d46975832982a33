//! Reads and writes the history's current entry.

use std::fmt::Display;

use leptos::prelude::{location, window};

use crate::state::Visit;

/// The page's address with another fragment.
pub fn with_fragment(fragment: &impl Display) -> String {
    let address = location().href().unwrap_or_default();
    format!("{}#{fragment}", address.split_once('#').map_or(&*address, |(page, _)| page))
}

pub fn current() -> Visit {
    let hash = location().hash().unwrap_or_default();
    let memo = window().history().and_then(|history| history.state());
    Visit {
        fragment: hash.trim_start_matches('#').into(),
        memo: memo.ok().and_then(|memo| memo.as_string()),
    }
}

/// The same for someone else. A page with no address, as in a notebook, gives the fragment alone.
pub fn to_hand_over(fragment: &impl Display) -> String {
    let has_address = matches!(location().protocol().as_deref(), Ok("http:" | "https:" | "file:"));
    if has_address { with_fragment(fragment) } else { format!("#{fragment}") }
}

/// A browser may refuse. The work is then in its storage, and a reload offers it.
pub fn write(fragment: Option<String>, memo: Option<String>, is_new_entry: bool) {
    let Ok(history) = window().history() else { return };
    let (memo, url) = (memo.into(), fragment.map(|fragment| with_fragment(&fragment)));
    let _ = if is_new_entry {
        history.push_state_with_url(&memo, "", url.as_deref())
    } else {
        history.replace_state_with_url(&memo, "", url.as_deref())
    };
}
