//! The browser's history: what an entry holds, and what the page shows on a visit to one.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::work::{Identity, Work};
use super::{Draft, Effect, Field, Notice, Offer, Playing, Source, State, Storage};
use crate::content::tour;
use crate::document::{Document, Id};
use crate::formats::fragment;
use crate::formats::link::{Bookmark, Link, LinkedLesson, Opened, overruled_values};

/// An entry of the history as the browser gives it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Visit {
    /// Without its `#`.
    pub fragment: String,
    /// What this tab noted in the entry. A link that was typed, pasted or followed has none.
    pub memo: Option<String>,
}

/// An entry of the history as the page wants it.
#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub link: Link,
    pub memo: String,
}

/// What a reload or Back needs beside the link, and nobody else should get.
#[derive(Serialize, Deserialize)]
struct Memo {
    /// The user's own work.
    work: Id,
    /// While a lesson plays.
    waiting: Option<Waiting>,
    /// The lesson that is being written.
    lesson: Id,
    refused: Vec<(Field, String)>,
}

#[derive(Serialize, Deserialize)]
struct Waiting {
    /// The user's own work, and its refused texts.
    link: String,
    refused: Vec<(Field, String)>,
    has_bar: bool,
    /// The work on the step.
    answer: Id,
    /// That on the other steps, by their positions.
    other_answers: Vec<(usize, Id)>,
    /// The step, if it is of the lesson that is being written.
    own_step: Option<Id>,
}

fn texts(drafts: &[Draft]) -> Vec<(Field, String)> {
    drafts.iter().filter_map(|draft| Some((draft.field, draft.text.clone()?))).collect()
}

/// What the bare address opens. Its function has only four different values, and a new claim is
/// about every size. A link that lacks these keys keeps their released defaults.
pub(super) const BARE: &str = "entry=size&upto=all";

/// The link of a fragment, or the default, and what there is to say about it.
fn read(fragment: &str) -> (Link, Option<Notice>) {
    let opened = tour::open(if fragment.is_empty() { BARE } else { fragment });
    let Opened { link, errors, .. } = match opened {
        Ok(opened) => opened,
        Err(error) => {
            let text = format!(
                "This link cannot be opened: {error}. The default example is shown in its place."
            );
            return (Link::default(), Some(Notice::error(text)));
        }
    };
    let mut sentences = Vec::new();
    if !errors.is_empty() {
        let errors = errors.iter().join("; ");
        sentences
            .push(format!("A part of this link was left out: {errors}. The rest is as it says."));
    }
    let table = &link.document.table;
    let offer = overruled_values(fragment, table).map(|values| Offer::LinkedValues(values.into()));
    if offer.is_some() {
        let winner =
            if table.formula.is_some() { "formula, which is" } else { "points, which are" };
        sentences.push(format!(
            "This link’s values of g disagree with its {winner} shown. It may have been cut short."
        ));
    }
    let notice = Notice { text: sentences.join(" "), is_error: !errors.is_empty(), offer };
    (link, (!sentences.is_empty()).then_some(notice))
}

impl State {
    fn address(&self) -> Address {
        let waiting = self.playing.as_ref().map(|playing| Waiting {
            link: fragment::write(&self.work.document),
            refused: texts(&self.work.refused),
            has_bar: self.writing.is_open,
            answer: playing.work.identity.id,
            other_answers: (playing.lesson.ids().enumerate())
                .filter_map(|(index, step)| Some((index, playing.answers.get(&step)?.identity.id)))
                .collect(),
            own_step: (playing.source == Source::Own).then_some(playing.step),
        });
        let (work, lesson) = (self.work.identity.id, self.writing.id);
        let memo = Memo { work, waiting, lesson, refused: texts(&self.refused_texts()) };
        let memo = serde_json::to_string(&memo).expect("a kept field has a name");
        Address { link: self.link(), memo }
    }

    /// A link stays in the address as it came, broken or not, until the first change.
    pub(super) fn write_address(&mut self) {
        let address = self.address();
        // A frame's entries would land in the history of the page that holds it.
        let is_new_entry = std::mem::take(&mut self.has_navigated) && !self.is_embedded;
        let effect = match &self.written {
            Some(written) if *written == address => return,
            Some(_) if is_new_entry => Effect::Navigate(address.clone().into()),
            Some(_) => Effect::Address(address.clone().into()),
            None => Effect::Memo(address.memo.clone()),
        };
        self.outbox.push(effect);
        self.written = Some(address);
    }

    pub(super) fn start(&mut self, storage: &Storage, visit: &Visit) {
        self.receive_storage(storage);
        self.visit(visit);
        self.work.forget_history();
        if self.outbox.notice.is_some() {
            return;
        }
        let Identity { id, saved, .. } = &self.current().identity;
        if saved.is_none() && self.recent.link(*id).is_some() {
            let text =
                "This work has changes that are not in the address, but they are still here.";
            self.outbox.offer(text, Offer::Resume(*id));
        } else if visit.fragment.is_empty() {
            self.offer_last_work();
        }
    }

