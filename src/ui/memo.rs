//! The page's memos. `.clippy.toml` forbids making one any other way.
//!
//! leptos's own `Memo` can lose an update: an effect that reads a memo, after one derived from it,
//! misses a change of the first that leaves the second the same. `tests/memo.rs` shows it. Here a
//! change is announced by a trigger, which reaches every reader.

use std::any::Any;
use std::sync::Arc;

use reactive_graph::computed::Memo;
use reactive_graph::signal::Trigger;
use reactive_graph::traits::{Get, Notify, Track};
use reactive_graph::wrappers::read::Signal;

/// A value of any type, so that leptos's memo is compiled once, and not for each type.
type Erased = Arc<dyn Any + Send + Sync>;
type Source = Box<dyn Fn() -> Erased + Send + Sync>;

/// A value that follows what it reads, and tells its readers only when it has changed.
pub fn memo<T>(compute: impl Fn() -> T + Send + Sync + 'static) -> Signal<T>
where
    T: Clone + PartialEq + Send + Sync + 'static,
{
    let is_same = |old: &Erased, new: &Erased| old.downcast_ref::<T>() == new.downcast_ref::<T>();
    typed(cached(Box::new(move || Arc::new(compute())), is_same))
}

/// A memo of something too large to copy or compare. It counts as changed whenever it is recomputed.
pub fn shared<T>(compute: impl Fn() -> T + Send + Sync + 'static) -> Signal<Arc<T>>
where
    T: Send + Sync + 'static,
{
    by_address(move || Arc::new(compute()))
}

/// The same for something that is kept elsewhere. It counts as changed when it is another one.
pub fn by_address<T>(find: impl Fn() -> Arc<T> + Send + Sync + 'static) -> Signal<Arc<T>>
where
    T: Send + Sync + 'static,
{
    let latest = cached(Box::new(move || find()), Arc::ptr_eq);
    Signal::derive(move || latest().downcast().expect("a memo keeps its type"))
}

fn typed<T: Clone + Send + Sync + 'static>(latest: Source) -> Signal<T> {
    Signal::derive(move || latest().downcast_ref::<T>().expect("a memo keeps its type").clone())
}

#[expect(clippy::disallowed_methods)]
fn cached(compute: Source, is_same: fn(&Erased, &Erased) -> bool) -> Source {
    let changed = Trigger::new();
    let latest = Memo::new_owning(move |old: Option<Erased>| {
        let new = compute();
        if old.is_some_and(|old| !is_same(&old, &new)) {
            changed.notify();
        }
        (new, false)
    });
    Box::new(move || {
        let value = latest.get();
        changed.track();
        value
    })
}
