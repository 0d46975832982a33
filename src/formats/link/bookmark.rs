//! The keys that say which lesson is open, and where.

use std::fmt;
use std::ops::Deref;
use std::sync::Arc;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::zip::{unzip, zip};
use crate::document::lesson::MAX_STEPS;
use crate::document::{Id, Lesson};
use crate::formats::fragment::keys::{Keys, whole};
use crate::formats::fragment::{LinkError, encode};
use crate::formats::import::excerpt;
use crate::formats::lesson::{self, LessonError, LessonImport, MAX_LESSON_LENGTH};

/// How a lesson is encoded in the key `lesson`, by which its length is counted.
const RESERVED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b'/').remove(b'-').remove(b'.').remove(b':');

#[derive(Clone, Debug, PartialEq)]
pub enum Bookmark {
    /// A step of the tour, by a name that `content::tour` knows.
    Tour(String),
    /// A step of a lesson, counted from 0.
    Step(LinkedLesson, usize),
    /// A lesson that is being written, and stands beside the link's own view.
    Beside(Id, LinkedLesson),
    /// A lesson with no word on where to start.
    Whole(LinkedLesson),
}

/// A lesson that fits in a link. It is encoded once, since the address is written at every edit.
#[derive(Clone, Debug)]
pub struct LinkedLesson {
    lesson: Arc<Lesson>,
    encoded: Arc<str>,
}

impl LinkedLesson {
    pub fn new(lesson: Lesson) -> Result<Self, LessonError> {
        if lesson.steps.len() > MAX_STEPS {
            return Err(LessonError::TooManySteps(lesson.steps.len()));
        }
        let json = lesson::compact(&lesson);
        let length = utf8_percent_encode(&json, RESERVED).map(str::len).sum();
        if length > MAX_LESSON_LENGTH {
            return Err(LessonError::TooLarge(length));
        }
        let encoded = zip(&json);
        Ok(Self { lesson: lesson.into(), encoded: encoded.into() })
    }

    /// Whether the two differ at most in the ids of their steps, which no link holds.
    pub fn reads_as(&self, other: &Self) -> bool {
        self.encoded == other.encoded
    }

    /// How many characters it adds to a link.
    pub fn length(&self) -> usize {
        self.encoded.len()
    }
}

impl Default for LinkedLesson {
    fn default() -> Self {
        Self::new(Lesson::default()).expect("an empty lesson fits")
    }
}

impl Deref for LinkedLesson {
    type Target = Lesson;

    fn deref(&self) -> &Lesson {
        &self.lesson
    }
}

impl PartialEq for LinkedLesson {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.encoded, &other.encoded)
            || self.encoded == other.encoded && self.ids().eq(other.ids())
    }
}

impl Bookmark {
    pub(super) fn read(keys: &mut Keys) -> Option<Self> {
        let Some(lesson) = read_lesson(keys) else {
            return keys.one("tour", |name| Ok(Self::Tour(name.into())));
        };
        if keys.raw("step").is_none() {
            let parse =
                |text: &str| text.parse().map_err(|_| format!("“{}” is no id", excerpt(text)));
            return Some(match keys.one("writing", parse) {
                Some(id) => Self::Beside(id, lesson),
                None => Self::Whole(lesson),
            });
        }
        let number = keys.one("step", |text| whole(text, 1, lesson.steps.len())).unwrap_or(1);
        Some(Self::Step(lesson, number - 1))
    }

    /// The lesson, if the link itself holds it.
    pub fn lesson(&self) -> Option<&LinkedLesson> {
        match self {
            Self::Tour(_) => None,
            Self::Step(lesson, _) | Self::Beside(_, lesson) | Self::Whole(lesson) => Some(lesson),
        }
    }
}

fn read_lesson(keys: &mut Keys) -> Option<LinkedLesson> {
    let key = if keys.raw("zip").is_some() { "zip" } else { "lesson" };
    let (lesson, omissions) = keys.one(key, |text| {
        let text = if key == "zip" { unzip(text, MAX_LESSON_LENGTH) } else { Some(text.into()) };
        let text = &text.ok_or("the lesson is damaged, and was perhaps cut short")?;
        let link = |LessonImport { lesson, omissions }| Ok((LinkedLesson::new(lesson)?, omissions));
        lesson::read(text).and_then(link).map_err(|error| error.to_string())
    })?;
    let error = |cause| LinkError::Key { key: key.into(), cause };
    keys.errors.extend(omissions.into_iter().map(error));
    Some(lesson)
}

/// The keys, with the long one last.
impl fmt::Display for Bookmark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tour(name) => write!(f, "tour={}", encode(name)),
            Self::Step(lesson, index) => write!(f, "step={}&zip={}", index + 1, lesson.encoded),
            Self::Beside(id, lesson) => write!(f, "writing={id}&zip={}", lesson.encoded),
            Self::Whole(lesson) => write!(f, "zip={}", lesson.encoded),
        }
    }
}