    pub(super) fn visit(&mut self, visit: &Visit) {
        let (link, notice) = read(&visit.fragment);
        let memo = visit.memo.as_deref().and_then(|memo| serde_json::from_str::<Memo>(memo).ok());
        (self.is_embedded, self.is_presenting) = (link.is_embedded, link.is_presenting);
        self.leave_lesson();
        (self.gesture, self.remark, self.notice) = (None, None, None);
        self.show_dialog(None);
        if let Some(memo) = &memo {
            self.return_to_lesson(memo.lesson);
        }
        let waiting = memo.as_ref().and_then(|memo| memo.waiting.as_ref());
        self.writing.is_open = waiting.is_some_and(|waiting| waiting.has_bar);
        let id = memo.as_ref().map(|memo| memo.work);
        match self.step_of(link, waiting.and_then(|waiting| waiting.own_step)) {
            Ok(mut playing) => {
                if let Some(waiting) = waiting {
                    if let Ok((document, _)) = fragment::read_view(&waiting.link) {
                        self.return_to(id, document);
                    }
                    self.restore_refused(&waiting.refused);
                    playing.work.identity = self.identity(waiting.answer, &playing.work.document);
                    let stored = |&(index, id): &(usize, Id)| {
                        Some((playing.lesson.steps.get(index)?.id, self.stored_work(id)?))
                    };
                    playing.answers = waiting.other_answers.iter().filter_map(stored).collect();
                }
                self.begin_playing(*playing);
            }
            Err(document) => self.return_to(id, *document),
        }
        if let Some(memo) = &memo {
            self.restore_refused(&memo.refused);
        }
        if let Some(notice) = notice {
            self.outbox.notify(notice);
        }
        (self.written, self.has_navigated) = (None, false);
    }

    /// The step that a link plays, or else its view.
    fn step_of(&mut self, link: Link, own_step: Option<Id>) -> Result<Box<Playing>, Box<Document>> {
        let Link { document, bookmark, is_embedded, is_presenting } = link;
        let own = self.writing.lesson.clone();
        let (source, index) = match bookmark {
            None => return Err(document.into()),
            Some(Bookmark::Tour(name)) => {
                let (which, index) =
                    tour::find(&name).expect("`tour::open` keeps only a known name");
                (Source::BuiltIn(which), index)
            }
            Some(Bookmark::Step(lesson, index)) => match own_step.and_then(|id| own.position(id)) {
                Some(own_index) => (Source::Own, own_index),
                None => (Source::Other(lesson), index),
            },
            Some(Bookmark::Beside(id, lesson)) => {
                self.take_up_lesson(id, lesson.clone());
                if !lesson.reads_as(&self.writing.lesson) {
                    self.writing.opened = Some(lesson);
                }
                return Err(document.into());
            }
            // Version 0.2 wrote these, and knew the author by the lesson's text.
            Some(Bookmark::Whole(lesson)) => {
                if lesson.reads_as(&own) && !is_embedded && !is_presenting {
                    self.writing.is_open = true;
                    return Err(document.into());
                }
                let source = Source::Other(lesson.clone());
                return Ok(Playing::new(source, lesson, 0, self.new_id()).into());
            }
        };
        let lesson = self.lesson_of(&source);
        let mut playing = Playing::new(source, lesson, index, self.new_id());
        playing.work.document = document;
        Ok(playing.into())
    }

    fn return_to_lesson(&mut self, id: Id) {
        if self.recent.lesson(id).is_some() {
            self.take_up_lesson(id, LinkedLesson::default());
        }
    }

    /// A document goes on as the piece `id` only if that has not been changed elsewhere.
    fn identity(&self, id: Id, document: &Document) -> Identity {
        let is_same = |link: &&String| {
            fragment::read_view(link).is_ok_and(|(stored, _)| stored.has_same_work(document))
        };
        Identity { saved: self.recent.link(id).filter(is_same).cloned(), ..Identity::new(id) }
    }

    fn stored_work(&self, id: Id) -> Option<Work> {
        let link = self.recent.link(id)?;
        let mut work = Work::new(id, fragment::read_view(link).ok()?.0);
        work.identity.saved = Some(link.clone());
        Some(work)
    }

    /// Shows an entry's document as the work that it belongs to, or as a new one.
    fn return_to(&mut self, id: Option<Id>, document: Document) {
        let Work { identity, document: current, .. } = &mut self.work;
        let is_same = fragment::write(current) == fragment::write(&document)
            || current.has_same_work(&document);
        if id == Some(identity.id) && is_same {
            (current.view, current.camera) = (document.view, document.camera);
        } else {
            let id = id.unwrap_or_else(|| self.new_id());
            self.work.open(self.identity(id, &document), document);
        }
    }

    fn restore_refused(&mut self, texts: &[(Field, String)]) {
        for (field, text) in texts {
            let refused = self.refused_mut(*field);
            if field.keeps_refused() && refused.iter().all(|draft| draft.field != *field) {
                refused.push(Draft::new(*field, text.clone()));
            }
        }
    }
}
