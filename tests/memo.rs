//! Why the page has memos of its own. Once leptos passes on every update, `ui::memo` can go.

#[path = "../src/ui/memo.rs"]
#[expect(dead_code, reason = "not every kind of memo is tested here")]
mod memo;

use any_spawner::Executor;
use reactive_graph::computed::Memo;
use reactive_graph::effect::Effect;
use reactive_graph::owner::{Owner, StoredValue};
use reactive_graph::signal::RwSignal;
use reactive_graph::traits::{Get, GetValue, Set, WriteValue};
use reactive_graph::wrappers::read::Signal;

type Computation = Box<dyn Fn() -> i32 + Send + Sync>;

/// What an effect sees of a number that goes from 1 to 3 to 4, if it reads the number's parity first.
fn numbers_seen(memo: fn(Computation) -> Signal<i32>) -> Vec<i32> {
    // The second test to get here finds the executor set.
    _ = Executor::init_futures_executor();
    let owner = Owner::new();
    owner.set();
    let source = RwSignal::new(1);
    let number = memo(Box::new(move || source.get()));
    let parity = memo(Box::new(move || number.get() % 2));
    let seen = StoredValue::new(Vec::new());
    Effect::new(move || {
        parity.get();
        seen.write_value().push(number.get());
    });
    Executor::poll_local();
    for value in [3, 4] {
        source.set(value);
        Executor::poll_local();
    }
    seen.get_value()
}

#[test]
#[expect(clippy::disallowed_methods)]
fn the_memo_of_leptos_loses_an_update() {
    assert_eq!(numbers_seen(|compute| Memo::new(move |_| compute()).into()), [1, 4]);
}

#[test]
fn ours_does_not() {
    assert_eq!(numbers_seen(memo::memo), [1, 3, 4]);
}

#[test]
fn a_polled_memo_wakes_its_reader_only_when_it_differs() {
    _ = Executor::init_futures_executor();
    let owner = Owner::new();
    owner.set();
    let (number, seen) = (StoredValue::new(1), StoredValue::new(Vec::new()));
    let mut polled = memo::Polled::default();
    let parity = polled.memo(move || number.get_value() % 2);
    Effect::new(move || seen.write_value().push(parity.get()));
    for value in [1, 3, 4, 6, 7] {
        *number.write_value() = value;
        polled.poll();
        Executor::poll_local();
    }
    assert_eq!(seen.get_value(), [1, 0, 1]);
}
