use std::time::Duration;

use leptos::prelude::*;

/// Follows `source` once it has held a value for `delay`.
pub fn settled<T>(source: Signal<Option<T>>, delay: Duration) -> Signal<Option<T>>
where
    T: Clone + Send + Sync + 'static,
{
    let settled = RwSignal::new(None);
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        if let Some(timer) = timer.flatten() {
            timer.clear();
        }
        let value = source.get()?;
        set_timeout_with_handle(move || _ = settled.try_set(Some(value)), delay).ok()
    });
    settled.into()
}
