//! A lesson at one of its steps, with a person's answers to it. They are one piece of work.

use std::collections::HashMap;
use std::mem::{replace, take};
use std::sync::Arc;

use super::history::Direction;
use super::work::{Identity, Work};
use crate::content::tour::BuiltIn;
use crate::document::{Document, Id, Step};
use crate::extension::Extensions;
use crate::formats::fragment;
use crate::formats::link::{Bookmark, Link, LinkedLesson, StepAnswer};
use crate::formats::stored::Contents;

/// Which lesson.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    BuiltIn(BuiltIn),
    /// The one that this tab is writing.
    Own,
    Other(LinkedLesson),
}

/// A step as it was left.
struct Left {
    work: Work,
    extensions: Arc<Extensions>,
}

pub struct Sheet {
    pub source: Source,
    pub lesson: LinkedLesson,
    /// Always one of the lesson's.
    pub(super) step: Id,
    pub(super) work: Work,
    /// The other steps that were worked on.
    left: HashMap<Id, Left>,
    identity: Identity,
}

impl Sheet {
    pub(super) fn new(source: Source, lesson: LinkedLesson, index: usize, id: Id) -> Self {
        let step = &lesson.steps[index];
        let (step, work) = (step.id, Work::new(id, step.document.clone()));
        Self { source, lesson, step, work, left: HashMap::new(), identity: Identity::new(id) }
    }

