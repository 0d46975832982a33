//! The page's memos. `.clippy.toml` forbids making one any other way.
//!
//! leptos's own `Memo` can lose an update: an effect that reads a memo, after one derived from it,
//! misses a change of the first that leaves the second the same. `tests/memo.rs` shows it. Here a
//! change is announced by a trigger, which reaches every reader.

use std::any::Any;
use std::sync::{Arc, Mutex, Weak};

use reactive_graph::computed::Memo;
use reactive_graph::graph::untrack;
use reactive_graph::signal::{ArcTrigger, Trigger};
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
    typed(cached(Box::new(move || Arc::new(compute())), is_same::<T>))
}

fn is_same<T: PartialEq + 'static>(old: &Erased, new: &Erased) -> bool {
    old.downcast_ref::<T>() == new.downcast_ref::<T>()
}

/// Memos of something that is no signal. A signal would wake every effect below each of them, if only
/// to find most unchanged; these are compared first, and wake their readers only if they differ.
#[derive(Default)]
pub struct Polled(Vec<Weak<Poll>>);

struct Poll {
    compute: Source,
    is_same: fn(&Erased, &Erased) -> bool,
    /// What the memo holds, unless it is already due to be computed.
    held: Mutex<Option<Erased>>,
    due: ArcTrigger,
}

impl Poll {
    fn replace(&self, value: Option<Erased>) -> Option<Erased> {
        std::mem::replace(&mut self.held.lock().expect("the page has one thread"), value)
    }
}

impl Polled {
    pub fn memo<T>(&mut self, compute: impl Fn() -> T + Send + Sync + 'static) -> Signal<T>
    where
        T: Clone + PartialEq + Send + Sync + 'static,
    {
        typed(self.add(Box::new(move || Arc::new(compute())), is_same::<T>))
    }

    fn add(&mut self, compute: Source, is_same: fn(&Erased, &Erased) -> bool) -> Source {
        let poll =
            Arc::new(Poll { compute, is_same, held: Mutex::default(), due: ArcTrigger::new() });
        self.0.push(Arc::downgrade(&poll));
        let compute = move || {
            poll.due.track();
            let value = (poll.compute)();
            poll.replace(Some(value.clone()));
            value
        };
        cached(Box::new(compute), is_same)
    }

    /// To be called after each change of what they read.
    pub fn poll(&mut self) {
        self.0.retain(|poll| poll.strong_count() > 0);
        for poll in self.0.iter().filter_map(Weak::upgrade) {
            let Some(held) = poll.replace(None) else { continue };
            if (poll.is_same)(&held, &untrack(&poll.compute)) {
                poll.replace(Some(held));
            } else {
                poll.due.notify();
            }
        }
    }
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
