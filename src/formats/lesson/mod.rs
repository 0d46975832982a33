//! A lesson as JSON, for a file, a link and the browser's storage. `docs/lessons.md` specifies it.

#[cfg(test)]
mod tests;

use itertools::Itertools;
use serde::Serialize;
use serde_json::Value;

use super::fragment::{self, LinkError};
use super::import::excerpt;
use super::markup;
use crate::document::lesson::{MAX_STEPS, MAX_TEXT, MAX_TITLE};
use crate::document::{Choice, Control, Goal, Lesson, Step};

/// Format 2 has markup, goals and hints.
const LATEST_FORMAT: u64 = 2;
/// The most characters that a lesson may add to a link.
pub const MAX_LESSON_LENGTH: usize = 150_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LessonError {
    #[error("the lesson is not valid JSON: {0}")]
    Json(String),
    #[error("the lesson needs “\"format\": 1” or “\"format\": {LATEST_FORMAT}”")]
    NoFormat,
    #[error("the lesson has format {0}, which needs a newer version of the explorer")]
    NewerFormat(String),
    #[error("the lesson needs “steps”, a list of at least one step")]
    NoSteps,
    #[error("that makes {0} steps, and the limit is {MAX_STEPS}")]
    TooManySteps(usize),
    #[error("the lesson takes {0} characters in a link, and the limit is {MAX_LESSON_LENGTH}")]
    TooLarge(usize),
    #[error("in the lesson, {0}")]
    Title(FieldError),
    #[error("in step {0} of the lesson, {1}")]
    Step(usize, FieldError),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum FieldError {
    #[error("an object with “title”, “text” and “link” belongs")]
    NotAStep,
    #[error("“{0}” must be a text in quotes")]
    NotText(&'static str),
    #[error("“{field}” has {length} characters, and the limit is {limit}")]
    TooLong { field: &'static str, length: usize, limit: usize },
    #[error("“goal” must be a list of some of {keys}, and has {0}", keys = Goal::all().map(Goal::key).join(", "))]
    Goal(String),
    #[error("“link” is missing")]
    NoLink,
    #[error("the link cannot be opened: {0}")]
    Link(LinkError),
}

/// A lesson that was read, and what was left out of its steps.
#[derive(Debug, PartialEq)]
pub struct LessonImport {
    pub lesson: Lesson,
    pub omissions: Vec<String>,
}

/// Reads an import as a lesson, or gives `None` if it is not meant as one.
pub fn recognise(text: &str) -> Option<Result<LessonImport, LessonError>> {
    if !text.trim_start().starts_with('{') {
        return None;
    }
    // A function may have an element called "steps", but its value is then a number.
    let is_lesson = match serde_json::from_str::<Value>(text) {
        Ok(file) => {
            let is_titled = file.get("format").is_some() && file["title"].is_string();
            file["steps"].is_array() || is_titled && file.get("values").is_none()
        }
        Err(_) => text.split_whitespace().join("").contains("\"steps\":["),
    };
    is_lesson.then(|| read(text))
}

/// A bad key in a step's link, other than `v` and `g`, costs only that key.
pub fn read(text: &str) -> Result<LessonImport, LessonError> {
    let file: Value =
        serde_json::from_str(text).map_err(|error| LessonError::Json(error.to_string()))?;
    let format = match file["format"].as_u64() {
        Some(format @ 1..=LATEST_FORMAT) => format,
        Some(format @ 1..) => return Err(LessonError::NewerFormat(format.to_string())),
        _ => return Err(LessonError::NoFormat),
    };
    let title = limited(&file, "title", MAX_TITLE).map_err(LessonError::Title)?;
    let entries = file["steps"].as_array().filter(|entries| !entries.is_empty());
    let entries = entries.ok_or(LessonError::NoSteps)?;
    if entries.len() > MAX_STEPS {
        return Err(LessonError::TooManySteps(entries.len()));
    }
    let (mut steps, mut omissions) = (Vec::new(), Vec::new());
    for (entry, number) in entries.iter().zip(1..) {
        let (step, left_out) =
            step(entry, format).map_err(|cause| LessonError::Step(number, cause))?;
        steps.push(step);
        omissions.extend(left_out.iter().map(|omission| format!("in step {number}, {omission}")));
    }
    Ok(LessonImport { lesson: Lesson::new(title, steps), omissions })
}

fn text<'a>(object: &'a Value, field: &'static str) -> Result<Option<&'a str>, FieldError> {
    match &object[field] {
        Value::Null => Ok(None),
        Value::String(text) => Ok(Some(text)),
        _ => Err(FieldError::NotText(field)),
    }
}

/// A field that may be missing, and is then empty.
fn limited(object: &Value, field: &'static str, limit: usize) -> Result<String, FieldError> {
    let text = text(object, field)?.unwrap_or("");
    match text.chars().count() {
        length if length > limit => Err(FieldError::TooLong { field, length, limit }),
        _ => Ok(text.into()),
    }
}

fn marked_up(object: &Value, field: &'static str) -> Result<String, FieldError> {
    let text = text(object, field)?.unwrap_or("");
    match markup::length(text) {
        length if length > MAX_TEXT => Err(FieldError::TooLong { field, length, limit: MAX_TEXT }),
        _ => Ok(text.into()),
    }
}

/// A part that is left out would make the goal easier, so an unknown one refuses the lesson.
fn goal(field: &Value) -> Result<Vec<Goal>, FieldError> {
    let part = |key: &Value| {
        key.as_str()
            .and_then(Goal::with_key)
            .ok_or_else(|| FieldError::Goal(excerpt(&key.to_string())))
    };
    match field {
        Value::Null => Ok(Vec::new()),
        Value::Array(keys) => keys.iter().unique_by(|key| key.to_string()).map(part).collect(),
        one => Ok(vec![part(one)?]),
    }
}

fn step(entry: &Value, format: u64) -> Result<(Step, Vec<String>), FieldError> {
    if !entry.is_object() {
        return Err(FieldError::NotAStep);
    }
    let address = text(entry, "link")?.ok_or(FieldError::NoLink)?;
    let (document, errors) = fragment::read_view(address).map_err(FieldError::Link)?;
    let mut omissions = errors.iter().map(LinkError::to_string).collect_vec();
    let mut step = Step {
        title: limited(entry, "title", MAX_TITLE)?,
        controls: controls(&entry["controls"], &mut omissions),
        ..Step::new(document)
    };
    if format == 1 {
        step.text = markup::literal(&limited(entry, "text", MAX_TEXT)?);
        if entry.get("goal").or(entry.get("hint")).is_some() {
            omissions.push("a goal or a hint needs “\"format\": 2”".into());
        }
    } else {
        step.text = marked_up(entry, "text")?;
        (step.goal, step.hint) = (goal(&entry["goal"])?, marked_up(entry, "hint")?);
    }
    Ok((step, omissions))
}

fn controls(field: &Value, omissions: &mut Vec<String>) -> Option<Vec<Control>> {
    let Value::Array(keys) = field else {
        omissions.extend((!field.is_null()).then(|| "“controls” must be a list".into()));
        return None;
    };
    for unknown in keys.iter().filter(|&key| Control::all().all(|control| key != control.key())) {
        omissions.push(format!("{} is not a control", excerpt(&unknown.to_string())));
    }
    Some(Control::all().filter(|control| keys.iter().any(|key| key == control.key())).collect())
}

#[derive(Serialize)]
struct File<'a> {
    format: u64,
    title: &'a str,
    steps: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    title: &'a str,
    text: String,
    link: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    goal: Vec<&'static str>,
    #[serde(skip_serializing_if = "str::is_empty")]
    hint: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    controls: Option<Vec<&'static str>>,
}

/// A step's text as format 1 has it, if that format holds the whole step.
fn as_typed(step: &Step) -> Option<String> {
    let typed = markup::plain(&step.text)?;
    let fits = step.goal.is_empty() && step.hint.is_empty() && typed.chars().count() <= MAX_TEXT;
    (fits && markup::literal(&typed) == step.text).then_some(typed)
}

/// In the oldest format that holds it, which more copies of the explorer can read.
fn file(lesson: &Lesson) -> File<'_> {
    let (format, texts) = match lesson.steps.iter().map(as_typed).collect::<Option<Vec<_>>>() {
        Some(texts) => (1, texts),
        None => (LATEST_FORMAT, lesson.steps.iter().map(|step| step.text.clone()).collect()),
    };
    let steps = lesson.steps.iter().zip(texts).map(|(step, text)| Entry {
        title: &step.title,
        text,
        goal: step.goal.iter().map(|goal| goal.key()).collect(),
        hint: &step.hint,
        link: fragment::write(&step.document),
        controls: step.controls.as_ref().map(|all| all.iter().map(|one| one.key()).collect()),
    });
    File { format, title: &lesson.title, steps: steps.collect() }
}

/// The JSON with line breaks, for a file.
pub fn pretty(lesson: &Lesson) -> String {
    serde_json::to_string_pretty(&file(lesson)).expect("the file is strings and numbers") + "\n"
}

pub fn compact(lesson: &Lesson) -> String {
    serde_json::to_string(&file(lesson)).expect("the file is strings and numbers")
}