    pub fn index(&self) -> usize {
        self.lesson.position(self.step).expect("the step is one of the lesson's")
    }

    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.index()]
    }

    /// Such as "Week 3, step 2".
    pub fn name(&self) -> String {
        format!("{}, step {}", self.lesson.title(), self.index() + 1)
    }

    pub(super) fn id(&self) -> Id {
        self.identity.id
    }

    /// An edit of any step is one of the sheet.
    pub(super) fn identity_mut(&mut self) -> &mut Identity {
        self.identity.is_edited |= take(&mut self.work.identity.is_edited);
        &mut self.identity
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        match self.source {
            Source::BuiltIn(_) => Bookmark::Tour(self.step_key(self.index())),
            _ => Bookmark::Step(self.lesson.clone(), self.index()),
        }
    }

    /// A built-in step goes by its name, which outlives a change of the order.
    fn step_key(&self, index: usize) -> String {
        match self.source {
            Source::BuiltIn(which) => which.name(index).into(),
            _ => (index + 1).to_string(),
        }
    }

    /// What has been made of a step, if that is not the step as it was set.
    pub fn answer(&self, step: &Step) -> Option<&Document> {
        let work = if step.id == self.step { &self.work } else { &self.left.get(&step.id)?.work };
        Some(&work.document).filter(|document| !document.has_same_work(&step.document))
    }

    pub(super) fn has_answers(&self) -> bool {
        self.lesson.steps.iter().any(|step| self.answer(step).is_some())
    }

    /// The operators on the answer to a step that is not the current one.
    pub(super) fn left_answer(&self, step: &Step) -> Option<&Arc<Extensions>> {
        self.answer(step).and(self.left.get(&step.id)).map(|left| &left.extensions)
    }

    pub(super) fn other_answers(&self, reduce: fn(&Document) -> Document) -> Vec<StepAnswer> {
        let others = self.lesson.steps.iter().enumerate().filter(|(_, step)| step.id != self.step);
        let written = others.filter_map(|(index, step)| {
            let link = fragment::write(&reduce(self.answer(step)?));
            Some(StepAnswer { step: self.step_key(index), link })
        });
        written.collect()
    }

    /// The sheet as it is stored, and its link. `document` stands for the current step's.
    pub(super) fn stored(&self, document: &Document) -> (String, Contents) {
        let answers = self.other_answers(Document::clone);
        let answered = answers.len() + usize::from(!document.has_same_work(&self.step().document));
        let bookmark = Some(self.bookmark());
        let link = Link { bookmark, answers, ..Link::from(document.clone()) }.to_string();
        (link.clone(), Contents::Sheet { link, title: self.lesson.title().into(), answered })
    }

    /// Takes the answers of a link, and gives the steps of those that it cannot.
    pub(super) fn read_answers(&mut self, answers: &[StepAnswer]) -> Vec<String> {
        let mut unread = Vec::new();
        for StepAnswer { step, link } in answers {
            let index = (0..self.lesson.steps.len()).find(|&index| self.step_key(index) == *step);
            match (index, fragment::read_view(link)) {
                (Some(index), Ok((document, errors))) if errors.is_empty() => {
                    self.set_answer(self.lesson.steps[index].id, document);
                }
                _ => unread.push(step.clone()),
            }
        }
        unread
    }

    fn set_answer(&mut self, step: Id, document: Document) {
        let work = Work::new(self.id(), document);
        if step == self.step {
            self.work = work;
        } else {
            self.leave(step, work);
        }
    }

    /// The answers of another sheet, for the steps that ask the same here and have none.
    pub(super) fn answers_from(&self, old: &Self) -> Vec<(Id, Document)> {
        let (mut carried, mut places) = (Vec::new(), self.lesson.steps.iter().collect::<Vec<_>>());
        for step in &old.lesson.steps {
            let asks_the_same = |new: &&Step| {
                new.document.has_same_work(&step.document)
                    && (&new.goal, new.pair()) == (&step.goal, step.pair())
            };
            if let Some(place) = places.iter().position(asks_the_same) {
                let new = places.remove(place);
                let answer = old.answer(step).filter(|_| self.answer(new).is_none());
                carried.extend(answer.map(|answer| (new.id, answer.clone())));
            }
        }
        carried
    }

    pub(super) fn carry_over(&mut self, old: &Self) {
        for (step, answer) in self.answers_from(old) {
            self.set_answer(step, answer);
        }
        self.identity.is_edited = true;
    }

    pub(super) fn has_same_answers(&self, other: &Self) -> bool {
        let work = |sheet: &Self, step| sheet.answer(step).map(Document::problem);
        self.lesson.reads_as(&other.lesson)
            && (self.lesson.steps.iter().zip(&other.lesson.steps))
                .all(|(ours, theirs)| work(self, ours) == work(other, theirs))
    }

    fn leave(&mut self, step: Id, work: Work) {
        let extensions = Extensions::new(work.document.problem()).into();
        self.left.insert(step, Left { work, extensions });
    }

    pub(super) fn go_to(&mut self, index: usize) {
        let id = self.identity_mut().id;
        let Step { id: step, document, .. } = &self.lesson.steps[index];
        let work = self.left.remove(step).map(|left| left.work);
        let work = work.unwrap_or_else(|| Work::new(id, document.clone()));
        let (step, work) = (replace(&mut self.step, *step), replace(&mut self.work, work));
        let is_as_set = self.lesson.step(step).is_none_or(|step| {
            step.document.has_same_work(&work.document)
                && work.refused.is_empty()
                && !work.can_go(Direction::Back)
                && !work.can_go(Direction::Forward)
        });
        if !is_as_set {
            self.leave(step, work);
        }
    }

    /// Follows a change of the lesson, which has steps. A step that has a new view shows it. If an
    /// answer is dropped for that, the stored sheet stays as it is, and this one goes on as `fork`.
    pub(super) fn follow(&mut self, lesson: LinkedLesson, fork: Id) {
        let index = lesson.position(self.step).unwrap_or(self.index().min(lesson.steps.len() - 1));
        let old = self.lesson.clone();
        let is_kept =
            |step: &Step| lesson.step(step.id).is_some_and(|new| new.document == step.document);
        let changed: Vec<_> = old.steps.iter().filter(|step| !is_kept(step)).collect();
        if changed.iter().any(|step| self.answer(step).is_some()) {
            *self.identity_mut() = Identity::new(fork);
        }
        self.left.retain(|id, _| changed.iter().all(|step| step.id != *id));
        self.lesson = lesson;
        if changed.iter().any(|step| step.id == self.step) {
            let Step { id, document, .. } = &self.lesson.steps[index];
            let left = self.left.remove(id).map(|left| left.work);
            self.step = *id;
            self.work = left.unwrap_or_else(|| Work::new(fork, document.clone()));
        }
    }
}
