//! The two calls behind `window.convexExtensions`.

use js_sys::Promise;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::browser::host;
use super::browser::worker::{Worker, WorkerError};
use crate::analysis::Reporter;
use crate::formats::import::read;
use crate::formats::lesson::{self, LessonImport};
use crate::formats::link::LinkedLesson;
use crate::state::Message;
use crate::ui::signals::Page;

/// The report of the function as it is at this call. A worker of its own keeps edits from cancelling it.
pub fn report(page: Page) -> impl Future<Output = Result<String, WorkerError>> {
    let table = page.table().get_untracked();
    let request = (table.function(), table.names.first(table.size()).into(), table.notes);
    async move {
        let worker = Worker::<Reporter>::spawn();
        let report = worker.run(&request).await;
        worker.stop();
        report
    }
}

fn load(page: Page, text: &str, order: Option<String>) -> Result<(), JsError> {
    if let Some(import) = lesson::recognise(text.as_bytes()) {
        let LessonImport { lesson, omissions } = import?;
        page.send(Message::ImportLesson(LinkedLesson::new(lesson)?, omissions));
    } else {
        let order = order.map(|order| order.parse()).transpose()?;
        page.send(Message::Import(read(text.as_bytes(), order)?.into()));
    }
    Ok(())
}

pub fn connect(page: Page) {
    let on_load = Closure::<dyn Fn(String, Option<String>) -> Result<(), JsError>>::new(
        move |text: String, order| load(page, &text, order),
    );
    let on_report = Closure::<dyn Fn() -> Promise>::new(move || {
        let report = report(page);
        future_to_promise(async move { js_sys::JSON::parse(&report.await.map_err(JsError::from)?) })
    });
    host::connect(on_load.into_js_value(), on_report.into_js_value());
}
