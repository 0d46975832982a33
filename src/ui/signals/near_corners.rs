use std::time::Duration;

use leptos::prelude::*;

use super::{Answers, Derived, Page, settled};
use crate::analysis::Near;
use crate::extension::OperatorId;
use crate::ui::memo::memo;

/// Answers that come sooner than this should not make the marks blink.
const PATIENCE: Duration = Duration::from_millis(250);

/// The verdicts near the corners, in binary order.
#[derive(Clone, Copy)]
pub struct NearCorners {
    /// The last ones stay while the next are worked out.
    pub latest: Signal<Vec<Near>>,
    pub is_outdated: Signal<bool>,
    /// A delayed CSS transition would do, but it gives each mark a layer of its own at every edit.
    pub is_faded: Signal<bool>,
}

impl NearCorners {
    pub fn new(page: Page, derived: Derived, answers: Answers) -> Self {
        let known = memo(move || answers.corners());
        let last = StoredValue::new(None::<(([OperatorId; 2], usize), Vec<Near>)>);
        let latest = memo(move || {
            let subject = (derived.pair.get(), derived.size.get());
            if let Some(known) = known.get() {
                last.set_value(Some((subject, known)));
            }
            last.get_value().filter(|last| last.0 == subject).map_or(Vec::new(), |last| last.1)
        });
        let is_outdated = page.isolate(move || known.read().is_none());
        let has_waited = settled(Signal::derive(move || Some(is_outdated.get())), PATIENCE);
        Self {
            latest: page.isolate(move || latest.get()),
            is_outdated,
            is_faded: memo(move || is_outdated.get() && has_waited.get() == Some(true)),
        }
    }
}
