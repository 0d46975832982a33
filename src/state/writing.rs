//! The lesson that the user is writing.

use std::mem::replace;

use super::history::{Direction, History};
use super::{Dialog, Draft, Field, Notice, Source, State};
use crate::document::lesson::MAX_TITLE;
use crate::document::{Choice, Control, Goal, Id, Lesson, Step};
use crate::formats::link::{Bookmark, LinkedLesson};
use crate::formats::stored::{Contents, Overlong, Piece, StoredLesson};

pub struct Writing {
    pub id: Id,
    /// It may have no steps.
    pub lesson: LinkedLesson,
    /// Whether the user has it out, to add views to.
    pub(super) is_open: bool,
    /// Until a lesson is written or chosen in this tab, it has the last one that any tab wrote.
    is_chosen: bool,
    pub(super) history: History<LinkedLesson>,
    /// Texts that are too long, and wait to be cut.
    pub(super) refused: Vec<Draft>,
    /// Someone else's lesson that was last opened in this tab.
    pub opened: Option<LinkedLesson>,
}

impl Writing {
    pub(super) fn new(id: Id) -> Self {
        Self {
            id,
            lesson: LinkedLesson::default(),
            is_open: false,
            is_chosen: false,
            history: History::default(),
            refused: Vec::new(),
            opened: None,
        }
    }

    pub fn has_bar(&self) -> bool {
        self.is_open && !self.lesson.steps.is_empty()
    }

    pub(super) fn bookmark(&self) -> Bookmark {
        Bookmark::Beside(self.id, self.lesson.clone())
    }

    /// Those of its steps that are too long, as they are stored with it.
    pub(super) fn overlong(&self) -> Vec<Overlong> {
        let stored = |Draft { field, text, .. }: &Draft| {
            let (step, part) = field.place_in_lesson()?;
            let is_gone = step.is_some_and(|step| self.lesson.step(step).is_none());
            (!is_gone).then_some(Overlong { step, part: part.into(), text: text.clone()? })
        };
        self.refused.iter().filter_map(stored).collect()
    }
}

#[derive(Clone, Debug)]
pub enum LessonEdit {
    /// Adds the view on the screen as the last step, and opens the editor.
    AddView,
    /// Gives a step the view on the screen.
    TakeView(Id),
    Move(Id, isize),
    Delete(Id),
    Control(Id, Control, bool),
    /// Adds a part to a step's goal, or takes it out.
    Goal(Id, Goal, bool),
    /// Adds another lesson's steps.
    Copy(Source),
    /// Starts another. This one stays among the recent work.
    New,
    PutAway,
    /// It has been handed on as a link or a file.
    Copied,
}

fn set_control(step: &mut Step, control: Control, is_on: bool) {
    let chosen = step.controls();
    let is_kept = |other: &Control| if *other == control { is_on } else { chosen.contains(other) };
    step.controls = Some(Control::all().filter(is_kept).collect());
}

impl State {
    pub(super) fn edit_lesson(&mut self, edit: LessonEdit) {
        let mut lesson = Lesson::clone(&self.writing.lesson);
        let document = self.current().document.as_shown();
        match edit {
            LessonEdit::AddView => {
                lesson.steps.push(Step { id: self.new_id(), ..Step::new(document) });
                self.dialog = Some(Dialog::Lesson);
            }
            LessonEdit::TakeView(id) => {
                let Some(step) = lesson.step_mut(id) else { return };
                step.document = document;
            }
            LessonEdit::Move(id, offset) => {
                let Some(from) = lesson.position(id) else { return };
                let to = from.saturating_add_signed(offset).min(lesson.steps.len() - 1);
                lesson.steps.swap(from, to);
            }
            LessonEdit::Delete(id) => lesson.steps.retain(|step| step.id != id),
            LessonEdit::Control(id, control, is_on) => {
                let Some(step) = lesson.step_mut(id) else { return };
                set_control(step, control, is_on);
            }
            LessonEdit::Goal(id, part, is_on) => {
                let Some(step) = lesson.step_mut(id) else { return };
                // The pair has one relation, so a new one takes the last one's place.
                let is_relation = |part: &Goal| matches!(part, Goal::Relation(_));
                step.goal.retain(|old| *old != part && !(is_relation(old) && is_relation(&part)));
                step.goal.extend(is_on.then_some(part));
            }
            LessonEdit::Copy(source) => {
                let other = self.lesson_of(&source);
                if lesson.steps.is_empty() {
                    let title = format!("A copy of {}", other.title());
                    lesson.title = title.chars().take(MAX_TITLE).collect();
                }
                for step in &other.steps {
                    lesson.steps.push(Step { id: self.new_id(), ..step.clone() });
                }
            }
            LessonEdit::Copied => return self.note_copy(self.writing.id),
            LessonEdit::New => return self.start_lesson(),
            LessonEdit::PutAway => return self.writing.is_open = false,
        }
        match LinkedLesson::new(lesson) {
            Ok(lesson) => self.change_lesson(lesson),
            Err(error) => {
                self.outbox.notify(Notice::error(format!("That change was not made: {error}.")))
            }
        }
    }

    pub(super) fn change_lesson(&mut self, lesson: LinkedLesson) {
        if lesson != self.writing.lesson {
            self.writing.history.record(replace(&mut self.writing.lesson, lesson));
            self.save_lesson();
        }
    }

