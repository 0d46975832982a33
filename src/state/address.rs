//! The browser's history: what an entry holds, and what the page shows on a visit to one.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::recent::Standing;
use super::work::{Identity, Work};
use super::{Draft, Field, Notice, Offer, Sheet, Source, State, Storage};
use crate::content::tour;
use crate::document::{Document, Id};
use crate::formats::fragment;
use crate::formats::link::{Bookmark, Link, Opened, StepAnswer, overruled_values};

/// The browser takes long over an address with a lesson of more characters than this.
const LONG_LESSON: usize = 10_000;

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

impl Address {
    pub fn is_long(&self) -> bool {
        let lesson = self.link.bookmark.as_ref().and_then(Bookmark::lesson);
        lesson.is_some_and(|lesson| lesson.length() > LONG_LESSON)
    }
}

impl From<Address> for Visit {
    fn from(Address { link, memo }: Address) -> Self {
        Self { fragment: link.to_string(), memo: Some(memo) }
    }
}

/// What a reload or Back needs beside the link, and nobody else should get.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Memo {
    /// The user's own work.
    work: Id,
    /// The document on the screen, if it has more than is shown.
    whole: Option<String>,
    refused: Vec<(Field, String)>,
    /// The lesson that is being written, and its keys if the browser has not stored it.
    lesson: Id,
    unstored_lesson: Option<String>,
    has_bar: bool,
    /// While a lesson plays.
    waiting: Option<Waiting>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Waiting {
    /// The user's own work, and its refused texts.
    link: String,
    refused: Vec<(Field, String)>,
    sheet: Option<Id>,
    answers: Vec<StepAnswer>,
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

/// The lesson and the step that a bookmark plays, if it names one.
fn step_of(bookmark: &Bookmark, id: Id) -> Option<Sheet> {
    match bookmark {
        Bookmark::Tour(name) => {
            let (which, index) = tour::find(name)?;
            Some(Sheet::new(Source::BuiltIn(which), which.lesson().clone(), index, id))
        }
        Bookmark::Step(lesson, index) => {
            Some(Sheet::new(Source::Other(lesson.clone()), lesson.clone(), *index, id))
        }
        Bookmark::Beside(..) | Bookmark::Whole(_) => None,
    }
}

/// A sheet as it was stored.
pub(super) fn read_sheet(fragment: &str, id: Id) -> Option<Sheet> {
    let Link { document, bookmark, answers, .. } = tour::open(fragment).ok()?.link;
    let mut sheet = step_of(&bookmark?, id)?;
    sheet.work.document = document;
    sheet.read_answers(&answers);
    Some(sheet)
}

impl State {
    pub(super) fn address(&self) -> Address {
        let (link, document, writing) = (self.link(), self.previewed(), &self.writing);
        let waiting = self.playing.as_ref().map(|sheet| Waiting {
            link: fragment::write(&self.work.document),
            refused: texts(&self.work.refused),
            sheet: Some(sheet.id()),
            answers: sheet.other_answers(Document::clone),
            own_step: (sheet.source == Source::Own).then_some(sheet.step),
        });
        let is_unstored = !writing.lesson.steps.is_empty()
            && self.recent.standing(writing.id) != Some(Standing::Stored);
        let memo = Memo {
            work: self.work.identity.id,
            whole: (link.document != *document).then(|| fragment::write(document)),
            refused: texts(&self.refused_texts()),
            lesson: writing.id,
            unstored_lesson: is_unstored.then(|| writing.bookmark().to_string()),
            has_bar: writing.is_open,
            waiting,
        };
        Address { link, memo: serde_json::to_string(&memo).expect("a kept field has a name") }
    }

    pub(super) fn start(&mut self, storage: &Storage, visit: &Visit) {
        self.receive_storage(storage);
        self.visit(visit);
        self.work.forget_history();
        if self.outbox.notice.is_some() {
            return;
        }
        let Identity { id, saved, .. } = self.identity_mut().clone();
        if saved.is_none() && self.recent.link(id).is_some() {
            let text =
                "This work has changes that are not in the address, but they are still here.";
            self.outbox.offer(text, Offer::Resume(id));
        } else if visit.fragment.is_empty() {
            self.offer_last_work();
        }
    }

    pub(super) fn visit(&mut self, visit: &Visit) {
        let (mut link, notice) = read(&visit.fragment);
        let memo = visit.memo.as_deref().and_then(|memo| serde_json::from_str::<Memo>(memo).ok());
        self.screen.is_embedded = link.is_embedded;
        self.screen.is_presenting = link.is_presenting;
        self.leave_lesson();
        self.clear_stage();
        self.show_dialog(None);
        self.writing.is_open = false;
        match memo {
            Some(memo) => {
                if let Some(Ok((whole, _))) = memo.whole.as_deref().map(fragment::read_view) {
                    link.document = whole;
                }
                self.return_to_entry(link, &memo);
            }
            None => self.open_link(link),
        }
        self.offer_answers();
        if let Some(notice) = notice {
            self.outbox.notify(notice);
        }
        self.pacing.visit();
    }

    /// A link that was typed, pasted or followed.
    fn open_link(&mut self, Link { document, bookmark, answers, .. }: Link) {
        let id = self.new_id();
        if let Some(mut sheet) = bookmark.as_ref().and_then(|bookmark| step_of(bookmark, id)) {
            sheet.work.document = document;
            let unread = sheet.read_answers(&answers);
            self.begin_playing(sheet);
            if !unread.is_empty() {
                let steps =
                    unread.iter().map(|step| crate::formats::import::excerpt(step)).join(", ");
                let text = format!("This link’s answers to these steps cannot be read: {steps}.");
                self.outbox.notify(Notice::error(text));
            }
            return;
        }
        match bookmark {
            Some(Bookmark::Beside(id, lesson)) => self.adopt_lesson(id, lesson),
            // Version 0.2 wrote these, and knew the author by the lesson's text.
            Some(Bookmark::Whole(lesson)) => {
                let is_slide = self.screen.is_embedded || self.screen.is_presenting;
                if is_slide || !lesson.reads_as(&self.writing.lesson) {
                    let source = Source::Other(lesson.clone());
                    return self.begin_playing(Sheet::new(source, lesson, 0, id));
                }
                self.writing.is_open = true;
            }
            _ => {}
        }
        self.return_to(id, document);
    }

    /// A reload, Back or Forward.
    fn return_to_entry(&mut self, link: Link, memo: &Memo) {
        let copy =
            memo.unstored_lesson.as_ref().and_then(|keys| Link::open(keys).ok()?.link.bookmark);
        match copy {
            Some(Bookmark::Beside(id, lesson))
                if self.recent.standing(id) != Some(Standing::Refused) =>
            {
                self.adopt_lesson(id, lesson);
            }
            _ => self.take_up_lesson(memo.lesson),
        }
        self.writing.is_open = memo.has_bar || matches!(link.bookmark, Some(Bookmark::Beside(..)));
        match &memo.waiting {
            Some(waiting) => {
                if let Ok((document, _)) = fragment::read_view(&waiting.link) {
                    self.return_to(memo.work, document);
                }
                self.restore_refused(&waiting.refused);
                self.return_to_sheet(link, waiting);
            }
            None => self.return_to(memo.work, link.document),
        }
        self.restore_refused(&memo.refused);
    }

    fn return_to_sheet(&mut self, Link { document, bookmark, .. }: Link, waiting: &Waiting) {
        let id = waiting.sheet.unwrap_or_else(|| self.new_id());
        let bookmark = match bookmark {
            Some(Bookmark::Whole(lesson)) => Some(Bookmark::Step(lesson, 0)),
            other => other,
        };
        let Some(mut sheet) = bookmark.and_then(|bookmark| step_of(&bookmark, id)) else { return };
        let own = self.writing.lesson.clone();
        if let Some(index) = waiting.own_step.and_then(|step| own.position(step))
            && own.reads_as(&sheet.lesson)
        {
            sheet = Sheet::new(Source::Own, own, index, id);
        }
        sheet.work.document = document;
        sheet.read_answers(&waiting.answers);
        let is_same = |link: &&String| {
            read_sheet(link, id).is_some_and(|stored| stored.has_same_answers(&sheet))
        };
        let saved = self.recent.link(id).filter(is_same).cloned();
        sheet.identity_mut().saved = saved;
        self.begin_playing(sheet);
    }

    /// A document goes on as the piece `id` only if that has not been changed elsewhere.
    fn identity(&self, id: Id, document: &Document) -> Identity {
        let is_same = |link: &&String| {
            fragment::read_view(link).is_ok_and(|(stored, _)| stored.has_same_work(document))
        };
        Identity { saved: self.recent.link(id).filter(is_same).cloned(), ..Identity::new(id) }
    }

    /// Shows an entry's document as the work that it belongs to, or as a new one.
    fn return_to(&mut self, id: Id, document: Document) {
        let Work { identity, document: current, .. } = &mut self.work;
        let is_same = fragment::write(current) == fragment::write(&document)
            || current.has_same_work(&document);
        if id == identity.id && is_same {
            // The style of number is part of an entry, though no edit.
            if current.has_same_work(&document) {
                current.table = document.table;
            }
            current.view = document.view;
            current.camera = document.camera;
        } else {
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
