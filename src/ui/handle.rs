//! The calls behind `window.convexExtensions`, and its event.

use std::str::FromStr;

use js_sys::{Promise, Reflect};
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::future_to_promise;

use super::browser::host;
use super::browser::worker::ask;
use crate::analysis::{Answer, Question, Reporter, Solver};
use crate::content::{Query, value_at};
use crate::formats::fragment::{self, read_coordinate};
use crate::formats::import::{Choices, Open, ReadError};
use crate::formats::lesson::{self, LessonImport};
use crate::formats::link::LinkedLesson;
use crate::state::Message;
use crate::state::reading::Reader;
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

fn choices(options: &JsValue) -> Result<Choices, JsError> {
    fn word<T: FromStr<Err = ReadError>>(value: Option<JsValue>) -> Result<Option<T>, ReadError> {
        value.map(|value| value.as_string().unwrap_or_default().parse()).transpose()
    }
    let get =
        |key: &str| Reflect::get(options, &key.into()).ok().filter(|it| !it.is_null_or_undefined());
    Ok(Choices {
        order: word(get("order"))?,
        mark: word(get("decimalMark"))?,
        numbers: word(get("numbers"))?,
        column: get("column").map(|number| number.as_f64().unwrap_or_default() as usize),
        is_exact: get("exact").is_some_and(|flag| flag.is_truthy()),
        ..Choices::default()
    })
}

fn naming_option(error: ReadError) -> JsError {
    let option = match error.open {
        None => return error.into(),
        Some(Open::Order) => "order",
        Some(Open::Mark) => "decimalMark",
        Some(Open::Numbers) => "numbers",
        Some(Open::Column) => "column",
    };
    JsError::new(&format!("{error} with the option “{option}”"))
}

async fn load(page: Page, text: String, options: JsValue) -> Result<JsValue, JsValue> {
    let decoded = ask::<Reader>((text.into(), choices(&options)?)).await?.map_err(JsError::from)?;
    page.send(match lesson::recognise(&decoded.text) {
        Some(import) => {
            let LessonImport { lesson, omissions } = import.map_err(JsError::from)?;
            Message::ImportLesson(LinkedLesson::new(lesson).map_err(JsError::from)?, omissions)
        }
        None => Message::Load(decoded.reading.outcome.map_err(naming_option)?.into()),
    });
    Ok(JsValue::UNDEFINED)
}

pub fn connect(page: Page) {
    let on_load = Closure::<dyn Fn(String, JsValue) -> Promise>::new(move |text, options| {
        future_to_promise(load(page, text, options))
    });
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
