//! The page's memo. leptos compiles its own anew for every type of value, which for the page's
//! sixty types is a twentieth of the download.
//!
//! One rule for effects and views: read a `Computed` before any that is derived from it. Otherwise
//! leptos misses a change of the first that leaves the second the same. Within a `Computed`, any
//! order is safe.

use std::any::Any;
use std::marker::PhantomData;
use std::sync::Arc;

use leptos::prelude::*;

type Erased = Arc<dyn Any + Send + Sync>;

/// A value that follows what it reads, and tells its readers only when it has changed.
pub struct Computed<T> {
    memo: Memo<Erased>,
    value: PhantomData<fn() -> T>,
}

impl<T> Clone for Computed<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Computed<T> {}

fn erased_memo(
    compute: Box<dyn Fn() -> Erased + Send + Sync>,
    is_same: fn(&Erased, &Erased) -> bool,
) -> Memo<Erased> {
    Memo::new_owning(move |old| {
        let new = compute();
        let has_changed = old.is_none_or(|old| !is_same(&old, &new));
        (new, has_changed)
    })
}

impl<T: Send + Sync + 'static> Computed<T> {
    pub fn new(compute: impl Fn() -> T + Send + Sync + 'static) -> Self
    where
        T: PartialEq,
    {
        Self::compared(compute, |old, new| old.downcast_ref::<T>() == new.downcast_ref())
    }

    /// For what has no cheap equality: it counts as changed whenever it is recomputed.
    pub fn uncompared(compute: impl Fn() -> T + Send + Sync + 'static) -> Self {
        Self::compared(compute, |_, _| false)
    }

    fn compared(
        compute: impl Fn() -> T + Send + Sync + 'static,
        is_same: fn(&Erased, &Erased) -> bool,
    ) -> Self {
        let memo = erased_memo(Box::new(move || Arc::new(compute())), is_same);
        Self { memo, value: PhantomData }
    }

    fn typed(value: Erased) -> Arc<T> {
        value.downcast().unwrap_or_else(|_| unreachable!("only `compared` fills the memo"))
    }

    pub fn track(self) {
        self.memo.track();
    }

    pub fn read(self) -> Arc<T> {
        Self::typed(self.memo.get())
    }

    pub fn read_untracked(self) -> Arc<T> {
        Self::typed(self.memo.get_untracked())
    }
}

impl<T: Clone + Send + Sync + 'static> Computed<T> {
    pub fn get(self) -> T {
        T::clone(&self.read())
    }

    pub fn get_untracked(self) -> T {
        T::clone(&self.read_untracked())
    }
}

/// A constant.
impl<T: Send + Sync + 'static> From<T> for Computed<T> {
    fn from(value: T) -> Self {
        let value: Erased = Arc::new(value);
        Self { memo: constant(value), value: PhantomData }
    }
}

fn constant(value: Erased) -> Memo<Erased> {
    erased_memo(Box::new(move || value.clone()), Arc::ptr_eq)
}

impl<T: Clone + Send + Sync + 'static> From<Computed<T>> for Signal<T> {
    fn from(computed: Computed<T>) -> Self {
        Self::derive(move || computed.get())
    }
}
