//! The two calls behind `window.convexExtensions`.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::host;
use super::worker::{Worker, WorkerError};
use crate::analysis::{Answer, Task};
use crate::formats::import::{ReadError, read};
use crate::ui::state::Store;

/// The report of the function as it is at this call. A worker of its own keeps edits from cancelling it.
pub fn report(store: Store) -> impl Future<Output = Result<String, WorkerError>> {
    let table = store.table.get_untracked();
    let task = Task::Report {
        g: table.function(),
        elements: table.names.first(table.size()).into(),
        notes: table.notes,
    };
    async move {
        let worker = Worker::spawn();
        let answer = worker.run(&task).await;
        worker.stop();
        if let Answer::Report(json) = answer? { Ok(json) } else { Err(WorkerError::Stopped) }
    }
}

fn load(store: Store, text: &str, order: Option<String>) -> Result<(), ReadError> {
    store.import(read(text.as_bytes(), order.map(|order| order.parse()).transpose()?)?);
    Ok(())
}

pub fn connect(store: Store) {
    let on_load = Closure::<dyn Fn(String, Option<String>) -> Result<(), JsError>>::new(
        move |text: String, order| Ok(load(store, &text, order)?),
    );
    let on_report = Closure::<dyn Fn() -> Promise>::new(move || {
        let report = report(store);
        future_to_promise(async move { js_sys::JSON::parse(&report.await.map_err(JsError::from)?) })
    });
    host::connect(on_load.into_js_value(), on_report.into_js_value());
}