    pub(super) fn go_in_lesson(&mut self, direction: Direction) {
        let Writing { lesson, history, .. } = &mut self.writing;
        if history.go(direction, |other| replace(lesson, other)) {
            self.save_lesson();
        }
    }

    pub(super) fn save_lesson(&mut self) {
        self.writing.is_open = true;
        self.writing.is_chosen = true;
        let (id, lesson) = (self.writing.id, self.writing.lesson.clone());
        if lesson.steps.is_empty() {
            self.outbox.store(self.recent.discard(id));
        } else {
            let lesson =
                StoredLesson { lesson, overlong: self.writing.overlong(), is_copied: false };
            self.store(Piece { id, edited: Some(self.now), contents: Contents::Lesson(lesson) });
        }
        self.keep_playing();
    }

    /// Stays on the same step of a lesson that has changed, or else on the one in its place.
    fn keep_playing(&mut self) {
        let lesson = self.writing.lesson.clone();
        let Some(sheet) = self.playing.as_ref().filter(|sheet| sheet.source == Source::Own) else {
            return;
        };
        let shown = sheet.step();
        if lesson.step(shown.id).is_none_or(|step| step.document != shown.document) {
            if self.typed_field().is_some_and(|field| !field.is_of_lesson()) {
                self.commit_typing();
            }
            self.clear_stage();
        }
        self.save();
        let fork = self.new_id();
        match &mut self.playing {
            Some(sheet) if !lesson.steps.is_empty() => sheet.follow(lesson, fork),
            _ => self.leave_lesson(),
        }
    }

    /// Turns to another lesson. One that is playing plays on as it is.
    fn replace_lesson(&mut self, id: Id, lesson: LinkedLesson) {
        if let Some(playing) = self.playing.as_mut().filter(|playing| playing.source == Source::Own)
        {
            playing.source = Source::Other(playing.lesson.clone());
        }
        let opened = self.writing.opened.take();
        self.writing = Writing { lesson, opened, is_chosen: true, ..Writing::new(id) };
    }

    pub(super) fn start_lesson(&mut self) {
        let id = self.new_id();
        self.replace_lesson(id, LinkedLesson::default());
    }

    /// Goes on writing a stored lesson, if there is one with this id.
    pub(super) fn take_up_lesson(&mut self, id: Id) {
        let Some(StoredLesson { lesson, overlong, .. }) = self.recent.lesson(id).cloned() else {
            return;
        };
        if id != self.writing.id || self.writing.lesson.steps.is_empty() {
            self.replace_lesson(id, lesson);
            let draft = |Overlong { step, part, text }| {
                Some(Draft::new(Field::in_lesson(step, &part)?, text))
            };
            self.writing.refused = overlong.into_iter().filter_map(draft).collect();
        }
        self.writing.is_open = true;
    }

    /// Goes on writing a lesson from a link. If the browser has another version, both are kept.
    pub(super) fn adopt_lesson(&mut self, id: Id, lesson: LinkedLesson) {
        let is_same =
            |&id: &Id| self.recent.lesson(id).is_some_and(|it| it.lesson.reads_as(&lesson));
        let same = [id].into_iter().chain(self.recent.pieces().map(|piece| piece.id)).find(is_same);
        if let Some(same) = same {
            self.take_up_lesson(same);
        } else if self.recent.lesson(id).is_some() {
            let id = self.new_id();
            self.replace_lesson(id, lesson);
            self.save_lesson();
            self.outbox.tell(
                "This browser has another version of this lesson. Both are under Recent work.",
            );
        } else if id != self.writing.id || !lesson.reads_as(&self.writing.lesson) {
            self.replace_lesson(id, lesson);
        }
        self.writing.is_open = true;
    }

    fn take_last_lesson(&mut self) {
        if let Some(id) = self.recent.last_lesson() {
            self.take_up_lesson(id);
            self.writing.is_open = false;
        }
    }

    /// Takes another tab's changes, which the next change here would otherwise overwrite. A step
    /// that is being written in this tab stays.
    pub(super) fn follow_stored_lesson(&mut self) {
        if !self.writing.is_chosen {
            self.take_last_lesson();
        }
        let old = self.writing.lesson.clone();
        let Some(stored) = self
            .recent
            .lesson(self.writing.id)
            .map(|stored| &stored.lesson)
            .filter(|stored| **stored != old)
        else {
            return;
        };
        let (stored, mut lesson) = (stored.clone(), Lesson::clone(stored));
        for draft in self.drafts() {
            if let Field::StepTitle(id) | Field::StepText(id) | Field::StepHint(id) = draft.field
                && let (None, Some(index)) = (lesson.position(id), old.position(id))
            {
                lesson.steps.insert(index.min(lesson.steps.len()), old.steps[index].clone());
            }
        }
        self.writing.history.record(old);
        let is_kept = lesson.steps.len() > stored.steps.len();
        match LinkedLesson::new(lesson) {
            Ok(lesson) if is_kept => {
                self.writing.lesson = lesson;
                self.save_lesson();
                self.outbox
                    .tell("Another tab deleted the step that you are writing in. It is kept.");
            }
            _ => {
                self.writing.lesson = stored;
                self.keep_playing();
            }
        }
    }
}
