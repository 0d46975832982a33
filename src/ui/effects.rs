//! leptos's effects behind boxes, so that each kind is compiled once.

use leptos::prelude::*;

/// Runs `act` soon, and again whenever what it read has changed.
pub fn effect(act: impl FnMut() + 'static) {
    Effect::new(Box::new(act) as Box<dyn FnMut()>);
}

/// Runs `act` after each change of what `read` reads. What `act` reads does not count.
pub fn after_change<T>(read: impl Fn() -> T + 'static, act: impl Fn() + 'static) {
    let mut has_started = false;
    effect(move || {
        read();
        if std::mem::replace(&mut has_started, true) {
            untrack(&act as &dyn Fn());
        }
    });
}
