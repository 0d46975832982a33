//! Pieces of work in the browser's storage, each under a key of its own. `docs/formats.md`
//! specifies them.

use std::hash::{DefaultHasher, Hash, Hasher};

use fastrand::Rng;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::lesson;
use super::link::LinkedLesson;
use crate::document::{Id, Lesson};

const FORMAT: u32 = 1;

/// Every key of the explorer starts with this.
pub const PREFIX: &str = "convex-extensions:";
/// `light` or `dark`.
pub const THEME: &str = "convex-extensions:theme";
const WORK: &str = "convex-extensions:work:";
/// Version 0.2 had one link and two lessons, under these keys.
const OLD_WORK: &str = "convex-extensions:last-work";
const OLD_LESSON: &str = "convex-extensions:lesson";
pub const OLD_OPENED_LESSON: &str = "convex-extensions:opened-lesson";

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub id: Id,
    /// Milliseconds since 1970. Version 0.2 kept no time.
    pub edited: Option<u64>,
    pub contents: Contents,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Contents {
    /// A document as a fragment. Before there were sheets, one that was made in a lesson named its step.
    Function {
        link: String,
        step: Option<String>,
    },
    /// A person's answers to a lesson, as the link that hands them in.
    Sheet {
        link: String,
        title: String,
        answered: usize,
    },
    Lesson(StoredLesson),
}

#[derive(Clone, Debug, PartialEq)]
pub struct StoredLesson {
    /// It has at least one step.
    pub lesson: LinkedLesson,
    pub overlong: Vec<Overlong>,
    /// Whether it has left the browser as it is now, as a link or in a file.
    pub is_copied: bool,
}

/// A text that waits to be cut before it can be part of its lesson.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overlong {
    /// None for the lesson's own title.
    pub step: Option<Id>,
    /// `title`, `text` or `hint`.
    pub part: String,
    pub text: String,
}

#[derive(Default, Serialize, Deserialize)]
struct Record {
    format: u32,
    edited: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    link: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    lesson: Option<Box<RawValue>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    ids: Vec<Id>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    overlong: Vec<Overlong>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    copied: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    sheet: Option<SheetRecord>,
}

#[derive(Serialize, Deserialize)]
struct SheetRecord {
    title: String,
    answered: usize,
    link: String,
}

fn read_lesson(text: &str, Record { ids, overlong, copied, .. }: &Record) -> Option<Contents> {
    let mut lesson: Lesson = lesson::read(text).ok()?.lesson;
    if ids.len() == lesson.steps.len() && ids.iter().all_unique() {
        lesson.steps.iter_mut().zip(ids).for_each(|(step, &id)| step.id = id);
    }
    let lesson = LinkedLesson::new(lesson).ok()?;
    Some(Contents::Lesson(StoredLesson { lesson, overlong: overlong.clone(), is_copied: *copied }))
}

/// The same in every tab, for an entry that has none of its own.
fn derived_id(key: &str, text: &str) -> Id {
    let mut hasher = DefaultHasher::new();
    (key, text).hash(&mut hasher);
    Id::random(&mut Rng::with_seed(hasher.finish()))
}

impl Piece {
    /// Nothing for an entry that is no piece of work, or is of a later format.
    pub fn read(key: &str, text: &str) -> Option<Self> {
        let old = |contents| Self { id: derived_id(key, text), edited: None, contents };
        match key {
            OLD_WORK => return Some(old(Contents::Function { link: text.into(), step: None })),
            OLD_LESSON | OLD_OPENED_LESSON => {
                return read_lesson(text, &Record::default()).map(old);
            }
            _ => {}
        }
        let id = key.strip_prefix(WORK)?.parse().ok()?;
        let record: Record = serde_json::from_str(text).ok()?;
        let edited = record.edited;
        let contents = match record {
            Record { format, .. } if format != FORMAT => return None,
            Record { lesson: Some(ref lesson), .. } => read_lesson(lesson.get(), &record)?,
            Record { sheet: Some(SheetRecord { title, answered, link }), .. } => {
                Contents::Sheet { link, title, answered }
            }
            Record { link, step, .. } => Contents::Function { link: link?, step },
        };
        Some(Self { id, edited, contents })
    }

    pub fn key(&self) -> String {
        format!("{WORK}{}", self.id)
    }

    pub fn text(&self) -> String {
        let mut record = Record { format: FORMAT, edited: self.edited, ..Record::default() };
        match self.contents.clone() {
            Contents::Function { link, step } => {
                record.link = Some(link);
                record.step = step;
            }
            Contents::Sheet { link, title, answered } => {
                record.sheet = Some(SheetRecord { title, answered, link });
            }
            Contents::Lesson(StoredLesson { lesson, overlong, is_copied }) => {
                record.lesson = RawValue::from_string(lesson::compact(&lesson)).ok();
                record.ids = lesson.ids().collect();
                record.overlong = overlong;
                record.copied = is_copied;
            }
        }
        serde_json::to_string(&record).expect("a record is strings and numbers")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_samples_open_whole() {
        for line in include_str!("../../tests/data/formats/stored-work-1.txt").lines() {
            let (key, text) = line.split_once(' ').unwrap();
            let piece = Piece::read(key, text).unwrap();
            assert_eq!((piece.key(), piece.text()), (key.into(), text.into()));
        }
    }

    #[test]
    fn what_is_damaged_or_later_is_no_piece() {
        for text in ["", "{}", r#"{"format":1}"#, r#"{"format":2,"link":"g=0,1"}"#] {
            assert_eq!(Piece::read("convex-extensions:work:7", text), None, "{text}");
        }
    }
}
