//! The page's memos. `.clippy.toml` forbids making one any other way.
//!
//! leptos's own `Memo` can lose an update: an effect that reads a memo, after one derived from it,
//! misses a change of the first that leaves the second the same. `tests/memo.rs` shows it. Here a
//! change is announced by a trigger, which reaches every reader.

use std::sync::Arc;

use reactive_graph::computed::Memo;
use reactive_graph::signal::Trigger;
use reactive_graph::traits::{Get, Notify, Track};
use reactive_graph::wrappers::read::Signal;

/// A value that follows what it reads, and tells its readers only when it has changed.
pub fn memo<T>(compute: impl Fn() -> T + Send + Sync + 'static) -> Signal<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    cached(Box::new(compute), T::eq)
}

/// A memo of something too large to copy or compare. It counts as changed whenever it is recomputed.
pub fn shared<T>(compute: impl Fn() -> T + Send + Sync + 'static) -> Signal<Arc<T>>
where
    T: Send + Sync + 'static,
{
    cached(Box::new(move || Arc::new(compute())), Arc::ptr_eq)
}

/// `compute` is boxed so that this is compiled once for each type, and not for each memo.
#[expect(clippy::disallowed_methods)]
fn cached<T>(compute: Box<dyn Fn() -> T + Send + Sync>, is_same: fn(&T, &T) -> bool) -> Signal<T>
where
    T: Clone + Send + Sync + 'static,
{
    let changed = Trigger::new();
    let latest = Memo::new_owning(move |old: Option<T>| {
        let new = compute();
        if old.is_some_and(|old| !is_same(&old, &new)) {
            changed.notify();
        }
        (new, false)
    });
    Signal::derive(move || {
        let value = latest.get();
        changed.track();
        value
    })
}
