//! The calls behind `window.convexExtensions`, and its event.

use js_sys::Promise;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::browser::host;
use super::browser::worker::ask;
use crate::analysis::{Answer, Question, Reporter, Solver};
use crate::content::{Query, value_at};
use crate::formats::fragment::{self, read_coordinate};
use crate::formats::import::read;
use crate::formats::lesson::{self, LessonImport};
use crate::formats::link::LinkedLesson;
use crate::state::Message;
use crate::ui::signals::Page;

/// The report of the function as it is at this call.
pub fn report(page: Page) -> impl Future<Output = Result<String, JsValue>> {
    let table = page.table().get_untracked();
    ask::<Reporter>((table.function(), table.names.first(table.size()).into(), table.notes))
}

fn compare(page: Page, pair: [&str; 2]) -> Result<Promise, JsError> {
    let query = page.peek(|state| Query::new(state.document(), pair))?;
    let request = (query.wording.extensions.problem.clone(), Question::Compare(query.ids));
    Ok(future_to_promise(async move {
        let Answer::Verdict(verdict) = ask::<Solver>(request).await? else {
            unreachable!("a comparison is answered with a verdict")
        };
        js_sys::JSON::parse(&query.comparison_json(&verdict))
    }))
}

fn evaluate(page: Page, operator: &str, point: &str) -> Result<String, JsError> {
    let point: Result<Vec<_>, _> = point.split(',').map(read_coordinate).collect();
    let point = point.map_err(|cause| JsError::new(&cause))?;
    Ok(page.peek(|state| value_at(state.document(), operator, &point))?.to_string())
}

/// Tells of each change of the function or the operators, which is what the answers depend on.
fn announce_changes(page: Page) {
    Effect::watch(
        move || (page.table().track(), page.operators().track()),
        move |_, _, _| {
            host::changed(&page.peek(|state| fragment::write(&state.document().as_shown())))
        },
        false,
    );
}

fn load(page: Page, text: &str, order: Option<String>) -> Result<(), JsError> {
    if let Some(import) = lesson::recognise(text.as_bytes()) {
        let LessonImport { lesson, omissions } = import?;
        page.send(Message::ImportLesson(LinkedLesson::new(lesson)?, omissions));
    } else {
        let order = order.map(|order| order.parse()).transpose()?;
        page.send(Message::Load(read(text.as_bytes(), order)?.into()));
    }
    Ok(())
}

pub fn connect(page: Page) {
    let on_load = Closure::<dyn Fn(String, Option<String>) -> Result<(), JsError>>::new(
        move |text: String, order| load(page, &text, order),
    );
    let on_report = Closure::<dyn Fn() -> Promise>::new(move || {
        let report = report(page);
        future_to_promise(async move { js_sys::JSON::parse(&report.await?) })
    });
    let on_compare = Closure::<dyn Fn(String, String) -> Result<Promise, JsError>>::new(
        move |first: String, second: String| compare(page, [&first, &second]),
    );
    let on_evaluate = Closure::<dyn Fn(String, String) -> Result<String, JsError>>::new(
        move |operator: String, point: String| evaluate(page, &operator, &point),
    );
    host::connect(
        on_load.into_js_value(),
        on_report.into_js_value(),
        on_compare.into_js_value(),
        on_evaluate.into_js_value(),
    );
    announce_changes(page);
}
