//! Data flows one way: an edit changes the `Store`; `Derived` and `Pictures` follow from it on the
//! page's thread, and `Proofs` in the worker.
//!
//! One rule for effects and views: read a memo before any memo that is derived from it. Otherwise
//! leptos misses a change of the first that leaves the second the same. Memos themselves are safe.

mod derived;
mod display;
mod pictures;
mod proofs;
mod search;
mod store;

pub use derived::Derived;
pub use display::Display;
pub use pictures::Pictures;
pub use proofs::Proofs;
pub use search::{Outcome, Search};
pub use store::{Dialog, Notice, Offer, Store};

use leptos::prelude::*;

/// A memo of something that has no cheap equality: it counts as changed whenever it is recomputed.
fn cached<T: Send + Sync + 'static>(compute: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    Memo::new_with_compare(move |_| compute(), |_, _| true)
}
